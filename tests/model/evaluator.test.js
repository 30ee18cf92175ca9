import path from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { S, methodOf } from "../../src/module/schema/builders.js";
import { primitive } from "../../src/module/schema/values.js";
import { CHECKOUT, readTree, tempFolder } from "../support/folders.js";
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

test("an unknown chain changes nothing that the evaluator finds", () => {
  const agrees = fc.property(
    randomSchemaProject,
    fc.infiniteStream(fc.boolean()),
    (files, coins) => {
      // After each builder whose arguments hold no brackets, and after each chain.
      const addChains = (text) =>
        text.replace(/(?:\bs\.\w+|\.nullable|\.describe)\([^()]*\)/g, (call) =>
          coins.next().value ? `${call}.glow(1)` : call,
        );
      const changed = Object.entries(files).map(([name, text]) => [name, addChains(text)]);
      expect(evaluate(Object.fromEntries(changed))).toEqual(evaluate(files));
    },
  );
  fc.assert(agrees, { seed: 2, numRuns: 150 });
});

test("the model knows each builder and chain of the installed @valbuild/core", () => {
  const { s, c } = core.initVal();
  const args = {
    array: [s.string()],
    object: [{}],
    record: [s.string()],
    union: [s.literal("a"), s.literal("b")],
    literal: ["a"],
    keyOf: [c.define("/a.val.ts", s.record(s.string()), {})],
    router: [core.Internal.nextAppRouter, s.string()],
    images: [{ accept: "image/*" }],
    files: [{ accept: "*/*" }],
  };
  const folder = path.join(CHECKOUT, "node_modules/@valbuild/core/dist/declarations/src/schema");
  const declarations = Object.values(readTree(folder)).join("\n");
  // At run time, a private method looks like a public one.
  const isPublic = (name) => new RegExp(`^ {4}(?:abstract )?${name}[(<]`, "m").test(declarations);

  expect(Object.keys(s).filter((name) => !S.fields.has(name))).toEqual([]);
  const chains = Object.entries(s).flatMap(([name, build]) => {
    const methods = Object.getOwnPropertyNames(Object.getPrototypeOf(build(...(args[name] ?? []))));
    const schema = S.fields
      .get(name)()
      .call([() => primitive("a"), () => primitive("a")]).schema ?? { kind: name };
    return methods
      .filter((method) => method !== "constructor" && isPublic(method))
      .map((method) => ({
        call: `s.${name}().${method}()`,
        isKnown: !methodOf(schema, method).call([]).schema.unknownChain,
      }));
  });
  expect(chains.length).toBeGreaterThan(80);
  expect(chains.filter(({ isKnown }) => !isKnown)).toEqual([]);
  expect(methodOf({ kind: "number" }, "glow").call([]).schema.unknownChain).toBe("glow");
});

describe("what cannot be known is unknown", () => {
  test.each([
    ["a variable that is assigned again", "let x = s.string(); x = s.number();", "x"],
    [
      "an object that is changed under another name",
      "const f = { a: s.string() }; const p = f; p.b = s.number();",
      "s.object(f)",
    ],
    [
      "an object that is changed as a part",
      "const f = { a: s.string() }; const { p } = { p: f }; p.b = s.number();",
      "s.object(f)",
    ],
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
