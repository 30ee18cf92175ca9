// Small Val projects, as objects from path to text.
import { posix } from "node:path";

const IMPORT_VAL = `import { c, s, nextAppRouter } from "@/val.config";`;

export function valFile(body) {
  return `${IMPORT_VAL}\n${body}\n`;
}

/** One module with the right path, ready to be spread into a project. */
export function valModule(path, schema, content, head = "") {
  return {
    [path]: valFile(`${head}\nexport default c.define("/${path}", ${schema}, ${content});`),
  };
}

/** A base file and a module for each locale. `LOCALE` in `head` and `use` is the module's own. */
export function translated(stem, { schema, base, head, use = "schema", ...contents }) {
  const files = { [`${stem}.val.ts`]: valFile(base ?? `export const schema = ${schema};`) };
  const imports = head ?? `import { schema } from "./${posix.basename(stem)}.val";`;
  for (const [locale, content] of Object.entries(contents)) {
    const own = (text) => text.replaceAll("LOCALE", locale);
    Object.assign(files, valModule(`${stem}.${locale}.val.ts`, own(use), content, own(imports)));
  }
  return files;
}

/** The family `ui`, a record of strings. */
export function ui(overrides = {}) {
  return translated("ui", {
    schema: "s.record(s.string())",
    en_us: `{ yes: "Yes" }`,
    fr_fr: `{ yes: "Oui" }`,
    ...overrides,
  });
}

export function people(overrides = {}) {
  return translated("people", {
    schema: "s.record(s.string())",
    en_us: `{ kim: "Cook" }`,
    fr_fr: `{ kim: "Cuisinière" }`,
    ...overrides,
  });
}

/** `people`, with the English content in the base file. */
export function peopleInBase() {
  const base = valModule(
    "people.val.ts",
    "schema",
    `{ kim: "Cook" }`,
    "export const schema = s.record(s.string());",
  );
  return { ...people(), ...base, "people.en_us.val.ts": null };
}

/** The family `news`, which refers to `people` through a factory. */
export function news(overrides = {}) {
  return translated("news", {
    base: "export const schema = (people) => s.object({ by: s.keyOf(people) });",
    head: `import people from "./people.LOCALE.val";\nimport { schema } from "./news.val";`,
    use: "schema(people)",
    en_us: `{ by: "kim" }`,
    fr_fr: `{ by: "kim" }`,
    ...overrides,
  });
}

export function valModules(entries) {
  return `import { modules } from "@valbuild/core";
import { config } from "./val.config";
export default modules(config, [
${entries.map((specifier) => `  { def: () => import(${JSON.stringify(specifier)}) },\n`).join("")}]);
`;
}

/** Adds what every project has, with each module registered, unless `files` has its own. */
export function site(files) {
  const modules = Object.keys(files).filter(
    (name) => /\.val\.[jt]sx?$/.test(name) && /\bdefine\b/.test(files[name]),
  );
  return {
    "package.json": "{}\n",
    "tsconfig.json": `{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }\n`,
    "val.config.ts": `import { Internal, initVal } from "@valbuild/core";
export const { s, c, config } = initVal();
export const { nextAppRouter, externalPageRouter } = Internal;
`,
    "val.modules.ts": valModules(modules.map((name) => `./${name.replace(/\.\w+$/, "")}`)),
    ...files,
  };
}

/** `files` with one text replaced in each named file: `{ path: [old, new] }`, or a list of pairs. */
export function edit(files, changes) {
  const edited = { ...files };
  for (const [name, pairs] of Object.entries(changes)) {
    for (const [before, after] of Array.isArray(pairs[0]) ? pairs : [pairs]) {
      if (!edited[name].includes(before)) throw new Error(`${name} does not hold ${before}`);
      edited[name] = edited[name].replace(before, () => after);
    }
  }
  return edited;
}

/** `files` moved into a folder. */
export function inFolder(folder, files) {
  return Object.fromEntries(
    Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]),
  );
}

/** A localized page. Each locale is given the list of its URLs. */
export function page(folder, { router = "", use, ...urlsByLocale }) {
  const contents = Object.entries(urlsByLocale).map(([locale, urls]) => [
    locale,
    `{ ${urls.map((url) => `"${url}": "Page in ${locale}"`).join(", ")} }`,
  ]);
  const schema = router.startsWith("s.") ? router : `s.record(s.string())${router}`;
  return translated(`${folder}/page`, { schema, use, ...Object.fromEntries(contents) });
}

export const USES_VAL = { "package.json": `{ "dependencies": { "@valbuild/core": "*" } }\n` };

/** A localized page that Val accepts, through a router of the site's own. */
export function routedPage(folder, urlsByLocale) {
  const files = page(folder, { ...urlsByLocale, router: ".router(router)" });
  const router = `const router = {
  getRouterId: nextAppRouter.getRouterId,
  validate: (path, urls) => nextAppRouter.validate(path.replace(/page\\.\\w+\\.val/, "page.val"), urls),
};\nexport const`;
  return { ...USES_VAL, ...edit(files, { [`${folder}/page.val.ts`]: ["export const", router] }) };
}

/** Val's settings module. */
export function valSettings(...available) {
  return valModule("settings.val.ts", "s.settings()", JSON.stringify({ locales: { available } }));
}

/** The family `ui` with this English and French content. */
export function texts(en_us, fr_fr, schema = "s.record(s.string())") {
  return ui({ en_us, fr_fr, schema });
}

/** A scenario with one text, `a`, in English and in another locale. */
export function textPair(english, translation, locale = "fr_fr") {
  const [en_us, own] = [english, translation].map((a) => JSON.stringify({ a }));
  return { files: translated("ui", { schema: "s.record(s.string())", en_us, [locale]: own }) };
}

/** A rich text with a paragraph for each argument. */
export function rich(...paragraphs) {
  return `[${paragraphs.map((children) => `{ tag: "p", children: [${children}] }`).join(", ")}]`;
}

export const EMPTY_PAGE = "export default function Page() {\n  return null;\n}\n";

/** A Next.js app with a home page and a blog, whose posts are in a router module. */
export const BLOG_APP = {
  "app/layout.tsx": `export default function Layout({ children }) {\n  return <html lang="en">{children}</html>;\n}\n`,
  "app/page.tsx": EMPTY_PAGE,
  "app/blog/[slug]/page.tsx": EMPTY_PAGE,
  ...valModule(
    "app/blog/[slug]/page.val.ts",
    "s.router(nextAppRouter, s.string())",
    `{ "/blog/a": "Hello" }`,
  ),
};
