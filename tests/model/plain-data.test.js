// The short cut for content of literals must give just what the parser gives.
import fc from "fast-check";
import { expect, test } from "vitest";
import { readFacts } from "../../src/module/syntax/facts.js";
import { parseFacts, parseProgram } from "../../src/module/syntax/parse.js";
import { findPlainContent } from "../../src/module/syntax/plain-data.js";

const gap = fc.constantFrom("", "", " ", "\r\n\t", " /* }, { */ ", ' // "\n');
const strings = [`"a"`, `'b "c"'`, `"é😀 {x} %s"`, String.raw`"\n\t\\\"\'"`, `""`, `"define(, {"`];
const { value } = fc.letrec((tie) => {
  const list = (open, item, close) =>
    fc
      .tuple(fc.array(fc.tuple(gap, item, gap), { maxLength: 3 }), fc.boolean())
      .map(
        ([items, hasComma]) =>
          open +
          items.map((parts) => parts.join("")).join(",") +
          (hasComma && items.length > 0 ? "," : "") +
          close,
      );
  const property = fc
    .tuple(fc.constantFrom("tag", "children", "$a_1", "null", ...strings), gap, tie("value"))
    .map(([key, space, item]) => `${key}:${space}${item}`);
  return {
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...strings, "0", "1.50", "true", "null"),
      list("[", tie("value"), "]"),
      list("{", property, "}"),
    ),
  };
});
const slip = fc.option(
  fc.tuple(
    fc.nat(),
    fc.constantFrom(..."\\u41|\\|\n|`|x|-|0|,|...|/*|//|(|\u2028|}|e1".split("|")),
  ),
  { freq: 2 },
);
const frame = fc.constantFrom(
  (content) => `export default c.define("/a.val.ts", s.object({}, { a: 1 }), ${content});\n`,
  (content) => `const m = c.define(p, schema,\n${content},\n) as M; // End.`,
  (content) => `c.define(p, s, 1); /* , ${content} */`,
  (content) => `c.define(p, s, 1); [a, ${content}] = b;`,
);

test("a file has the same facts with and without it", () => {
  let taken = 0;
  const agrees = fc.property(value, slip, frame, (inner, change, write) => {
    const characters = Array.from(`{ a: ${inner} }`);
    const text = write(
      (change
        ? characters.toSpliced(change[0] % characters.length, 0, change[1])
        : characters
      ).join(""),
    );
    const parsed = parseProgram("/a.val.ts", text);
    if (findPlainContent(text)) taken++;
    expect(parseFacts("/a.val.ts", text)).toEqual(
      "cause" in parsed ? parsed : readFacts(parsed.program, "/a.val.ts", text),
    );
  });
  fc.assert(agrees, { seed: Number(process.env.SEED ?? 5), numRuns: 3000 });
  expect(taken).toBeGreaterThan(1000);
});
