import { scenarios } from "../support/scenarios.js";
import { texts, ui, valSettings } from "../support/sites.js";

const FR = "ui.fr_fr.val.ts";
const BY_OPTION = { "locale-field": ["error", { fields: ["lang"] }] };
const holding = (schema, value, more = {}) => ({
  files: {
    ...ui({
      schema: `s.array(s.object({ lang: ${schema} }))`,
      en_us: "[]",
      fr_fr: `[{ lang: '${value}' }]`,
    }),
    ...more.files,
  },
  rules: more.rules,
});
const fixed = (schema, value, right, more) => ({
  ...holding(schema, value, more),
  reports: [
    { file: FR, at: `'${value}'`, id: "otherLocale", says: ["lang", "fr_fr", `"${right}"`] },
  ],
  fix: { [FR]: [`'${value}'`, `'${right}'`] },
});
const option = { rules: BY_OPTION };

scenarios("locale-field", {
  accepts: {
    "its locale in any spelling": holding("s.locale()", "fr-FR"),
    "its mapped value": holding(
      `s.locale("en_us", { locale: "fr_fr", value: "france" })`,
      "france",
    ),
    "a string that the option does not name": holding("s.string()", "en_us"),
    "its language, in a field of the option": holding("s.string()", "fr", option),
    "text, in a field of the option": holding("s.string()", "English", option),
    "a list of locales": {
      files: ui({ schema: "s.array(s.locale())", en_us: "[]", fr_fr: `["en_us"]` }),
    },
    "a record's key with the option's name": {
      files: ui({ en_us: `{ lang: "de" }`, fr_fr: `{ lang: "de" }` }),
      rules: BY_OPTION,
    },
  },
  "fixes to the locale": {
    "as the schema spells it": fixed(`s.locale("en_us", "fr-FR").nullable()`, "en_us", "fr-FR"),
    "as Val's settings spell it": fixed("s.locale()", "en_us", "fr-FR", {
      files: valSettings("en-US", "fr-FR"),
    }),
    "as the wrong value is spelled": fixed("s.string()", "en-US", "fr-FR", option),
    "as a bare language": fixed("s.string()", "en", "fr", option),
    "as a union has it": fixed(`s.enum("en_us", "fr_FR")`, "en_us", "fr_FR", option),
  },
  "only suggests": {
    "a value that the schema does not allow yet": {
      ...holding(`s.enum("en_us")`, "en_us", option),
      reports: [{ file: FR, at: "'en_us'", id: "notInSchema", suggests: [["'en_us'", "'fr_fr'"]] }],
    },
  },
});

scenarios("locale-field", {
  "an enum with locales": {
    "is fixed to the value for this locale": {
      files: texts(
        `{ l: "us", m: "all" }`,
        `{ l: "eu", m: "all" }`,
        `((l) => s.object({ l, m: l }))(s.enum("us", "eu", "all").locales({ us: "en-US", eu: "fr-FR" }))`,
      ),
      mistake: { "ui.fr_fr.val.ts": [`"eu"`, `"us"`] },
      reports: [{ file: "ui.fr_fr.val.ts", at: `"us"` }],
      fix: "reverts",
    },
  },
});
