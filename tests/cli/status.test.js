import path from "node:path";
import { expect, test } from "vitest";
import { cli, eslintConfig, settingsBlock } from "../support/cli.js";
import { INSTALLED, exampleFiles, tempFolder } from "../support/folders.js";
import {
  inFolder,
  page,
  people,
  rich,
  site,
  texts,
  translated,
  ui,
  valModule,
} from "../support/sites.js";

const FOUR = `{ a: "Apple", b: "Bread", c: "Cheese", d: "Date" }`;
const HALF = site({
  ...texts(FOUR, `{ a: "Pomme", b: "Pain", c: "Cheese" }`),
  ...people({ de_de: `{ kim: "Koch" }` }),
});

async function progressOf(files, ...configs) {
  const config = configs.length > 0 ? { ...INSTALLED, ...eslintConfig(...configs) } : {};
  const { stdout } = await cli(tempFolder({ ...site(files), ...config }), ["status", "--json"]);
  return JSON.parse(stdout);
}

async function countsOf(locale, files, ...configs) {
  const { translated, total } = (await progressOf(files, ...configs)).totals[locale];
  return [translated, total];
}

test("shows families by locales, from any folder of the project", async () => {
  const root = tempFolder({ ...HALF, "deep/er/a.txt": "" });
  const expected = `family         en_us  fr_fr    de_de
people          100%   100%     100%
ui              100%    50%  missing
total           100%    60%      20%
files missing      0      0        1

Translated from en_us.
`;
  expect(await cli(path.join(root, "deep/er"), ["status"])).toEqual({
    status: 0,
    stdout: expected,
    stderr: "",
  });
  expect((await cli(tempFolder(), ["status", root])).stdout).toBe(expected);
});

test("the example is wholly translated", async () => {
  const cwd = tempFolder({ ...exampleFiles(), ...INSTALLED });
  expect(await cli(cwd, ["status", "--min", "100"])).toMatchObject({ status: 0, stderr: "" });
});

test("--json has the documented form", async () => {
  const { locales, families, totals, problems } = await progressOf(HALF);
  expect(locales).toEqual(["en_us", "fr_fr", "de_de"]);
  expect(families[1]).toEqual({
    base: "ui.val.ts",
    source: "ui.en_us.val.ts",
    locales: {
      en_us: { state: "source", file: "ui.en_us.val.ts", translated: 4, total: 4, percent: 100 },
      fr_fr: { state: "present", file: "ui.fr_fr.val.ts", translated: 2, total: 4, percent: 50 },
      de_de: { state: "missing", file: null, translated: 0, total: 4, percent: 0 },
    },
  });
  expect(totals.de_de).toEqual({
    translated: 1,
    total: 5,
    percent: 20,
    missingFiles: 1,
    unreviewed: 0,
  });
  expect(problems).toEqual([]);
});

test("--min holds for each locale", async () => {
  const cwd = tempFolder(HALF);
  expect((await cli(cwd, ["status", "--min", "20"])).status).toBe(0);
  expect(await cli(cwd, ["status", "--json", "--min=20.5"])).toMatchObject({
    status: 1,
    stderr: "de_de is at 20%, below the minimum of 20.5%.\n",
  });
});

test("20 locales and long names fit 80 columns", async () => {
  const locales =
    "en_us fr_fr de_de nb_no sv_se da_dk es_es it_it nl_nl pt_br pl_pl fi_fi cs_cz ja_jp ko_kr tr_tr el_gr hu_hu ro_ro zh_hant_tw".split(
      " ",
    );
  const contents = Object.fromEntries(locales.map((locale) => [locale, `"In ${locale}"`]));
  const stem = `${"very-long/".repeat(9)}title`;
  const cwd = tempFolder(
    site({ ...translated(stem, { schema: "s.string()", ...contents }), ...ui() }),
  );
  const lines = (await cli(cwd, ["status"])).stdout.split("\n");
  expect(lines.filter((line) => line.length > 80)).toEqual([]);
  const heads = lines.filter((line) => line.startsWith("family"));
  expect(heads.flatMap((line) => line.split(/ +/).slice(1))).toEqual(locales);
});

