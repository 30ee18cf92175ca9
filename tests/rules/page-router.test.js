import { FR_PAGE, PAGE_LAYOUTS, scoped } from "../support/layouts.js";
import { scenarios } from "../support/scenarios.js";
import { USES_VAL, page, routedPage, texts, ui } from "../support/sites.js";

const FOLDER = "app/[locale]/[slug]";
const TANSTACK = `import { tanstackRouter } from "@/val.config";`;
const URLS = { en_us: ["/en/a"], fr_fr: ["/fr/a"] };
const links = texts(`"/en/a"`, `"/fr/a"`, "s.route()");
const inBoth = (report) => ["en_us", "fr_fr"].map(report);
const reading = (code) => ({
  ...USES_VAL,
  ...ui(),
  "map.js": `import en from "./ui.en_us.val";\nimport fr from "./ui.fr_fr.val";\nexport default { en, fr };`,
  "a.js": `import { fetchVal, useValRoute as useRoute } from "./val";\nimport map from "./map";\n${code}`,
});

const withHelper = (code) => ({
  ...PAGE_LAYOUTS.folders("s.string()", { "/en/cream": "Cream" }, { "/fr/crème": "Crème" }),
  [`${FOLDER}/page.js`]: "withoutLocale(params);",
  "val.locales.js": `export async function withoutLocale(params) { ${code} }`,
});

scenarios("page-router", {
  "with a slug that has an accent": {
    "reports a helper that does not decode": {
      files: withHelper("return params;"),
      reports: [{ file: FR_PAGE, at: `"/fr/crème"`, id: "encodedSlug" }],
    },
    "accepts one that does": { files: withHelper("return decodeURIComponent(params);") },
  },
  reports: {
    "a locale segment without a schema": {
      files: scoped(
        "src/routes/{-$locale}.about.val.ts",
        "s.router(tanstackRouter, s.string())",
        { "/about": "About" },
        TANSTACK,
      ),
      reports: [
        {
          file: "src/routes/{-$locale}.about.val.ts",
          at: "s.router(tanstackRouter, s.string())",
          id: "tanstackParameter",
        },
      ],
    },
    "Val's bare router": {
      files: {
        ...USES_VAL,
        ...page(FOLDER, { ...URLS, router: "s.router(nextAppRouter, s.string())" }),
      },
      reports: inBoth((locale) => ({
        file: `${FOLDER}/page.${locale}.val.ts`,
        at: "schema",
        id: "bareRouter",
        says: ["your own router"],
      })),
    },
    "a link to a plain record": {
      files: { ...USES_VAL, ...page(FOLDER, URLS), ...links },
      reports: inBoth((locale) => ({
        file: `ui.${locale}.val.ts`,
        at: `"/${locale.slice(0, 2)}/a"`,
        id: "noRouter",
      })),
    },
    "a renamed reader that is given a module from a map": {
      files: reading(
        "export function f(l, p) { const picked = map[l]; return useRoute(picked, p); }",
      ),
      reports: [
        { file: "a.js", at: "picked", id: "routeReader", says: ["useValRoute", "with useVal,"] },
      ],
    },
  },
  accepts: {
    "the site's own router": { files: { ...routedPage(FOLDER, URLS), ...links } },
    "the proposal's call": {
      files: { ...USES_VAL, ...page(FOLDER, { ...URLS, router: ".router(nextAppRouter({}))" }) },
    },
    "a project without Val": { files: page(FOLDER, { ...URLS, router: ".router(nextAppRouter)" }) },
    "a plain read, and a parameter of the same name": {
      files: reading("fetchVal(map.en);\nexport const f = (map) => useRoute(map);"),
    },
  },
});

scenarios("page-router", {
  "on TanStack": {
    "a locale suffix": {
      files: scoped(
        "src/routes/about.fr-FR.val.ts",
        "s.router(tanstackRouter, s.string())",
        { "/about": "À propos" },
        TANSTACK,
      ),
      rules: { "no-missing-locale": "off", "schema-from-base": "off" },
      reports: [
        {
          file: "src/routes/about.fr-FR.val.ts",
          at: "s.router(tanstackRouter, s.string())",
          id: "tanstackSuffix",
          says: ["{-$locale}"],
        },
      ],
    },
    "an optional locale segment": {
      files: scoped(
        "src/routes/{-$locale}.about.val.ts",
        `s.router(tanstackRouter, { locale: s.enum("fr").nullable().locales({ fr: "fr-FR" }, { null: "en-US" }) }, s.route())`,
        { "/about": "/about", "/fr/about": "/about" },
        TANSTACK,
      ),
      reports: [
        {
          file: "src/routes/{-$locale}.about.val.ts",
          rule: "route-same-locale",
          at: `"/about"`,
          suggests: [[`"/fr/about": "/about"`, `"/fr/about": "/fr/about"`]],
        },
      ],
    },
  },
});
