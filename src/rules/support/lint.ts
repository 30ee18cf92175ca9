// Joins ESLint to the model: one model of the linted file, shared by all rules.
import { resolve } from "node:path";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { isValFile } from "../../locale/file-names.js";
import type { Span } from "../../module/syntax/expr.js";
import { type LintedFile, openLintedFile } from "../../project/open.js";
import type { Draft } from "../../project/project.js";
import { DRAFT_KEY, readSettings } from "../../project/settings.js";
import type { LocaleModule, Module, ReadFile } from "../../project/val-file.js";

type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

export interface Lint extends Pick<LintedFile, "modulePaths"> {
  /** Notes that the rule reports on `span`, and gives the location: the span's first line. */
  mark: (span: Span) => TSESTree.SourceLocation;
  /** Whether another rule is on and reports on `span`. It keeps one mistake to one report. */
  isMarkedBy: (rule: string, span: Span | undefined) => boolean;
}

type Check<F> = (file: F, lint: Lint) => void;

interface Rule {
  name: string;
  check: Check<ReadFile>;
  /** What it reported on, once it has run. */
  marks?: Set<Span>;
}

/** The rules that are on for one file. ESLint creates all of them before it runs the first. */
interface Run {
  rules: Rule[];
  unfinished: number;
  opened?: LintedFile | undefined;
}

const runs = new WeakMap<TSESTree.Program, Run>();

/** Runs `check` if `applies` accepts the file's name. Text without a name of its own is skipped. */
export function onFile(
  context: Context,
  applies: (path: string) => boolean,
  check: Check<ReadFile>,
): TSESLint.RuleListener {
  const { filename, physicalFilename, id } = context;
  const settings = readSettings(context.settings);
  if (filename !== physicalFilename || filename.startsWith("<") || !applies(filename)) return {};

  const { sourceCode } = context;
  const run = runs.get(sourceCode.ast) ?? { rules: [], unfinished: 0 };
  const rule: Rule = { name: id.slice(id.lastIndexOf("/") + 1), check };
  if (run.rules.push(rule) === 1) runs.set(sourceCode.ast, run);
  run.unfinished++;

  return {
    Program(program) {
      const path = resolve(context.cwd, filename);
      const draft = context.settings[DRAFT_KEY] as Draft | undefined;
      run.opened ??= openLintedFile({ path, text: sourceCode.text, program, settings, draft });
      marksOf(rule, run, sourceCode);
      // The same tree may be linted again after the disk has changed.
      if (--run.unfinished === 0) runs.delete(program);
    },
  };
}

/** Runs the rule, unless another has already asked for its reports. */
function marksOf(rule: Rule, run: Run, sourceCode: TSESLint.SourceCode): Set<Span> {
  if (rule.marks) return rule.marks;
  const marks = (rule.marks = new Set());
  if (!run.opened) return marks;
  rule.check(run.opened.file, {
    modulePaths: run.opened.modulePaths,
    mark(span) {
      marks.add(span);
      return firstLineOf(span, sourceCode);
    },
    isMarkedBy(name, span) {
      const other = run.rules.find((candidate) => candidate.name === name);
      return !!span && !!other && marksOf(other, run, sourceCode).has(span);
    },
  });
  return marks;
}

function firstLineOf(span: Span, sourceCode: TSESLint.SourceCode): TSESTree.SourceLocation {
  const start = sourceCode.getLocFromIndex(span.start);
  const lineLength = sourceCode.lines[start.line - 1]?.length ?? 0;
  const column = Math.min(start.column + span.end - span.start, lineLength);
  return { start, end: { line: start.line, column } };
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