test("has colour only on a terminal, and not under NO_COLOR", async () => {
  const cwd = tempFolder(HALF);
  const nodeArgs = ["--import", "data:text/javascript,process.stdout.isTTY=true"];
  const hasColor = async (options) =>
    (await cli(cwd, ["status"], options)).stdout.includes("\u001B[");
  expect(await hasColor({ env: { TERM: "xterm" } })).toBe(false);
  expect(await hasColor({ nodeArgs, env: { TERM: "xterm" } })).toBe(true);
  expect(await hasColor({ nodeArgs, env: { TERM: "xterm", NO_COLOR: "1" } })).toBe(false);
});

test("counts strings and rich texts, in arrays too, and nothing else", async () => {
  const schema =
    "s.object({ a: s.array(s.string()), b: s.richtext(), c: s.route(), d: s.string().nullable() })";
  const files = texts(
    `{ a: ["One", "Two"], b: ${rich(`"A"`, `"B"`)}, c: "/a", d: "Note" }`,
    `{ a: ["Un"], b: ${rich(`"C"`)}, c: "/a", d: null }`,
    schema,
  );
  expect(await countsOf("fr_fr", files)).toEqual([2, 4]);
});

test("counts neither URLs nor raw strings, and a short equal text as untranslated", async () => {
  const schema = "s.object({ a: s.string(), b: s.string().raw(), c: s.string(), d: s.string() })";
  const content = (d) => `{ a: "https://a.example", b: "hero", c: "Acme", d: "${d}" }`;
  expect(await countsOf("fr_fr", texts(content("Buy"), content("Acheter"), schema))).toEqual([
    1, 2,
  ]);
});

test("counts the plural forms that only the translation needs", async () => {
  const files = ui({
    en_us: `{ n_one: "Cat", n_other: "Cats" }`,
    pl_pl: `{ n_one: "Kot", n_few: "Koty" }`,
  });
  expect(await countsOf("pl_pl", files)).toEqual([2, 3]);
});

test("pairs the items of an array by what they hold", async () => {
  const schema = `s.array(s.object({ id: s.string().raw(), text: s.string() }))`;
  const files = texts(
    `[{ id: "new", text: "Sale" }, { id: "a", text: "Hi" }]`,
    `[{ id: "a", text: "Hi" }]`,
    schema,
  );
  expect(await countsOf("fr_fr", files)).toEqual([0, 2]);
});

test("names the modules with text that are in no family", async () => {
  const files = {
    ...ui(),
    ...valModule("a.val.ts", "s.string()", `"Hello"`),
    ...valModule("b.val.ts", "s.number()", "1"),
  };
  expect(await progressOf(files)).toMatchObject({
    sourceLocales: ["en_us"],
    notInFamily: ["a.val.ts"],
  });
});

