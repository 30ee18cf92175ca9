import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { cli, eslintConfig, settingsBlock } from "../support/cli.js";
import { INSTALLED, readTree, tempFolder } from "../support/folders.js";
import { APP_FILES, brief, lint } from "../support/lint.js";
import { validateWithVal } from "../support/real-val.js";
import { site, valFile, valModule, valSettings } from "../support/sites.js";

const people = valModule("people.val.ts", "s.record(s.string())", `{ kim: "Cook" }`);
const newsWith = (head, schema = "schema") =>
  valModule("news.val.ts", schema, `{ title: "Soup", by: "kim" }`, head);
const IMPORT_PEOPLE = `import people from "./people.val";`;
const NEWS_SCHEMA = "s.object({ title: s.string(), by: s.keyOf(people) })";
const home = {
  ...valModule("app/page.val.ts", "s.router(nextAppRouter, s.string())", `{ "/": "Home" }`),
  "app/page.tsx": "export default function Page() {}\n",
};

async function split(files, ...args) {
  const cwd = tempFolder({ ...site(files), ...INSTALLED });
  const before = readTree(cwd);
  const result = await cli(cwd, ["split", "en_us", ...args]);
  return { ...result, cwd, before, after: readTree(cwd) };
}

/** Splits, adds French, and checks that Val and the rules accept the result. */
async function splitCleanly(files, ...args) {
  const result = await split(files, ...args);
  expect(result).toMatchObject({ status: 0, stderr: "" });
  expect(result.stdout).not.toContain("Left as they are");
  expect((await cli(result.cwd, ["add", "fr_fr"])).status).toBe(0);
  const added = readTree(result.cwd);
  expect((await validateWithVal(added)).errors).toEqual([]);
  return { ...result, added };
}

