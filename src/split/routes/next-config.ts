// Puts the redirects and rewrites into `next.config`.
import { join } from "node:path";
import { keysOf } from "../../module/content/keys.js";
import { fieldIn } from "../../module/content/rich-text.js";
import { insertItems } from "../../module/edit/lists.js";
import { quote, quoteMarkOf } from "../../module/edit/strings.js";
import type { ArrayExpr, Expr, ObjectExpr } from "../../module/syntax/expr.js";
import { exportedExpr } from "../../module/syntax/facts.js";
import { createLower } from "../../module/syntax/lower-expression.js";
import { isStaticExport, nextConfigOf, nextConfigText } from "../../workspace/locales/prefixes.js";
import type { SplitJob } from "../job.js";
import type { Source } from "../source.js";
import type { UrlRules } from "./redirects.js";

export interface NextConfig {
  source: Source | undefined;
  /** Undefined unless the config is a plain object, perhaps passed through plugins. */
  object: ObjectExpr | undefined;
  isExport: boolean;
  hasTrailingSlash: boolean;
}

export function readNextConfig(job: SplitJob): NextConfig {
  const source = job.sources.get(nextConfigOf(job.project) ?? "");
  return {
    source,
    object: source && configObjectIn(source),
    isExport: isStaticExport(job.project),
    hasTrailingSlash: /\btrailingSlash["']?\s*:\s*true/.test(nextConfigText(job.project)),
  };
}

function configObjectIn({ file: { facts }, tree, text }: Source): ObjectExpr | undefined {
  const assigned = tree.program.body.flatMap((statement) => {
    const node = statement.type === "ExpressionStatement" ? statement.expression : undefined;
    return node?.type === "AssignmentExpression" &&
      text.slice(...node.left.range) === "module.exports"
      ? createLower(text, false)(node.right)
      : [];
  });
  let expr = assigned[0] ?? exportedExpr(facts, "default");
  for (
    const seen = new Set<Expr>();
    expr && !seen.has(expr) && (expr.kind === "call" || expr.kind === "name");
  ) {
    seen.add(expr);
    if (expr.kind === "name" && (facts.mutated.has(expr.name) || facts.reassigned.has(expr.name)))
      return undefined;
    expr = expr.kind === "call" ? expr.args[0] : facts.bindings.get(expr.name);
  }
  return expr?.kind === "object" && keysOf(expr).isComplete ? expr : undefined;
}

/** Code that a person must put into `next.config`, or have the host of a static export apply. */
export interface RulesToAdd {
  to: "host" | "config";
  code: string[];
}

/** Gives what could not be written. */
export function addUrlRules(
  job: SplitJob,
  { source, object, isExport }: NextConfig,
  rules: UrlRules,
): RulesToAdd | undefined {
  const kinds = (["redirects", "rewrites"] as const).filter((kind) => rules[kind].length > 0);
  const mark = source ? quoteMarkOf(source.file.facts) : '"';
  const entriesOf = (kind: keyof UrlRules): string[] =>
    rules[kind].map(
      (rule) =>
        `{ source: ${quote(rule.source, mark)}, destination: ${quote(rule.destination, mark)}${kind === "redirects" ? ", permanent: false" : ""} }`,
    );
  const linesOf = (kind: keyof UrlRules): string[] => [
    `${kind}: async () => [`,
    ...entriesOf(kind).map((entry) => `  ${entry},`),
    "]",
  ];
  if (isExport) return { to: "host", code: entriesOf("redirects") };
  if (nextConfigOf(job.project) === undefined) {
    const body = kinds
      .map(
        (kind) =>
          `${linesOf(kind)
            .map((line) => `  ${line}`)
            .join("\n")},\n`,
      )
      .join("");
    const text = `/** @type {import("next").NextConfig} */\nconst nextConfig = {\n${body}};\n\nexport default nextConfig;\n`;
    job.extraFiles.push({ path: join(job.root, "next.config.mjs"), text });
    return undefined;
  }

  const left: (keyof UrlRules)[] = [];
  const fresh = kinds.filter((kind) => !fieldIn(object, kind));
  const insert = (
    list: ObjectExpr | ArrayExpr | undefined,
    codes: string[],
    some: (keyof UrlRules)[],
  ): void => {
    const previous = list?.kind === "object" ? list.entries.at(-1) : list?.items.at(-1);
    const edits =
      source &&
      list &&
      insertItems(
        source.text,
        list,
        previous,
        codes.map((code) => ({ code, indent: "" })),
      );
    if (edits) source.edits.push(...edits);
    else left.push(...some);
  };
  if (fresh.length > 0)
    insert(
      object,
      fresh.map((kind) => linesOf(kind).join("\n")),
      fresh,
    );
  for (const kind of kinds.filter((other) => !fresh.includes(other))) {
    const result = resultOf(fieldIn(object, kind));
    const list = fieldIn(result, "afterFiles") ?? result;
    if (list?.kind === "object")
      insert(list, [["afterFiles: [", ...linesOf(kind).slice(1)].join("\n")], [kind]);
    else insert(list?.kind === "array" ? list : undefined, entriesOf(kind), [kind]);
  }
  const code = left.map((kind) => `${linesOf(kind).join("\n")},`);
  return code.length > 0 ? { to: "config", code } : undefined;
}

/** What `redirects`, `rewrites` or `headers` returns. */
export function resultOf(method: Expr | undefined): Expr | undefined {
  let result: Expr | undefined = method?.kind === "function" ? method.body : undefined;
  while (result?.kind === "block") result = result.result;
  return result;
}
