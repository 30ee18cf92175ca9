import { BASE_PAGE, EN_PAGE, FR_PAGE, folderPages, scopedPages } from "../support/layouts.js";
import { scenarios } from "../support/scenarios.js";
import { page, translated } from "../support/sites.js";

const FOLDER = "app/[locale]/[[...path]]";
const FR = `${FOLDER}/page.fr_fr.val.ts`;
const ownSegment = (segment) => `schema.segments({ locale: s.literal(${segment}) })`;

/** The French page has the URL `right`, and by mistake `wrong`. */
const fixed = (folder, english, right, wrong, options = {}) => {
  const file = `${folder}/page.fr_fr.val.ts`;
  return {
    files: page(folder, { en_us: [english], fr_fr: [right], ...options }),
    mistake: { [file]: [`"${right}"`, `"${wrong}"`] },
    reports: [{ file, at: `"${wrong}"`, id: "wrongSegment", says: ["fr_fr"] }],
    fix: "reverts",
  };
};
const unfixed = (urls, ...wrong) => ({
  files: page(FOLDER, { en_us: ["/en_us"], fr_fr: urls }),
  reports: wrong.map((url) => ({ file: FR, at: `"${url}"`, id: "wrongSegment" })),
});
/** Links may lead to the URL, so the right ones are only offered. */
const suggested = (folder, wrong, right, options = {}) => ({
  files: page(folder, { en_us: ["/en/a"], fr_fr: [wrong], ...options }),
  reports: [
    {
      file: `${folder}/page.fr_fr.val.ts`,
      at: `"${wrong}"`,
      id: "otherSegment",
      says: ["`segments`"],
      suggests: right.map((url) => [`"${wrong}"`, `"${url}"`]),
    },
  ],
});
const NO_PREFIX = { segments: { en_us: "" } };
const unprefixed = (folder, urls, file, mistake, id) => ({
  settings: NO_PREFIX,
  files: page(folder, urls),
  mistake: { [`${folder}/page.${file}.val.ts`]: mistake },
  reports: [{ file: `${folder}/page.${file}.val.ts`, at: mistake[1], id }],
  fix: "reverts",
});
const misfit = (folder, url, route, router, id = "wrongRoute") => ({
  files: page(folder, { fr_fr: [url], router }),
  reports: [{ file: `${folder}/page.fr_fr.val.ts`, at: `"${url}"`, id, says: [route] }],
});
const notRoutes = (stem, schema, content) => ({
  files: translated(stem, { schema, fr_fr: content }),
});

