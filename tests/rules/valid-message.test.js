import { scenarios } from "../support/scenarios.js";
import { textPair as pair, texts } from "../support/sites.js";

const ICU = "{n, plural, one {# cat} other {# cats}}";
const broken = (en, fr, ...says) => ({
  ...pair(en, fr),
  reports: [{ file: "ui.fr_fr.val.ts", at: JSON.stringify(fr), id: "broken", says }],
});

scenarios("valid-message", {
  reports: {
    "a translated other": broken(
      ICU,
      "{n, plural, one {# chat} autre {# chats}}",
      "`other` stays in English",
      "chats",
    ),
    "a translated type": broken(ICU, "{n, pluriel, other {# chats}}", "must be plural", "pluriel"),
    "a space in a tag": broken("<Page>Home</Page>", "<Pa ge>Accueil</Page>", "<Page>"),
    "a space in a Markdown link": broken("[Go](/a.pdf)", "[Aller] (/a.pdf)", "brackets"),
    "a space inside stars": broken("**Note:** hot", "**Note : ** chaud", "stars"),
    "underscores that touch Japanese": broken("It is _very_ hot", "これは_とても_熱い", "italic"),
    "half an italic text": broken(`Ask: _"Why?"_`, `Demandez : "Pourquoi ?"_`, "italic"),
    "wide brackets round a link": broken("[Go](/a.pdf)", "【行く】(/a.pdf)", "brackets"),
    "a heading without its space": broken("## Title", "##Titre", "heading"),
    "an item without its space": broken("- one\n- two", "- un\n-deux", "list item"),
    "a space in an image": broken("![Cup](/a.png)", "! [Tasse](/a.png)", "image"),
    "a lost backtick": broken("Run `build`", "Lancez `build", "backtick"),
    "changed code": broken("Run `npm install`", "Lancez `npm installer`", "`npm install`"),
    "a tag in an array of another length": {
      files: texts(
        `["<b>A</b>", "<b>B</b>", "C"]`,
        `["<b>D<b>", "<b>E</b>"]`,
        "s.array(s.string())",
      ),
      reports: [{ file: "ui.fr_fr.val.ts", at: `"<b>D<b>"` }],
    },
    "a lost brace": broken(ICU, "{n, plural, other {# chats}", "never closed"),
    "a case that is no category": broken(
      ICU,
      "{n, plural, un {# chat} other {# chats}}",
      `"un" is no plural form`,
    ),
    "a brace too many in ICU": broken(ICU, "{n, plural, other {# chats}}}", "a brace too many"),
    "ICU that only the translation has": broken("{n} cats", "{n, plural, one {# chat}}"),
    "tags that cross": broken("<a>x</a> <c>y</c>", "<a>x <c>y</a></c>", "<c> is closed by </a>"),
    "a tag that is opened twice": broken("<0>Go</0>", "<0>Aller<0>", "<0> is never closed"),
    "half a double brace": broken("{{n}} cats", "{n}} chats", "too few"),
    "the source, and not its translation": {
      ...pair("{n, plural, one {# cat}}", "{m} chats"),
      reports: [{ file: "ui.en_us.val.ts", at: `"{n, plural, one {# cat}}"` }],
    },
    "an item that only the translation has": {
      files: texts(`["A"]`, `["B", "{n, plural, one {x}}"]`, "s.array(s.string())"),
      reports: [{ file: "ui.fr_fr.val.ts", at: `"{n, plural, one {x}}"` }],
    },
    "any text, by the setting": {
      ...broken("Hi {name}", "Salut {name"),
      settings: { messageFormat: "icu" },
    },
  },
  accepts: {
    "a text that does without italics": pair("It is _very_ hot", "Il fait très chaud"),
    "a footnote": pair("* Prices may change", "*Les prix peuvent changer"),
    "a list that has become a sentence": pair("- one\n- two", "Un et deux"),
    "a star for gender": pair("**Our** advisers", "**Unsere** Berater*innen"),
    "code with a part to fill in": pair("Run `git clone <repo>`", "Lancez `git clone <dépôt>`"),
    "plain words as code": pair("Such as `red small horse`", "Comme `petit cheval rouge`"),
    "code of one word": pair("Press `Save`", "Cliquez sur `Enregistrer`"),
    "Markdown that is raw in the source too": pair("**Note: ** hot", "**Note : ** chaud"),
    "numbered tags and attributes in ICU": pair(
      `<0>${ICU}</0> <a href="/x">y</a>`,
      `<a href="/x">z</a> <0>{n} chats</0>`,
    ),
    "a set in prose": pair("Pick {red, green}", "Choisir {rouge, vert}"),
    "a comparison": pair("<b>a</b> < b", "<b>a</b> < c <3"),
    "i18next's options": pair(`$t(a, {"count": {{n}}})`, `$t(a, {"count": {{n}}}) !`),
    "a line break": pair("<p>a<br>b</p>", "<p>a<br/>b<br></br></p>"),
    code: {
      files: texts(`"{n, plural, x"`, `"{n, plural, y"`, `s.string().render({ as: "code" })`),
    },
    "an ignored path": {
      ...pair(ICU, "{"),
      rules: { "valid-message": ["error", { ignore: ["a"] }] },
    },
  },
});
