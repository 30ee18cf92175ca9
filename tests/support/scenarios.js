// Table-driven tests on real files. Each runs the whole preset, so a stray report fails it too.
import { ESLint } from "eslint";
import { describe, expect, test } from "vitest";
import { readTree, tempFolder, writeTree } from "./folders.js";
import { applyFix, createESLint, lint } from "./lint.js";
import { edit, site } from "./sites.js";

/**
 * A scenario has `files`, the options of `createESLint`, and:
 * - `mistake`: changes for `edit`;
 * - `reports`: each with `file`, `at` (the whole squiggle), and perhaps `rule`, `id`, `says`
 *   (texts in the message) and `suggests` (for each suggestion, its `[old, new]` in the file);
 * - `fix`: `"reverts"`, or the changes that `--fix` makes. Without it, `--fix` must change nothing.
 */
export function scenarios(rule, groups, rulesForAll = {}) {
  for (const [title, group] of Object.entries(groups)) {
    describe(`${rule} ${title}`, () => {
      for (const [name, scenario] of Object.entries(group)) {
        test(name, () =>
          check(rule, { ...scenario, rules: { ...rulesForAll, ...scenario.rules } }),
        );
      }
    });
  }
}

async function check(rule, { files, mistake = {}, reports = [], fix = {}, ...options }) {
  const correct = site(files);
  const written = edit(correct, mistake);
  const cwd = tempFolder(written);
  const found = await lint(cwd, options);

  const summary = (report) => `${report.file} ${report.rule ?? rule} ${report.at}`;
  expect(found.map(summary)).toEqual(reports.map(summary));
  for (const [index, { id, says = [], suggests = [] }] of reports.entries()) {
    const report = found[index];
    if (report.rule !== "parser") expect(report.endLine).toBe(report.line);
    if (id) expect(report.messageId).toBe(id);
    for (const text of says) expect(report.message).toContain(text);
    expect(report.message).not.toMatch(/\{\{ ?(?:found|expected|locale)|undefined/);
    await checkSuggestions(report, suggests, written, cwd, options);
  }

  const before = readTree(cwd);
  const fixed = await createESLint(cwd, { ...options, fix: true }).lintFiles(".");
  await ESLint.outputFixes(fixed);
  const reverted = Object.fromEntries(Object.keys(mistake).map((name) => [name, correct[name]]));
  expect(readTree(cwd)).toEqual(fix === "reverts" ? { ...before, ...reverted } : edit(before, fix));
  if (found.some((report) => report.fix)) {
    const left = await lint(cwd, options);
    expect(left.map(summary)).toEqual(found.filter((report) => !report.fix).map(summary));
  }
}

async function checkSuggestions(report, expected, files, cwd, options) {
  const { file, suggestions = [] } = report;
  const outputs = suggestions.map(({ fix }) => applyFix(files[file], fix));
  expect(outputs).toEqual(expected.map((change) => edit(files, { [file]: change })[file]));
  for (const output of outputs) {
    writeTree(cwd, { [file]: output });
    const left = (await lint(cwd, options)).filter((other) => other.file === file);
    expect(left.filter((other) => other.fatal || other.message === report.message)).toEqual([]);
    writeTree(cwd, { [file]: files[file] });
  }
}
