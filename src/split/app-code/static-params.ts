// A site's own `generateStaticParams` cuts its values out of URLs in the content, so it must see those as they were.
import { contains, type ImportedName } from "../../module/syntax/expr.js";
import { exportedExpr, followNames, type Statement } from "../../module/syntax/facts.js";
import { type Node, spanOf } from "../../module/syntax/nodes.js";
import { stringValueOf } from "../../module/syntax/tree.js";
import type { ValFile } from "../../project/val-file.js";
import type { SplitJob } from "../job.js";
import type { Source } from "../source.js";
import { importSupport, supportPath } from "./support-files.js";
import { STATIC_PARAMS } from "./templates.js";

export class StaticParams {
  /** The statements that it runs, itself first. */
  readonly #used: Statement[] = [];
  /** Those of them that nothing else runs. */
  readonly #own: Set<Statement>;
  readonly #mended = new Set<Node>();

  constructor(
    private readonly job: SplitJob,
    private readonly source: Source,
  ) {
    const { exports, statements } = source.file.facts;
    const name = job.isMovingRoutes ? exports.get(STATIC_PARAMS) : undefined;
    const root = statements.find(({ declares }) => name !== undefined && declares.includes(name));
    if (root) this.#used.push(root);
    for (const user of this.#used)
      this.#used.push(
        ...statements.filter(
          (other) =>
            !this.#used.includes(other) &&
            this.#usesOf(other.declares).some((use) => contains(user, spanOf(use))),
        ),
      );

    this.#own = new Set(this.#used);
    const isShared = (statement: Statement): boolean =>
      statement.exports.some((exported) => exported !== STATIC_PARAMS) ||
      (statement !== root && this.#usesOf(statement.declares).some((use) => !this.#isOwn(use)));
    for (let shared; (shared = [...this.#own].find(isShared));) this.#own.delete(shared);
  }

  /** Takes the prefix out of what a call reads, unless other code gets that content too. Says whether it did. */
  keepOldUrls(call: Node, argument: Node, params: string | undefined): boolean {
    if (!this.#isOwn(call)) return false;
    const { job, source } = this;
    source.insert(call.range[0], `${importSupport(job, source, "helpers", "withoutPrefix")}(`);
    source.insert(call.range[1], params === undefined ? ")" : `, ${params})`);
    this.#mended.add(argument);
    return true;
  }

  /** Names a way by which it still gets URLs with a prefix. */
  noteWhatIsLeft(): void {
    const { job, source } = this;
    const { facts } = source.file;
    const bound = job.isMovingRoutes
      ? followNames(facts, exportedExpr(facts, STATIC_PARAMS))
      : undefined;
    const isUsed = ({ imported, local }: ImportedName): boolean =>
      local !== undefined &&
      imported !== STATIC_PARAMS &&
      this.#usesOf([local]).some((use) => !this.#mended.has(use) && this.#isRun(use));
    const imports =
      bound?.kind === "imported" && bound.name !== STATIC_PARAMS
        ? [bound.from]
        : facts.imports.filter(({ names }) => this.#used.length > 0 && names.some(isUsed));
    const way = [
      ...imports.map(({ specifier }) => specifier.value),
      ...this.#dynamicImports(),
    ].find((specifier) => this.#readsNewUrls(job.project.imported(specifier, facts)));
    if (way !== undefined)
      job.notes.push([
        job.newPath(source.file.path),
        STATIC_PARAMS,
        `This reads URLs through "${way}", and they now have the locale's prefix. If it cuts its values out of them, its pages are not built. Pass the content through withoutPrefix() of ${job.project.file(supportPath(job, "helpers")).label}.`,
      ]);
  }

  #dynamicImports(): string[] {
    return (this.#used.length > 0 ? this.source.tree.nodes : []).flatMap((node) =>
      node.type === "ImportExpression" && this.#isRun(node)
        ? (stringValueOf(node.source) ?? [])
        : [],
    );
  }

  #isRun(node: Node): boolean {
    return this.#used.some((statement) => contains(statement, spanOf(node)));
  }

  #readsNewUrls(first: ValFile | undefined): boolean {
    const { project, sources, withNewUrls } = this.job;
    const files = new Set([first]);
    for (const file of files) {
      if (file && withNewUrls.has(file)) return true;
      const facts = file?.valName ? undefined : sources.get(file?.path ?? "")?.file.facts;
      // Val's set-up imports every module, and reads none.
      if (!facts || file === project.valModules) continue;
      for (const { specifier } of facts.imports)
        files.add(project.imported(specifier.value, facts));
    }
    return false;
  }

  #isOwn(node: Node): boolean {
    return [...this.#own].some((statement) => contains(statement, spanOf(node)));
  }

  #usesOf(names: readonly string[]): Node[] {
    return names
      .flatMap((name) => this.source.tree.referencesTo(name))
      .flatMap(({ node, isType }) => (isType ? [] : node));
  }
}
