// `translationOf`, `alternates`, and what else a site needs to go live. tests/sites serves the result.
import path from "node:path";
import { expect, test } from "vitest";
import { CHECKOUT, readTree } from "../support/folders.js";
import {
  BASE_PAGE,
  EN_PAGE,
  FR_PAGE,
  PAGE_LAYOUTS,
  folderPages,
  scoped,
} from "../support/layouts.js";
import { APP_FILES, brief, lint } from "../support/lint.js";
import { createProject } from "../support/project.js";
import { EMPTY_PAGE, site, valModule } from "../support/sites.js";

const PAGE = "s.object({ title: s.string() })";
const LINKED = "s.object({ title: s.string(), translationOf: s.route().nullable() })";
const ROUTE = { "app/[locale]/[slug]/page.tsx": EMPTY_PAGE };
const page = (title, translationOf = null) => ({ title, translationOf });
const fixture = (name) => readTree(path.join(CHECKOUT, "tests/fixtures", name));

test.each(["folders", "scopes"])("alternates links the pages in %s, once", async (layout) => {
  const files = PAGE_LAYOUTS[layout](
    PAGE,
    { "/en/jobs": { title: "Jobs" } },
    { "/fr/emplois": { title: "Emplois" } },
  );
  const project = createProject(site({ ...files, ...ROUTE }));
  await project.must("alternates");
  const after = project.files();
  expect(project.content(layout === "scopes" ? BASE_PAGE : FR_PAGE)["/fr/emplois"]).toEqual(
    page("Emplois", "/en/jobs"),
  );
  expect(await lint(project.cwd)).toEqual([]);
  await project.must("alternates");
  expect(project.files()).toEqual(after);
  await project.must("add", "de_de");
  expect(project.files()["val.alternates.ts"]).toContain(`tag: "de-DE", name: "Deutsch"`);
  expect(await lint(project.cwd)).toEqual([]);
  await project.must("remove", "de_de");
  expect(project.files()["val.alternates.ts"]).toBe(after["val.alternates.ts"]);
});

test("a guessed pair gets null, and pages that are no objects are named", async () => {
  const pages = (prefix, ...titles) =>
    Object.fromEntries(titles.map((title) => [`${prefix}/${title}`, { title }]));
  const guessed = createProject(
    site({
      ...PAGE_LAYOUTS.folders(PAGE, pages("/en", "mug", "cup"), pages("/fr", "bol", "pot")),
      ...ROUTE,
    }),
  );
  expect(await guessed.must("alternates")).toContain("not sure which");
  expect(guessed.content(FR_PAGE)["/fr/bol"]).toEqual(page("bol"));
  const bare = createProject(
    site({ ...PAGE_LAYOUTS.folders("s.string()", { "/en/a": "A" }, { "/fr/a": "Un" }), ...ROUTE }),
  );
  expect(await bare.must("alternates")).toContain("is no object");
});

test("an object that other content uses too is left as it is", async () => {
  const files = PAGE_LAYOUTS.folders(
    "card",
    { "/en/a": { title: "A" } },
    { "/fr/a": { title: "Un" } },
  );
  files[BASE_PAGE] = files[BASE_PAGE].replace(
    "export const",
    `const card = ${PAGE};\nexport const cards = s.array(card);\nexport const`,
  );
  const project = createProject(site({ ...files, ...ROUTE }));
  expect(await project.must("alternates")).toContain("serves other content");
  expect(project.files()[BASE_PAGE]).toBe(files[BASE_PAGE]);
});

test.each(["split-with-suffixes", "split-with-folders"])(
  "the site %s of an earlier release takes alternates",
  async (name) => {
    const project = createProject(fixture(name));
    const before = brief(await lint(project.cwd));
    await project.must("alternates");
    expect(project.files()["val.locales.ts"]).toContain("export const LOCALES");
    expect(await project.must("add", "ar_eg")).toContain("right to left");
    expect(brief(await lint(project.cwd))).toEqual(before);
  },
);

test("translationOf pairs pages against their slugs, and copies get it", async () => {
  const english = { "/en/a": page("Mug"), "/en/b": page("Plate"), "/en/c": page("Bowl") };
  const project = createProject(
    site(
      folderPages(LINKED, {
        [EN_PAGE]: english,
        [FR_PAGE]: { "/fr/b": page("Tasse", "/en/a"), "/fr/x": page("Assiette", "/en/b") },
      }),
    ),
  );
  await project.translate("fr_fr", () => "Bol");
  expect(project.content(FR_PAGE)["/fr/c"]).toEqual(page("Bol", "/en/c"));
  await project.must("lock");
  project.edit({ [EN_PAGE]: ["Mug", "Big mug"] });
  expect(await project.left()).toEqual(["outdated /fr/b.title"]);
});

