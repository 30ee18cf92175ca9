import path from "node:path";
import { expect, test } from "vitest";
import { cli, eslintConfig, settingsBlock } from "../support/cli.js";
import { INSTALLED, exampleFiles, readTree, tempFolder, writeTree } from "../support/folders.js";
import { brief, lint } from "../support/lint.js";
import { validateWithVal } from "../support/real-val.js";
import {
  edit,
  news,
  page,
  people,
  peopleInBase,
  site,
  translated,
  ui,
  valSettings,
} from "../support/sites.js";

/** Runs `add`, and gives the files that it wrote, but for the records. */
async function add(files, ...args) {
  const cwd = tempFolder({ ...files, ...INSTALLED });
  const before = readTree(cwd);
  const result = await cli(cwd, ["add", ...args]);
  const after = readTree(cwd);
  expect(Object.keys(after)).toEqual(expect.arrayContaining(Object.keys(before)));
  const written = Object.entries(after).filter(
    ([name, text]) => text !== before[name] && !name.startsWith(".val-locales"),
  );
  return { ...result, cwd, written: Object.fromEntries(written) };
}

async function addCleanly(files, ...args) {
  const result = await add(files, ...args);
  expect(result).toMatchObject({ status: 0, stderr: "" });
  expect(brief(await lint(result.cwd))).toEqual([]);
  return result;
}

test("adds a locale to the example, which Val then accepts, and only once", async () => {
  const files = exampleFiles();
  const { cwd, written } = await addCleanly(files, "de_de");
  expect(Object.keys(written)).toHaveLength(12);
  for (const name of Object.keys(written).filter((file) => file.includes("de_de"))) {
    const english = files[name.replace("de_de", "en_us").replace("/de/", "/en/")];
    const copy = english.replaceAll("en_us", "de_de").replaceAll("/en/", "/de/");
    expect(written[name]).toBe(copy.replace(/("\/de\/(\w+)".*translationOf: )null/g, '$1"/en/$2"'));
  }
  const { paths, errors } = await validateWithVal(readTree(cwd));
  expect(paths).toContain("/content/posts.de_de.val.ts");
  expect(errors).toEqual([]);

  const before = readTree(cwd);
  const again = await cli(path.join(cwd, "content"), ["add", "de-DE"]);
  expect(again).toMatchObject({ status: 0, stdout: expect.stringContaining("Nothing to do") });
  expect(readTree(cwd)).toEqual(before);
});

test("--dry-run names the files and writes none", async () => {
  const { status, stdout, written } = await add(site(ui()), "de_de", "--dry-run");
  expect({ status, written }).toEqual({ status: 0, written: {} });
  expect(stdout).toMatch(/Would create 1 file.*ui\.de_de\.val\.ts/s);
});

test("keeps comments, quotes, line ends and a byte-order mark", async () => {
  const commented = site(ui({ en_us: `{\n\t// About en_us.\n\tyes: "Yes" /* short */\n}` }));
  const restyle = (text) => `\uFEFF${text.replaceAll('"', "'").replaceAll("\n", "\r\n")}`;
  const files = Object.fromEntries(
    Object.entries(commented).map(([name, text]) => [
      name,
      name.endsWith(".ts") ? restyle(text) : text,
    ]),
  );
  const { written } = await addCleanly(files, "de_de");
  expect(written).toEqual({
    "ui.de_de.val.ts": files["ui.en_us.val.ts"].replace("/ui.en_us", "/ui.de_de"),
    "val.modules.ts": files["val.modules.ts"].replace(
      "]",
      "  { def: () => import('./ui.de_de.val') },\r\n]",
    ),
  });
});