test("--min fails when locales are declared and there is no family", async () => {
  const cwd = tempFolder({
    ...site({}),
    ...INSTALLED,
    ...eslintConfig(settingsBlock({ locales: ["en_us", "fr_fr"] })),
  });
  expect(await cli(cwd, ["status", "--min", "1"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no module is translated"),
  });
});

test("a source that cannot be read keeps every total from 100%", async () => {
  const { totals } = await progressOf({ ...people(), ...ui(), "ui.en_us.val.ts": "c.define(" });
  expect([totals.en_us.percent, totals.fr_fr.percent]).toEqual([99.9, 99.9]);
});

test.each([
  [
    "a schema that cannot be known",
    ui({ base: `export { schema } from "./gone.val";` }),
    `"./gone.val" cannot be read`,
  ],
  ["a builder that is not known", ui({ schema: "s.hologram()" }), "s.hologram() is not known"],
  ["content that is stored elsewhere", texts("c.external()", "c.external()"), "not written out"],
])("names %s, and counts nothing there as translated", async (_, files, cause) => {
  const { status, stdout } = await cli(tempFolder(site({ ...people(), ...files })), [
    "status",
    "--min",
    "100",
  ]);
  expect(status).toBe(1);
  expect(stdout).toMatch(/ui +100% +unchecked/);
  expect(stdout).toContain(cause);
});

test("an English copy is 0% under a chain that is not known", async () => {
  const progress = await progressOf(texts(FOUR, FOUR, "s.record(s.string()).glow()"));
  expect(progress.totals.fr_fr).toMatchObject({ translated: 0, total: 4 });
  expect(progress.passedOver).toEqual([
    { file: "ui.en_us.val.ts", cause: expect.stringContaining(".glow()") },
  ]);
});

test("does not ask for plural forms that a locale lacks", async () => {
  const files = ui({ en_us: `{ n_one: "Cat", n_other: "Cats" }`, ja_jp: `{ n_other: "猫" }` });
  expect(await countsOf("ja_jp", files)).toEqual([1, 1]);
});

test("pairs pages with translated slugs in order, if as many are left", async () => {
  const pages = (...fr_fr) =>
    page("app/[locale]/[slug]", { en_us: ["/en/a", "/en/b", "/en/c"], fr_fr });
  expect(await countsOf("fr_fr", pages("/fr/a", "/fr/x", "/fr/y"))).toEqual([3, 3]);
  expect(await countsOf("fr_fr", pages("/fr/a", "/fr/x"))).toEqual([1, 3]);
});

test("an untouched copy is 0%, whatever its slugs", async () => {
  const files = translated("app/[locale]/[slug]/page", {
    schema: "s.record(s.string())",
    en_us: `{ "/en/a": "About", "/en/b": "Jobs" }`,
    fr_fr: `{ "/fr/y": "Jobs", "/fr/x": "About" }`,
  });
  expect(await countsOf("fr_fr", files)).toEqual([0, 2]);
});

test("follows the rules' options", async () => {
  const rules = {
    "val-locales/no-untranslated": ["off", { allow: ["Cheese"] }],
    "val-locales/no-missing-keys": ["warn", { ignore: ["d"] }],
  };
  expect(await countsOf("fr_fr", HALF, { rules })).toEqual([4, 4]);
});

test("a fallback covers what a locale lacks, as far as it is translated itself", async () => {
  const files = ui({ en_us: FOUR, fr_fr: `{ a: "Pomme", b: "Bread" }`, fr_ca: `{ c: "Fromage" }` });
  const { families } = await progressOf(
    files,
    settingsBlock({
      locales: ["en_us", "fr_fr", "fr_ca", "en_gb"],
      fallbacks: { fr_ca: "fr_fr", en_gb: "en_us" },
    }),
  );
  expect(families[0].locales).toMatchObject({
    fr_fr: { translated: 1 },
    fr_ca: { state: "present", translated: 2, total: 4 },
    en_gb: { state: "fallback", percent: 100 },
  });
});

test("a market has only its own locales", async () => {
  const { families } = await progressOf(
    { ...ui(), ...translated("north/ui", { schema: "s.string()", nordics: `"Hei"` }) },
    settingsBlock({ locales: ["en_us", "fr_fr"] }),
    settingsBlock({ locales: ["nordics"] }, ["north/**"]),
  );
  expect(families.map(({ locales }) => Object.keys(locales))).toEqual([
    ["en_us", "fr_fr"],
    ["nordics"],
  ]);
});

test("leaves out other packages and ignored build output", async () => {
  const copies = { ...inFolder("out", ui()), ...inFolder("other", site(ui())) };
  const { families } = await progressOf({ ...site(ui()), ...copies }, { ignores: ["out"] });
  expect(families.map(({ base }) => base)).toEqual(["ui.val.ts"]);
});

test("a file that cannot be read is a finding", async () => {
  const cwd = tempFolder({ ...site(ui()), "ui.fr_fr.val.ts": "c.define(" });
  const { status, stdout, stderr } = await cli(cwd, ["status"]);
  expect(status).toBe(1);
  expect(stdout).toMatch(/ui +100% +error/);
  expect(stderr).toContain("Cannot read ui.fr_fr.val.ts: it has a syntax error");
});

test("says so when nothing is translated", async () => {
  const { status, stdout } = await cli(tempFolder(site({})), ["status", "--min", "100"]);
  expect(status).toBe(0);
  expect(stdout).toContain("no locale modules");
});
