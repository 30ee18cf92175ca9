import { scoped } from "../support/layouts.js";
import { scenarios } from "../support/scenarios.js";
import { news, people, peopleInBase, valModule } from "../support/sites.js";

const FR = "news.fr_fr.val.ts";
const IMPORT = `import { schema } from "./news.val";`;
const TO_ENGLISH = { [FR]: ["people.fr_fr", "people.en_us"] };
const AT_IMPORT = { file: FR, at: `"./people.en_us.val"` };
const LOCALES = ["en_us", "fr_fr"];

const through = (options, files = {}) => ({
  files: { ...people(), ...news(options), ...files },
  mistake: TO_ENGLISH,
  reports: [{ ...AT_IMPORT, id: "imported", says: ["people.en_us.val.ts", "people.fr_fr.val.ts"] }],
  fix: "reverts",
});
const factory = (body) => through({ base: `export const schema = ${body};` });
const tiedTo = (specifier) =>
  news({
    base: `import people from "${specifier}";\nexport const schema = s.object({ by: s.keyOf(people) });`,
    head: IMPORT,
    use: "schema",
  });
const canadian = (target) => ({
  files: { ...people(), ...news({ fr_ca: `{ by: "kim" }` }) },
  settings: { fallbacks: { fr_ca: "fr_fr", fr_fr: "en_us" } },
  mistake: { "news.fr_ca.val.ts": ["people.fr_ca", `people.${target}`] },
});

scenarios("keyof-same-locale", {
  accepts: {
    "the same locale": { files: { ...people(), ...news() } },
    "a module without translations": {
      files: {
        ...valModule("people.val.ts", "s.record(s.string())", `{ kim: "" }`),
        ...tiedTo("./people.val"),
      },
    },
    "an import that the schema does not use": {
      files: {
        ...people(),
        ...news({ schema: "() => s.object({ by: s.string() })", base: undefined }),
      },
      mistake: TO_ENGLISH,
    },
    "a base that the option allows": {
      files: { ...people(), ...news() },
      rules: { "keyof-same-locale": ["error", { allow: ["/people.val.ts"] }] },
      mistake: TO_ENGLISH,
    },
    "the nearest fallback that has a file": canadian("fr_fr"),
    "a choice by locale in the base": {
      files: {
        ...people(),
        ...news({
          base: `import en from "./people.en_us.val";
import fr from "./people.fr_fr.val";
export function schema(locale) {
  if (locale === "fr_fr") return s.object({ by: s.keyOf(fr) });
  return s.object({ by: s.keyOf({ en_us: en }[locale]) });
}`,
          head: IMPORT,
          use: `schema("LOCALE")`,
        }),
      },
    },
    "all locales handed to a factory that cannot be read": {
      files: {
        ...people(),
        ...news({
          base: `export { schema } from "@valbuild/other";`,
          head: `${IMPORT}\nimport en from "./people.en_us.val";\nimport fr from "./people.fr_fr.val";`,
          use: `schema({ en, fr }, "LOCALE")`,
        }),
      },
    },
    "a choice between locales that cannot be known": {
      files: { ...people(), ...news() },
      mistake: {
        [FR]: [
          [IMPORT, `${IMPORT}\nimport english from "./people.en_us.val";`],
          ["schema(people)", "schema(process.env.A ? english : people)"],
        ],
      },
    },
    "a field that is replaced later": {
      files: {
        ...people(),
        ...news({
          base: "export const schema = (p) => s.object({ ...{ by: s.keyOf(p) }, by: s.string() });",
        }),
      },
      mistake: TO_ENGLISH,
    },
  },
  "follows a keyOf": {
    "through a factory": through(),
    "written in the module": through({
      base: "export const schema = (by) => s.object({ by });",
      use: "schema(s.keyOf(people))",
    }),
    "in a getter of a recursive schema": factory(
      "(p) => s.object({ get up() { return schema(p).nullable(); }, get by() { return s.keyOf(p); } })",
    ),
    "in a schema without end": through({
      base: `export const schema = ({ p }) => s.object({
  get a() { return schema({ p }); }, get b() { return schema({ p }); }, by: s.keyOf(p) });`,
      use: "schema({ p: people })",
    }),
    "in a spread": factory("(...[p]) => s.object({ ...{ by: s.keyOf(p) }, ...(false && {}) })"),
    "as a record's key": factory("(p) => s.object({ x: s.record(s.keyOf(p), s.number()) })"),
    "in a discriminated union": factory(
      `(p) => s.discriminatedUnion("t", s.object({ t: s.literal("a"), by: s.keyOf(p) }))`,
    ),
    "past a guard": factory(
      `(p) => { if (!p) throw new Error(); return s.object({ by: s.keyOf(p) }); }`,
    ),
    "past a chain of a later Val": factory("(p) => s.object({ by: s.keyOf(p) }).future()"),
    "into a choice that cannot be known": factory(
      "(p) => s.object({ by: process.env.A ? s.keyOf(p) : s.keyOf(p).nullable() })",
    ),
    "into a loop": factory("(p) => { for (;;) return s.object({ by: s.keyOf(p) }); }"),
    "into a package": through({
      base: `export { schema } from "@valbuild/other";`,
      use: "schema([{ people }])",
    }),
    "used twice, with one report": factory("(p) => s.object({ by: s.keyOf(p), to: s.keyOf(p) })"),
    "through a namespace": through({
      head: `import * as people from "./people.LOCALE.val";\n${IMPORT}`,
      use: "schema(people.default)",
    }),
  },
  reports: {
    "with a fix that keeps alias, extension, quotes and comments": {
      ...through({ head: `import people /* a */ from '@/people.LOCALE.val.js'; // b\n${IMPORT}` }),
      reports: [{ file: FR, at: "'@/people.en_us.val.js'" }],
    },
    "a base that ties the schema to one locale": {
      files: { ...people(), ...tiedTo("./people.en_us.val") },
      reports: [{ file: FR, at: "schema", id: "hardWired", says: ["news.val.ts", "people.en_us"] }],
    },
    "a base with content, which is the source locale's": {
      files: { ...peopleInBase(), ...news() },
      settings: { locales: LOCALES },
      mistake: {
        "news.en_us.val.ts": ["people.en_us", "people.fr_fr"],
        [FR]: ["people.fr_fr", "people"],
      },
      reports: [
        { file: "news.en_us.val.ts", at: `"./people.fr_fr.val"` },
        { file: FR, at: `"./people.val"` },
      ],
      fix: {
        "news.en_us.val.ts": ["people.fr_fr", "people"],
        [FR]: ["people.val", "people.fr_fr.val"],
      },
    },
    "a fallback when the locale has a file": {
      ...through(),
      settings: { fallbacks: { fr_fr: "en_us" } },
    },
    "a far fallback when a nearer one has a file": {
      ...canadian("en_us"),
      reports: [{ ...AT_IMPORT, file: "news.fr_ca.val.ts" }],
      fix: { "news.fr_ca.val.ts": ["people.en_us", "people.fr_fr"] },
    },
    "only the import when the schema comes from another locale": {
      files: {
        ...people(),
        ...news({
          head: `import people from "./people.LOCALE.val";\n${IMPORT}\nexport const own = schema(people);`,
          use: "own",
        }),
      },
      mistake: {
        [FR]: ["export const own = schema(people);", `import { own } from "./news.en_us.val";`],
      },
      reports: [{ file: FR, rule: "schema-from-base", at: `"./news.en_us.val"` }],
    },
  },
  "offers no fix": {
    "when the right file does not exist": {
      files: { ...people(), ...news(), "people.fr_fr.val.ts": null },
      rules: { "no-missing-locale": "off" },
      mistake: TO_ENGLISH,
      reports: [{ ...AT_IMPORT, id: "importedWithoutFile", says: ["Create people.fr_fr.val.ts"] }],
    },
    "when the right file lacks an imported name": {
      files: { ...people(), ...news() },
      mistake: { [FR]: [`people from "./people.fr_fr`, `people, { extra } from "./people.en_us`] },
      reports: [AT_IMPORT],
    },
    "through a barrel": {
      files: {
        ...people(),
        ...news({ head: `import { LOCALE as people } from "./all.val";\n${IMPORT}` }),
        "all.val.ts": LOCALES.map(
          (l) => `export { default as ${l} } from "./people.${l}.val";`,
        ).join(""),
      },
      mistake: { [FR]: ["fr_fr as", "en_us as"] },
      reports: [{ file: FR, at: `"./all.val"` }],
    },
  },
});

