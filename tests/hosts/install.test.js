import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { mustRun, node, run } from "../support/commands.js";
import { exampleFiles, readTree, tempFolder, writeTree } from "../support/folders.js";
import { copyCheckout, install, pack, pinned } from "../support/install.js";
import { edit } from "../support/sites.js";

const POSTS = "content/posts.fr_fr.val.ts";

const TRANSLATE = `import { exportUnits, importUnits, add, status, type JsonUnit } from "eslint-plugin-val-locales/api";

await add({ locales: ["de_de"] });
const { units } = await exportUnits({ locale: "de_de" });
const inGerman = ({ id, source }: JsonUnit) => ({ id, target: \`\${source} (de)\` });
const { skipped } = await importUnits({ units: units.map(inGerman) });
const { failures } = await status({ locale: "de_de", min: 100 });
console.log(JSON.stringify([units.length > 0, skipped, failures]));

// @ts-expect-error The options have types.
export const wrong = () => exportUnits({ locale: 1 });
`;

async function expectWorkingInstall(source) {
  const files = exampleFiles();
  const cwd = tempFolder(edit(files, { [POSTS]: ["authors.fr_fr", "authors.en_us"] }));
  await install(cwd, [source, pinned("eslint"), pinned("typescript")]);

  const linted = await run("npx", ["eslint"], { cwd });
  expect(linted.stdout).toContain("val-locales/keyof-same-locale");
  expect(linted.status).toBe(1);
  await mustRun("npx", ["eslint", "--fix"], { cwd });
  expect(readTree(cwd)[POSTS]).toBe(files[POSTS]);
  return cwd;
}

test("the packed tarball reports and fixes, loads by import and require, and has a typed API", async () => {
  const cwd = await expectWorkingInstall(await pack(tempFolder()));
  const script = `
    const required = require("eslint-plugin-val-locales");
    import("eslint-plugin-val-locales").then(({ default: imported }) => {
      const page = new URL(imported.rules["define-path"].meta.docs.url);
      console.log(imported === required, required.meta.name, fs.existsSync(page));
    });`;
  const { stdout } = await node(["--eval", script], { cwd });
  expect(stdout).toBe("true eslint-plugin-val-locales true\n");

  writeTree(cwd, { "translate.mts": TRANSLATE });
  const strictly = ["--ignoreConfig", "--strict", "--module", "nodenext", "--target", "es2022"];
  await mustRun("npx", ["tsc", ...strictly, "translate.mts"], { cwd });
  expect(await node(["translate.mjs"], { cwd })).toMatchObject({
    stdout: "[true,[],[]]\n",
    stderr: "",
  });
  expect(readTree(cwd)["content/posts.de_de.val.ts"]).toContain("(de)");
});

test("an install from a git URL builds itself", { timeout: 400_000 }, async () => {
  const repository = tempFolder();
  await copyCheckout(repository);
  const git = (...args) => mustRun("git", args, { cwd: repository });
  await git("init");
  await git("add", ".");
  await git("-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-m", "Test");
  await expectWorkingInstall(`git+${pathToFileURL(repository)}`);
});
