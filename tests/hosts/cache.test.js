import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { eslintConfig } from "../support/cli.js";
import { node } from "../support/commands.js";
import { CHECKOUT, INSTALLED, tempFolder, writeTree } from "../support/folders.js";
import { brief, reportsIn } from "../support/lint.js";
import { inFolder, site, ui, valModules } from "../support/sites.js";

const ESLINT = path.join(CHECKOUT, "node_modules/eslint/bin/eslint.js");
const [EN, FR] = ["ui.en_us.val.ts", "ui.fr_fr.val.ts"];
const aliased = site(ui({ head: `import { schema } from "@/ui.val";` }));
const BOTH_IMPORTS = [`${EN} val-imports`, `${FR} val-imports`];

async function lint(cwd, args = ["--cache"]) {
  const { stdout } = await node([ESLINT, "--format", "json", ...args], { cwd });
  return brief(reportsIn(JSON.parse(stdout), cwd));
}

test.each([
  [
    "a changed Val file",
    {},
    { [EN]: aliased[EN].replace("{ yes", `{ no: "No", yes`) },
    [`${FR} no-missing-keys`],
  ],
  [
    "a new Val file",
    {},
    { "ui.en-US.val.ts": "" },
    ["ui.en-US.val.ts module-shape", `${EN} locale-suffix`],
  ],
  [
    "a deleted Val file",
    {},
    { [FR]: null },
    [`${EN} no-missing-locale`, "val.modules.ts registered-module"],
  ],
  [
    "a changed val.modules",
    {},
    { "val.modules.ts": valModules(["./ui.en_us.val"]) },
    [`${FR} registered-module`],
  ],
  ["a changed tsconfig.json", {}, { "tsconfig.json": "{}" }, BOTH_IMPORTS],
  ["a deleted tsconfig.json", {}, { "tsconfig.json": null }, BOTH_IMPORTS],
  [
    "a change in what tsconfig.json extends",
    { "tsconfig.json": `{ "extends": "./base.json" }`, "base.json": aliased["tsconfig.json"] },
    { "base.json": "{}" },
    BOTH_IMPORTS,
  ],
])("--cache notices %s", async (_, files, change, reports) => {
  const cwd = tempFolder({ ...aliased, ...INSTALLED, ...eslintConfig(), ...files });
  expect(await lint(cwd)).toEqual([]);
  writeTree(cwd, change);
  expect(await lint(cwd)).toEqual(reports);
});

test("--cache notices a change in another package of the workspace", async () => {
  const shared = "packages/schemas/ui.val.ts";
  const root = tempFolder({
    "package.json": `{ "workspaces": ["*"] }`,
    [shared]: aliased["ui.val.ts"],
    ...inFolder("web", {
      ...site(ui({ base: `export * from "../${shared}";` })),
      ...INSTALLED,
      ...eslintConfig(),
    }),
  });
  const cwd = path.join(root, "web");
  expect(await lint(cwd)).toEqual([]);
  writeTree(root, { [shared]: `export const schema = s.record(s.locale("en_us"));` });
  expect(await lint(cwd)).toEqual([`${FR} locale-suffix`]);
});

test("--cache still saves work, and without it the project is not searched", async () => {
  const spy = `import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
const { readFileSync } = fs;
fs.readFileSync = (file, ...rest) => {
  if (String(file).endsWith("far.val.ts")) fs.appendFileSync("log", "searched ");
  return readFileSync(file, ...rest);
};
syncBuiltinESMExports();
const { default: valLocales } = await import("eslint-plugin-val-locales");
const log = { create: () => (fs.appendFileSync("log", "linted "), {}) };
export default [...valLocales.configs.recommended, { plugins: { spy: { rules: { log } } }, rules: { "spy/log": "error" } }];`;
  const cwd = tempFolder({
    ...aliased,
    ...INSTALLED,
    "eslint.config.mjs": spy,
    "a/far.val.ts": "",
  });
  const logOf = async (...args) => {
    writeTree(cwd, { log: "" });
    await lint(cwd, [...args, FR]);
    return fs.readFileSync(path.join(cwd, "log"), "utf8");
  };
  expect(await logOf()).toBe("linted ");
  expect(await logOf("--cache")).toBe("searched linted ");
  expect(await logOf("--cache")).toBe("searched ");
});

test("--cache lints an app file again for a new Val file, and not for new content", async () => {
  const config = `import fs from "node:fs";
import valLocales from "eslint-plugin-val-locales";
const log = { create: () => (fs.appendFileSync("log", "linted "), {}) };
export default [...valLocales.configs.recommended, { plugins: { spy: { rules: { log } } }, rules: { "spy/log": "error" } }];`;
  const cwd = tempFolder({ ...aliased, ...INSTALLED, "eslint.config.mjs": config, "app.js": "" });
  const logAfter = async (changes) => {
    writeTree(cwd, { ...changes, log: "" });
    await lint(cwd, ["--cache", "app.js"]);
    return fs.readFileSync(path.join(cwd, "log"), "utf8");
  };
  expect(await logAfter({})).toBe("linted ");
  expect(await logAfter({ [EN]: aliased[EN].replace("Yes", "Sure") })).toBe("");
  expect(await logAfter({ "ui.de_de.val.ts": "" })).toBe("linted ");
});