scenarios("route-locale", {
  accepts: {
    "any spelling, and the language alone": {
      files: page(FOLDER, { en_us: ["/EN-us"], fr_fr: ["/fr/a", "/fr-FR/b/c"] }),
    },
    "groups and slots": { files: page("src/app/(a)/[lang]/@b/c", { fr_fr: ["/fr/c"] }) },
    "a route without a locale": { files: page("app/[slug]", { fr_fr: ["/en_us"] }) },
    "a page that is an object": notRoutes("app/a/page", "s.object({ b: s.number() })", "{ b: 1 }"),
    "a page of labels": notRoutes("app/a/page", "s.record(s.number())", "{ b: 1 }"),
    "another file under app": notRoutes("app/a/links", "s.record(s.number())", `{ "/b": 1 }`),
    "a page outside app": notRoutes("content/page", "s.record(s.number())", `{ "/b": 1 }`),
    "external URLs": notRoutes(
      "app/page",
      "s.record(s.number())",
      `{ "https://example.com/a": 1 }`,
    ),
    "a segment that is computed": {
      files: page(FOLDER, { fr_fr: ["/france"], use: ownSegment("process.env.A") }),
    },
    "several locales without a prefix": {
      settings: { segments: { en_us: "", fr_fr: "" } },
      files: page(FOLDER, { en_us: ["/", "/it/help"], fr_fr: ["/", "/it/aide"] }),
    },
    "translated paths, by the option": {
      rules: { "route-locale": ["error", { translatedPaths: true }] },
      files: page("app/[locale]/shop", { en_us: ["/en/shop"], fr_fr: ["/fr/boutique"] }),
    },
    "a parameter for programming languages": {
      files: page("app/docs/[language]", { en_us: ["/docs/rust"], fr_fr: ["/docs/rust"] }),
    },
    "words that no mapping ties to locales": {
      files: page(FOLDER, {
        fr_fr: ["/french"],
        router: `s.router(nextAppRouter, { locale: s.enum("english", "french") }, s.string())`,
      }),
    },
  },
  "fixes the segment": {
    "to the locale": fixed(FOLDER, "/en_us/a", "/fr_fr/a", "/en_us/a"),
    "in the wrong one's spelling": fixed(FOLDER, "/en-US", "/fr-FR", "/en-US"),
    "to the language": fixed("app/shop/[lang]", "/shop/en", "/shop/fr", "/shop/en"),
    "under a router of the site's own": fixed(FOLDER, "/en", "/fr", "/en", {
      router: ".router(mine)",
    }),
    "in a parameter that holds the source's locale": fixed("app/[site]", "/en", "/fr", "/en"),
    "to what the setting sets": {
      ...fixed(FOLDER, "/en", "/france", "/fr"),
      settings: { segments: { fr_fr: "france" } },
    },
    "by adding it": unprefixed(
      "app/[locale]/[slug]",
      { en_us: ["/a"], fr_fr: ["/fr/a"] },
      "fr_fr",
      [`"/fr/a"`, `"/a"`],
      "noSegment",
    ),
    "by adding it before a catch-all": unprefixed(
      FOLDER,
      { en_us: ["/a"], fr_fr: ["/fr/a"] },
      "fr_fr",
      [`"/fr/a"`, `"/a"`],
      "noSegment",
    ),
    "by taking it out": unprefixed(
      FOLDER,
      { en_us: ["/"], fr_fr: ["/fr"] },
      "en_us",
      [`"/"`, `"/fr"`],
      "needlessSegment",
    ),
    "to what s.locale maps": fixed(FOLDER, "/main", "/france", "/main", {
      router: `.router(nextAppRouter({ segments: { locale: s.locale({ locale: "en_us", value: "main" }, { locale: "fr_fr", value: "france" }) } }))`,
    }),
    "to what .locales() maps, in a parameter of any name": fixed(
      "app/[market]",
      "/us",
      "/eu",
      "/us",
      {
        router: `s.router(nextAppRouter, { market: s.enum("us", "eu").locales({ us: "en-US", eu: "fr-FR" }) }, s.string())`,
      },
    ),
    "to what .segments() sets, before a mapping": fixed(FOLDER, "/at-en_us", "/at-fr_fr", "/fr", {
      router: `.router(nextAppRouter({ segments: { locale: s.locale("en_us", { locale: "fr_fr", value: "fr" }) } }))`,
      use: ownSegment(`"at-LOCALE"`),
    }),
    "to what the option sets": {
      ...fixed(FOLDER, "/en", "/france", "/fr_fr"),
      rules: { "route-locale": ["error", { segments: { "fr-FR": "france" } }] },
    },
    "to the spelling of the other keys": {
      ...unfixed(["/fr/a", "/en_us/b"], "/en_us/b"),
      fix: { [FR]: ["/en_us/b", "/fr/b"] },
    },
  },
  "reports without a fix": {
    "a key that exists with the right segment": unfixed(["/fr_fr/a", "/en_us/a"], "/en_us/a"),
    "two keys that would become one": unfixed(["/en/a", "/en-US/a", "/fr/b"], "/en/a", "/en-US/a"),
    "a URL that may lack its locale": suggested(FOLDER, "/about", ["/fr_fr", "/fr_fr/about"]),
    "a language that two locales share": suggested(FOLDER, "/fr", ["/fr_fr"], {
      fr_ca: ["/fr_ca"],
    }),
    "a word of the site's own choosing": suggested("app/[locale]/a", "/french/a", ["/fr_fr/a"]),
    "another static segment": misfit(
      "app/(a)/[locale]/blog/[id]",
      "/fr/news/1",
      "/[locale]/blog/[id]",
      "",
      "translatedPath",
    ),
    "too many segments": misfit("app/[locale]", "/fr/a", "/[locale]"),
    "an empty catch-all": misfit("app/[locale]/[...path]", "/fr", "[...path]"),
    "a key that is no URL, under a router": misfit("app/a", "a", "/a", ".router(nextAppRouter)"),
    "two locales with one segment": {
      files: page(FOLDER, { en_us: ["/main"], fr_fr: ["/fr"], use: ownSegment(`"main"`) }),
      reports: ["en_us", "fr_fr"].map((locale) => ({
        file: `${FOLDER}/page.${locale}.val.ts`,
        at: ownSegment(`"main"`),
        id: "sharedSegment",
      })),
    },
    "a segment that is another locale's by default": {
      files: page(FOLDER, { en_us: ["/en"], fr_fr: ["/en"] }),
      rules: { "route-locale": ["error", { segments: { fr_fr: "en" } }] },
      reports: [{ file: FR, at: "schema", id: "sharedSegment", says: ["page.en_us.val.ts"] }],
    },
  },
});

scenarios("route-locale", {
  "in other layouts": {
    "a key that was copied from another folder": {
      files: folderPages("s.string()", {
        [EN_PAGE]: { "/en/a": "One" },
        [FR_PAGE]: { "/fr/a": "Un" },
      }),
      mistake: { [FR_PAGE]: ["/fr/a", "/en/a"] },
      reports: [{ file: FR_PAGE, at: `"/en/a"`, id: "otherFolder" }],
      fix: "reverts",
    },
    "a segment that the enum lacks": {
      files: scopedPages("s.string()", { "/en/a": "One", "/fr/a": "Un", "/xx/a": "Eins" }),
      reports: [{ file: BASE_PAGE, at: `"/xx/a"`, id: "unknownSegment" }],
    },
  },
});
