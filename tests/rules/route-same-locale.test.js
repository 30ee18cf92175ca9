import { scenarios } from "../support/scenarios.js";
import { page, ui, valModule } from "../support/sites.js";

const FR = "ui.fr_fr.val.ts";
const pages = page("app/(site)/[locale]/[...path]", {
  en_us: ["/en/shop", "/en/about"],
  fr_fr: ["/fr/shop", "/fr/a-propos"],
});
const linking = (url, files = pages, schema = "s.array(s.route())", content = `["${url}"]`) => ({
  files: { ...files, ...ui({ schema, en_us: "[]", fr_fr: content }) },
});
const report = (url, samePage) => [
  {
    file: FR,
    at: `"${url}"`,
    id: "otherLocale",
    says: ["page.en_us.val.ts"],
    suggests: samePage ? [[url, samePage]] : [],
  },
];
const FALLBACK = { fallbacks: { fr_fr: "en_us" } };

scenarios("route-same-locale", {
  accepts: {
    "its own page": linking("/fr/a-propos"),
    "a URL that is no page": { ...linking("/en/nowhere"), rules: { "route-exists": "off" } },
    "a language switcher": linking(
      "",
      pages,
      "s.array(s.object({ lang: s.string(), href: s.string() }))",
      `[{ lang: "en", href: "/en/shop" }]`,
    ),
    "a link that names its language": linking(
      "[In English](/en/shop) <a href='/en/shop' hreflang='en'>anglais</a> <a href='/en/shop'>English</a>",
      pages,
      "s.array(s.string())",
    ),
    "a URL inside a sentence": linking("See /en/shop", pages, "s.array(s.string())"),
    "a URL that both locales have": linking("/a", page("app/a", { en_us: ["/a"], fr_fr: ["/a"] })),
    "a page without translations": linking("/en/terms", {
      ...pages,
      ...valModule("app/en/terms/page.val.ts", "s.record(s.number())", `{ "/en/terms": 1 }`),
    }),
    "a page of its fallback that it lacks": { ...linking("/en/about"), settings: FALLBACK },
    "any page when its own have a spread": {
      ...linking("/en/shop"),
      rules: { "module-shape": "off" },
      mistake: { "app/(site)/[locale]/[...path]/page.fr_fr.val.ts": [`{ "/fr`, `{ ...more, "/fr`] },
    },
  },
  reports: {
    "with the same page as a suggestion": {
      ...linking("/en/shop"),
      reports: report("/en/shop", "/fr/shop"),
    },
    "a plain string": {
      ...linking("/en/shop", pages, "s.array(s.string())"),
      reports: report("/en/shop", "/fr/shop"),
    },
    "a page without a prefix": {
      ...linking("/shop", page("app/[locale]/[slug]", { en_us: ["/shop"], fr_fr: ["/fr/shop"] })),
      settings: { segments: { en_us: "" } },
      reports: report("/shop", "/fr/shop"),
    },
    "keeping a fragment": {
      ...linking("/en/shop#top"),
      reports: report("/en/shop#top", "/fr/shop#top"),
    },
    "without one when the slug is translated": {
      ...linking("/en/about"),
      reports: report("/en/about"),
    },
    "a page of its fallback that it has too": {
      ...linking("/en/shop"),
      settings: FALLBACK,
      reports: report("/en/shop", "/fr/shop"),
    },
    "a link in a rich text": {
      ...linking(
        "",
        pages,
        "s.richtext({ inline: { a: s.route() } })",
        `[{ tag: "p", children: [{ tag: "a", href: "/en/shop", children: ["/en/about"] }] }]`,
      ),
      reports: report("/en/shop", "/fr/shop"),
    },
  },
});
