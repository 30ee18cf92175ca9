// `sync --prune` and `remove`.
import { expect, test } from "vitest";
import { EXAMPLE, readTree } from "../support/folders.js";
import { PAGE_LAYOUTS, localeRecord } from "../support/layouts.js";
import { createProject } from "../support/project.js";
import { site, texts } from "../support/sites.js";
import { LAYOUTS, paragraph as p } from "../support/team.js";

const [EN, FR] = ["ui.en_us.val.ts", "ui.fr_fr.val.ts"];
const item = (name, price) => ({ name, action: `${name}!`, price });
const content = (words, prefix) => ({
  body: {
    labels: { a: words("Yes"), b: words("No") },
    tips: [words("Stir")],
    items: [item(words("Tea"), 1), item(words("Milk"), 2), item(words("Rice"), 3)],
    prose: [p(words("First")), p(words("Second"))],
  },
  pages: Object.fromEntries(
    ["a", "b"].map((slug) => [`${prefix}/${slug}`, { title: words(slug), image: slug }]),
  ),
});

function drop({ body, pages }, prefix) {
  delete body.labels.b;
  body.items.splice(1, 2);
  body.prose.pop();
  Reflect.deleteProperty(pages, `${prefix}/b`);
}

test.each(Object.keys(LAYOUTS))(
  "--prune in %s removes only what the source has dropped",
  async (name) => {
    const { files, french: read } = LAYOUTS[name];
    const [english, french] = [content(String, "/en"), content((text) => `fr ${text}`, "/fr")];
    french.body.items.push(item("Madeleines", 4));
    const project = createProject(site(files(english, french)));
    await project.must("lock");
    drop(english, "/en");
    project.write(files(english, french));
    const before = project.files();

    expect(await project.must("sync")).toContain("sync --prune");
    expect(await project.run("sync", "--prune")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("git does not have"),
    });
    expect(project.files()).toEqual(before);
    project.commit();
    await project.must("sync", "--prune");
    drop(french, "/fr");
    expect([read(project), await project.left()]).toEqual([french, []]);
  },
);

test("--prune leaves one of two paragraphs that only their order tells apart", async () => {
  const body = (...words) => JSON.stringify({ a: words.map((text) => p(text)) });
  const project = createProject(
    site(texts(body("One", "Two"), body("Un", "Deux"), "s.record(s.richtext())")),
  );
  await project.must("lock");
  project.edit({ [EN]: [body("One", "Two"), body("Six")] });
  expect(await project.must("sync", "--prune", "--force")).toContain("only its order");
  expect(project.content(FR).a).toHaveLength(2);
});

test.each([
  ["the example", () => readTree(EXAMPLE)],
  ["a locale record", () => site(localeRecord("s.string()", "Yes", "Oui"))],
  ...Object.entries(PAGE_LAYOUTS).map(([name, pages]) => [
    `pages in ${name}`,
    () => site(pages("s.string()", { "/en/a": "Jobs" }, { "/fr/a": "Emplois" })),
  ]),
])("remove undoes add in %s", async (_, files) => {
  const project = createProject(files());
  const before = project.files();
  await project.must("add", "de_de");
  expect(await project.must("remove", "de_de")).not.toContain("Left to do");
  expect(project.files()).toEqual(before);
});

test.each([
  ["fr_fr", "git does not have"],
  ["en_us", "is the source"],
  ["sv_se", "has no locale sv_se"],
])("remove %s is refused: %s", async (locale, why) => {
  const files = site(texts(`{ a: "Yes" }`, `{ a: "Oui" }`));
  const project = createProject(files);
  expect(await project.run("remove", locale)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(why),
  });
  expect(project.files()).toEqual(files);
});

test("remove names a use that is in no map", async () => {
  const code = `import en from "./ui.en_us.val";\nimport fr from "./ui.fr_fr.val";\nexport default (l) => (l === "fr" ? fr : en);\n`;
  const project = createProject({
    ...site(texts(`{ a: "Yes" }`, `{ a: "Oui" }`)),
    "pick.ts": code,
  });
  expect(await project.must("remove", "fr_fr", "--force")).toContain(
    "pick.ts: Remove the import of ./ui.fr_fr.val",
  );
  expect(project.files()["pick.ts"]).toBe(code);
});

test("--prune leaves a key that is accepted", async () => {
  const project = createProject(site(texts(`{ a: "Yes", b: "No" }`, `{ a: "Oui", b: "Non" }`)));
  await project.must("lock");
  project.edit({ [EN]: [`a: "Yes", `, ""] });
  await project.must("accept", FR, "a");
  await project.must("sync", "--prune", "--force");
  expect(project.content(FR)).toEqual({ a: "Oui", b: "Non" });
});

test("--prune leaves an item that has only changed its kind", async () => {
  const member = (type) => `s.object({ type: s.literal("${type}"), text: s.string() })`;
  const schema = `s.array(s.union("type", ${member("hero")}, ${member("banner")}))`;
  const project = createProject(
    site(texts(`[{ type: "hero", text: "Hello" }]`, `[{ type: "hero", text: "Salut" }]`, schema)),
  );
  await project.must("lock");
  project.edit({ [EN]: ["hero", "banner"] });
  expect(await project.must("sync", "--prune", "--force")).toContain("same texts");
  expect(project.content(FR)).toHaveLength(1);
});
