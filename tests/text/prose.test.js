// The readers of prose, on many numbers and on texts that are made to be hard.
import fc from "fast-check";
import { expect, test } from "vitest";
import { placeOfAddress } from "../../src/text/addresses.js";
import { proseOf } from "../../src/text/details.js";
import { faultOf, readMessage, readTranslation } from "../../src/text/message.js";
import { numberChange } from "../../src/text/number-change.js";

const DIALECT = { format: undefined, hasIcu: false, usesIcu: false };
const LOCALES =
  "fr-FR de-DE de-CH nb-NO es-ES pt-BR ru-RU pl-PL tr-TR hi-IN bn-BD mr-IN ne-NP my-MM ar-EG fa-IR ja-JP zh-CN th-TH-u-nu-thai ta-IN-u-nu-tamldec ja-JP-u-nu-fullwide km-KH-u-nu-khmr ff-Adlm".split(
    " ",
  );

function read(original, text) {
  const source = readMessage(original, DIALECT);
  const own = readTranslation(text, source, DIALECT);
  return { source, own, before: proseOf(source), after: proseOf(own, source) };
}

function changeIn(english, translated, decimals, locale) {
  const format = (digits, tag) =>
    new Intl.NumberFormat(tag, { minimumFractionDigits: decimals }).format(digits / 10 ** decimals);
  const { before, after } = read(
    `We sold ${format(english, "en-US")} boxes.`,
    `Vendu : ${format(translated, locale)} boîtes.`,
  );
  return numberChange(before, after, locale.slice(0, 2));
}

test("a number is the same in each locale's format, and differs when a digit does", () => {
  const digits = fc
    .integer({ min: 3, max: 10 })
    .chain((length) =>
      fc.tuple(
        fc.integer({ min: 10 ** (length - 1), max: 10 ** length - 1 }),
        fc.nat(length - 1),
        fc.integer({ min: 1, max: 9 }),
      ),
    );
  fc.assert(
    fc.property(digits, fc.nat(2), fc.constantFrom(...LOCALES), (drawn, decimals, locale) => {
      const [number, position, step] = drawn;
      const other = [...String(number)];
      other[position] = String((Number(other[position]) + step) % 10);
      fc.pre(other[0] !== "0");
      expect(changeIn(number, number, decimals, locale)).toBeUndefined();
      expect(changeIn(number, Number(other.join("")), decimals, locale)).toBeDefined();
    }),
    { seed: 18, numRuns: 20_000 },
  );
});

test.each([
  ["a megabyte of prose", "Read [this](https://a.example/a), **now**, for 12.50 €. ", 19_000],
  ...["[", "]", "](", "[a](", "*", "**a ", "`", "1", "1,", "1 ", "<", "<a ", "{", "%", "href="].map(
    (piece) => [`10,000 times ${piece}`, piece, 10_000],
  ),
])("%s is read to its end", (_, piece, times) => {
  const text = (year) =>
    `[a](https://a.example/${year}) \n\n${piece.repeat(times)}\n\nSince ${year}`;
  const { source, own, before, after } = read(text(1987), text(1978));
  faultOf(own, source);
  expect(after.numbers.at(-1).text).toBe("1978");
  expect(after.length).toBeGreaterThan(0);
  expect(placeOfAddress(after.links[0], ["en"])).not.toBe(placeOfAddress(before.links[0], ["en"]));
  expect(numberChange(before, after, "fr")?.found.text).toBe("1978");
});
