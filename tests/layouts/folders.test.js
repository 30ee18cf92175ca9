import { expect, test } from "vitest";
import { BASE_PAGE, EN_PAGE, FR_PAGE, folderPages } from "../support/layouts.js";
import { lint } from "../support/lint.js";
import { createProject } from "../support/project.js";
import { scenarios } from "../support/scenarios.js";
import { site, texts, valModule, valSettings } from "../support/sites.js";

const BARE_EN = "app/(en_us)/[slug]/page.val.ts";
const PAGES = folderPages("s.string()", {
  [EN_PAGE]: { "/en/a": "About" },
  [FR_PAGE]: { "/fr/a": "À propos" },
});
const inDepartment = (name) =>
  valModule(
    `app/${name}/page.val.ts`,
    "s.router(nextAppRouter, s.string())",
    `{ "/${name}": "Team" }`,
  );

scenarios("route-same-locale", {
  "in locale folders": {
    "a link from a suffixed module": {
      files: { ...PAGES, ...texts(`"/en/a"`, `"/en/a"`, "s.route()") },
      reports: [{ file: "ui.fr_fr.val.ts", at: `"/en/a"`, suggests: [["/en/a", "/fr/a"]] }],
    },
    "departments are no locales": { files: { ...inDepartment("it"), ...inDepartment("hr") } },
    "a plain folder of a declared locale": {
      files: {
        ...valSettings("en-US", "fr-FR"),
        ...folderPages("s.route()", {
          "app/en/[slug]/page.val.ts": { "/en/a": "/en/a" },
          "app/fr/[slug]/page.val.ts": { "/fr/a": "/en/a" },
        }),
      },
      reports: [
        { file: "app/fr/[slug]/page.val.ts", at: `"/en/a"`, suggests: [[`"/en/a"`, `"/fr/a"`]] },
      ],
    },
  },
});

scenarios("no-missing-locale", {
  "in locale folders": {
    "names the folder that is missing": {
      files: PAGES,
      settings: { locales: ["en_us", "fr_fr", "de_de"] },
      reports: [
        { file: EN_PAGE, at: `"/${EN_PAGE}"`, says: ["app/(de_de)/de/[slug]/page.val.ts"] },
      ],
    },
  },
});

test("add makes a folder, with its URLs, links and JSON files", async () => {
  const project = createProject(
    site({
      ...folderPages("s.object({ next: s.route() })", {
        [BARE_EN]: `{ "/a": c.json(() => import("./a.val.json")), "/b": { next: "/a" } }`,
      }),
      "app/(en_us)/[slug]/a.val.json": `{ "next": "/b" }`,
    }),
  );
  await project.must("add", "de_de");
  const files = project.files();
  expect(files["app/(de_de)/de/[slug]/page.val.ts"]).toContain(
    `{ "/de/a": c.json(() => import("./a.val.json")), "/de/b": { next: "/de/a" } }`,
  );
  expect(files["app/(de_de)/de/[slug]/a.val.json"]).toBe(`{ "next": "/de/b" }`);
  expect(await lint(project.cwd)).toEqual([]);
});

test("sync copies a page, and its records are kept under the base file's path", async () => {
  const project = createProject(site(PAGES));
  await project.must("lock");
  project.edit({ [EN_PAGE]: [`"About"`, `"About us", "/en/b": "Jobs"`] });
  await project.must("sync");
  expect(project.content(FR_PAGE)).toEqual({ "/fr/a": "À propos", "/fr/b": "Jobs" });
  expect(await project.left()).toEqual(["outdated /fr/a", "untranslated /fr/b"]);
  expect(project.files()).toHaveProperty([
    `.val-locales/${BASE_PAGE.replace("val.ts", "records")}`,
  ]);
});

test("split leaves them", async () => {
  const project = createProject(site(PAGES));
  const before = project.files();
  await project.must("split", "en_us", "--pages");
  expect(project.files()).toEqual(before);
});

test("locales of one language get prefixes of their own, and take no folder from another", async () => {
  const project = createProject(
    site({
      ...valSettings("en-US", "fr-FR"),
      ...folderPages("s.string()", {
        "app/en/[slug]/page.val.ts": { "/en/a": "One" },
        "app/fr/[slug]/page.val.ts": { "/fr/a": "Un" },
      }),
    }),
  );
  await project.must("add", "fr_ca", "pt_br", "pt_pt");
  const [{ locales }] = JSON.parse(await project.must("status", "--json")).families;
  expect(Object.values(locales).map(({ file }) => file.split("/")[1])).toEqual([
    "en",
    "fr",
    "fr-ca",
    "pt-br",
    "pt-pt",
  ]);
  expect(await lint(project.cwd)).toEqual([]);
});

scenarios("route-locale", {
  "in locale folders": {
    "a route group that only looks like a locale": { files: inDepartment("(no_ui)") },
    "two locales with one prefix": {
      files: folderPages("s.string()", {
        [FR_PAGE]: { "/fr/a": "Un" },
        "app/(fr_ca)/fr/[slug]/page.val.ts": { "/fr/a": "Une" },
      }),
      reports: ["app/(fr_ca)/fr/[slug]/page.val.ts", FR_PAGE].map((file) => ({
        file,
        at: "schema",
        id: "sharedSegment",
      })),
    },
  },
});
