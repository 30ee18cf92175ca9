import path from "node:path";
import { expect, test } from "vitest";
import { cli } from "../support/cli.js";
import { node } from "../support/commands.js";
import { CHECKOUT, INSTALLED, readTree, tempFolder } from "../support/folders.js";
import { asLines, expectedLines, fixedFiles, mistakenFiles } from "../support/mistakes.js";
import { site, texts } from "../support/sites.js";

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
