import path from "node:path";
import { describe, expect, test } from "vitest";
import { CHECKOUT, readTree } from "../support/folders.js";
import { BASE_PAGE, URL_LOCALE, localeRecord, scoped, scopedPages } from "../support/layouts.js";
import { lint } from "../support/lint.js";
import { createProject } from "../support/project.js";
import { site, texts, valModule, valSettings } from "../support/sites.js";

const UI = "ui.val.ts";
const OFFER = "s.object({ text: s.string(), days: s.number() })";
const UNTRANSLATED = localeRecord(OFFER, { text: "Returns", days: 14 }, null);
const LINKED = "s.object({ title: s.string(), next: s.route() })";
const PAGES = scopedPages(LINKED, {
  "/en/a": { title: "One", next: "/en/a" },
  "/fr/a": { title: "Un", next: "/fr/a" },
});
const REVIEWS = scoped(
  "reviews.val.ts",
  "s.array(s.object({ in: s.locale(), text: s.string() }))",
  [
    { in: "en-US", text: "Good" },
    { in: "fr-FR", text: "Bon" },
    { in: "fr-FR", text: "Rapide" },
  ],
);
const open = (...files) => createProject(site(Object.assign({}, ...files)));

test("the example has no report, is translated, and takes a new locale", async () => {
  const project = createProject(readTree(path.join(CHECKOUT, "examples/own-locales")));
  expect(await lint(project.cwd, { preset: "strict" })).toEqual([]);
  await project.must("status", "--min", "100", "--all");
  await project.must("add", "de_de");
  expect((await lint(project.cwd)).map(({ messageId }) => messageId)).toEqual(["nullEntry"]);
});

describe("add", () => {
  test("gives two locales a place everywhere, once", async () => {
    const project = open(UNTRANSLATED, PAGES);
    await project.must("add", "de_de", "fr_ca", "--from", "fr_fr");
    expect(project.content("settings.val.ts").locales.available).toEqual([
      "en-US",
      "fr-FR",
      "de-DE",
      "fr-CA",
    ]);
    expect(project.content(UI)).toMatchObject({ "de-DE": null, "fr-CA": null });
    expect(project.files()[BASE_PAGE]).toContain(
      `s.enum("en", "fr", "de", "fr-ca").locales({ en: "en-US", fr: "fr-FR", de: "de-DE", "fr-ca": "fr-CA" })`,
    );
    expect(project.content(BASE_PAGE)).toMatchObject({
      "/de/a": { title: "Un", next: "/de/a" },
      "/fr-ca/a": { title: "Un", next: "/fr-ca/a" },
    });
    expect(await project.must("add", "de_de", "fr_ca")).toContain("Nothing to do");
  });

  test("leaves an enum that lacks another locale, and says so", async () => {
    const project = open(PAGES, valSettings("en-US", "fr-FR", "sv-SE"));
    expect(await project.must("add", "de_de")).toMatch(/Left out.*\n.*page\.val\.ts:\d/);
    expect(project.files()[BASE_PAGE]).toBe(PAGES[BASE_PAGE]);
  });

  test("extends a locale record inside a locale module", async () => {
    const project = open(
      valSettings("en-US", "fr-FR"),
      texts(
        `{ "en-US": "English", "fr-FR": "French" }`,
        `{ "en-US": "Anglais", "fr-FR": "Français" }`,
        "s.record(s.locale(), s.string())",
      ),
    );
    await project.must("add", "de_de");
    for (const locale of ["en_us", "fr_fr", "de_de"])
      expect(project.content(`ui.${locale}.val.ts`)["de-DE"]).toBeNull();
  });

  test("refuses a name that Val would spell otherwise", async () => {
    const result = await open(UNTRANSLATED).run("add", "iw_il");
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("he") });
  });
});

test("sync adds null for a locale, and keys and pages for two", async () => {
  const project = open(
    scoped(UI, "s.array(s.record(s.locale(), s.record(s.string())))", [
      { "en-US": { a: "Yes", b: "No" }, "fr-FR": { a: "Oui" }, "de-DE": { b: "Nein" } },
      { "en-US": { a: "Go" } },
    ]),
    valSettings("en-US", "fr-FR", "de-DE"),
  );
  expect(await project.must("sync")).toContain("Fill the entries that are null");
  expect(project.content(UI)).toEqual([
    {
      "en-US": { a: "Yes", b: "No" },
      "fr-FR": { a: "Oui", b: "No" },
      "de-DE": { a: "Yes", b: "Nein" },
    },
    { "en-US": { a: "Go" }, "fr-FR": null, "de-DE": null },
  ]);
});

