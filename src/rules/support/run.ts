import { resolve } from "node:path";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { Place } from "../../module/content/place.js";
import type { Expr, Span } from "../../module/syntax/expr.js";
import type { FileFacts } from "../../module/syntax/facts.js";
import { type LintedFile, openLintedFile } from "../../project/open.js";
import type { Draft } from "../../project/project.js";
import { DRAFT_KEY, readSettings } from "../../project/settings.js";
import type { ReadFile } from "../../project/val-file.js";
import { keyOfReport, mustGiveWay } from "./one-report.js";

export type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

/** What a rule is given beside the file. */
export interface Lint extends Pick<LintedFile, "modulePaths"> {
  /** Those of the linted file. */
  facts: FileFacts;
  /** Notes that the rule reports on `span`, and gives the location: the span's first line. */
  mark: (span: Span) => TSESTree.SourceLocation;
  /** As `mark`, for a report on what a text says. Such a report can make `import` refuse the text. */
  markText: (place: Place, node: Expr) => TSESTree.SourceLocation;
  /** Whether to leave out the report on `span`, since `rule` reports the same mistake on `cause`. */
  givesWay: (span: Span, rule: string, cause: Span | undefined) => boolean;
}

/** How a command lints the files that it is about to write. */
export interface LintedDraft extends Draft {
  /** Is told which text a report is on, since all texts of a JSON file share one location. */
  onText: (report: string, place: Place, node: Span) => void;
}

export type Check<F> = (file: F, lint: Lint) => void;

/** What hosts call text without a name: `<input>`, or `__placeholder__.js` in the working directory. */
const NO_NAME = /^<|__placeholder__\.js$/;

interface Rule {
  id: string;
  check: Check<ReadFile>;
  hasRun: boolean;
  /** Where its reports begin. */
  marks: Set<number> | undefined;
}

/** The rules that are on for one file, and the model that they share. */
export class Run {
  /** ESLint lints one file at a time, and creates all of its rules before it runs the first. */
  static #current: Run | undefined;

  readonly #rules: Rule[] = [];
  #finished = 0;
  #opened: { file?: ReadFile; lint?: Lint } | undefined;
  #active: Rule | undefined;

  private constructor(
    private readonly context: Context,
    private readonly program: TSESTree.Program,
  ) {}

  static listen(context: Context, check: Check<ReadFile>): TSESLint.RuleListener {
    const { ast } = context.sourceCode;
    const current = Run.#current;
    const run = current?.program === ast && !current.#opened ? current : new Run(context, ast);
    Run.#current = run;
    const rule: Rule = { id: context.id, check, hasRun: false, marks: undefined };
    run.#rules.push(rule);
    return {
      Program() {
        run.#run(rule);
        if (++run.#finished === run.#rules.length) Run.#current = undefined;
      },
    };
  }

  /** Runs a rule, unless another has already asked for its reports. */
  #run(rule: Rule): void {
    const { file, lint } = (this.#opened ??= this.#open());
    if (!file || !lint || rule.hasRun) return;
    rule.hasRun = true;
    const asking = this.#active;
    this.#active = rule;
    rule.check(file, lint);
    this.#active = asking;
  }

  /** Text without a file name, and a code block inside another file, belong to no project. */
  #open(): { file?: ReadFile; lint?: Lint } {
    const { filename, physicalFilename, cwd, settings, sourceCode } = this.context;
    if (filename !== physicalFilename || NO_NAME.test(filename)) return {};
    const linted = openLintedFile({
      path: resolve(cwd, filename),
      text: sourceCode.text,
      program: this.program,
      scopes: () => sourceCode.scopeManager ?? undefined,
      settings: readSettings(settings),
      draft: settings[DRAFT_KEY] as Draft | undefined,
    });
    if (!linted) return {};
    const { file, modulePaths } = linted;
    const lint = {
      facts: file.facts,
      modulePaths,
      mark: this.#mark,
      markText: this.#markText,
      givesWay: this.#givesWay,
    };
    return { file, lint };
  }

  readonly #mark: Lint["mark"] = (span) => {
    if (this.#active) (this.#active.marks ??= new Set()).add(span.start);
    const { sourceCode } = this.context;
    const start = sourceCode.getLocFromIndex(span.start);
    const lineLength = sourceCode.lines[start.line - 1]?.length ?? 0;
    const column = Math.min(start.column + span.end - span.start, lineLength);
    return { start, end: { line: start.line, column } };
  };

  readonly #markText: Lint["markText"] = (place, node) => {
    const span = place.anchor(node);
    const draft = this.context.settings[DRAFT_KEY] as LintedDraft | undefined;
    draft?.onText(keyOfReport(this.#reportOf(this.#active, span)), place, node);
    return this.#mark(span);
  };

  readonly #givesWay: Lint["givesWay"] = (span, name, cause) => {
    const other = this.#rules.find(({ id }) => id.endsWith(`/${name}`));
    if (!cause || !other) return false;
    this.#run(other);
    if (!other.marks?.has(cause.start)) return false;
    const { filename, sourceCode } = this.context;
    return mustGiveWay(this.#reportOf(this.#active, span), this.#reportOf(other, cause), {
      filename,
      text: sourceCode.text,
    });
  };

  /** As ESLint's messages have it, which count columns from 1. */
  #reportOf(rule: Rule | undefined, { start }: Span) {
    const { line, column } = this.context.sourceCode.getLocFromIndex(start);
    return { ruleId: rule?.id ?? "", line, column: column + 1 };
  }
}
