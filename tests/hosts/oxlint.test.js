import path from "node:path";
import { expect, test } from "vitest";
import { cli, eslintConfig, settingsBlock } from "../support/cli.js";
import { node } from "../support/commands.js";
import { CHECKOUT, INSTALLED, readTree, tempFolder } from "../support/folders.js";
import { asLines, expectedLines, fixedFiles, mistakenFiles } from "../support/mistakes.js";
import { site, texts, translated } from "../support/sites.js";

const OXLINT = path.join(CHECKOUT, "node_modules/oxlint/bin/oxlint");

function createSite(files, more) {
  const config = {
    extends: ["./node_modules/eslint-plugin-val-locales/oxlint/recommended.json"],
    categories: { correctness: "off" },
    ...more,
  };
  return tempFolder({ ...files, ...INSTALLED, ".oxlintrc.json": JSON.stringify(config) });
}

async function lint(cwd, ...args) {
  const { stdout } = await node(
    [OXLINT, "--format", "json", ...args, "app", "content", "val.modules.ts"],
    { cwd },
  );
  return JSON.parse(stdout).diagnostics.map(({ filename, code, message, labels }) => ({
    file: filename,
    rule: /\((.*)\)/.exec(code)?.[1],
    message,
    ...labels[0]?.span,
  }));
}

test.each([
  ["LF", (text) => text],
  ["CRLF and a byte-order mark", (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`],
])("oxlint gives the same reports and fixes with %s", async (_, save) => {
  const saved = (files) =>
    Object.fromEntries(
      Object.entries(files).map(([name, text]) => [name, name.endsWith(".ts") ? save(text) : text]),
    );
  const cwd = createSite(saved(mistakenFiles()));
  expect(asLines(await lint(cwd))).toEqual(await expectedLines());
  await lint(cwd, "--fix");
  expect(readTree(cwd)).toMatchObject(saved(fixedFiles()));
});

test("oxlint passes the settings on", async () => {
  const cwd = createSite(fixedFiles(), {
    settings: { "val-locales": { locales: ["en_us", "fr_fr"] } },
  });
  expect((await lint(cwd)).filter(({ rule }) => rule === "locale-suffix")).toHaveLength(5);
});

test("the commands take settings and options from oxlint's config", async () => {
  const cwd = createSite(site(texts(`{ a: "Acme" }`, `{ a: "Acme" }`)), {
    settings: { "val-locales": { locales: ["en_us", "fr_fr", "de_de"] } },
    overrides: [
      {
        files: ["*.fr_fr.val.ts"],
        rules: { "val-locales/no-untranslated": ["deny", { allow: ["Acme"] }] },
      },
    ],
  });
  expect((await cli(cwd, ["status"])).stdout).toMatch(/ui +100% +100% +missing/);
});

const GERMAN_TOO = { "val-locales": { locales: ["en_us", "fr_fr", "de_de"] } };
const TRANSLATED = texts(`{ a: "Pay" }`, `{ a: "Payer" }`);
const withScript = (fields) =>
  tempFolder({
    ...site(TRANSLATED),
    ...INSTALLED,
    "oxlint.config.ts": `import { defineConfig } from "oxlint";
import preset from "eslint-plugin-val-locales/oxlint/recommended.json" with { type: "json" };
const settings = { ...${JSON.stringify(GERMAN_TOO)}, react: detect() };
export default defineConfig({ extends: [preset], ${fields} });\n`,
  });

test("the commands read oxlint.config.ts", async () => {
  const { status, stdout, stderr } = await cli(withScript("settings"), ["status", "--min", "100"]);
  expect(stdout).toMatch(/ui +100% +100% +missing/);
  expect(stderr).not.toContain("Not read");
  expect(status).toBe(1);
});

test("the commands name what they cannot read in oxlint.config.ts", async () => {
  const cwd = withScript("settings: load()");
  expect((await cli(cwd, ["lock"])).stderr).toContain("Not read: oxlint.config.ts: its `settings`");
  const { status, stdout } = await cli(cwd, ["status", "--json"]);
  expect({ status, ...JSON.parse(stdout) }).toMatchObject({
    status: 0,
    passedOver: [{ file: "oxlint.config.ts", cause: expect.stringContaining("its `settings`") }],
  });
});

test.each([
  ["settings: load()", 1],
  ["ignorePatterns: load()", 0],
])("status --min with %s exits with %i", async (fields, status) => {
  expect(await cli(withScript(fields), ["status", "--min", "100"])).toMatchObject({ status });
});

test.each([
  ["other settings", {}, 1],
  ["the same settings", { locales: ["en_us", "fr_fr"] }, 0],
])("oxlint's config beside an ESLint config with %s", async (_, settings, status) => {
  const cwd = createSite(site({ ...TRANSLATED, ...eslintConfig(settingsBlock(settings)) }), {
    settings: { "val-locales": { locales: ["en_us", "fr_fr"] } },
  });
  const result = await cli(cwd, ["status", "--min", "100"]);
  expect(result.status).toBe(status);
  expect(result.stdout.includes("does not have the same locales")).toBe(status === 1);
});

test("a mistyped setting in oxlint's config is not blamed on ESLint", async () => {
  const cwd = createSite(site(TRANSLATED), { settings: { "val-locales": { locale: [] } } });
  const { stderr } = await cli(cwd, ["status"]);
  expect(stderr).toMatch(/oxlint config\. .*\.locale is not a setting/);
  expect(stderr).not.toContain("ESLint");
});

test("the commands follow nested configs and ignore patterns", async () => {
  const family = (stem) =>
    translated(stem, { schema: "s.string()", en_us: `"Pay"`, fr_fr: `"Payer"` });
  const files = {
    ...site({ ...TRANSLATED, ...family("shop/cart") }),
    ...family("drafts/old"),
    "shop/.oxlintrc.json": JSON.stringify({ settings: GERMAN_TOO }),
  };
  const { stdout } = await cli(createSite(files, { ignorePatterns: ["drafts"] }), ["status"]);
  expect(stdout).toMatch(/shop\/cart +100% +100% +missing/);
  expect(stdout).not.toMatch(/^ui .*missing|drafts/m);
});