test("a page that is new on both sides is not paired, until accept says that it is the locale's own", async () => {
  const files = (english, french) =>
    folderPages("s.string()", {
      [EN_PAGE]: { "/en/tea": "Tea", ...english },
      [FR_PAGE]: { "/fr/tea": "Thé", ...french },
    });
  const project = createProject(site(files()));
  await project.must("lock");
  project.write(files({ "/en/mug": "Mug" }, { "/fr/galette": "Galette" }));
  await project.must("lock");
  expect(await project.left()).toEqual(["missing /en/mug"]);
  await project.must("accept", FR_PAGE, "/fr/galette");
  await project.must("sync");
  expect(project.content(FR_PAGE)["/fr/mug"]).toBe("Mug");
});

test("a link inside a string follows each locale, and does not make a copy a translation", async () => {
  const note = `"See [the mug](/products/mug#top), <a href='/products/mug'>here</a> and \`[x](/products/mug)\`"`;
  const project = createProject({
    ...fixture("small-shop"),
    ...valModule("content/footer.val.ts", "s.object({ motto: s.string() })", `{ motto: ${note} }`),
  });
  await project.must("split", "en_us", "--pages");
  await project.must("add", "fr_fr");
  const local = JSON.parse(note).replace("(/", "(/fr/").replace("'/", "'/fr/");
  expect(project.content("content/footer.fr_fr.val.ts").motto).toBe(local);
  expect(await project.left()).toContain("untranslated motto");
  await project.translate("fr_fr", (source) =>
    source.replace("See", "Voir").replace("A blue", "Un"),
  );
  expect(project.content("content/footer.fr_fr.val.ts").motto).toBe(local.replace("See", "Voir"));
  expect([await project.left(), await lint(project.cwd, { config: [APP_FILES] })]).toEqual([
    [],
    [],
  ]);
});

test("add refuses a locale whose prefix is an old URL of the site", async () => {
  const project = createProject({ ...fixture("small-shop"), "app/it/page.tsx": EMPTY_PAGE });
  await project.must("split", "en_us", "--pages");
  expect(await project.run("add", "it_it")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("at /it"),
  });
});

test.each([
  [{}, { locales: { available: ["en-US", "fr-FR", "de-DE"] } }],
  [
    {
      locales: { available: ["en-US", "fr-FR"] },
      assistant: { translation: { "en-US": null, "fr-FR": "Vous" } },
    },
    {
      locales: { available: ["en-US", "fr-FR", "de-DE"] },
      assistant: { translation: { "en-US": null, "fr-FR": "Vous", "de-DE": null } },
    },
  ],
])("add extends the settings %j", async (before, after) => {
  const project = createProject(
    site({
      ...scoped("ui.val.ts", "s.record(s.locale(), s.string())", {
        "en-US": "Yes",
        "fr-FR": "Oui",
      }),
      ...valModule("settings.val.ts", "s.settings()", JSON.stringify(before)),
    }),
  );
  await project.must("add", "de_de");
  expect(project.content("settings.val.ts")).toEqual(after);
});

test("a null is not replaced because two pages are left over", async () => {
  const en = { "/en/mug": page("Mug"), "/en/thanksgiving": page("Thanksgiving") };
  const fr = { "/fr/tasse": page("Tasse", "/en/mug"), "/fr/galette": page("Galette") };
  const project = createProject(site({ ...PAGE_LAYOUTS.folders(LINKED, en, fr), ...ROUTE }));
  expect(await project.must("alternates")).toContain("not sure which");
  await project.must("sync");
  expect(project.content(FR_PAGE)["/fr/galette"]).toEqual(page("Galette"));
});

test("a second run names a new plain page, and takes a new address", async () => {
  const files = PAGE_LAYOUTS.folders(LINKED, { "/en/a": page("A") }, { "/fr/a": page("Un") });
  const first = createProject(site({ ...files, ...ROUTE }));
  await first.must("alternates");
  const project = createProject({ ...first.files(), "app/[locale]/team/page.tsx": EMPTY_PAGE });
  expect(await project.must("alternates", "--url", "https://a.example/")).toContain("lacks /team");
  expect(project.files()["val.alternates.ts"]).toContain(`?? "https://a.example";`);
});

test("a union whose members have the field is linked", async () => {
  const member = (type) =>
    `s.object({ type: s.literal("${type}"), title: s.string(), translationOf: s.route().nullable() })`;
  const files = PAGE_LAYOUTS.folders(
    `s.union("type", ${member("a")}, ${member("b")})`,
    { "/en/a": { type: "a", ...page("A") } },
    { "/fr/a": { type: "a", ...page("Un") } },
  );
  const project = createProject(site({ ...files, ...ROUTE }));
  expect(await project.must("alternates")).not.toContain("slugs alone");
  expect(project.content(FR_PAGE)["/fr/a"].translationOf).toBe("/en/a");
});
