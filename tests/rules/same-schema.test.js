import { scenarios } from "../support/scenarios.js";
import { news, people, translated, ui, valFile } from "../support/sites.js";

const FR = "ui.fr_fr.val.ts";
const pair = (source, own) => ({
  files: ui({
    base: `export const en_us = ${source};\nexport const fr_fr = ${own};`,
    head: `import { LOCALE as schema } from "./ui.val";`,
    en_us: "null",
    fr_fr: "null",
  }),
});
const differs = (source, own, ...says) => ({
  ...pair(source, own),
  reports: [{ file: FR, at: "schema", id: "differentShape", says: ["ui.en_us.val.ts", ...says] }],
});
const literals = (...values) => `s.union(${values.map((value) => `s.literal("${value}")`)})`;
const variant = (tag, fields = "") => `s.object({ t: s.literal("${tag}"), ${fields} })`;
const tree = (name, leaf) => `s.object({ get up() { return ${name}.nullable(); }, leaf: ${leaf} })`;
const teams = (schema) =>
  translated("teams", { schema, en_us: `{ kim: "" }`, fr_fr: `{ kim: "" }` });

scenarios("same-schema", {
  accepts: {
    "fields in another order": pair(
      "s.object({ a: s.date(), b: s.file() })",
      "s.object({ b: s.file(), a: s.date() })",
    ),
    "other validators and rendering": pair(
      "s.string().maxLength(3)",
      `s.string().render({ as: "textarea" }).validate(() => false)`,
    ),
    "other segments": pair(
      `s.record(s.string()).segments({ locale: s.literal("a") })`,
      `s.record(s.string()).segments({ locale: s.literal("b") })`,
    ),
    "literals in another order and dialect": pair(literals("a", "b"), `s.enum("b", "a")`),
    "its own locale as a literal": pair(literals("en_us", "all"), literals("all", "fr-FR")),
    "its own language as a literal": pair(`s.literal("en")`, `s.literal("fr")`),
    "a part that is unknown": pair("s.object({ a: s.date() })", "s.object({ a: make() })"),
    "fields that may be in a spread": pair("s.object({ a: s.date() })", "s.object({ ...more })"),
    "recursive schemas": pair(tree("en_us", "s.date()"), tree("fr_fr", "s.date()")),
    "different modules with one schema": {
      files: { ...people(), ...news(), ...teams("s.record(s.string())") },
      mistake: { "news.fr_fr.val.ts": ["./people", "./teams"] },
    },
  },
  reports: {
    "another kind": differs(
      "s.string()",
      "s.richtext()",
      "top level",
      "s.richtext()",
      "s.string()",
    ),
    "other nullability": differs("s.array(s.date())", "s.array(s.date().nullable())", "nullable"),
    "a missing field": differs(
      "s.record(s.object({ a: s.object({ b: s.date() }) }))",
      "s.record(s.object({ a: s.object({}) }))",
      "`*.a.b`",
    ),
    "an extra field": differs("s.object({})", "s.object({ b: s.date() })", "`b`"),
    "the first of two places": differs(
      "s.object({ a: s.date(), b: s.date() })",
      "s.object({ b: s.file(), a: s.file() })",
      "`a`",
    ),
    "another literal": differs(`s.literal("a")`, `s.literal("b")`, `"a"`, `"b"`),
    "a third locale as a literal": differs(`s.literal("en_us")`, `s.literal("de_de")`),
    "a missing literal": differs(literals("a", "b", "c"), literals("a", "b")),
    "another list of locales": differs(
      `s.locale("en_us", "fr_fr")`,
      `s.locale("en_us", "fr_fr", "de_de")`,
    ),
    "another key schema": differs("s.record(s.date())", "s.record(s.route(), s.date())", "(key)"),
    "a field of a union's member": differs(
      `s.union("t", ${variant("a")}, ${variant("b", "x: s.date()")})`,
      `s.discriminatedUnion("t", ${variant("b", "x: s.file()")}, ${variant("a")})`,
      "(b).x",
    ),
    "a recursive schema": differs(tree("en_us", "s.date()"), tree("fr_fr", "s.file()"), "leaf"),
    "a keyOf to a module with another schema": {
      files: { ...people(), ...news(), ...teams("s.record(s.string().nullable())") },
      mistake: { "news.fr_fr.val.ts": ["./people", "./teams"] },
      reports: [
        {
          file: "news.fr_fr.val.ts",
          at: "schema(people)",
          id: "differentTarget",
          says: ["`by`", "teams.fr_fr"],
        },
      ],
    },
    "nothing where schema-from-base has the cause": {
      files: { ...ui(), "b.val.ts": valFile("export const schema = s.record(s.number());") },
      mistake: { [FR]: ["./ui.val", "./b.val"] },
      reports: [{ file: FR, rule: "schema-from-base", at: `"./b.val"` }],
      fix: "reverts",
    },
    "the same mistake when schema-from-base is off": {
      files: { ...ui(), "b.val.ts": valFile("export const schema = s.record(s.number());") },
      rules: { "schema-from-base": "off" },
      mistake: { [FR]: ["./ui.val", "./b.val"] },
      reports: [{ file: FR, at: "schema" }],
    },
  },
});