test.each([
  ["one line", `[EN, FR]`, `[EN, FR, DE]`],
  ["no trailing comma", `[\n\tEN,\n\tFR // Last.\n]`, `[\n\tEN,\n\tFR, // Last.\n\tDE\n]`],
])("keeps the style of val.modules: %s", async (_, before, after) => {
  const listing = (list) =>
    `export default modules(config, ${list})`.replace(/EN|FR|DE/g, (name) => {
      const locale = { EN: "en_us", FR: "fr_fr", DE: "de_de" }[name];
      return `{def: async () => import('@/ui.${locale}.val.js')}`;
    });
  const { written } = await addCleanly(
    site({ ...ui(), "val.modules.ts": listing(before) }),
    "de_de",
  );
  expect(written["val.modules.ts"]).toBe(listing(after));
});

test("spells the locale as the family does", async () => {
  const files = site(translated("ui", { schema: "s.number()", "en-US": "1" }));
  expect((await addCleanly(files, "nb_no")).written).toHaveProperty(["ui.nb-NO.val.ts"]);
});

test("--from copies another locale, and mends its plural forms", async () => {
  const files = site({
    ...ui({
      en_us: `{ n_one: "Cat", n_other: "Cats" }`,
      fr_fr: `{ n_one: "Chat", n_many: "De chats", n_other: "Chats" }`,
    }),
    ...translated("solo", {
      schema: `s.object({ l: s.locale("en_us", "de_de") })`,
      en_us: `{ l: "en_us" }`,
    }),
  });
  const { written } = await addCleanly(files, "de_de", "--from", "fr_fr");
  expect(written["ui.de_de.val.ts"]).toContain(`{ n_one: "Chat", n_other: "Chats" }`);
  expect(written["solo.de_de.val.ts"]).toContain(`{ l: "de_de" }`);
});

test("renames the locale that a factory is given, and a segment of the file's own", async () => {
  const files = site({
    ...ui({
      schema: "(l) => s.object({ l: s.literal(l), note: s.string() })",
      use: `schema("LOCALE")`,
      en_us: `{ l: "en_us", note: "en_us" }`,
      fr_fr: `{ l: "fr_fr", note: "Note" }`,
    }),
    ...page("app/[locale]/[...path]", {
      use: `schema.segments({ locale: s.literal("at-LOCALE") })`,
      en_us: ["/at-en_us/a"],
      fr_fr: ["/at-fr_fr/a"],
    }),
  });
  const { written } = await addCleanly(files, "de_de");
  expect(written["ui.de_de.val.ts"]).toContain(`schema("de_de"), { l: "de_de", note: "en_us" }`);
  expect(written["app/[locale]/[...path]/page.de_de.val.ts"]).toContain(
    `("at-de_de") }), { "/at-de_de/a"`,
  );
});

test("makes a locale module of a base file with content", async () => {
  const files = site({
    ...peopleInBase(),
    ...news(),
    "news.en_us.val.ts": null,
    "news.val.ts": `// The news.
import { c, s } from "@/val.config";
import people from "./people.val";

const byline = (module) => s.keyOf(module);

// One for each locale.
export const schema = (module) => s.object({ by: byline(module) });

// The content.
export default c.define("/news.val.ts", schema(people), { by: "kim" });
`,
  });
  const { cwd, written } = await addCleanly(files, "de_de");
  expect(written["news.de_de.val.ts"]).toBe(`// The news.
import { c } from "@/val.config";
import people from "./people.de_de.val";
import { schema } from "./news.val";

// The content.
export default c.define("/news.de_de.val.ts", schema(people), { by: "kim" });
`);
  expect((await validateWithVal(readTree(cwd))).errors).toEqual([]);
});

