import { resolve } from "node:path";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { Span } from "../../module/syntax/expr.js";
import type { FileFacts } from "../../module/syntax/facts.js";
import { type LintedFile, openLintedFile } from "../../project/open.js";
import type { Draft } from "../../project/project.js";
import { DRAFT_KEY, readSettings } from "../../project/settings.js";
import type { ReadFile } from "../../project/val-file.js";

export type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

/** What a rule is given beside the file. */
export interface Lint extends Pick<LintedFile, "modulePaths"> {
  /** Those of the linted file. */
  facts: FileFacts;
  /** Notes that the rule reports on `span`, and gives the location: the span's first line. */
  mark: (span: Span) => TSESTree.SourceLocation;
  /** Whether another rule is on and reports on `span`. It keeps one mistake to one report. */
  isMarkedBy: (rule: string, span: Span | undefined) => boolean;
  isOn: (rule: string) => boolean;
}

export type Check<F> = (file: F, lint: Lint) => void;

/** What hosts call text without a name: `<input>`, or `__placeholder__.js` in the working directory. */
const NO_NAME = /^<|__placeholder__\.js$/;

interface Rule {
  id: string;
  check: Check<ReadFile>;
  hasRun: boolean;
  marks: Set<Span> | undefined;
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
    const isOn = (name: string): boolean => this.#named(name) !== undefined;
    const lint = {
      facts: file.facts,
      modulePaths,
      mark: this.#mark,
      isMarkedBy: this.#isMarkedBy,
      isOn,
    };
    return { file, lint };
  }

  readonly #mark: Lint["mark"] = (span) => {
    if (this.#active) (this.#active.marks ??= new Set()).add(span);
    const { sourceCode } = this.context;
    const start = sourceCode.getLocFromIndex(span.start);
    const lineLength = sourceCode.lines[start.line - 1]?.length ?? 0;
    const column = Math.min(start.column + span.end - span.start, lineLength);
    return { start, end: { line: start.line, column } };
  };

  #named(name: string): Rule | undefined {
    return this.#rules.find(({ id }) => id.endsWith(`/${name}`));
  }

  readonly #isMarkedBy: Lint["isMarkedBy"] = (name, span) => {
    const other = this.#named(name);
    if (!span || !other) return false;
    this.#run(other);
    return other.marks?.has(span) ?? false;
  };
}
