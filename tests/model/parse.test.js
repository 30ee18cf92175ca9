import { expect, test } from "vitest";
import { parseProgram } from "../../src/module/syntax/parse.js";

const parseSvg = (inside) =>
  parseProgram("icon.tsx", `export default () => (<svg>${inside}</svg>);`);

test.each([`<path d="M0 0" stroke-width={2} fill="red" />`, `<g id="a"><text x="1">a</text></g>`])(
  "10,000 times %s side by side is not too deep",
  (element) => {
    expect(parseSvg(element.repeat(10_000))).toHaveProperty("program");
  },
);

test("10,000 elements inside each other are too deep", () => {
  expect(parseSvg("<g><a />".repeat(10_000) + "</g>".repeat(10_000)).cause).toContain("too deeply");
});
