import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import plugin from "../src/index.js";
import { mustRun } from "./support/commands.js";
import { CHECKOUT, readTree, tempFolder, writeTree } from "./support/folders.js";
import { APP_FILES, brief, lint } from "./support/lint.js";
import { USES_VAL, site, ui } from "./support/sites.js";

/** The code blocks under a heading. Each names its file in its first line. */
function filesUnder(page, heading) {
  const section = page.split(/^#+ /m).find((text) => text.startsWith(`${heading}\n`)) ?? "";
  const blocks = [...section.matchAll(/```(?:tsx?|text)\n\/\/ (\S+)\n(.*?)```/gs)];
  return Object.fromEntries(blocks.map(([, name, code]) => [name, code]));
}

describe.each(Object.entries(plugin.rules))("%s", (name, rule) => {
  const lintExample = (heading) => {
    const page = fs.readFileSync(new URL(rule.meta.docs.url), "utf8");
    const shown = filesUnder(page, heading);
    expect(shown).not.toEqual({});
    const files = site({
      ...USES_VAL,
      "locale-router.val.ts": readTree(path.join(CHECKOUT, "tests/fixtures/split-with-suffixes"))[
        "locale-router.val.ts"
      ],
      ...filesUnder(page, "Examples"),
      ...shown,
    });
    return lint(tempFolder(files), {
      preset: "strict",
      config: [APP_FILES],
      settings: { glossary: ["Kaffebox"] },
    });
  };

  test("reports the wrong example of its page, and no other rule does", async () => {
    const reports = await lintExample("Wrong");
    expect(new Set(reports.map((report) => report.rule))).toEqual(new Set([name]));
  });

  test("accepts the right example of its page", async () => {
    expect(brief(await lintExample("Right"))).toEqual([]);
  });

  test("has tests that expect each of its messages", () => {
    const tests = fs.readFileSync(path.join(CHECKOUT, `tests/rules/${name}.test.js`), "utf8");
    const ids = Object.keys(rule.meta.messages).filter((id) => !id.startsWith("suggest"));
    expect(ids.filter((id) => !tests.includes(`"${id}"`))).toEqual([]);
  });
});

test("each file in src/rules is an exported rule", () => {
  const names = fs
    .readdirSync(path.join(CHECKOUT, "src/rules"))
    .map((file) => path.parse(file).name);
  expect(names.sort()).toEqual([...Object.keys(plugin.rules), "index", "support"].sort());
});

test("each link in the docs leads to a file of the installed package", () => {
  const pages = ["README.md", ...Object.keys(readTree(CHECKOUT, "docs/"))];
  const broken = pages.flatMap((page) => {
    const text = fs.readFileSync(path.join(CHECKOUT, page), "utf8");
    const links = [...text.matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, link]) => link);
    // Of the checkout, the package has only these.
    const isShipped = (file) =>
      /^(?:docs\/|README|LICENSE|CONTRIBUTING)/.test(file) &&
      fs.existsSync(path.join(CHECKOUT, file));
    return links.filter((link) => !isShipped(path.posix.join(page, "..", link)));
  });
  expect(broken).toEqual([]);
});

test("each link to a heading finds it", () => {
  const read = (page) => fs.readFileSync(path.join(CHECKOUT, page), "utf8");
  const anchorsOf = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const pages = ["README.md", ...Object.keys(readTree(CHECKOUT, "docs/"))];
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#([^)]*)\)/g)]
      .filter(
        ([, file, anchor]) =>
          !anchorsOf(file ? path.posix.join(page, "..", file) : page).includes(anchor),
      )
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test.each(["Suffixes", "Locale folders", "Val's own locales"])(
  "the layout %s is shown without a mistake",
  async (heading) => {
    const shown = filesUnder(
      fs.readFileSync(path.join(CHECKOUT, "docs/layouts.md"), "utf8"),
      heading,
    );
    expect(shown).not.toEqual({});
    expect(await lint(tempFolder(site({ ...USES_VAL, ...shown })), { preset: "strict" })).toEqual(
      [],
    );
  },
);

test("the CI job records translations, and passes with nothing to record and after a newer push", async () => {
  const page = fs.readFileSync(path.join(CHECKOUT, "docs/keeping-current.md"), "utf8");
  const script = /run: \|\n((?: {10}.*\n)+)/
    .exec(page)[1]
    .replace("npx val-locales", `node ${path.join(CHECKOUT, "dist/cli/bin.js")}`);
  const [cwd, origin] = [tempFolder(site({})), tempFolder()];
  const sh = (code) => mustRun("bash", ["-ec", code], { cwd });
  const commit =
    "git add -A && git -c user.name=a -c user.email=a@example.com commit -qm edit --allow-empty";
  await sh(
    `git init -q --bare ${origin}; git init -qb main; git remote add origin ${origin}; ${commit}; git push -qu origin main`,
  );
  await sh(script);
  writeTree(cwd, site(ui()));
  await sh(`${commit}; ${commit}; git push -q; git reset -q --hard HEAD~`);
  await sh(script);
  await sh("git reset -q --hard origin/main");
  await sh(script);
  expect(await sh("git ls-tree -r --name-only origin/main")).toContain(".val-locales/ui.records");
});
