// lock, accept, and what status makes of the records.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { CHECKOUT, writeTree } from "../support/folders.js";
import { brief, lint } from "../support/lint.js";
import { createProject } from "../support/project.js";
import { people, rich, site, texts, translated } from "../support/sites.js";

const [EN, FR, RECORDS] = ["ui.en_us.val.ts", "ui.fr_fr.val.ts", ".val-locales/ui.records"];
const SHOP = site(
  texts(
    `{ terms: "14 days", price: "$14", brand: "Acme" }`,
    `{ terms: "14 jours", price: "14 $", brand: "Acme" }`,
  ),
);

async function locked(files) {
  const project = createProject(files);
  await project.must("lock");
  return project;
}

test("lock writes hashes alone, once, and --check only tells", async () => {
  const project = createProject(SHOP);
  expect((await project.run("lock", "--check")).status).toBe(1);
  await project.must("lock", "--dry-run");
  expect(project.files()).toEqual(SHOP);
  expect(await project.must("lock")).toContain("Recorded 3 texts");
  const after = project.files();
  expect(after[RECORDS]).not.toMatch(/terms|jours/);
  expect(await project.must("lock")).toContain("up to date");
  await project.must("lock", "--check");
  expect(project.files()).toEqual(after);
});

test("records of format 1 keep their meaning", async () => {
  const sample = fs.readFileSync(path.join(CHECKOUT, "tests/fixtures/formats/1.records"), "utf8");
  const project = createProject({ ...SHOP, [RECORDS]: `\uFEFF${sample.replaceAll("\n", "\r\n")}` });
  expect(await project.left()).toEqual([]);
  await project.must("lock", "--check");
  project.edit({ [EN]: ["14 days", "30 days"] });
  expect(await project.left()).toEqual(["outdated terms"]);
});

test("lock never clears an outdated text, and accept or an edit does", async () => {
  const project = await locked(SHOP);
  project.edit({
    [EN]: [
      ["14 days", "30 days"],
      ["$14", "$30"],
    ],
  });
  expect(await project.must("lock")).toContain("2 outdated texts");
  expect(await project.left()).toEqual(["outdated terms", "outdated price", "untranslated brand"]);
  project.edit({ [FR]: ["14 $", "30 $"] });
  await project.must("accept", FR, "terms");
  expect(await project.left()).toEqual(["untranslated brand"]);
  await project.must("accept", FR);
  await project.must("status", "--min", "100");
  expect(await project.must("accept", FR)).toContain("Nothing to do");

  project.edit({ [EN]: ["Acme", "Acme Ltd"] });
  expect(await project.left()).toEqual(["outdated brand"]);
});

test("lock drops the records of what is gone", async () => {
  const project = await locked(site({ ...SHOP, ...people() }));
  project.edit({ [EN]: [`terms: "14 days",`, ""], [FR]: [`terms: "14 jours",`, ""] });
  writeTree(project.cwd, { "people.en_us.val.ts": null, "people.fr_fr.val.ts": null });
  expect(await project.must("lock")).toMatch(/dropped 1 old record.*people\.records/s);
  expect(Object.keys(project.files()).filter((name) => name.endsWith(".records"))).toEqual([
    RECORDS,
  ]);
});

test("lock keeps the records of a file that it cannot read", async () => {
  const project = await locked(SHOP);
  const before = project.files()[RECORDS];
  writeTree(project.cwd, { [FR]: "(" });
  expect(await project.must("lock")).toContain("syntax error");
  expect(project.files()[RECORDS]).toBe(before);
});

test.each([
  ["two-faced", "val-locales records 2\nsource en_us\nsource fr_fr\n", "two sources"],
  ["cut", "val-locales records 1\n\nfr_fr 12", "line 3 is no record"],
  ["empty", "", "not its header"],
  ["newer", "val-locales records 4\n", "newer version"],
])("a %s record file is named, and never overwritten", async (_, text, cause) => {
  const files = { ...SHOP, [RECORDS]: text };
  const project = createProject(files);
  for (const args of [["lock"], ["accept", FR], ["sync"], ["export", "fr_fr"], ["add", "de_de"]]) {
    expect(await project.run(...args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(cause),
    });
  }
  expect(await project.run("status")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(cause),
  });
  expect(brief(await lint(project.cwd))).toEqual([`${EN} no-outdated`]);
  expect(project.files()).toEqual(files);
});

