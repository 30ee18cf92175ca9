// The listeners that rules return: each runs a check on one kind of file.
import type { TSESLint } from "@typescript-eslint/utils";
import { type Translation, translationOf } from "../../analysis/translations/translation.js";
import { isValFile } from "../../names/file-names.js";
import type { Edition } from "../../project/edition.js";
import { editionsIn } from "../../project/editions.js";
import { readSettings } from "../../project/settings.js";
import type { LocaleModule, Module, ReadFile } from "../../project/val-file.js";
import { type Check, type Context, type Lint, Run } from "./run.js";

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

/** Runs `check` for each locale's content in the file. */
export function onEdition(
  context: Context,
  check: (edition: Edition, lint: Lint) => void,
): TSESLint.RuleListener {
  return onModule(context, (module, lint) => {
    for (const edition of editionsIn(module)) check(edition, lint);
  });
}

/** Runs `check` for each locale's content in the file that has a source. */
export function onTranslation(
  context: Context,
  check: (translation: Translation, lint: Lint) => void,
): TSESLint.RuleListener {
  return onEdition(context, (edition, lint) => {
    const translation = translationOf(edition);
    if (translation) check(translation, lint);
  });
}
