// What the rules say of a message, against what its real runtime does with it.
import fc from "fast-check";
import i18next from "i18next";
import { IntlMessageFormat } from "intl-messageformat";
import { expect, test } from "vitest";
import { tempFolder } from "../support/folders.js";
import { lint } from "../support/lint.js";
import { site, texts, translated } from "../support/sites.js";

const SEED = Number(process.env.SEED ?? 9);

const words = fc.constantFrom("Hello ", "it''s", " and ", "'{'x'}' ", "é", "1 < 2");
const { message } = fc.letrec((tie) => {
  const inner = fc.oneof({ maxDepth: 2 }, words, tie("message"));
  const cases = (type, keys) =>
    fc
      .tuple(fc.subarray(keys), inner, inner)
      .map(
        ([some, a, b]) =>
          `{n, ${type}, ${some.map((key) => `${key} {${a}} `).join("")}other {${b}}}`,
      );
  const part = fc.oneof(
    words,
    fc.constantFrom("{name}", "{n, number}", "{d, date, short}", "{n, number, ::currency/EUR}"),
    inner.map((text) => `<link>${text}</link>`),
    cases("plural", ["=0", "one"]),
    cases("selectordinal", ["one", "few"]),
    cases("select", ["a", "b"]),
  );
  return { message: fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => parts.join("")) };
});
const mutation = fc.tuple(
  fc.nat(),
  fc.nat(3),
  fc.constantFrom("", "{", "}", ",", "'", "<", ">", "/", " ", "x", "#"),
);

function isRefused(text) {
  try {
    return !new IntlMessageFormat(text, "fr");
  } catch {
    return true;
  }
}

test("valid-message reports each mutant that intl-messageformat refuses, and no original", async () => {
  const samples = fc
    .sample(fc.tuple(message, mutation), { seed: SEED, numRuns: 1500 })
    .map(([text, [at, length, inserted]]) => {
      const original = `{k, number} ${text}`;
      const start = at % original.length;
      return {
        original,
        mutant: original.slice(0, start) + inserted + original.slice(start + length),
      };
    });
  const content = (field) =>
    `{\n${samples.map((sample, n) => `k${n}: ${JSON.stringify(sample[field])},\n`).join("")}}`;
  const reports = await lint(tempFolder(site(texts(content("original"), content("mutant")))));
  const reported = (file) =>
    new Set(
      reports
        .filter((report) => report.rule === "valid-message" && report.file === file)
        .map(({ at }) => JSON.parse(at)),
    );

  expect(samples.filter(({ original }) => isRefused(original))).toEqual([]);
  expect([...reported("ui.en_us.val.ts")]).toEqual([]);
  const refused = samples.map(({ mutant }) => mutant).filter(isRefused);
  const french = reported("ui.fr_fr.val.ts");
  expect(refused.length).toBeGreaterThan(300);
  expect(refused.filter((mutant) => !french.has(mutant))).toEqual([]);
});

test.each(["fr", "pl", "ru", "ja", "ar", "cs"])(
  "plural keys in %s are reported just when i18next shows English",
  async (locale) => {
    const forms = ["", "_zero", "_one", "_two", "_few", "_many", "_other"];
    // Outside languages with one form, a bare key gives one text for all numbers.
    const groups = fc.sample(
      fc.subarray(locale === "ja" ? forms : forms.slice(1), { minLength: 1 }),
      { seed: SEED, numRuns: 80 },
    );
    const recordOf = (formsOf, text) =>
      Object.fromEntries(
        groups.flatMap((group, n) => formsOf(group).map((form) => [`k${n}${form}`, text])),
      );
    const en = { translation: recordOf(() => ["_one", "_other"], "English {{count}}") };
    const own = { translation: recordOf((group) => group, "Own {{count}}") };
    const i18n = i18next.createInstance();
    await i18n.init({
      lng: locale,
      fallbackLng: "en",
      resources: { en, [locale]: own },
      showSupportNotice: false,
    });
    const numbers = Array.from({ length: 201 }, (_, count) => count);
    const showsEnglish = groups.map((_, n) =>
      numbers.some((count) => !i18n.t(`k${n}`, { count }).startsWith("Own")),
    );

    const byGroup = ({ translation }) =>
      `{\n${groups.map((_, n) => `g${n}: ${JSON.stringify(Object.fromEntries(Object.entries(translation).filter(([key]) => key.split("_")[0] === `k${n}`)))},\n`).join("")}}`;
    const files = translated("ui", {
      schema: "s.record(s.record(s.string()))",
      en: byGroup(en),
      [locale]: byGroup(own),
    });
    const reports = await lint(tempFolder(site(files)), {
      settings: { locales: ["en", locale] },
      rules: { "no-extra-keys": "off" },
    });
    const lines = new Set(reports.map(({ line }) => line));
    expect(new Set(showsEnglish).size).toBe(2);
    expect(groups.map((_, n) => lines.has(n + 4))).toEqual(showsEnglish);
  },
);