test("says where the locale must still be declared, which is all that is then reported", async () => {
  const settings = { locales: ["en_us", "fr_fr"] };
  const files = site({
    ...ui({
      schema: `s.object({ l: s.locale("en_us", "fr_fr") })`,
      en_us: `{ l: "en_us" }`,
      fr_fr: `{ l: "fr_fr" }`,
    }),
    ...people(),
    ...valSettings("en-US", "fr-FR"),
    ...eslintConfig(settingsBlock(settings)),
  });
  const { cwd, stdout, written } = await add(files, "de_de");
  expect(stdout).toContain("Declare de_de in the `locales` setting.");
  expect(written["settings.val.ts"]).toContain(`"de-DE"`);
  expect(stdout).toContain("Declare de_de in s.locale(…) in the schema of ui.val.ts.");
  expect(written["ui.de_de.val.ts"]).toContain(`{ l: "de_de" }`);
  expect(brief(await lint(cwd, { settings }))).toEqual([
    "people.de_de.val.ts locale-suffix",
    "ui.de_de.val.ts locale-suffix",
  ]);
});

test("makes a bare language right, which is then seen as a locale", async () => {
  const { written } = await addCleanly(site({ ...people(), ...news() }), "de");
  expect(written["news.de.val.ts"]).toContain(`"./people.de.val"`);
});

test.each(["nordics", "de_de"])("adds %s only to the market that declares it", async (locale) => {
  const files = site({
    ...ui(),
    ...translated("north/ui", { schema: "s.number()", en_us: "1" }),
    ...eslintConfig(
      settingsBlock({ locales: ["en_us", "fr_fr"] }),
      settingsBlock({ locales: ["en_us", locale] }, ["north/**"]),
    ),
  });
  const { stdout, written } = await add(files, locale);
  expect(Object.keys(written)).toEqual([`north/ui.${locale}.val.ts`, "val.modules.ts"]);
  expect(stdout).toContain("Left out");
});

test("respects an eslint-disable comment", async () => {
  const other = `{\n// eslint-disable-next-line val-locales/locale-field\nother: "fr_fr" }`;
  const files = site(translated("ui", { schema: "s.object({ other: s.locale() })", en_us: other }));
  expect((await addCleanly(files, "de_de")).written["ui.de_de.val.ts"]).toContain(other);
});

test("says what it cannot mend", async () => {
  const files = site({
    ...page("app/[locale]", { en_us: ["/en"] }),
    "val.modules.ts": `export default modules(config, [{ def: () => import("./app/[locale]/page.en_us.val") }, ...more]);`,
  });
  const { status, stdout, written } = await add(files, "en_gb");
  expect(status).toBe(0);
  expect(Object.keys(written)).toEqual(["app/[locale]/page.en_gb.val.ts"]);
  expect(stdout).toContain("computed list in val.modules.ts");
  expect(stdout).toContain(`page.en_us.val.ts:3: The URL has "en"`);
});

test("adds several locales, extends the maps, and names the other places in the app", async () => {
  const { stdout, written } = await add(
    site({
      ...ui(),
      "map.ts": `import en from "./ui.en_us.val";\nimport fr from "./ui.fr_fr.val";\nuse({ en, fr }, { en: () => en, fr: () => fr });\n`,
      "proxy.ts": `const locales = ["en", "fr"];\ntype Locale = "en-US" | "fr-FR";\nconst words = ["en", "route"];`,
      "menu.tsx": `import ui from "./ui.en_us.val";\nuse(ui);`,
    }),
    "de_de",
    "sv_se",
  );
  expect(written["map.ts"]).toContain(
    `import sv from "./ui.sv_se.val";\nuse({ en, fr, de, sv }, { en: () => en, fr: () => fr, de: () => de, sv: () => sv });`,
  );
  expect(stdout.match(/\w+\.tsx?:\d/g)).toEqual(["menu.tsx:1", "proxy.ts:1", "proxy.ts:2"]);
});

test("says when the name has another form than the site's", async () => {
  expect((await add(site(ui()), "de")).stdout).toContain(
    "de has another form than en_us. If you meant de_de",
  );
});

test("says that a name which shows no locale must be declared", async () => {
  const files = site(ui({ use: "s.record(s.string())" }));
  expect((await add(files, "de")).stdout).toContain("de is taken for an ordinary word");
});

