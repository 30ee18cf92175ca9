// Writes a correct, fully translated Val site of any size.
import fs from "node:fs";
import path from "node:path";
import plugin from "eslint-plugin-val-locales";

export const CHECKOUT = path.join(import.meta.dirname, "..");

export const LOCALES = "en_us fr_fr de_de nb_no sv_se da_dk es_es it_it nl_nl pt_br".split(" ");
const ENTRIES = 20;
const AUTHORS = 10;

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const post = (locale, n) => `  "post-${n}": {
    title: "Post ${n} for ${locale}",
    author: "writer-${n % AUTHORS}",
    teaser: "Dear {name}, post ${n} is in ${locale}",
    body: [
      { tag: "p", children: ["It begins in ${locale}, ", { tag: "span", styles: ["bold"], children: ["loudly ${n}"] }] },
      { tag: "p", children: ["Then post ${n} goes on for a longer while, as its ${locale} readers like it."] },
    ],
  },`;

const POSTS_SCHEMA = `import { s } from "@/val.config";
import type writersVal from "@/content/writers.en_us.val";

export const schemaFor = (writers: typeof writersVal) =>
  s.record(
    s.object({ title: s.string(), author: s.keyOf(writers), teaser: s.string(), body: s.richtext({ style: { bold: true } }) }),
  );
`;

/** For each block of `recommended`, as many rules that do nothing: what ESLint itself charges for them. */
const EMPTY_BLOCKS = plugin.configs.recommended.map(({ files, rules }, block) => ({
  files,
  rules: Object.fromEntries(
    Object.keys(rules).map((_, n) => [`empty/rule-${block}-${n}`, "error"]),
  ),
}));

/** The floor parses the same files with the same parser. Neither it nor `empty` loads the plugin. */
const CONFIGS = {
  "floor.config.mjs": `import { createRequire } from "node:module";
const parser = createRequire(import.meta.url)("@typescript-eslint/parser");
export default [{ files: ["**/*.ts", "**/*.tsx"], languageOptions: { parser } }];
`,
  "empty.config.mjs": `import floor from "./floor.config.mjs";
const blocks = ${JSON.stringify(EMPTY_BLOCKS)};
const names = blocks.flatMap(({ rules }) => Object.keys(rules).map((id) => id.slice("empty/".length)));
const rules = Object.fromEntries(names.map((name) => [name, { create: () => ({ Program() {} }) }]));
export default [...floor, { plugins: { empty: { rules } } }, ...blocks];
`,
  "eslint.config.mjs": `import valLocales from "eslint-plugin-val-locales";
export default [{ files: ["**/*.tsx"], languageOptions: { parser: valLocales.parser } }, ...valLocales.configs.recommended];
`,
  "oxlint.json": JSON.stringify({
    extends: ["./node_modules/eslint-plugin-val-locales/oxlint/recommended.json"],
    plugins: [],
    categories: { correctness: "off" },
  }),
};

const component = (n) => `import { useState } from "react";
import { Field } from "./field-${n % 10}";

export function Form${n}({ labels, onSave }: { labels: string[]; onSave: (values: string[]) => void }) {
  const [values, setValues] = useState(labels.map(() => ""));
  return (
    <form onSubmit={() => onSave(values)}>
${times(8, (index) => `      <Field label={labels[${index}]} onChange={(event) => setValues(values.with(${index}, event.target.value))} />`).join("\n")}
    </form>
  );
}
`;

export function writeAppFiles(root, count) {
  times(count, (n) =>
    writeFile(root, `app/part-${Math.floor(n / 20)}/form-${n}.tsx`, component(n)),
  );
}

export function writeFile(root, name, text) {
  fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
  fs.writeFileSync(path.join(root, name), text);
}

/** Gives the number of Val files, and a translated module of about 200 lines. */
export function writeProject(root, families) {
  const modules = [];
  const write = (name, text) => writeFile(root, name, text);
  const writeFamily = (stem, base, { imports, schema, entries }) => {
    write(`${stem}.val.ts`, base);
    for (const locale of LOCALES) {
      const name = `${stem}.${locale}.val`;
      const call = `c.define("/${name}.ts", ${schema}, {\n${entries(locale).join("\n")}\n})`;
      write(
        `${name}.ts`,
        `import { c } from "@/val.config";\n${imports(locale)}\n\nexport default ${call};\n`,
      );
      modules.push(name);
    }
  };

  writeFamily(
    "content/writers",
    `import { s } from "@/val.config";\n\nexport const schema = s.record(s.object({ bio: s.string() }));\n`,
    {
      imports: () => `import { schema } from "./writers.val";`,
      schema: "schema",
      entries: (locale) =>
        times(AUTHORS, (n) => `  "writer-${n}": { bio: "Writer ${n} of ${locale}" },`),
    },
  );
  times(families, (n) =>
    writeFamily(`content/group-${Math.floor(n / 10)}/posts-${n}`, POSTS_SCHEMA, {
      imports: (locale) =>
        `import writers from "@/content/writers.${locale}.val";\nimport { schemaFor } from "./posts-${n}.val";`,
      schema: "schemaFor(writers)",
      entries: (locale) => times(ENTRIES, (entry) => post(locale, entry)),
    }),
  );

  writeSetUp(root, modules);
  return { files: modules.length + families + 1, sample: `${modules.at(-1)}.ts` };
}

/** What each site has beside its content. */
export function writeSetUp(root, modules) {
  const write = (name, text) => writeFile(root, name, text);
  const list = modules.map((name) => `  { def: () => import("./${name}") },\n`).join("");
  write(
    "val.modules.ts",
    `import { modules } from "@valbuild/core";\nimport { config } from "./val.config";\n\nexport default modules(config, [\n${list}]);\n`,
  );
  write(
    "val.config.ts",
    `import { initVal } from "@valbuild/next";\n\nexport const { s, c, config, nextAppRouter } = initVal();\n`,
  );
  write("tsconfig.json", `{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }\n`);
  write("package.json", "{}\n");
  for (const [name, text] of Object.entries(CONFIGS)) write(name, text);

  const links = {
    "eslint-plugin-val-locales": CHECKOUT,
    "@typescript-eslint": path.join(CHECKOUT, "node_modules/@typescript-eslint"),
  };
  fs.mkdirSync(path.join(root, "node_modules"));
  for (const [name, target] of Object.entries(links)) {
    fs.symlinkSync(target, path.join(root, "node_modules", name), "junction");
  }
}
