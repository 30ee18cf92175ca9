import { localeRecord } from "../support/layouts.js";
import { scenarios } from "../support/scenarios.js";
import { page, texts, ui, valModule } from "../support/sites.js";

const FR = "ui.fr_fr.val.ts";
const NESTED = "s.record(s.record(s.string()))";
const UNION = `s.union("t", s.object({ t: s.literal("a"), x: ${NESTED} }), s.object({ t: s.literal("b"), y: s.string() }))`;
const NO_SHAPE = { "module-shape": "off", "editable-content": "off" };
const lacking = (en, fr, at, says, copied, schema) => ({
  files: texts(en, fr, schema),
  reports: [
    { file: FR, at, id: "missing", says: ["ui.en_us.val.ts", ...says], suggests: [[fr, copied]] },
  ],
});
const copies = (en, fr, copied) => lacking(en, fr, "{", [], copied);
const ignoring = (pattern, en, fr) => ({
  files: texts(en, fr, NESTED),
  rules: { "no-missing-keys": ["warn", { ignore: [pattern] }] },
});
const many = Array.from({ length: 25 }, (_, n) => `k${n}: ""`).join(", ");
const PLURALS = `{ n_zero: "None", n_one: "One", n_other: "Many" }`;

scenarios("no-missing-keys", {
  accepts: {
    "keys in any order and form": {
      files: texts(`{ 1: "", "a.b": "", c: "" }`, `{ 'c': "", "1": "", "a.b": "" }`),
    },
    "objects in arrays": {
      files: texts(`[{ a: "" }, {}]`, "[{}]", "s.array(s.record(s.string()))"),
    },
    "null on either side": {
      files: texts(`{ a: { b: "" }, c: null }`, `{ a: null, c: { d: "" } }`, NESTED),
    },
    media: {
      files: texts(
        `{ a: c.image("/a", { alt: "A" }), b: { path: "/b", alt: "B" } }`,
        `{ a: c.image("/a", {}), b: { path: "/b" } }`,
        "s.record(s.image())",
      ),
    },
    "another member of a union": { files: texts(`{ t: "a", x: {} }`, `{ t: "b", y: "" }`, UNION) },
    "what may be a union, under an unknown schema": {
      files: texts(`{ t: "a", x: {} }`, `{ t: "b", y: "" }`, "make()"),
    },
    "a spread": { files: texts(`{ a: "" }`, "{ ...more }"), rules: NO_SHAPE },
    "a computed key": { files: texts(`{ a: "" }`, `{ [key]: "" }`), rules: NO_SHAPE },
    "translated slugs": {
      files: page("app/[locale]/[slug]", { en_us: ["/en/a", "/en/b"], fr_fr: ["/fr/c", "/fr/d"] }),
    },
    "plural forms that the locale lacks": {
      files: ui({
        en_us: PLURALS,
        fr_fr: `{ n_one: "Des", n_other: "Des" }`,
        ja_jp: `{ n_other: "Des" }`,
      }),
    },
    "ordinal forms that the locale lacks": {
      files: texts(`{ n_ordinal_two: "", n_ordinal_other: "" }`, `{ n_ordinal_other: "" }`),
      rules: { "plural-forms": "off" },
    },
    "any plural form but `other` in a market": {
      files: ui({ en_us: PLURALS, fr_fr: PLURALS, nordics: `{ n_other: "Des" }` }),
      settings: { locales: ["en_us", "fr_fr", "nordics"] },
    },
    "a bare key for a group, in a language with one form": {
      files: ui({ en_us: PLURALS, fr_fr: PLURALS, ja_jp: `{ n: "件" }` }),
    },
    "a form that only fractions need": {
      files: ui({
        en_us: PLURALS,
        fr_fr: PLURALS,
        pl_pl: `{ n_one: "Kot", n_few: "Koty", n_many: "Kotów" }`,
      }),
    },
    "a locale with a fallback": {
      files: texts(`{ a: "" }`, "{}"),
      settings: { fallbacks: { fr_fr: "en_us" } },
    },
    "an ignored key": ignoring("*.b", `{ a: { b: "" } }`, "{ a: {} }"),
    "all below an ignored key": ignoring("a", `{ a: { b: "" } }`, "{ a: {} }"),
    "an ignored key with dots": ignoring("a.b.*", `{ "a.b": { "c.d": "" } }`, `{ "a.b": {} }`),
  },
  reports: {
    "an empty text": {
      files: texts(`{ a: "Hi {name}" }`, `{ a: " " }`),
      reports: [{ file: FR, at: `" "`, id: "empty" }],
    },
    "a page": {
      files: page("app/[locale]/[slug]", { en_us: ["/en/a", "/en/b"], fr_fr: ["/fr/a"] }),
      reports: [
        {
          file: "app/[locale]/[slug]/page.fr_fr.val.ts",
          at: "{",
          id: "missingPages",
          says: [`of "/en/b",`],
        },
      ],
    },
    "the pages that cannot be paired": {
      files: page("app/[locale]/[slug]", { en_us: ["/en/a", "/en/b"], fr_fr: ["/fr/c"] }),
      reports: [
        {
          file: "app/[locale]/[slug]/page.fr_fr.val.ts",
          at: "{",
          id: "unpairedPages",
          says: [`"/en/a", "/en/b"`],
        },
      ],
    },
    "one report for an object": lacking(
      `{ a: "A", b: "B", c: "C" }`,
      `{ b: "b" }`,
      "{",
      [`"a", "c"`],
      `{ b: "b", a: "A", c: "C" }`,
    ),
    "a nested object, on its key": lacking(
      `{ m: { a: "A", b: "B" } }`,
      `{ m: { a: "À" } }`,
      "m",
      [`"b"`],
      `{ m: { a: "À", b: "B" } }`,
      NESTED,
    ),
    "many keys in a short message": lacking(
      `{ z: "", ${many} }`,
      `{ z: "" }`,
      "{",
      [`"k9" and 15 more`],
      `{ z: "", ${many} }`,
    ),
    "within one member of a union": lacking(
      `{ t: "a", x: { a: {}, b: {} } }`,
      `{ t: "a", x: { a: {} } }`,
      "x",
      [`"b"`],
      `{ t: "a", x: { a: {}, b: {} } }`,
      UNION,
    ),
    "under an unknown schema": lacking(
      `{ a: "A", b: "B" }`,
      `{ a: "À" }`,
      "{",
      [`"b"`],
      `{ a: "À", b: "B" }`,
      "make()",
    ),
    "a plural form that the locale has": lacking(
      PLURALS,
      `{ n_other: "Des" }`,
      "{",
      [`lacks "n_one",`],
      `{ n_other: "Des", n_one: "One" }`,
    ),
    "a key that only looks plural": lacking(
      `{ a: "", step_two: "" }`,
      `{ a: "" }`,
      "{",
      ["step_two"],
      `{ a: "", step_two: "" }`,
    ),
    "within pages that differ only in the locale": lacking(
      `{ "/en/a": { x: "X", y: "Y" } }`,
      `{ "/fr/a": { x: "Ixe" } }`,
      `"/fr/a"`,
      [`"y"`],
      `{ "/fr/a": { x: "Ixe", y: "Y" } }`,
      NESTED,
    ),
    "against a base with content": {
      files: {
        ...ui({ fr_fr: `{ b: "" }` }),
        ...valModule(
          "ui.val.ts",
          "schema",
          `{ a: "", b: "" }`,
          "export const schema = s.record(s.string());",
        ),
        "ui.en_us.val.ts": null,
      },
      reports: [{ file: FR, at: "{", says: ["ui.val.ts"], suggests: [[`b: ""`, `b: "", a: ""`]] }],
    },
    "without copying the source's variables": {
      files: texts("{ a }", "{}"),
      rules: NO_SHAPE,
      reports: [{ file: FR, at: "{" }],
    },
    "a source that cannot be read, once": {
      files: { ...ui(), "ui.en_us.val.ts": "c.define(" },
      preset: "strict",
      config: [{ ignores: ["ui.en_us.val.ts"] }],
      reports: [
        { file: FR, at: `"/ui.fr_fr.val.ts"`, id: "unreadableSource", says: ["syntax error"] },
      ],
    },
  },
  "copies entries": {
    "into an empty object": copies(`{ a: "A" }`, "{}", `{\n  a: "A",\n}`),
    "after a trailing comma and comment": copies(
      `{ a: "", b: "B" }`,
      `{\n\ta: "", // Why.\n}`,
      `{\n\ta: "", // Why.\n\tb: "B",\n}`,
    ),
    "without a trailing comma": copies(
      `{ a: "", b: "B" }`,
      `{\n  a: "" // Why.\n}`,
      `{\n  a: "", // Why.\n  b: "B"\n}`,
    ),
    "with their lines indented anew": copies(
      `{\n  a: "",\n  b:\n    "B",\n}`,
      `{\n    a: "",\n}`,
      `{\n    a: "",\n    b:\n      "B",\n}`,
    ),
    "with templates as they are": copies(
      "{\n  a: '',\n  b: `B\n  B`,\n}",
      "{\n    a: '',\n}",
      "{\n    a: '',\n    b: `B\n  B`,\n}",
    ),
  },
});

scenarios("no-missing-keys", {
  "in a locale record": {
    "a null entry": {
      files: localeRecord("s.string()", "Yes", null),
      reports: [
        { file: "ui.val.ts", at: `"fr-FR"`, id: "nullEntry", suggests: [["null", `"Yes"`]] },
      ],
    },
    "a null entry with a fallback": {
      files: localeRecord("s.string()", "Yes", null),
      settings: { fallbacks: { fr_fr: "en_us" } },
    },
    "null in all locales": { files: localeRecord("s.string()", null, null) },
  },
});
