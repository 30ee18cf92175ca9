import { expect, test } from "vitest";
import { eslintConfig, settingsBlock } from "../support/cli.js";
import { lint } from "../support/lint.js";
import { createProject } from "../support/project.js";
import { edit, people, site, texts, translated, ui } from "../support/sites.js";

const PAGE = "app/[locale]/[slug]/page";
const pages = (en_us, fr_fr) =>
  translated(PAGE, {
    schema: "s.record(s.object({ title: s.string(), to: s.route().nullable() }))",
    en_us,
    fr_fr,
  });
const ABOUT = [
  `"/en/about": { title: "About", to: null }`,
  `"/fr/a-propos": { title: "À propos", to: null }`,
];
const JOBS = `"/en/jobs": { title: "Jobs", to: "/en/about" }`;

test("copies files, keys and plural forms, changes nothing else, and only once", async () => {
  const files = site({
    ...ui({
      en_us: `{ yes: "Yes", no: "No", n_one: "Cat", n_other: "Cats" }`,
      fr_fr: `{\n  yes: 'Oui', // Short.\n  more: "Plus",\n}`,
    }),
    ...people({ pl_pl: `{ kim: "Kucharka" }` }),
  });
  const project = createProject(files);
  await project.must("sync", "--dry-run");
  expect(project.files()).toEqual(files);

  expect(await project.must("sync")).toContain("Also changed:\n  val.modules.ts\n");
  const after = project.files();
  expect(after["ui.fr_fr.val.ts"]).toContain(
    `{\n  yes: 'Oui', // Short.\n  more: "Plus",\n  no: "No",\n  n_one: "Cat",\n  n_other: "Cats",\n}`,
  );
  expect(after["ui.pl_pl.val.ts"]).toContain(`n_other: "Cats", n_few: "Cats", n_many: "Cats" }`);
  expect(await lint(project.cwd)).toMatchObject([{ rule: "no-extra-keys", at: "more" }]);
  expect(await project.must("sync")).toContain("Nothing to do");
  expect(project.files()).toEqual(after);
});

test("tells a new page from translated slugs by the records, and follows them in its links", async () => {
  const project = createProject(site(pages(`{ ${ABOUT[0]} }`, `{ ${ABOUT[1]} }`)));
  await project.must("lock");
  project.edit({
    [`${PAGE}.en_us.val.ts`]: [
      [`{ "/en/about`, `{ ${JOBS}, "/en/about`],
      [`"About"`, `"About us"`],
    ],
  });
  await project.must("sync");
  expect(project.files()[`${PAGE}.fr_fr.val.ts`]).toContain(
    `{ "/fr/jobs": { title: "Jobs", to: "/fr/a-propos" }, ${ABOUT[1]} }`,
  );
  expect(await project.left()).toEqual([
    "untranslated /fr/jobs.title",
    "outdated /fr/a-propos.title",
  ]);
});

test("does not guess which page is new", async () => {
  const files = site(pages(`{ ${JOBS}, ${ABOUT[0]} }`, `{ ${ABOUT[1]} }`));
  const project = createProject(files);
  expect(await project.must("sync")).toContain("it is not clear which");
  expect(project.files()).toEqual(files);
});

test("leaves mistakes that were there, other locales, fallbacks and ignored keys", async () => {
  const files = edit(
    site({
      ...ui({ en_us: `{ a: "A", b: "B" }`, fr_fr: "{}", de_de: "{}", en_gb: "{}" }),
      ...eslintConfig(settingsBlock({ fallbacks: { en_gb: "en_us" } }), {
        rules: { "val-locales/no-missing-keys": ["warn", { ignore: ["b"] }] },
      }),
    }),
    { "ui.fr_fr.val.ts": ["/ui.fr_fr", "/wrong"] },
  );
  const project = createProject(files);
  await project.must("sync", "fr_fr", "en_gb");
  expect(project.files()).toMatchObject(
    edit(files, { "ui.fr_fr.val.ts": ["{}", `{\n  a: "A",\n}`] }),
  );
});

test("refuses a locale that the site does not have", async () => {
  const { status, stderr } = await createProject(site(texts("{}", "{}"))).run("sync", "sv_se");
  expect({ status, stderr }).toEqual({
    status: 2,
    stderr: expect.stringContaining("`val-locales add`"),
  });
});