test("gives each locale its own c.json files, with its own links", async () => {
  const entry = (name) => `c.json(() => import("./${name}.val.json"))`;
  const files = site({
    ...page("app/[locale]", { en_us: ["/en"] }),
    ...translated("kb", {
      schema: "s.record(s.object({ title: s.string(), to: s.route() })).jsonValues()",
      en_us: `{ a: ${entry("kb/a")}, b: ${entry("en/b")} }`,
    }),
    "kb/a.val.json": `{\n  "title": "First",\n  "to": "/en"\n}\n`,
    "en/b.val.json": `{ "title": "Second", "to": "/en" }`,
  });
  const { cwd, written } = await addCleanly(files, "de_de", "fr_fr");
  expect(written).toMatchObject({
    "kb.fr_fr.val.ts": expect.stringContaining(
      `{ a: ${entry("kb/a.fr_fr")}, b: ${entry("fr/b")} }`,
    ),
    "kb/a.fr_fr.val.json": files["kb/a.val.json"].replace("/en", "/fr"),
    "de/b.val.json": `{ "title": "Second", "to": "/de" }`,
  });
  writeTree(cwd, { "fr/b.val.json": `{ "title": "Deuxième", "to": "/fr" }` });
  const { families } = JSON.parse((await cli(cwd, ["status", "--json"])).stdout);
  expect(families[0].locales.fr_fr).toMatchObject({ translated: 1, total: 2 });
});

test("makes a view's import and path right", async () => {
  const files = site({
    ...people(),
    ...news({
      base: "export const schema = (people) => s.view(people);",
      en_us: `{ view: "/people.en_us.val.ts" }`,
      fr_fr: `{ view: "/people.fr_fr.val.ts" }`,
    }),
  });
  expect((await addCleanly(files, "de_de")).written["news.de_de.val.ts"]).not.toContain("en_us");
});

test("names a module whose schema cannot be known", async () => {
  const { stdout } = await add(site(ui({ schema: "make()" })), "de_de");
  expect(stdout).toContain(
    "Check the copies of ui.en_us.val.ts: its schema `schema` cannot be known",
  );
});

test("leaves a URL that may lack its locale as it is", async () => {
  const { written, stdout } = await add(
    site(page("app/[locale]/[[...path]]", { en_us: ["/about"] })),
    "de_de",
  );
  expect(written["app/[locale]/[[...path]]/page.de_de.val.ts"]).toContain(`"/about"`);
  expect(stdout).toContain("`segments`");
});

const two = site({ ...people(), ...ui() });
test.each([
  ["a path", two, ["../x"], "neither a real locale nor a declared one"],
  ["a locale that is not real", two, ["jp_jp"], "Did you mean ja_jp?"],
  ["a --from that no family has", two, ["de_de", "--from", "sv_se"], "sv_se"],
  [
    "a source with a syntax error",
    edit(two, { "ui.en_us.val.ts": [");", ""] }),
    ["de_de"],
    "syntax error",
  ],
  ["a base with a syntax error", { ...two, "ui.val.ts": "(" }, ["de_de"], "Cannot read ui.val.ts"],
  ["an empty source", { ...two, "ui.en_us.val.ts": "" }, ["de_de"], "no c.define"],
  [
    "a broken val.modules",
    { ...two, "val.modules.ts": "(" },
    ["de_de"],
    "Cannot read val.modules.ts",
  ],
  [
    "a source in another encoding",
    { ...two, "ui.en_us.val.ts": Buffer.from(`// é\n${two["ui.en_us.val.ts"]}`, "latin1") },
    ["de_de"],
    "not saved as UTF-8",
  ],
  [
    "a write that fails midway",
    { ...two, "ui.de_de.val.ts/in-the-way": "" },
    ["de_de"],
    "Cannot write",
  ],
])("%s is an error that changes nothing", async (_, files, args, message) => {
  const { status, stderr, written } = await add(files, ...args);
  expect({ status, written }).toEqual({ status: 2, written: {} });
  expect(stderr).toContain(message);
});