test("moves content and comments unchanged, and keeps the file's style", async () => {
  const style = (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;
  const { after } = await splitCleanly({
    "ui.val.ts": style(`import { c, s } from './val.config'

// Shown on buttons.
export default c.define('/ui.val.ts', s.record(s.string()), {
\tyes:   'Yes', // short
}) // Keep it brief.
`),
  });
  expect(after["ui.val.ts"]).toBe(
    style(`import { s } from './val.config'\n\nexport const schema = s.record(s.string())\n`),
  );
  expect(after["ui.en_us.val.ts"]).toBe(
    style(`import { c } from './val.config'
import { schema } from './ui.val'

// Shown on buttons.
export default c.define('/ui.en_us.val.ts', schema, {
\tyes:   'Yes', // short
}) // Keep it brief.
`),
  );
});

test.each([
  ["an inline schema", newsWith(IMPORT_PEOPLE, NEWS_SCHEMA)],
  ["a constant", newsWith(`${IMPORT_PEOPLE}\nconst schema = ${NEWS_SCHEMA};`)],
  [
    "one of two constants",
    newsWith(
      `${IMPORT_PEOPLE}\nconst by = s.keyOf(people), schema = s.object({ title: s.string(), by });`,
    ),
  ],
  [
    "spread fields",
    newsWith(
      `${IMPORT_PEOPLE}\nconst f = { by: s.keyOf(people) };\nconst schema = s.object({ ...f, title: s.string() });`,
    ),
  ],
  [
    "a function",
    newsWith(
      `${IMPORT_PEOPLE}\nfunction make(title) { return s.object({ title, by: s.keyOf(people) }); }`,
      "make(s.string())",
    ),
  ],
  [
    "a default export behind a barrel",
    {
      "shape.val.ts": valFile(`${IMPORT_PEOPLE}\nexport default ${NEWS_SCHEMA};`),
      "all.val.ts": `export { default as shape } from "./shape.val";`,
      ...newsWith(`import { shape } from "./all.val";`, "shape"),
    },
  ],
])("makes a factory of %s", async (_, files) => {
  const { cwd, added } = await splitCleanly({ ...people, ...files });
  expect(added["news.fr_fr.val.ts"]).toContain(`import people from "./people.fr_fr.val"`);
  expect(brief(await lint(cwd))).toEqual([]);
});

test("takes only the named file, and gives the others the source locale", async () => {
  const { after } = await splitCleanly(
    { ...people, ...newsWith(IMPORT_PEOPLE, NEWS_SCHEMA) },
    "people.val.ts",
  );
  expect(after["news.val.ts"]).toContain(`import people from "./people.en_us.val"`);
  expect(after).not.toHaveProperty(["news.en_us.val.ts"]);
});

test("pages that are split later follow the modules that were split before", async () => {
  const { cwd } = await split({
    ...people,
    ...valModule(
      "app/page.val.ts",
      "s.router(nextAppRouter, s.keyOf(people))",
      `{ "/": "kim" }`,
      `import people from "../people.val";`,
    ),
    "app/page.tsx": `import people from "../people.val";\nexport default async function Page() { return fetchVal(people); }\n`,
  });
  for (const args of [
    ["add", "fr_fr"],
    ["split", "en_us", "--pages"],
    ["add", "fr_fr"],
  ])
    expect((await cli(cwd, args)).status).toBe(0);
  expect(brief(await lint(cwd, { config: [APP_FILES] }))).toEqual([]);
  expect((await validateWithVal(readTree(cwd))).errors).toEqual([]);
  expect(readTree(cwd)["app/[locale]/page.tsx"]).toContain(
    "fetchVal(await forLocale(peopleLocales, params))",
  );
});

test("points the app's imports to the new files, and lists them", async () => {
  const { after, stdout } = await split({
    ...newsWith("export const schema = s.record(s.string());"),
    "a.ts": `import news, { schema } from "@/news.val";\nuse(news, schema);\n`,
    "b.ts": `export { default as news } from "./news.val.js";\nconst lazy = () => import("./news.val").then((m) => m.default);\n`,
  });
  expect(after["a.ts"]).toBe(
    `import news from "@/news.en_us.val";\nimport { schema } from "@/news.val";\nuse(news, schema);\n`,
  );
  expect(after["b.ts"]).toMatch(/"\.\/news\.en_us\.val\.js".*"\.\/news\.en_us\.val"/s);
  expect(stdout).toContain("a.ts:1: This code does not know");
});

test("writes no types into a JavaScript site", async () => {
  const { after, status } = await split(
    {
      ...valModule("app/page.val.js", "s.router(nextAppRouter, s.string())", `{ "/": "Home" }`),
      "read.js": "export const fetchVal = 1, fetchValRoute = 2;",
      "app/page.js": `import { fetchValRoute } from "../read";\nimport page from "./page.val";\nexport default async ({ params }) => fetchValRoute(page, params);\n`,
    },
    "--pages",
  );
  expect(status).toBe(0);
  expect(Object.keys(after).filter((name) => /locale.*\.ts$/.test(name))).toEqual([]);
  expect(after["val.locales.js"]).toContain("export function pick(modules, params)");
  expect(after["app/[locale]/page.js"]).toContain(
    "fetchValRoute(await forLocale(pageLocales, params), withoutLocale(params))",
  );
});

test("keeps the URLs of a locale without a prefix", async () => {
  const settings = { segments: { en_us: "" } };
  const menu = valModule("menu.val.ts", "s.array(s.route())", `["/"]`);
  const { cwd, added } = await splitCleanly(
    { ...home, ...menu, ...eslintConfig(settingsBlock(settings)) },
    "--pages",
  );
  expect(added["next.config.mjs"]).toMatch(/rewrites: .*source: "\/", destination: "\/en"/s);
  expect(added["app/(en_us)/page.val.ts"]).toContain(`{ "/": "Home" }`);
  expect(added["app/(fr_fr)/fr/page.val.ts"]).toContain(`{ "/fr": "Home" }`);
  expect(added["menu.fr_fr.val.ts"]).toContain(`["/fr"]`);
  expect(brief(await lint(cwd, { settings }))).toEqual([]);
});

test("moves a route's other files byte for byte, and leaves what is no route", async () => {
  const image = Buffer.from([0x89, 0x50, 0xff, 0]);
  const { cwd, after } = await split(
    {
      ...home,
      "app/a/page.tsx": `import "../lib/x";\n`,
      "app/a/icon.png": image,
      "app/a/a.css": `@import "../main.css";`,
      "app/main.css": "",
      "app/lib/x.ts": "",
    },
    "--pages",
  );
  expect(fs.readFileSync(path.join(cwd, "app/[locale]/a/icon.png"))).toEqual(image);
  expect(fs.existsSync(path.join(cwd, "app/a"))).toBe(false);
  expect(after).toMatchObject({
    "app/[locale]/a/page.tsx": `import "../../lib/x";\n`,
    "app/[locale]/a/a.css": `@import "../../main.css";`,
    "app/lib/x.ts": "",
  });
});

test.each([
  ["a page without --pages", home, [], "Pass --pages"],
  [
    "a variable in the content",
    valModule("a.val.ts", "s.array(s.string())", `[b, "Text"]`, `const b = "B";`),
    [],
    "holds a variable",
  ],
  ["settings that are named", valSettings("en-US"), ["settings.val.ts"], "settings"],
  [
    "a schema that cannot be known",
    valModule("a.val.ts", "make()", `"Text"`),
    [],
    "cannot be known",
  ],
  [
    "a module that a broken file imports",
    { ...people, "a.ts": `${IMPORT_PEOPLE} (` },
    [],
    "a.ts needs an edit",
  ],
  [
    "a module that is imported whole",
    { ...people, "a.ts": `import * as all from "./people.val"; use(all);` },
    [],
    "namespace",
  ],
  [
    "a module that is imported by a template",
    { ...people, "a.ts": "import(`./${name}.val`);" },
    [],
    "computed name",
  ],
  [
    "pages whose reader is given an unknown module",
    { ...home, "a.ts": "fetchValRoute(any, {});" },
    ["--pages"],
    "not clear which module",
  ],
  ["a map that is in the way", { ...people, "people.locales.ts": "" }, [], "in the way"],
  ["all, in a dry run", people, ["--dry-run"], "Would split 1 module"],
])("leaves %s, and says why", async (_, files, args, reason) => {
  const { status, stdout, before, after } = await split(files, ...args);
  expect(status).toBe(0);
  expect(stdout).toContain(reason);
  expect(after).toEqual(before);
});

test("splits the rest when one module must be left", async () => {
  const news = newsWith(`${IMPORT_PEOPLE}\nconst { schema } = { schema: ${NEWS_SCHEMA} };`);
  const { stdout, after } = await split({ ...people, ...news });
  expect(stdout).toMatch(/people\.val\.ts: news\.val\.ts:\d refers to it/);
  expect(after).toMatchObject(people);
  expect(after).toHaveProperty(["news.en_us.val.ts"]);
  expect((await validateWithVal(after)).errors).toEqual([]);
});

test("a write that fails halfway leaves the site as it was", async () => {
  const { status, stderr, before, after, cwd } = await split(
    {
      ...home,
      ...people,
      "app/layout.tsx": "export default function Layout() {}\n",
      "val.locales.ts/in-the-way": "",
    },
    "--pages",
  );
  expect({ status, after }).toEqual({ status: 2, after: before });
  expect(stderr).toContain("Cannot write");
  expect(fs.existsSync(path.join(cwd, "app/[locale]"))).toBe(false);
});
