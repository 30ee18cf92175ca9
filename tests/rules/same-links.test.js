import { localeRecord } from "../support/layouts.js";
import { scenarios } from "../support/scenarios.js";
import { textPair, texts } from "../support/sites.js";
import { link, paragraph as p } from "../support/team.js";

const TERMS = "https://a.example/terms";
const RICH = "s.record(s.richtext({ inline: { a: s.string() } }))";
const md = (address, words = "terms") => `Read [${words}](${address})`;
const links = (en, fr) => textPair(md(en), md(fr, "ceci"));
const reported = (en, fr, id, ...says) => ({
  ...textPair(en, fr),
  reports: [{ file: "ui.fr_fr.val.ts", at: JSON.stringify(fr), id, says }],
});
const richPair = (en, fr) => texts(JSON.stringify({ a: en }), JSON.stringify({ a: fr }), RICH);

const withImages = ({ files, ...rest }) => ({
  ...rest,
  files: { ...files, "public/cup.png": "", "public/cup-fr.png": "" },
});

scenarios("same-links", {
  reports: {
    "a lost link to a fragment": reported(
      "See [prices](#prices)",
      "Voir les prix",
      "lost",
      "#prices",
    ),
    "a lost image": reported("A cup: ![Cup](/cup.png)", "Une tasse", "lostImage", "/cup.png"),
    "an image whose path is translated": withImages(
      reported("See ![Cup](/cup.png)", "Voir ![Tasse](/tasse.png)", "noImage", "/tasse.png"),
    ),
    "the same in HTML": withImages(
      reported(`See <img src="/cup.png">`, `Voir <img alt="" src='/tasse.png'>`, "noImage"),
    ),
    "a lost Markdown link": reported(md(TERMS), "Lisez ceci", "lost", TERMS, "Lisez ceci"),
    "a lost link by reference": reported("Read [the terms][1]", "Lisez ceci", "lost", "[1]"),
    "another href": reported(
      `<a href="${TERMS}">Terms</a>`,
      "<a href='https://a.example/rules'>Conditions</a>",
      "elsewhere",
      TERMS,
      "https://a.example/rules",
    ),
    "another parameter": reported(md(`${TERMS}?id=12`), md(`${TERMS}?id=13`, "ceci"), "elsewhere"),
    "a link that a rich text has lost": {
      files: richPair([p("Read ", link(TERMS, "this"))], [p("Lisez ceci")]),
      reports: [{ file: "ui.fr_fr.val.ts", at: `"a"`, id: "lost" }],
    },
    "a lost link in a locale record": {
      files: localeRecord("s.string()", md(TERMS), "Lisez"),
      reports: [{ file: "ui.val.ts", at: `"Lisez"`, id: "lost" }],
    },
    "a broken link once": {
      ...textPair(md(TERMS), `Lisez [ceci] (${TERMS})`),
      reports: [
        { file: "ui.fr_fr.val.ts", rule: "valid-message", at: `"Lisez [ceci] (${TERMS})"` },
      ],
    },
  },
  accepts: {
    "a translated fragment": links("#prices", "#prix"),
    "an image of the locale's own": withImages(
      textPair("See ![Cup](/cup.png)", "Voir ![Tasse](/cup-fr.png)"),
    ),
    "another image on another host": textPair(
      "See ![Cup](https://a.example/12)",
      "Voir ![Tasse](https://b.example/u/13)",
    ),
    "another scheme, slash and fragment": links(TERMS, "http://www.a.example/terms/#haut"),
    "an escaped ampersand": links(`${TERMS}?a=1&b=2`, `${TERMS}?a=1&amp;b=2`),
    "a locale in the host": links(TERMS, "https://fr.a.example/terms"),
    "a locale in the path and query": links(TERMS, "https://a.example/fr-FR/terms?hl=fr"),
    "a locale in a file's name": links("@/donate/index.md", "@/donate/index.fr.md"),
    "another title on Wikipedia": links(
      "https://en.wikipedia.org/wiki/Coffee",
      "https://fr.wikipedia.org/wiki/Café",
    ),
    "the same path without its host": links(TERMS, "/terms"),
    "an index file": links(`${TERMS}/index`, `${TERMS}/index.html`),
    "a folder more": links(`${TERMS}/sale`, "https://a.example/docs/terms/sale"),
    "an added link": textPair("Read the terms", md(TERMS, "ceci")),
    "a bare address": textPair(`See ${TERMS}`, "Voir nos conditions"),
    "a link that is written bare": textPair(md(TERMS), `Lisez ${TERMS}.`),
    "a link in another block": {
      files: richPair([p("Hello"), p(link(TERMS, "Terms"))], [p("Salut ", link(TERMS, "ceci"))]),
    },
    "items in another order": {
      files: texts(
        JSON.stringify([md(TERMS), "Hello"]),
        JSON.stringify(["Salut", md(TERMS, "ceci")]),
        "s.array(s.string())",
      ),
    },
    "an ignored key": {
      ...textPair(md(TERMS), "Lisez ceci"),
      rules: { "same-links": ["warn", { ignore: ["a"] }] },
    },
  },
});
