import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { tempFolder } from "../support/folders.js";
import { describeSchema, openFile, simplify } from "../support/model.js";
import { randomSchemaProject } from "../support/random-schemas.js";
import { core, createLoader } from "../support/real-val.js";
import { site, valModule } from "../support/sites.js";

function evaluate(files) {
  const root = tempFolder(site(files));
  return describeSchema(openFile(root, "main.val.ts").schema, root);
}

test("the evaluator agrees with what @valbuild/core serializes", () => {
  const agrees = fc.property(randomSchemaProject, (files) => {
    const module = createLoader(site(files))("main.val.ts").default;
    expect(evaluate(files)).toEqual(simplify(core.Internal.getSchema(module).executeSerialize()));
  });
  fc.assert(agrees, { seed: 1, numRuns: 300 });
});

describe("what cannot be known is unknown", () => {
  test.each([
    ["a variable that is assigned again", "let x = s.string(); x = s.number();", "x"],
    ["an object that is changed", "const f = { a: s.string() }; f.b = s.number();", "s.object(f)"],
    [
      "an object that is assigned to",
      "const f = {}; const g = Object.assign(f, h);",
      "s.object(f)",
    ],
    ["an object handed to a procedure", "const f = {}; extend(f);", "s.object(f)"],
    ["a list that grows", "const l = [s.literal('a')]; l.push(s.literal('b'));", "s.union(...l)"],
    ["a condition from outside", "", "process.env.A ? s.string() : s.number()"],
    ["a return in a loop", "function f() { for (;;) return s.string(); }", "f()"],
    ["an async factory", "const f = async () => s.string();", "f()"],
    ["constants in a cycle", "const a = b; const b = a;", "a"],
    ["a factory that never returns", "const f = (x) => f({ x });", "f(1)"],
    ["a builder of a later Val", "", "s.colour()"],
    ["a chain of a later Val", "", "s.string().optional()"],
    ["a parameter called s", "const f = (s) => s.string();", "f(other)"],
  ])("%s", (_, head, schema) => {
    expect(evaluate(valModule("main.val.ts", schema, "null", head))).toBe("unknown");
  });

  test("the fields before an unknown spread, but not those after it", () => {
    const schema = "s.object({ a: s.number(), ...more, b: s.number() })";
    expect(evaluate(valModule("main.val.ts", schema, "null"))).toEqual({
      type: "object",
      opt: false,
      open: true,
      items: { b: { type: "number", opt: false } },
    });
  });
});

test("a cycle of `export *` ends", () => {
  const files = {
    "a.val.ts": `export * from "./b.val";`,
    "b.val.ts": `export * from "./a.val";`,
    ...valModule("main.val.ts", "x", "null", `import { x } from "./a.val";`),
  };
  expect(evaluate(files)).toBe("unknown");
});

test("val.config may export more than Val's own names", () => {
  const files = {
    "val.config.ts": `import { initVal } from "@valbuild/next";
const { s, c } = initVal();
const count = s.number().nullable();
export { s, c, count };`,
    ...valModule("main.val.ts", "count", "null", `import { count } from "./val.config";`),
  };
  expect(evaluate(files)).toEqual({ type: "number", opt: true });
});
