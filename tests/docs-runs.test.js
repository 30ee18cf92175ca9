// Runs each `console` block of the docs, and compares what it prints with what the page shows.
// A comment above a block names its site, and its exit code unless that is 0:
//   <!-- site: conflict, exit: 1 -->
// To write today's output into the pages: UPDATE=1 npx vitest run tests/docs-runs.test.js
// The sites are in support/doc-sites.js. Without a comment, a block runs on examples/site.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { cli } from "./support/cli.js";
import { node } from "./support/commands.js";
import { docSite } from "./support/doc-sites.js";
import { CHECKOUT, INSTALLED, readTree, tempFolder } from "./support/folders.js";
import { site, translated } from "./support/sites.js";

const README = fs.readFileSync(path.join(CHECKOUT, "README.md"), "utf8");
const PAGES = { "README.md": README, ...readTree(CHECKOUT, "docs/") };
const BLOCK = /^(?:<!-- site: ([\w-]+)(?:, exit: (\d))? -->\n+)?```console\n(.*?)^```/gms;

const blocks = Object.entries(PAGES).flatMap(([page, text]) =>
  [...text.matchAll(BLOCK)].map(({ 1: site = "example", 2: exit = 0, 3: shown, index }) => ({
    place: `${page}:${text.slice(0, index).split("\n").length}`,
    page,
    site,
    exit: Number(exit),
    shown,
    lines: [...shown.matchAll(/^\$ (.*)/gm)].map(([, line]) => line),
  })),
);

/** Runs a line such as `npx val-locales status`. The output has paths from the site's root. */
async function runLine(cwd, line) {
  expect(line).toMatch(/^npx (?:val-locales|eslint)(?: |$)/);
  const [, program, ...args] = line.split(" ");
  const { status, stdout, stderr } = await (program === "eslint"
    ? node([path.join(CHECKOUT, "node_modules/eslint/bin/eslint.js"), ...args], { cwd })
    : cli(cwd, args));
  return { status, output: (stdout + stderr).replaceAll(cwd + path.sep, "") };
}

test.each(blocks)(
  "$place shows what its commands print",
  async ({ page, site, exit, shown, lines }) => {
    const cwd = await docSite(site);
    const statuses = [];
    let printed = "";
    for (const line of lines) {
      const { status, output } = await runLine(cwd, line);
      statuses.push(status);
      printed += `$ ${line}\n${output}`;
    }
    if (process.env.UPDATE) {
      const file = path.join(CHECKOUT, page);
      fs.writeFileSync(
        file,
        fs.readFileSync(file, "utf8").replace(shown, () => `${printed.trimEnd()}\n`),
      );
    } else expect(shown.trimEnd()).toBe(printed.trimEnd());
    expect(statuses).toEqual([...lines.slice(1).map(() => 0), exit]);
  },
);

test("no console block is passed over, as an indented one would be", () => {
  expect(
    Object.values(PAGES)
      .join("\n")
      .match(/```console/g),
  ).toHaveLength(blocks.length);
});

test("each command of --help has a run", async () => {
  const { stdout } = await cli(CHECKOUT, ["--help"]);
  const commands = [...stdout.matchAll(/^val-locales (\w+)/gm)].map(([, name]) => name);
  const lines = blocks.flatMap((block) => block.lines);
  const hasRun = (name) => lines.some((line) => `${line} `.startsWith(`npx val-locales ${name} `));
  expect(commands).toContain("split");
  expect(commands.filter((name) => !hasRun(name))).toEqual([]);
});

test("the README shows ESLint's report, and --fix mends both mistakes", async () => {
  const [, shown] = /```text\n(.*?)```/s.exec(README);
  const cwd = await docSite("mistakes");
  const { status, output } = await runLine(cwd, "npx eslint");
  // ESLint pads its columns, and ends with a summary that the README leaves out.
  const unpadded = (text) => text.replace(/ +/g, " ").trim();
  expect(unpadded(shown)).toBe(unpadded(output.split("\n✖")[0]));
  expect(status).toBe(1);
  expect(await runLine(cwd, "npx eslint --fix")).toEqual({ status: 0, output: "" });
});

test("the commands take the settings from the docs' oxlint.config.ts", async () => {
  const page = fs.readFileSync(path.join(CHECKOUT, "docs/set-up.md"), "utf8");
  const [, config] = /```ts\n(\/\/ oxlint\.config\.ts.*?)```/s.exec(page);
  const english = translated("ui", { schema: "s.string()", en_us: `"Pay"` });
  const cwd = tempFolder({ ...site(english), ...INSTALLED, "oxlint.config.ts": config });
  const { locales, passedOver } = JSON.parse((await cli(cwd, ["status", "--json"])).stdout);
  expect({ locales, passedOver }).toEqual({ locales: ["en_us", "fr_fr"], passedOver: [] });
});
