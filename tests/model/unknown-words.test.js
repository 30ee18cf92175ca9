// Whatever Val adds next must neither blind the rules nor cause a report.
import fc from "fast-check";
import { expect, test } from "vitest";
import { tempFolder } from "../support/folders.js";
import { lint } from "../support/lint.js";
import { news, people, rich, site } from "../support/sites.js";

/** Each has a mistake in French: `[schema, English, French]`. */
const LEAVES = [
  ["s.string()", `"Hello {name}"`, `"Salut {nom}"`],
  ["s.string()", `"We ship worldwide"`, `"We ship worldwide"`],
  ["s.richtext()", rich(`"Hi {name}"`), rich(`"Salut"`)],
  ["s.keyOf(people)", `"kim"`, `"kin"`],
  ["s.locale()", `"en_us"`, `"en_us"`],
  ["s.record(s.string())", `{ a: "A" }`, `{ b: "B" }`],
];

const { node } = fc.letrec((tie) => ({
  node: fc.record({
    shape: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...LEAVES),
      fc.record({ fields: fc.array(tie("node"), { minLength: 1, maxLength: 3 }) }),
    ),
    hasChain: fc.boolean(),
    isUnknown: fc.nat(4).map((n) => n === 0),
  }),
}));

/** Each leaf has a line of its own in the content. `leaves` notes which lie below an unknown builder. */
function write({ shape, hasChain, isUnknown }, mode, leaves, isHidden = false) {
  const isLeaf = mode === "builders" && isUnknown;
  const parts = shape.fields?.map((field) => write(field, mode, leaves, isHidden || isLeaf));
  if (!parts) leaves.push({ isHidden: isHidden || isLeaf });
  const object = (index) => `{ ${parts.map((part, n) => `f${n}: ${part[index]}`).join(", ")} }`;
  const [schema, ...contents] = parts
    ? [`s.object(${object(0)})`, object(1), object(2)]
    : [shape[0], `\n${shape[1]}`, `\n${shape[2]}`];
  return [
    (isLeaf ? "s.hologram()" : schema) + (mode === "chains" && hasChain ? ".glow(() => 1)" : ""),
    ...contents,
  ];
}

async function reportsOf(tree, mode) {
  const leaves = [];
  const [schema, en_us, fr_fr] = write({ shape: { fields: [tree] } }, mode, leaves);
  const files = site({
    ...people(),
    ...news({ base: `export const schema = (people) => ${schema};`, en_us, fr_fr }),
  });
  const reports = await lint(tempFolder(files), { preset: "strict" });
  // A report on a rich text or a record is on its key, at the end of the line before.
  const leafOf = ({ line, at }) => line - (at.startsWith("f") ? 4 : 5);
  return {
    leaves,
    reports: reports.map((report) => ({
      leaf: leafOf(report),
      rule: report.rule,
      message: report.message,
    })),
  };
}

test("an unknown chain changes no report, and an unknown builder none outside its field", async () => {
  const holds = fc.asyncProperty(node, async (tree) => {
    const { reports, leaves } = await reportsOf(tree, "known");
    expect(new Set(reports.map(({ leaf }) => leaf)).size).toBe(leaves.length);
    expect((await reportsOf(tree, "chains")).reports).toEqual(reports);
    const changed = await reportsOf(tree, "builders");
    expect(changed.reports).toEqual(reports.filter(({ leaf }) => !changed.leaves[leaf].isHidden));
  });
  await fc.assert(holds, { seed: 3, numRuns: 60 });
});
