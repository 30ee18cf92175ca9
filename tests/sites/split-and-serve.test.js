import path from "node:path";
import { expect, test } from "vitest";
import { cli, eslintConfig, settingsBlock } from "../support/cli.js";
import { CHECKOUT, readTree, writeTree } from "../support/folders.js";
import { APP_FILES, brief, lint } from "../support/lint.js";
import { buildAndServe, siteWithPackages, typeErrors } from "../support/next.js";
import { validateWithVal } from "../support/real-val.js";

const fixture = (name) => readTree(path.join(CHECKOUT, "tests/fixtures", name));
const SLOW = { timeout: 600_000 };
const PAGES = {
  "": "Lights of the coast",
  "/lights/north": "The north light",
  "/lights/south": "The south light",
  "/help": "How can we help?",
  "/help/tickets": "Buying tickets",
};
const OTHERS = [
  "/contact",
  "/account/7",
  "/lights/feed.xml",
  "/lights/chart.txt",
  "/api/note",
  "/api/schemas",
  "/val",
  "/no/such/page",
];
const URLS = [...Object.keys(PAGES).map((url) => url || "/"), ...OTHERS];
const USER = { cookie: "user=Kim" };

/** What a reader gets at each URL, directly or by one redirect. */
async function answers(get, headers) {
  const found = {};
  for (const url of URLS) {
    const first = await get(url, headers);
    const { status, html, isStatic } = first.location ? await get(first.location, headers) : first;
    found[url] = { status, isStatic, text: html.replace(/<[^>]*>/g, "") };
  }
  return found;
}

let before;

async function answersBefore() {
  if (!before) {
    const get = await buildAndServe(siteWithPackages(fixture("untranslated")));
    before = [await answers(get), await answers(get, USER)];
    expect(before[0]).toMatchObject({
      "/contact": { status: 200, isStatic: true },
      "/account/7": { status: 401 },
      "/api/schemas": { text: "All schemas serialize" },
      "/no/such/page": { status: 404, text: expect.stringContaining("Lost at sea") },
    });
  }
  return before;
}

async function expectFrench(get) {
  for (const [url, title] of Object.entries(PAGES)) {
    const { html } = await get(`/fr${url}`);
    expect(html).toContain(`>FR ${title}</h1>`);
    expect(html).toContain('<html lang="fr"');
    expect(html).toContain('<a href="/fr/help">FR Open all summer');
    expect(html).not.toContain('href="/en');
  }
  expect((await get("/fr")).html).toContain("FR Head keeper");
  expect((await get("/fr/lights/north")).html).toContain("<title>FR The north light");
}

test.each([
  ["with", "en"],
  ["without", ""],
])("split and add keep a site serving, %s a prefix", SLOW, async (_, prefix) => {
  const settings = { segments: { en_us: prefix } };
  const cwd = siteWithPackages({
    ...fixture("untranslated"),
    ...eslintConfig(settingsBlock(settings)),
  });
  const split = await cli(cwd, ["split", "en_us", "--pages"]);
  expect(split).toMatchObject({ status: 0, stderr: "" });
  expect(split.stdout).not.toContain("Left as they are");
  expect(split.stdout).toContain("src/app/api/note/route.ts:1: This code does not know");
  const added = await cli(cwd, ["add", "fr_fr"]);
  expect(added).toMatchObject({ status: 0, stderr: "" });
  expect(added.stdout).not.toContain("list of locales");

  const files = readTree(cwd);
  expect(await typeErrors(cwd)).toBe("");
  const { paths, errors } = await validateWithVal(files);
  expect({ modules: paths.length, errors }).toEqual({ modules: 12, errors: [] });
  expect(brief(await lint(cwd, { settings, config: [APP_FILES] }))).toEqual([
    "src/app/api/note/route.ts no-fixed-locale",
  ]);
  expect((await cli(cwd, ["split", "en_us", "--pages"])).stdout).toContain("Nothing to do");
  expect(readTree(cwd)).toEqual(files);

  // Stands for the translator.
  const french = Object.entries(files).filter(([name]) => name.includes("fr_fr"));
  writeTree(
    cwd,
    Object.fromEntries(
      french.map(([name, text]) => [name, text.replace(/(?<=(?:title|role|note): ")/g, "FR ")]),
    ),
  );

  const expected = await answersBefore();
  const get = await buildAndServe(cwd);
  expect([await answers(get), await answers(get, USER)]).toEqual(expected);
  await expectFrench(get);
  expect(await get("/fr/contact")).toMatchObject({
    status: 200,
    isStatic: true,
    html: expect.stringMatching(/"\/fr\/contact".*"\/lights\/chart.txt"/),
  });
  expect((await get("/fr/account/7")).status).toBe(401);
  // A page has one URL.
  for (const url of ["/de", "/fr_fr", "/de/contact", "/fr/lights/west"])
    expect([url, (await get(url)).status]).toEqual([url, 404]);
  expect((await get(prefix ? "/contact" : "/en/contact")).location).toBe(
    prefix ? "/en/contact" : "/contact",
  );
});

test(
  "a site that an earlier split wrote is linted, takes a locale, and is upgraded",
  SLOW,
  async () => {
    const cwd = siteWithPackages(fixture("split-with-suffixes"));
    const reports = async () => brief(await lint(cwd, { config: [APP_FILES] }));
    expect(await reports()).toEqual(["src/app/api/note/route.ts no-fixed-locale"]);
    expect(await cli(cwd, ["add", "de_de"])).toMatchObject({ status: 0, stderr: "" });
    const home = "src/app/[locale]/(site)/page.en_us.val.ts";
    writeTree(cwd, { [home]: readTree(cwd)[home].replace("of the coast", "by the sea") });

    expect(await cli(cwd, ["split", "en_us", "--pages"])).toMatchObject({ status: 0, stderr: "" });
    expect(await cli(cwd, ["add", "sv_se"])).toMatchObject({ status: 0, stderr: "" });
    const files = readTree(cwd);
    expect(Object.keys(files).filter((name) => /page\.\w\w_\w\w|locale-router/.test(name))).toEqual(
      [],
    );
    expect(files["src/app/(fr_fr)/fr/(site)/lights/[name]/page.val.ts"]).toContain(
      "./page.self.val",
    );
    expect(await typeErrors(cwd)).toBe("");
    expect((await validateWithVal(files)).errors).toEqual([]);
    expect(await reports()).toEqual([
      "src/app/(fr_fr)/fr/(site)/page.val.ts no-outdated",
      "src/app/api/note/route.ts no-fixed-locale",
    ]);
    await expectFrench(await buildAndServe(cwd));
  },
);