scenarios("keyof-same-locale", {
  views: {
    "a path of another locale": {
      files: {
        ...people(),
        ...news({
          base: "export const schema = (people) => s.view(people);",
          en_us: `{ view: "/people.en_us.val.ts" }`,
          fr_fr: `{ view: "/people.fr_fr.val.ts" }`,
        }),
      },
      mistake: { "news.fr_fr.val.ts": ["/people.fr_fr.val.ts", "/people.en_us.val.ts"] },
      reports: [{ file: "news.fr_fr.val.ts", at: `"/people.en_us.val.ts"`, id: "viewPath" }],
      fix: "reverts",
    },
  },
});

scenarios("keyof-same-locale", {
  "among items with a locale field": Object.fromEntries(
    [
      ["next", [{ file: "posts.val.ts", at: `"hi"`, id: "otherItem" }]],
      ["translationOf", []],
    ].map(([field, reports]) => [
      `an English item in the field ${field}`,
      {
        files: {
          ...scoped("tags.val.ts", "s.record(s.object({ in: s.locale() }))", {
            hi: { in: "en-US" },
            salut: { in: "fr-FR" },
          }),
          ...scoped(
            "posts.val.ts",
            `s.array(s.object({ in: s.locale(), ${field}: s.keyOf(tags) }))`,
            [
              { in: "fr-FR", [field]: "hi" },
              { in: "fr-FR", [field]: "salut" },
            ],
            `import tags from "./tags.val";`,
          ),
        },
        reports,
      },
    ]),
  ),
});
