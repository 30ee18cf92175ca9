import { scenarios } from "../support/scenarios.js";
import { rich, texts, ui } from "../support/sites.js";

const FR = "ui.fr_fr.val.ts";
const pair = (en, fr, schema) => ({ files: texts(`{ a: "${en}" }`, `{ a: "${fr}" }`, schema) });
const differs = (en, fr, id, ...says) => ({
  ...pair(en, fr),
  reports: [{ file: FR, at: `"${fr}"`, id, says }],
});
const plurals = (en, fr) => ({
  files: texts(
    `{ n_one: "${en}", n_other: "{count} of {who}" }`,
    `{ n_one: "${fr}", n_other: "{who}: {count}" }`,
  ),
});
const RICH = "s.object({ body: s.richtext() })";

scenarios("same-placeholders", {
  accepts: {
    "a link of its own, where the source is HTML": pair(
      "<p>Hi</p>",
      "<p><a href='/a'>Salut</a></p>",
    ),
    "a percent sign in an address": pair("Join #room%irc.a.test", "Rejoignez notre salon"),
    "a count that the source's forms lack": {
      files: texts(
        `{ n_one: "song", n_other: "songs" }`,
        `{ n_one: "air", n_other: "{{count}} airs" }`,
      ),
    },
    "another order, spacing and number": pair("{a} {{b}} {0}", "{0} {{ b }} { a } {a}"),
    "an apostrophe outside ICU": pair("the {thing}", "l'{thing}"),
    "i18next's formats": pair("{{n, number}} {{- html}}", "{{- html}} {{n}}"),
    "other branch text": pair("{g, select, f {her} other {their}}", "{g, select, other {leur}}"),
    "a plural that the translation has no need of": pair(
      "{n, plural, one {# cat} other {# cats}}",
      "{n} chats",
    ),
    "braces around prose": pair("{ see note 1 }", "{ voir note 1 }"),
    "ICU that does not parse": {
      ...pair("{n, plural, other {x}}", "{n, plural, other {y}"),
      rules: { "valid-message": "off" },
    },
    "printf in another order": pair("%s has %d", "%2$i chez %1$s"),
    "a percent sign that is no printf": pair(
      "5%discount, 50% sure, at %H:%M on %d.%m",
      "5 % de remise à %H h le %e",
    ),
    "an encoded URL": pair("See https://a.example/a%20doc", "Voir https://a.example/fr"),
    "a dollar that is a currency": pair("${n} a month", "{n} $ par mois"),
    "a word in angle brackets": pair("Type <name>", "Tapez <nom>"),
    "a reference to a key of the module": {
      files: texts(`{ a: "Open", b_other: "B" }`, `{ a: "Ouvrir $t(b)", b_other: "Bs" }`),
    },
    "a singular in a flattened group": {
      files: texts(
        `{ "n.one": "%{count} file", "n.other": "%{count} files" }`,
        `{ "n.one": "Un fichier", "n.other": "%{count} fichiers" }`,
      ),
    },
    "a singular beside _plural": {
      files: texts(
        `{ n: "{{count}} file", n_plural: "{{count}} files" }`,
        `{ n: "Un fichier", n_plural: "{{count}} fichiers" }`,
      ),
    },
    "a shorter array that lacks one": {
      files: texts(`["{a}", "{b}"]`, `["x {b}"]`, "s.array(s.string())"),
    },
    "an apostrophe, by the setting": {
      files: texts(`{ a: "the {x}", b: "{n, number}" }`, `{ a: "l'{x}", b: "{n, number}" }`),
      settings: { messageFormat: "plain" },
    },
    "a singular with the number": plurals("One of {who}", "{count} de {who}"),
    "a singular without the number": plurals("{count} of {who}", "Un de {who}"),
    arrays: { files: texts(`["{a}", "{b}"]`, `["{b}", "{a}"]`, "s.array(s.string())") },
    "values that are not text": pair("/{a}", "/{b}", "s.record(s.route())"),
    "a placeholder in another part of a rich text": {
      files: texts(
        `{ body: ${rich(`"{a}"`, `"B"`)} }`,
        `{ body: ${rich(`"B"`, `"{", { tag: "span", children: ["a}"] }`)} }`,
        RICH,
      ),
    },
    "an ignored path": {
      ...pair("{a}", "{b}"),
      rules: { "same-placeholders": ["error", { ignore: ["*"] }] },
    },
  },
  reports: {
    "an emptied tag": differs("Type <1>@</1>", "Tapez <1></1>", "missing", "inside <1>"),
    "an apostrophe before a tag in ICU": {
      ...differs("Open <link>it</link>", "Ouvrez l'<link>appli</link>", "quoted", "<link>"),
      settings: { messageFormat: "icu" },
    },
    "an apostrophe on a site with next-intl": {
      files: {
        ...pair("No {coin}", "Pas d'{coin}").files,
        "package.json": `{ "dependencies": { "next-intl": "*" } }`,
      },
      reports: [{ file: FR, at: `"Pas d'{coin}"` }],
    },
    "a translated name": differs(
      "{first_name}",
      "{prénom}",
      "different",
      "{first_name}",
      "{prénom}",
    ),
    "printf of swapped types": differs("%s has %d", "%d chez %s", "different", "%1$d"),
    "a lost sigil": differs("Hi ${user}", "Salut {user}", "different", "${user}"),
    "an ICU one without its number, where it also serves 21": {
      files: ui({
        en_us: `{ a: "{n, plural, one {# cat} other {# cats}}" }`,
        fr_fr: `{ a: "{n, plural, one {un chat} other {# chats}}" }`,
        hr_hr: `{ a: "{n, plural, one {1 a} few {# b} other {# c}}" }`,
      }),
      reports: [
        {
          file: "ui.hr_hr.val.ts",
          at: `"{n, plural, one {1 a} few {# b} other {# c}}"`,
          says: ["case `one`"],
        },
      ],
    },
    "a lost tag": differs("<0>Sign in</0>", "Connexion", "missing", "<0>"),
    "a translated case": differs(
      "{g, select, f {She} other {They}}",
      "{g, select, femme {Elle} other {On}}",
      "selectKeys",
      "femme",
    ),
    "a translated reference": differs("See $t(help)", "Voir $t(aide)", "reference", "aide"),
    "an item of a longer array": {
      files: texts(`["{a}"]`, `["x {a}", "y {c}"]`, "s.array(s.string())"),
      reports: [{ file: FR, at: `"y {c}"`, id: "unexpected" }],
    },
    "only the item that fits in no order": {
      files: texts(`["1 {a}", "2 {b}", "3"]`, `["x", "y {a}", "z {c}"]`, "s.array(s.string())"),
      reports: [{ file: FR, at: `"z {c}"`, id: "different", says: ["{b}"] }],
    },
    "a lost one": differs("Hi {{user.name}}", "Salut", "missing", "{{user.name}}"),
    "an added one": differs("Hi", "Salut {a}", "unexpected", "{a}"),
    "other braces": differs("{{a}}", "{a}", "different"),
    "an argument inside a branch": differs(
      "{n, plural, other {{a}}}",
      "{n, plural, other {{b}}}",
      "different",
      "{a}",
      "{b}",
    ),
    "an apostrophe that hides one in ICU": differs(
      "{n, number} {a}",
      "{n, number} l'{a}",
      "quoted",
      "{a}",
    ),
    "a singular that lost more than the number": {
      ...plurals("{count} of {who}", "Un"),
      reports: [{ file: FR, at: `"Un"`, says: ["{who}"] }],
    },
    "a link in HTML, where the source has none": differs("Hi", "<a href='/a'>Salut</a>", "html"),
    "a raw string": {
      ...differs("{a}", "b", "missing"),
      ...pair("{a}", "b", "s.record(s.string().raw())"),
    },
    "a rich text, on its key": {
      files: texts(`{ body: ${rich(`"{a}"`)} }`, `{ body: ${rich(`"b"`)} }`, RICH),
      reports: [{ file: FR, at: "body" }],
    },
    "nothing where no-untranslated reports an empty text": {
      ...pair("Hi {a}", ""),
      preset: "strict",
      reports: [{ file: FR, rule: "no-untranslated", at: `""` }],
    },
  },
});
