import { scenarios } from "../support/scenarios.js";
import { rich, routedPage, texts, valModule } from "../support/sites.js";

const FR = "ui.fr_fr.val.ts";
const FOLDER = "app/[locale]/[slug]";
const pages = routedPage(FOLDER, {
  en_us: ["/en/shop", "/en/help"],
  fr_fr: ["/fr/boutique", "/fr/help"],
});
const linking = (url, schema = "s.route()") => ({
  ...pages,
  ...texts(`"/en/shop"`, `"${url}"`, schema),
});
const link = (href) => rich(`{ tag: "a", href: "${href}", children: ["→"] }`);

scenarios("route-exists", {
  reports: {
    "a changed slug": {
      files: linking("/fr/butique#top"),
      reports: [
        { file: FR, at: `"/fr/butique#top"`, id: "noPage", suggests: [["butique", "boutique"]] },
      ],
    },
    "a link inside a string": {
      files: { ...pages, ...texts(`"[Shop](/en/shop)"`, `"[Achat](/fr/butique)"`, "s.string()") },
      reports: [
        {
          file: FR,
          at: `"[Achat](/fr/butique)"`,
          id: "noPageInText",
          suggests: [["butique", "boutique"]],
        },
      ],
    },
    "a link without its locale": {
      files: linking("/help"),
      reports: [{ file: FR, at: `"/help"`, suggests: [[`"/help`, `"/fr/help`]] }],
    },
    "a rich text's link, with flat options": {
      files: { ...pages, ...texts(link("/en/help"), link("/fr/hjelp"), "s.richtext({ a: true })") },
      reports: [{ file: FR, at: `"/fr/hjelp"`, suggests: [["hjelp", "help"]] }],
    },
    "a link in a shared module": {
      files: { ...pages, ...valModule("a.val.ts", "s.route()", `"/en/shops"`) },
      reports: [{ file: "a.val.ts", at: `"/en/shops"`, suggests: [["shops", "shop"]] }],
    },
  },
  accepts: {
    "a URL of no localized route": { files: linking("/a/b/c") },
    "a plain string": { files: linking("/fr/gone", "s.string()") },
    "a shared page on the same route": {
      files: {
        ...linking("/legal/terms"),
        ...valModule(
          "app/legal/terms/page.val.ts",
          "s.router(nextAppRouter, s.string())",
          `{ "/legal/terms": "T" }`,
        ),
      },
    },
    "a translated path that fits another route": {
      rules: { "route-locale": ["error", { translatedPaths: true }] },
      files: {
        ...linking("/fr/aide"),
        ...routedPage("app/[locale]/faq", { en_us: ["/en/faq"], fr_fr: ["/fr/aide"] }),
      },
    },
    "a link whose page has the wrong key": {
      files: linking("/fr/boutique"),
      mistake: { [`${FOLDER}/page.fr_fr.val.ts`]: ["/fr/boutique", "/en/boutique"] },
      reports: [
        { file: `${FOLDER}/page.fr_fr.val.ts`, rule: "route-locale", at: `"/en/boutique"` },
      ],
      fix: "reverts",
    },
  },
});
