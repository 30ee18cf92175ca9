import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { cli } from "./support/cli.js";
import { node } from "./support/commands.js";
import { CHECKOUT, EXAMPLE, exampleFiles, readTree } from "./support/folders.js";
import { APP_FILES, lint } from "./support/lint.js";
import { buildAndServe, siteWithPackages } from "./support/next.js";
import { validateWithVal } from "./support/real-val.js";
import { edit } from "./support/sites.js";

test(
  "Next.js builds the example, and serves a locale that `add` gives it",
  { timeout: 400_000 },
  async () => {
    const cwd = siteWithPackages(exampleFiles());
    expect((await cli(cwd, ["add", "de_de"])).status).toBe(0);
    const get = await buildAndServe(cwd);
    expect((await get("/fr")).html).toContain("Réussir son café filtre");
    expect((await get("/fr/a-propos")).html).toContain("<h1>À propos</h1>");
    expect((await get("/de/contact")).html).toContain(`href="/de/contact"`);
    expect((await get("/fr/a-propos")).html).toContain(`<a href="/nb/om-oss" hrefLang="nb-NO"`);
    expect((await get("/sitemap.xml")).html).toContain("/de/about</loc>");
    expect((await get("/sv")).status).toBe(404);
  },
);

test("Val accepts the example, and would not with a wrong key", async () => {
  const { paths, errors } = await validateWithVal(exampleFiles());
  expect(paths).toHaveLength(16);
  expect(errors).toEqual([]);

  const wrong = edit(exampleFiles(), { "content/posts.fr_fr.val.ts": [`"ada"`, `"eda"`] });
  expect((await validateWithVal(wrong)).errors).toHaveLength(1);
});

test("the example has no report under strict", async () => {
  expect(await lint(EXAMPLE, { preset: "strict", config: [APP_FILES] })).toEqual([]);
});

test("the demo shows the README's output and leaves the example alone", async () => {
  const before = readTree(EXAMPLE);
  const { status, stdout, stderr } = await node([path.join(EXAMPLE, "../demo.js")]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toContain(`+ import authors from "./authors.fr_fr.val";`);
  expect(stdout.match(/1999.*no-outdated/g)).toHaveLength(2);
  expect(stdout).toMatch(/engine is a script.*\{Name\}[^"]*" was refused.*\(de\) .*\{name\}/s);
  expect(readTree(EXAMPLE)).toEqual(before);

  const readme = fs.readFileSync(path.join(CHECKOUT, "README.md"), "utf8");
  const samples = [...readme.matchAll(/```text\n(.*?)```/gs)].map(([, sample]) => sample);
  const words = (text) => text.replace(/\s+/g, " ").trim();
  expect(samples).not.toEqual([]);
  for (const sample of samples) expect(words(stdout)).toContain(words(sample));
});
