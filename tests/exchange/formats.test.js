import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatToWrite, readProposals } from "../../src/exchange/formats/index.js";
import { joinTexts } from "../../src/exchange/inline.js";
import { fromMarks, toMarks } from "../../src/exchange/marks.js";
import { withIds } from "../../src/exchange/repair.js";

const ID = "v2.fr_fr.0123456789ab.01234567.000000-0.0";

const words = fc
  .array(
    fc.oneof(
      fc.constantFrom("<", "&", "&lt;", "&amp;", "<link-1>", "</link-1>", "<lb-1/>", "\r\n", '"'),
      fc.string({ unit: "grapheme" }),
    ),
  )
  .map((parts) => `a${parts.join("")}z`);
const block = fc
  .tuple(words, words, words)
  .map(([before, inside, after]) =>
    joinTexts([
      before,
      { id: "link-1", children: [inside] },
      { id: "lb-1", children: undefined },
      after,
    ]),
  );

function documentWith(unit) {
  const units = [{ id: ID, key: "a", isBlock: true, isDone: true, notes: [], terms: [], ...unit }];
  return {
    targetLanguage: "fr-FR",
    families: [{ name: "ui", sourceLanguage: "en-US", instructions: [], units }],
    passedOver: [],
  };
}

describe.each([
  ["xliff", withIds],
  ["json", (text) => fromMarks(text).parts],
])("%s", (name, partsOf) => {
  const write = (unit) => formatToWrite(name).serialize(documentWith(unit), { copySource: false });

  test("gives back each block as it went out", () => {
    fc.assert(
      fc.property(block, block, (source, target) => {
        const [proposal] = readProposals(write({ source, target }));
        expect(proposal).toMatchObject({
          id: ID,
          key: "ui a",
          language: "fr-FR",
          standing: "done",
        });
        expect([partsOf(proposal.source), partsOf(proposal.target)]).toEqual([source, target]);
      }),
      { seed: 1 },
    );
  });

  test.each([
    ["UTF-8 with a mark", (text) => Buffer.from(`\uFEFF${text}`)],
    ["UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["Windows line ends", (text) => text.replaceAll("\n", "\r\n")],
  ])("is read as %s", (_, save) => {
    const [{ target }] = readProposals(save(write({ source: ["Pay"], target: ["Régler"] })));
    expect(partsOf(target)).toEqual(["Régler"]);
  });

  test("a unit that is left to do comes back without a target", () => {
    expect(readProposals(write({ source: ["Pay"], isDone: false }))[0].target).toBeFalsy();
  });

  test("a file that is cut off is refused", () => {
    expect(() => readProposals(write({ source: ["Pay"] }).slice(0, -20))).toThrow("may be cut off");
  });
});

describe("marks", () => {
  test("leave alone what cannot be misread", () => {
    expect(toMarks(["a < b & <b>c</b>"])).toBe("a < b & <b>c</b>");
  });

  test.each([
    ["<link-1>a", "never closed"],
    ["a</link-1>", "closes nothing"],
    ["<link-1><bold-1>a</link-1></bold-1>", "closes nothing"],
    ["<bold-1>".repeat(5000), "nested too deeply"],
  ])("that are not in pairs are a fault, %#", (text, fault) => {
    expect(fromMarks(text).fault).toContain(fault);
  });
});

test.each([
  [`{ "name": "site" }`, `no list of "units"`],
  [`{ "version": 2, "units": [] }`, "newer version"],
  [`[{ "target": "Payer" }]`, `number 1 of its "units" has no "id"`],
])("the JSON %s is refused", (text, why) => {
  expect(() => readProposals(text)).toThrow(why);
});

test.each([
  [undefined, undefined, "xliff"],
  [undefined, "fr.JSON", "json"],
  [undefined, "fr.xml", "xliff"],
  ["json", "fr.out", "json"],
])("the format %s and the file %s give %s", (name, out, format) => {
  expect(formatToWrite(name, out).name).toBe(format);
});

test.each([
  ["yaml", undefined, `no format "yaml"`],
  ["json", "fr.xlf", "ends in .json"],
  [undefined, "fr.val.ts", "is no name for"],
])("the format %s and the file %s are refused", (name, out, why) => {
  expect(() => formatToWrite(name, out)).toThrow(why);
});
