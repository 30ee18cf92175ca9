import { scenarios } from "../support/scenarios.js";
import { valFile, valModule } from "../support/sites.js";

const FILE = "a.val.ts";
const content = (code) => ({ files: valModule(FILE, "make()", code) });
const reported = (code, at, id, ...suggests) => ({
  ...content(code),
  reports: [{ file: FILE, at, id, suggests }],
});
const exported = (code, at, id, ...suggests) => ({
  files: { [FILE]: valFile(code.replace("ARGS", `"/${FILE}", s.number(), 1`)) },
  reports: [{ file: FILE, at, id, suggests }],
});

scenarios("editable-content", {
  reports: {
    "as const on content of several lines": reported(
      "{\n a: 1,\n} as const",
      "as const",
      "wrapper",
      [" as const", ""],
    ),
    "a wrapper deep inside": reported(
      `{ a: [{ b: ("x" satisfies string) }] }`,
      "satisfies string)",
      "wrapper",
      [`("x" satisfies string)`, `"x"`],
    ),
    parentheses: reported("{ a: ((1)) }", "((1))", "wrapper", ["((1))", "1"]),
    "a wrapper with a comment, without a suggestion": reported(
      "1 as /* why */ number",
      "as /* why */ number",
      "wrapper",
    ),
    "a wrapper in an image's details": reported(
      `c.image("/a.png", { width: 1 } as const)`,
      "as const",
      "wrapper",
      [" as const", ""],
    ),
    "a wrapper around the call": exported(
      "export default c.define(ARGS) as any;",
      "as any",
      "wrapper",
      [" as any", ""],
    ),
    "a renamed c": exported(
      `import { c as k } from "./val.config";\nexport default k.define(ARGS);`,
      "k.define",
      "callee",
    ),
    "a fourth argument": exported("export default c.define(ARGS, 2);", "2", "extraArgument"),
    "a computed key": reported(`{ ["a"]: 1 }`, `"a"`, "computedKey"),
    "a getter": reported("{ get a() { return 1; } }", "get a() { return 1; }", "accessor"),
    "a key twice": reported(`[{ a: 1, "a": 2 }]`, `"a"`, "duplicateKey"),
    "a key twice among many": reported(
      `{ ${Array.from("abcdefghi", (key) => `${key}: 1`)}, 'c': 2 }`,
      "'c'",
      "duplicateKey",
    ),
    "a call": reported(`{ a: "x".repeat(2) }`, `"x".repeat(2)`, "call"),
    "only the variable in a call": {
      ...content("String(name)"),
      reports: [{ file: FILE, rule: "module-shape", at: "name" }],
    },
  },
  accepts: {
    "what saves well": content(
      "{ a: -1, b: 'x' + 'y', c: `z`, d: c.image('/a.png', { alt: '(x)' }), 404: null }",
    ),
    "a comment that ends in a bracket": content("{ a: 1 } // (\n"),
    "a wrapper around the schema": { files: valModule(FILE, "(s.number() as any)", "1") },
  },
});
