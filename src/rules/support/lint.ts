// The listeners that rules return: each runs a check on one kind of file.
import type { TSESLint } from "@typescript-eslint/utils";
import { isValFile } from "../../names/file-names.js";
import { readSettings } from "../../project/settings.js";
import type { LocaleModule, Module, ReadFile } from "../../project/val-file.js";
import { type Check, type Context, Run } from "./run.js";

/** Runs `check` if `applies` accepts the file's name. */
export function onFile(
  context: Context,
  applies: (path: string) => boolean,
  check: Check<ReadFile>,
): TSESLint.RuleListener {
  if (applies(context.filename)) return Run.listen(context, check);
  // A wrong setting stops the run whichever files are linted.
  readSettings(context.settings);
  return {};
}

export function onValFile(context: Context, check: Check<ReadFile>): TSESLint.RuleListener {
  return onFile(context, isValFile, check);
}

export function onModule(context: Context, check: Check<Module>): TSESLint.RuleListener {
  return onValFile(context, (file, lint) => {
    if (file.isModule()) check(file, lint);
  });
}

export function onLocaleModule(
  context: Context,
  check: Check<LocaleModule>,
): TSESLint.RuleListener {
  return onValFile(context, (file, lint) => {
    if (file.isLocaleModule()) check(file, lint);
  });
}