test("import makes a null entry from the source's", async () => {
  const project = open(UNTRANSLATED);
  expect(await project.translate("fr-FR", () => "Retours")).toMatchObject({ status: 0 });
  expect(project.content(UI)).toEqual({
    "en-US": { text: "Returns", days: 14 },
    "fr-FR": { text: "Retours", days: 14 },
  });
  expect(await project.left()).toEqual([]);
});

test("import gives a null entry a JSON file of its own, with its links", async () => {
  const english = `{ "title": "Help", "next": "/en/a" }`;
  const project = open(
    PAGES,
    { "ui.en.val.json": english },
    scoped(
      UI,
      `s.record(s.locale(), ${LINKED}).jsonValues()`,
      `{ "en-US": c.json(() => import("./ui.en.val.json")), "fr-FR": null }`,
    ),
  );
  expect(await project.translate("fr-FR", () => "Aide")).toMatchObject({ status: 0 });
  expect(project.files()).toMatchObject({
    "ui.en.val.json": english,
    "ui.fr.val.json": `{ "title": "Aide", "next": "/fr/a" }`,
  });
});

test("accept takes all locales of a file, or one", async () => {
  const project = open(
    scoped(UI, "s.record(s.locale(), s.string())", {
      "en-US": "Val",
      "fr-FR": "Val",
      "de-DE": "Val",
      "sv-SE": "Val",
    }),
    valSettings("en-US", "fr-FR", "de-DE", "sv-SE"),
  );
  await project.must("accept", UI, "--locale", "de_de");
  expect(await project.left()).toHaveLength(2);
  await project.must("accept", UI);
  expect(await project.left()).toEqual([]);
});

test("lock keeps the records of a module that cannot be read", async () => {
  const project = open(localeRecord("s.string()", "Yes", "Oui"));
  await project.must("lock");
  const records = project.files()[".val-locales/ui.records"];
  project.edit({ [UI]: ["{\n", "{{\n"] });
  expect(await project.must("lock")).toContain("Passed over");
  expect(project.files()[".val-locales/ui.records"]).toBe(records);
});

describe("status", () => {
  test("counts items by locale, in no percentage", async () => {
    const output = await open(REVIEWS).must("status", "--min", "100");
    expect(output).toContain("reviews.val.ts: 1 in en-US, 2 in fr-FR");
    expect(output).not.toContain("split");
  });

  test("says how many texts it leaves out, and counts those in no family with --all", async () => {
    const project = open(
      scoped(UI, "s.object({ brand: s.string(), hi: s.record(s.locale(), s.string()) })", {
        brand: "Bean Bar",
        hi: { "en-US": "Hi", "fr-FR": "Salut" },
      }),
      valModule("photos.val.ts", "s.images()", `{ "/public/a.png": { alt: "A cup" } }`),
      valModule(
        "src/routes/about.val.ts",
        "s.router(tanstackRouter, s.string())",
        `{ "/about": "About us" }`,
        `import { tanstackRouter } from "@/val.config";`,
      ),
    );
    const output = await project.must("status", "--min", "100");
    expect(output).toContain("does not count 3 texts");
    expect(output).toContain("{-$locale}");
    expect(output).not.toContain("val-locales split");
    expect(
      JSON.parse(await project.must("status", "--all", "--json")).totals["fr-FR"],
    ).toMatchObject({ translated: 1, total: 3 });
  });
});

test.each([
  [
    "locale fields",
    scoped(UI, `s.array(s.object({ in: ${URL_LOCALE}, text: s.string() }))`, [
      { in: "fr", text: "Bon" },
    ]),
  ],
  ["a locale record", UNTRANSLATED],
  ["a locale parameter", PAGES],
])("split leaves %s", async (_, files) => {
  const project = open(files);
  const before = project.files();
  expect(await project.must("split", "en-US", "--pages")).toContain("needs no split");
  expect(project.files()).toEqual(before);
});

test("a link to a page under another spelling of its locale is reported", async () => {
  const project = open(
    scopedPages("s.route()", { "/en-US/a": "/en-US/a", "/fr-FR/a": "/fr-fr/a" }, "s.locale()"),
  );
  expect(await lint(project.cwd)).toMatchObject([{ rule: "route-exists", at: `"/fr-fr/a"` }]);
});

test("add extends a record on a site without a settings module", async () => {
  const project = open({ [UI]: UNTRANSLATED[UI] });
  await project.must("add", "de_de");
  expect(project.content(UI)["de-DE"]).toBeNull();
});

test("status names text without a source entry, and a declared locale that nothing has", async () => {
  expect(await open(localeRecord("s.string()", null, "Ici")).must("status")).toContain(
    "does not count 1 text",
  );
  expect(await open(PAGES, valSettings("en-US", "fr-FR", "de-DE")).must("status")).toContain(
    "declares de-DE, which no family has",
  );
});
