import { scenarios } from "../support/scenarios.js";
import { news, people, translated, ui, valModule, valSettings } from "../support/sites.js";

const named = (...locales) =>
  translated("ui", {
    schema: "s.number()",
    ...Object.fromEntries(locales.map((name) => [name, "1"])),
  });
const on = (locale, id, ...says) => [
  { file: `ui.${locale}.val.ts`, at: `"/ui.${locale}.val.ts"`, id, says },
];
const plain = (name) => valModule(name, "s.number()", "1");

scenarios("locale-suffix", {
  accepts: {
    "real locales of every form": { files: named("en_us", "zh-Hant", "es_419", "fil_ph", "no_no") },
    "declared names": {
      files: named("en_uk", "nordics"),
      settings: { locales: ["en_uk", "nordics"] },
    },
    "a name that the schema declares": {
      files: ui({
        schema: `s.locale("en_us", "fr_fr", "en_uk").nullable()`,
        en_us: "null",
        fr_fr: "null",
        en_uk: "null",
      }),
    },
    "another spelling than that of Val's settings": {
      files: { ...named("en_us"), ...valSettings("en-US") },
    },
    words: {
      files: {
        ...plain("users.id.val.ts"),
        ...plain("users.new.val.ts"),
        ...plain("a.to-do.val.ts"),
      },
    },
  },
  reports: {
    "a country as the language": {
      files: named("en_us", "jp_jp"),
      reports: on("jp_jp", "likelyTypo", "ui.ja_jp.val.ts"),
    },
    "a region that is none": { files: named("en_uk"), reports: on("en_uk", "likelyTypo", "en_gb") },
    "a name like no locale": { files: named("qq_qq"), reports: on("qq_qq", "notReal") },
    "only the name, when the imports have the locale that is meant": {
      files: {
        ...people({ ja_jp: `{ kim: "料理人" }` }),
        ...news({ jp_jp: `{ by: "kim" }` }),
      },
      rules: { "no-missing-locale": "off" },
      mistake: { "news.jp_jp.val.ts": ["people.jp_jp", "people.ja_jp"] },
      reports: [{ file: "news.jp_jp.val.ts", at: `"/news.jp_jp.val.ts"` }],
    },
    "a locale that the setting lacks": {
      files: named("en", "de"),
      settings: { locales: ["en"] },
      reports: on("de", "notDeclared", "`locales` setting"),
    },
    "a locale that Val's settings lack": {
      files: { ...named("en_us", "de_de"), ...valSettings("en-US") },
      reports: on("de_de", "notDeclared", "settings.val.ts"),
    },
    "a locale that the schema lacks": {
      files: ui({ schema: `s.locale("en_us").nullable()`, en_us: "null", fr_fr: "null" }),
      reports: on("fr_fr", "notDeclared", "s.locale"),
    },
    "another spelling": {
      files: named("en_us", "PT_BR"),
      settings: { locales: ["en_us", "pt-BR"] },
      reports: on("PT_BR", "spelling", "ui.pt-BR.val.ts"),
    },
    "a locale twice, in all files but the first": {
      files: named("pt_br", "pt-BR", "pt_BR"),
      reports: [...on("pt_BR", "duplicate", "ui.pt-BR.val.ts"), ...on("pt_br", "duplicate")],
    },
  },
});

scenarios("locale-suffix", {
  "without settings": {
    "a bare language where a regional one is declared, and no other report": {
      files: translated("ui", { schema: "s.number()", en_us: "1", fr: "1" }),
      settings: { locales: ["en_us", "fr_fr"] },
      reports: [
        {
          file: "ui.fr.val.ts",
          at: `"/ui.fr.val.ts"`,
          id: "bareLanguage",
          says: ["ui.fr_fr.val.ts"],
        },
      ],
    },
    "en is the source beside pt-BR, and a private variant is a locale": {
      files: translated("ui", {
        schema: "s.record(s.string())",
        en: `{ a: "A" }`,
        "pt-BR": `{ a: "Á" }`,
        "en-x-pseudo": "{}",
      }),
      reports: [
        {
          file: "ui.en-x-pseudo.val.ts",
          rule: "no-missing-keys",
          at: "{",
          says: ["ui.en.val.ts"],
          suggests: [["{}", `{\n  a: "A",\n}`]],
        },
      ],
    },
    "a word whose module has a schema of its own": {
      files: {
        ...translated("ui", { schema: "s.number()", en_us: "1" }),
        ...valModule("ui.id.val.ts", "s.string()", `"x"`),
      },
    },
    "a stem in composed and decomposed letters": {
      files: {
        ...translated("bl\u00E5", { schema: "s.number()", en_us: "1" }),
        ...valModule(
          "bla\u030A.fr_fr.val.ts",
          "schema",
          "1",
          `import { schema } from "./bla\u030A.val";`,
        ),
      },
    },
  },
});
