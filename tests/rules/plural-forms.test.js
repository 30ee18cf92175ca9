import { scenarios } from "../support/scenarios.js";
import { textPair, translated } from "../support/sites.js";

const ICU = `{ a: "{n, plural, one {# cat} other {# cats}}" }`;
const KEYS = `{ n_one: "{{count}} cat", n_other: "{{count}} cats" }`;
const files = (en_us, locale, own, schema = "s.record(s.string())") =>
  translated("ui", { schema, en_us, [locale]: own });
const icu = (locale, text) => ({ files: files(ICU, locale, `{ a: "${text}" }`) });

scenarios("plural-forms", {
  reports: {
    "an ICU plural": {
      ...icu("cs_cz", "{n, plural, one {# kočka} other {# koček}}"),
      reports: [
        {
          file: "ui.cs_cz.val.ts",
          at: `"{n, plural, one {# kočka} other {# koček}}"`,
          id: "lacksCases",
          says: ["few (2, 3, 4)"],
          suggests: [["other", "few {# koček} other"]],
        },
      ],
    },
    "=1 where one also serves 21": {
      ...icu("hr_hr", "{n, plural, =1 {a} few {# b} other {# c}}"),
      reports: [
        {
          file: "ui.hr_hr.val.ts",
          at: `"{n, plural, =1 {a} few {# b} other {# c}}"`,
          says: ["one (1, 21, 31, …)"],
          suggests: [["other", "one {# c} other"]],
        },
      ],
    },
    keys: {
      files: files(KEYS, "cs_cz", `{ n_one: "kočka", n_other: "{{count}} koček" }`),
      reports: [
        {
          file: "ui.cs_cz.val.ts",
          at: "n_other",
          id: "lacksKeys",
          suggests: [["n_other", `n_few: "{{count}} koček", n_other`]],
        },
      ],
    },
    "an object whose schema has no field for the form": {
      files: files(
        `{ one: "Cat", other: "Cats" }`,
        "cs_cz",
        `{ one: "Kočka", other: "Koček" }`,
        "s.object({ one: s.string(), other: s.string() })",
      ),
      reports: [{ file: "ui.cs_cz.val.ts", at: "other" }],
    },
  },
  accepts: {
    "other for the one form that is left": textPair(
      "{n, plural, one {# file} other {# files}}",
      "{n, plural, one {# файл} few {# файла} other {# файлов}}",
      "ru_ru",
    ),
    "=1 for one": icu("de_de", "{n, plural, =1 {eine} other {# Katzen}}"),
    "other alone": icu("ru_ru", "{n, plural, other {кошек: #}}"),
    "a key that only ends like a plural": {
      files: files(`{ gender_other: "Other" }`, "pl_pl", `{ gender_other: "Inna" }`),
    },
    "a locale with a fallback": {
      files: files(KEYS, "cs_cz", `{ n_one: "kočka" }`),
      settings: { fallbacks: { cs_cz: "en_us" } },
    },
    "a market": {
      files: files(KEYS, "nordics", KEYS),
      settings: { locales: ["en_us", "nordics"] },
    },
  },
});
