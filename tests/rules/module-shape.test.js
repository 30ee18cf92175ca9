import { scenarios } from "../support/scenarios.js";
import { texts, ui, valFile, valModule } from "../support/sites.js";

const A = "a.val.ts";
const CALL = `c.define("/a.val.ts", s.number(), 1)`;
const written = (body, fixed) => ({
  files: { [A]: valFile(body) },
  reports: [{ file: A, at: CALL, id: "notDefault" }],
  fix: fixed === undefined ? {} : { [A]: [body, fixed] },
});
const holding = (content, ...found) => ({
  files: valModule(A, "s.object({})", content, "const x = { y: 1 }, f = () => 1;"),
  reports: found.map((at) => ({ file: A, at, id: at.startsWith("...") ? "spread" : "variable" })),
});
const lacking = (args) => ({
  files: ui(),
  mistake: { "ui.fr_fr.val.ts": [`"/ui.fr_fr.val.ts", schema, { yes: "Oui" }`, args] },
  reports: [{ file: "ui.fr_fr.val.ts", at: `c.define(${args})`, id: "missingArgument" }],
});
const outside = (body, reports) => ({
  files: { "menu.en_us.js": valFile(body) },
  reports: reports
    ? [{ file: "menu.en_us.js", at: CALL, id: "notValFile", says: ["menu.en_us.js"] }]
    : [],
});

scenarios(
  "module-shape",
  {
    accepts: {
      "type syntax around the call": {
        files: { [A]: valFile(`export default (${CALL} satisfies M)!;`) },
      },
      "a Val file with only schemas": { files: { [A]: valFile("export const a = s.string();") } },
      "literals of every kind": holding("{ a: [-1, true, null, undefined, `b`, 'c' as const] }"),
      media: holding(`{ a: c.image("/public/a.png", { width: 1 }), b: c.remote("https://a") }`),
      "arguments that are spread": { files: { [A]: valFile("export default c.define(...args);") } },
      "a call in another file that is not exported": outside(`const local = ${CALL};`),
      "another c in another file": {
        files: { "a.js": `import { c } from "db"; // not val.config\nexport default ${CALL};` },
      },
    },
    "makes the default export": {
      "of a lone call": written(`// Why.\n${CALL};`, `// Why.\nexport default ${CALL};`),
      "of an unused constant": written(`const a = ${CALL};`, `export default ${CALL};`),
      "of an exported constant": written(
        `const a = ${CALL}; // Why.\nexport default a;\nexport const b = 1;`,
        `export default ${CALL}; // Why.\nexport const b = 1;`,
      ),
      "of a constant exported as default": written(
        `const a = (${CALL});\nexport { a as default };\n`,
        `export default (${CALL});\n`,
      ),
    },
    "reports without a fix": {
      "a constant that is used": written(
        `const a = ${CALL};\nexport type A = typeof a;\nexport default a;`,
      ),
      "a named export": written(`export const a = ${CALL};`),
      "a constant with a type": written(`const a: M = ${CALL};\nexport default a;`),
      "a constant with a comment": written(`const a = ${CALL};\nexport default /* why */ a;`),
      "a call beside another default export": written(`${CALL};\nexport default 1;`),
      "a wrapped call": written(`export default wrap(${CALL});`),
      "a call in a function": written(`export default () => ${CALL};`),
      "a second call": written(`${CALL};\nexport default c.define("/a.val.ts", s.number(), 2);`),
      "no arguments": lacking(""),
      "no content": lacking(`"/ui.fr_fr.val.ts", schema`),
      "no schema": lacking(`"/ui.fr_fr.val.ts", {}`),
      "no path": lacking("schema, {}"),
      "a default export from another file": outside(`export default ${CALL};`, true),
      "a named export from another file": outside(`const a = ${CALL};\nexport { a };`, true),
      "an empty locale module": {
        files: { ...ui(), "ui.fr_fr.val.ts": "" },
        reports: [{ file: "ui.fr_fr.val.ts", at: "", id: "noDefine" }],
      },
      "a locale module that passes another on": {
        files: { ...ui(), "ui.fr_fr.val.ts": `export { default } from "./ui.en_us.val";` },
        reports: [{ file: "ui.fr_fr.val.ts", at: `export { default } from "./ui.en_us.val";` }],
      },
      "content that is a variable": holding("x", "x"),
      "variables at any depth": holding(
        "{ x, a: [{ b: x.y }], c: `${x}`, [x]: 1 }",
        "x",
        "x.y",
        "x",
        "x",
      ),
      "a variable in a media call": holding(`c.image("/a.png", x)`, "x"),
      "a call of a helper": holding("{ a: f(x) }", "f"),
      spreads: holding("{ ...x, a: [...[1]] }", "...x", "...[1]"),
    },
  },
  { "editable-content": "off" },
);

scenarios("module-shape", {
  entries: {
    "a JSON file that two locales share": {
      files: {
        ...texts(...Array(2).fill(`{ a: c.json(() => import("./a.val.json")) }`)),
        "a.val.json": `"Hello"`,
      },
      reports: [
        {
          file: "ui.fr_fr.val.ts",
          at: `"./a.val.json"`,
          id: "sharedEntry",
          says: ["ui.en_us.val.ts"],
        },
      ],
    },
    "a lost placeholder in a file of its own": {
      files: {
        ...texts(
          ...["en", "fr"].map((name) => `{ a: c.json(() => import("./${name}.val.json")) }`),
        ),
        "en.val.json": `"Hello {name}"`,
        "fr.val.json": `"Bonjour"`,
      },
      reports: [{ file: "ui.fr_fr.val.ts", rule: "same-placeholders", at: `"./fr.val.json"` }],
    },
  },
});
