import path from "node:path";
import { expect, test } from "vitest";
import { mustRun, node } from "../support/commands.js";
import { CHECKOUT, exampleFiles } from "../support/folders.js";
import { APP_FILES, brief, lint, reportsIn } from "../support/lint.js";
import { createProject } from "../support/project.js";
import { validateWithVal } from "../support/real-val.js";
import { edit, site, texts } from "../support/sites.js";

const PAGE = "app/[locale]/[slug]/page";
const LOCALES = ["fr_fr", "nb_no"];
const pageIn = (locale) => `app/(${locale})/${locale.slice(0, 2)}/[slug]/page.val.ts`;

test("lock, change, sync, export and import on the example", async () => {
  const project = createProject(exampleFiles());
  const lintCached = async () => {
    const eslint = path.join(CHECKOUT, "node_modules/eslint/bin/eslint.js");
    const args = [
      eslint,
      "--cache",
      "--cache-location",
      "node_modules/.cache/",
      "--format",
      "json",
    ];
    const reports = reportsIn(
      JSON.parse((await node(args, { cwd: project.cwd })).stdout),
      project.cwd,
    );
    return brief(reports.filter(({ rule }) => rule === "no-outdated"));
  };
  await project.must("lock");
  expect(await lintCached()).toEqual([]);

  const jobsFirst = (locale, title, lead) => [
    "schema, {\n",
    `schema, {\n  "/${locale.slice(0, 2)}/jobs": { title: "${title}", lead: "${lead}", translationOf: ${locale === "en_us" ? "null" : '"/en/jobs"'} },\n`,
  ];

  project.edit({
    "content/labels.en_us.val.ts": [`checkout: "`, `checkout: "Quickly `],
    [pageIn("en_us")]: jobsFirst("en_us", "Jobs", "Work with us."),
  });
  const before = project.files();
  expect(await lintCached()).toEqual([
    "content/labels.fr_fr.val.ts no-outdated",
    "content/labels.nb_no.val.ts no-outdated",
  ]);

  await project.must("sync");
  for (const locale of LOCALES) {
    const result = await project.translate(
      locale,
      (_, key) => `${locale} ${key.split(".").at(-1)}`,
    );
    expect(result).toMatchObject({ status: 0, stderr: "" });
  }

  expect(await lintCached()).toEqual([]);
  expect(await lint(project.cwd, { preset: "strict", config: [APP_FILES] })).toEqual([]);
  await project.must("status", "--min", "100");
  await project.must("lock", "--check");
  const after = project.files();
  expect((await validateWithVal(after)).errors).toEqual([]);

  const changes = LOCALES.flatMap((locale) => {
    const labels = `content/labels.${locale}.val.ts`;
    return [
      [labels, [/checkout: ".*"/.exec(before[labels])[0], `checkout: "${locale} checkout"`]],
      [pageIn(locale), jobsFirst(locale, `${locale} title`, `${locale} lead`)],
    ];
  });
  const records = ["content/labels", PAGE].map((name) => [
    `.val-locales/${name}.records`,
    expect.stringContaining("records 2"),
  ]);
  expect(after).toEqual({
    ...edit(before, Object.fromEntries(changes)),
    ...Object.fromEntries(records),
  });
});

test("branches that change and lock different texts of a family merge", async () => {
  const keys = Array.from("abcdefg");
  const content = (word) => `{\n${keys.map((key) => `  ${key}: "${word} ${key}",\n`).join("")}}`;
  const project = createProject({
    ...site(texts(content("Text"), content("Texte"))),
    ".gitignore": "node_modules",
  });
  const git = (...args) =>
    mustRun("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...args], {
      cwd: project.cwd,
    });
  const commit = async () => {
    await project.must("lock");
    await git("add", "--all");
    await git("commit", "--message", "Change");
  };
  await git("init", "--initial-branch", "start");
  await commit();

  // Of four records among seven, two are neighbours or have one between them, whatever the hashes.
  const changed = ["a", "c", "e", "g"];
  for (const key of changed) {
    await git("checkout", "-b", key, "start");
    project.edit({
      "ui.en_us.val.ts": [`Text ${key}`, `New ${key}`],
      "ui.fr_fr.val.ts": [`Texte ${key}`, `Neuf ${key}`],
    });
    await commit();
  }
  for (const key of changed) await git("merge", "--no-edit", key);
  await project.must("lock", "--check");
});
