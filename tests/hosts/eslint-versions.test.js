// The packed package, installed beside each supported ESLint and TypeScript.
import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { node } from "../support/commands.js";
import { makeFolder, readTree, removeFolder, writeTree } from "../support/folders.js";
import { install, pack, pinned } from "../support/install.js";
import { reportsIn } from "../support/lint.js";
import { POSTS, asLines, expectedLines, fixedFiles, mistakenFiles } from "../support/mistakes.js";

const HOSTS = [
  { major: 8, eslint: "eslint@8.57.1", typescript: "typescript@5.0.4" },
  { major: 9, eslint: "eslint@9.39.5", typescript: "typescript@5.9.3" },
  { major: 10, eslint: pinned("eslint"), typescript: pinned("typescript") },
];

const IMPORT = `import valLocales from "eslint-plugin-val-locales";`;
const flat = (code) => ({ "eslint.config.mjs": `${IMPORT}\n${code}\n` });
const FLAT = flat("export default [...valLocales.configs.recommended];");
const ESLINTRC = {
  ".eslintrc.json": `{ "root": true, "extends": "plugin:val-locales/legacy-recommended" }`,
};

const SET_UPS = [
  { name: "a flat config", config: FLAT },
  {
    name: "a CommonJS config",
    config: {
      "eslint.config.cjs": `module.exports = require("eslint-plugin-val-locales").configs.recommended;`,
    },
  },
  {
    name: "extends in defineConfig",
    from: 9,
    config: flat(`import { defineConfig } from "eslint/config";
export default defineConfig({ plugins: { "val-locales": valLocales }, extends: ["val-locales/recommended"] });`),
  },
  { name: "eslintrc", to: 9, config: ESLINTRC },
  {
    name: "FlatCompat",
    config: flat(`import { FlatCompat } from "@eslint/eslintrc";
export default new FlatCompat({ baseDirectory: import.meta.dirname }).extends("plugin:val-locales/legacy-recommended");`),
  },
  {
    name: "typescript-eslint before it",
    config: flat(`import tseslint from "typescript-eslint";
export default [...tseslint.configs.recommended, ...valLocales.configs.recommended];`),
  },
  {
    name: "typescript-eslint after it",
    config: flat(`import tseslint from "typescript-eslint";
export default [...valLocales.configs.recommended, ...tseslint.configs.recommended];`),
  },
  {
    name: "typescript-eslint with type information",
    from: 10,
    config: flat(`import tseslint from "typescript-eslint";
export default [
  tseslint.configs.base,
  { files: ["**/*.ts"], languageOptions: { parserOptions: { projectService: true } }, rules: { "@typescript-eslint/await-thenable": "error" } },
  ...valLocales.configs.recommended,
];`),
  },
  { name: "--concurrency", from: 9, config: FLAT, args: ["--concurrency", "2"] },
];

const workspace = makeFolder();
let tarball;
beforeAll(async () => {
  tarball = await pack(path.join(workspace, "package"));
});
afterAll(() => removeFolder(workspace));

describe.each(HOSTS)("$eslint with $typescript", ({ major, eslint, typescript }) => {
  const host = path.join(workspace, `eslint-${major}`);
  const installed = (file) => path.join(host, "node_modules", file);
  beforeAll(() =>
    install(host, [
      tarball,
      eslint,
      typescript,
      pinned("typescript-eslint"),
      "@eslint/eslintrc@3.3.7",
    ]),
  );

  /** A site below the install, whose packages Node finds by going up. */
  function createSite(config) {
    const cwd = fs.mkdtempSync(path.join(host, "site-"));
    writeTree(cwd, { ...mistakenFiles(), "eslint.config.mjs": null, ...config });
    const env = { ESLINT_USE_FLAT_CONFIG: String(!(".eslintrc.json" in config)) };
    const lint = async (args, input) => {
      const command = [installed("eslint/bin/eslint.js"), "--format", "json", ...args];
      const { stdout, stderr } = await node(command, { cwd, env, input });
      if (!stdout.startsWith("[")) throw new Error(stderr);
      return asLines(reportsIn(JSON.parse(stdout), cwd));
    };
    return { cwd, lint };
  }

  test.each(SET_UPS.filter(({ from = 8, to = 10 }) => from <= major && major <= to))(
    "$name gives the same reports and fixes",
    async ({ config, args = [] }) => {
      const { cwd, lint } = createSite(config);
      expect(await lint([...args, "."])).toEqual(await expectedLines());
      await lint([...args, "--fix", "."]);
      const sources = Object.entries(fixedFiles()).filter(([name]) => name.endsWith(".ts"));
      expect(readTree(cwd)).toMatchObject(Object.fromEntries(sources));
    },
  );

  test("--stdin takes a name that is not on disk, and without a name has no report", async () => {
    const { lint } = createSite(FLAT);
    const text = fixedFiles()[POSTS];
    const lines = await lint(["--stdin", "--stdin-filename", "content/posts.de_de.val.ts"], text);
    expect(lines.map((line) => line.split(" ")[1])).toEqual([
      "keyof-same-locale",
      "define-path",
      "registered-module",
    ]);
    expect(await lint(["--stdin"], text)).toEqual([]);
  });

  test.each(major < 10 ? [FLAT, ESLINTRC] : [FLAT])(
    "--cache sees another file change: %#",
    async (config) => {
      const { cwd, lint } = createSite(config);
      const before = await lint(["--cache", "."]);
      const source = "content/labels.en_us.val.ts";
      writeTree(cwd, { [source]: mistakenFiles()[source].replace("{name}", "{prénom}") });
      const after = await lint(["--cache", "."]);
      expect(after).not.toEqual(before);
      expect(after).toEqual(await lint(["."]));
    },
  );

  test("the command takes its settings from the config", async () => {
    const settings = { "val-locales": { locales: ["en_us", "sv_se"] } };
    const configs = [
      flat(`export default [...valLocales.configs.recommended, ${JSON.stringify({ settings })}];`),
    ];
    if (major < 10) configs.push({ ".eslintrc.json": JSON.stringify({ root: true, settings }) });
    for (const config of configs) {
      const { cwd } = createSite(config);
      const command = installed(".bin/val-locales");
      expect((await node([command, "status"], { cwd })).stdout).toContain("sv_se");
      expect(await node([command, "add", "sv_se"], { cwd })).toMatchObject({
        status: 0,
        stderr: "",
      });
      expect(readTree(cwd)["content/posts.sv_se.val.ts"]).toContain("./authors.sv_se.val");
    }
  });

  test("the command needs no config", async () => {
    const { stdout } = await node([installed(".bin/val-locales"), "status"], createSite({}));
    expect(stdout).toContain("content/posts");
  });

  if (major < 9) return;
  test("the types fit defineConfig without a cast", async () => {
    const { cwd } = createSite({
      "check.mts": `import valLocales, { type Settings } from "eslint-plugin-val-locales";
import { defineConfig } from "eslint/config";
const settings: Settings = { locales: ["en_us"] };
export default defineConfig([
  valLocales.configs.recommended,
  ...valLocales.configs.strict,
  { plugins: { "val-locales": valLocales }, extends: ["val-locales/strict"], settings: { "val-locales": settings } },
]);
// @ts-expect-error The types are not merely any.
valLocales.configs.lenient;
`,
    });
    writeTree(cwd, {
      "tsconfig.json": `{ "compilerOptions": { "strict": true, "noEmit": true, "module": "nodenext", "types": [] }, "files": ["check.mts"] }`,
    });
    expect(await node([installed("typescript/bin/tsc")], { cwd })).toMatchObject({
      status: 0,
      stdout: "",
    });
  });
});
