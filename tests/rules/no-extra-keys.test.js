import { scenarios } from "../support/scenarios.js";
import { texts, ui } from "../support/sites.js";

const FR = "ui.fr_fr.val.ts";
const removes = (fr, at, removed, en = `{ a: "" }`, id = "extra") => ({
  files: texts(en, fr),
  reports: [{ file: FR, at, id, says: ["ui.en_us.val.ts"], suggests: [[fr, removed]] }],
});
const PLURALS = `{ n_one: "", n_other: "" }`;

scenarios("no-extra-keys", {
  accepts: {
    "plural forms that the locale has": {
      files: ui({
        en_us: PLURALS,
        fr_fr: PLURALS,
        "ar-EG": `{ n_zero: "", n_one: "", n_two: "", n_few: "", n_many: "", n_other: "" }`,
      }),
    },
    "any key when the source has a spread": {
      files: texts("{ ...more }", `{ a: "" }`),
      rules: { "module-shape": "off" },
    },
    "further pages": { files: texts("{}", `{ "/fr/a": "", "https://example.com": "" }`) },
    "an ignored key": {
      files: texts("{}", `{ "legal.cnil": "" }`),
      rules: { "no-extra-keys": ["warn", { ignore: ["legal.*"] }] },
    },
  },
  reports: {
    "a misspelt key, with the nearest missing one": {
      files: texts(`{ "sign-in": "", other: "" }`, `{ signin: "" }`),
      rules: { "no-missing-keys": "off" },
      reports: [
        {
          file: FR,
          at: "signin",
          suggests: [
            ["signin", `"sign-in"`],
            [`signin: ""`, ""],
          ],
        },
      ],
    },
    "a plural form that the locale lacks": removes(
      `{ n_one: "", n_few: "", n_other: "" }`,
      "n_few",
      PLURALS,
      PLURALS,
      "extraForm",
    ),
    "a plural form without a plural in the source": removes(
      `{ a: "", a_one: "" }`,
      "a_one",
      `{ a: "" }`,
    ),
    "a key in a locale with a fallback": {
      ...removes(`{ a: "", b: "" }`, "b", `{ a: "" }`),
      settings: { fallbacks: { fr_fr: "en_us" } },
    },
  },
  "suggests removing": {
    "the first key": removes(`{ b: "", a: "" }`, "b", `{ a: "" }`),
    "a whole line": removes(`{\n  b: "",\n  a: "",\n}`, "b", `{\n  a: "",\n}`),
    "the last line without a comma": removes(`{\n  a: "",\n  b: ""\n}`, "b", `{\n  a: "",\n}`),
    "all but a comment": removes(
      `{\n  b: "", // Why.\n  a: "",\n}`,
      "b",
      `{\n  // Why.\n  a: "",\n}`,
    ),
  },
});
