import { scenarios } from "../support/scenarios.js";
import { people, translated, ui, valFile } from "../support/sites.js";

const FR = "ui.fr_fr.val.ts";
const IMPORT = `import { schema } from "./ui.val";`;
const RECORD = "export const schema = s.record(s.string());";
const other = { "other.val.ts": valFile(RECORD) };
const barrel = (body, head = `import { schema } from "./all.val";`) => ({
  files: { ...ui({ head }), "all.val.ts": body },
});
const inline = (head, use, at = use) => ({
  files: ui(),
  mistake: {
    [FR]: [
      [IMPORT, head],
      [", schema,", `, ${use},`],
    ],
  },
  reports: [{ file: FR, at, id: "inline", says: ["ui.val.ts"] }],
});
const importedFrom = (files, right, wrong, fix = "reverts") => ({
  files,
  mistake: { [FR]: [right, wrong] },
  reports: [{ file: FR, at: /["'].*["']/.exec(wrong)[0], id: "elsewhere", says: ["ui.val.ts"] }],
  fix,
});

scenarios("schema-from-base", {
  accepts: {
    "a named import": { files: ui() },
    "a default import": {
      files: ui({
        base: "export default s.record(s.string());",
        head: `import schema from "./ui.val";`,
      }),
    },
    "a namespace, taken apart": {
      files: ui({ head: `import * as base from "@/ui.val";\nconst { schema } = base;` }),
    },
    "a call and a chain": {
      files: ui({ schema: "() => s.record(s.string())", use: `schema().describe("x") as any` }),
    },
    "a local function": { files: ui({ head: `${IMPORT}\nconst f = () => schema;`, use: "f()" }) },
    "s.record": { files: ui({ schema: "s.string()", use: "s.record(s.string(), schema)" }) },
    "s.router": { files: ui({ schema: "s.string()", use: "s.router(nextAppRouter, schema)" }) },
    "s.array": { files: ui({ use: "s.array(schema).nullable()", en_us: "[]", fr_fr: "[]" }) },
    "a barrel with export *": barrel(`export * from "./ui.val";`),
    "a barrel that imports first": barrel(`${IMPORT}\nexport { schema };`),
    "a barrel of namespaces": barrel(
      `export * as ui from "./ui.val";`,
      `import { ui } from "./all.val";\nconst schema = ui.schema;`,
    ),
    "a barrel with an object": barrel(
      `${IMPORT}\nexport const all = { ui: schema };`,
      `import { all } from "./all.val";\nconst schema = all.ui;`,
    ),
    "a base that passes a shared schema on": {
      files: { ...ui({ base: `export { schema } from "./other.val";` }), ...other },
    },
    "a choice that cannot be known": { files: ui({ use: "process.env.A ? schema : s.number()" }) },
  },
  reports: {
    "an inline schema": inline("", "s.record(s.string())"),
    "an inline schema in a constant": inline("const own = s.record(s.string());", "own"),
    "an inline factory": inline("function f() { return s.record(s.string()); }", "f()"),
    "builders that are taken apart": inline("const { record, string } = s;", "record(string())"),
    "a schema of several lines, on the first": inline("", "s.record(\ns.string())", "s.record("),
    "another base": importedFrom({ ...ui(), ...other }, `"./ui.val"`, `"./other.val"`),
    "another folder, keeping alias, extension and quotes": importedFrom(
      { ...ui({ head: "import { schema } from '@/ui.val.js';" }), "a/b.val.ts": valFile(RECORD) },
      "'@/ui.val.js'",
      "'@/a/b.val.js'",
    ),
    "another folder, by a relative path": importedFrom(
      { ...ui(), "a/b.val.ts": valFile(RECORD) },
      `"./ui.val"`,
      `"./a/b.val"`,
    ),
    "a locale module that passes the schema on": importedFrom(
      ui({ head: `${IMPORT}\nexport { schema };` }),
      `"./ui.val"`,
      `"./ui.en_us.val"`,
    ),
    "a namespace of another base": importedFrom(
      { ...ui({ head: `import * as base from "./ui.val";`, use: "base.schema" }), ...other },
      `"./ui.val"`,
      `"./other.val"`,
    ),
    "a barrel that leads elsewhere": importedFrom(
      { ...ui(), ...other, "all.val.ts": `export * from "./other.val";` },
      `"./ui.val"`,
      `"./all.val"`,
    ),
    "no base file": {
      files: {
        ...ui({ head: `import { schema } from "./other.val";` }),
        ...other,
        "ui.val.ts": null,
      },
      reports: ["ui.en_us.val.ts", FR].map((file) => ({
        file,
        at: `"./other.val"`,
        id: "noBase",
        says: ["ui.val.ts"],
      })),
    },
  },
  "offers no fix": {
    "when the base lacks a name": importedFrom(
      { ...ui(), "other.val.ts": valFile(`${RECORD}\nexport type Other = 1;`) },
      IMPORT,
      `import { schema, type Other } from "./other.val";`,
      {},
    ),
    "when the name is a factory in the base": {
      files: { ...ui({ schema: "() => s.record(s.string())", use: "schema()" }), ...other },
      mistake: {
        [FR]: [
          ["./ui.val", "./other.val"],
          ["schema()", "schema"],
        ],
      },
      reports: [{ file: FR, at: `"./other.val"` }],
    },
    "when the import also brings a module": {
      files: {
        ...people({ head: `import { schema } from "./people.val";\nexport { schema };` }),
        ...translated("ui", {
          base: `${RECORD}\nexport default s.string();`,
          en_us: "{}",
          fr_fr: "{}",
        }),
      },
      mistake: { [FR]: [IMPORT, `import people, { schema } from "./people.fr_fr.val";`] },
      reports: [{ file: FR, at: `"./people.fr_fr.val"` }],
    },
  },
});