test.each([
  [[FR, "nothing"], `no text at "nothing"`],
  [[EN], "is the source file"],
  [["fr_fr"], "a locale, and not a Val file"],
])("accept %j is an error", async (args, message) => {
  expect(await createProject(SHOP).run("accept", ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test("status lists what is left, for people and for CI", async () => {
  const files = translated("ui", {
    schema: "s.object({ a: s.string(), b: s.richtext(), c: s.string() })",
    en_us: `{\na: "Two | words",\nb: ${rich(`"Hi"`, `"See you soon"`)},\nc: "Three more words" }`,
    fr_fr: `{\na: "Deux mots",\nb: ${rich(`"Salut"`, `"See you soon"`)} }`,
    de_de: "{}",
  });
  const project = await locked(site(files));
  project.edit({ [EN]: ["Two", "Both"] });
  expect(await project.must("status", "--list", "--locale", "fr-FR"))
    .toContain(`fr_fr: 3 texts and 8 words left
ui.fr_fr.val.ts:4  outdated  a  "Both | words"
ui.fr_fr.val.ts:5  untranslated  b  "See you soon"
ui.fr_fr.val.ts:3  missing  c  "Three more words"
`);
  const markdown = await project.must("status", "--markdown", "--list");
  expect(markdown).toContain("| fr_fr | 0% | 1 | 1 | 1 | 8 |\n| de_de | 0% | 3 | 0 | 0 | 9 |");
  expect(markdown).toContain("Both \\| words");
  expect((await project.run("status", "--locale", "sv_se")).stderr).toContain(
    "not a locale of this site",
  );
});

async function withDroppedAndReworded() {
  const items = (...pairs) => JSON.stringify(pairs.map(([id, a]) => ({ id, a })));
  const english = items([1, "We ship to Europe"], [2, "Pay by card"], [3, "All is organic"]);
  const french = items([1, "Livré en Europe"], [2, "Payez par carte"], [3, "Tout est bio"]);
  const schema = "s.array(s.object({ id: s.number(), a: s.string() }))";
  const project = await locked(site(texts(english, french, schema)));
  project.edit({ [EN]: [english, items([3, "All is organic"], [1, "We ship anywhere"])] });
  return project;
}

test.each([
  ["dropped", "We ship anywhere"],
  ["kept", "Payez par carte"],
])("accept refuses a key that names two items, and takes --only %s", async (only, left) => {
  const project = await withDroppedAndReworded();
  const before = project.files();
  for (const key of ["1", "1.a"])
    expect(await project.run("accept", FR, key)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("names two items"),
    });
  expect(project.files()).toEqual(before);
  await project.must("accept", FR, "1", "--only", only);
  expect(await lint(project.cwd)).toMatchObject([{ message: expect.stringContaining(left) }]);
});

test.each([0, 1])(
  "the command in report %i tells two items with one index apart",
  async (index) => {
    const project = await withDroppedAndReworded();
    const messages = async () => (await lint(project.cwd)).map(({ message }) => message);
    const before = await messages();
    await project.must(.../`npx val-locales (.*?)`/.exec(before[index])[1].split(" "));
    expect(await messages()).toEqual([before[1 - index]]);
  },
);

test("the command in a report accepts that text alone", async () => {
  const project = await locked(
    site(texts(`{ "a b": "Pay", c: "Go" }`, `{ "a b": "Payer", c: "Aller" }`)),
  );
  project.edit({ [EN]: [`"Pay", c: "Go"`, `"Pay now", c: "Go now"`] });
  const [{ message }] = await lint(project.cwd);
  expect(message).toContain(`\`npx val-locales accept ${FR} "a b"\``);
  await project.must("accept", FR, "a b");
  expect(await lint(project.cwd)).toMatchObject([
    { message: expect.stringContaining(`${FR} c\``) },
  ]);
});

test("a paragraph that is only to be removed has no words to translate", async () => {
  const project = await locked(
    site(
      texts(
        `{ a: ${rich('"Welcome in"', '"Closed today"')} }`,
        `{ a: ${rich('"Bienvenue"', '"Fermé ce jour"')} }`,
        "s.record(s.richtext({}))",
      ),
    ),
  );
  project.edit({ [EN]: [rich('"Welcome in"', '"Closed today"'), rich('"Welcome in"')] });
  expect(JSON.parse(await project.must("status", "--json"))).toMatchObject({
    left: [{ reason: "dropped", words: 0 }],
  });
});

test("a bare language is answered with the locale that it may mean", async () => {
  const { stderr } = await createProject(SHOP).run("status", "--locale", "fr");
  expect(stderr).toContain("Did you mean fr_fr?");
});

test.each([
  ["cart", ["cart.empty", "cart.full", "*"]],
  ["*", ["cart", "cart.empty", "cart.full"]],
  ["cart.*", ["cart", "*"]],
])("accept %s takes a key that is there before a pattern", async (key, left) => {
  const labels = (text) =>
    JSON.stringify(
      Object.fromEntries(
        ["cart", "cart.empty", "cart.full", "*"].map((name, at) => [name, `${text} ${"abcd"[at]}`]),
      ),
    );
  const project = await locked(site(texts(labels("Cart"), labels("Panier"))));
  project.edit({ [EN]: [labels("Cart"), labels("Basket")] });
  await project.must("accept", FR, key);
  expect(await project.left()).toEqual(left.map((name) => `outdated ${name}`));
});

test("accept says all that differs in a text, also what its report did not", async () => {
  const project = await locked(
    site(
      texts(
        `{ a: "We opened in 1990. [Our story](https://a.example/story)" }`,
        `{ a: "Ouvert en 1909. [Notre histoire](https://b.example/other)" }`,
      ),
    ),
  );
  expect(await project.must("accept", FR, "a")).toMatch(
    /a, which links to https:\/\/b\.example\/other, .*, and says ".*1909.*", where .*1990/,
  );
});

test("accept says where it looked for a file that is not there", async () => {
  expect(await createProject(SHOP).run("accept", `content/${FR}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`There is no file content/${FR} in `),
  });
});

test.each([
  ["", `""`],
  ["-5", "-- -5"],
])("the command in a report works for the key %j", async (key, printed) => {
  const labels = (text) => JSON.stringify({ [key]: `${text} a`, other: `${text} b` });
  const project = await locked(site(texts(labels("Cart"), labels("Panier"))));
  project.edit({ [EN]: [labels("Cart"), labels("Basket")] });
  const [{ message }] = await lint(project.cwd);
  expect(message).toContain(`accept ${FR} ${printed}\``);
  await project.must("accept", FR, ...printed.replaceAll('"', "").split(" "));
  expect(await project.left()).toEqual(["outdated other"]);
});
