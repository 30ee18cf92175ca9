// Entries that live in files of their own: `c.json(() => import("./faq.val.json"))`.
import type { Expr, StringExpr } from "../syntax/expr.js";
import type { FileFacts } from "../syntax/facts.js";
import { textOf } from "./keys.js";

/** What a JSON file is read as, so that it has the same facts as any other. Lines keep their numbers. */
export const JSON_PREFIX = "export default ";

/** An entry's file, and what it holds. */
export interface Entry {
  facts: FileFacts;
  content: Expr;
}

export function entrySpecifierOf(expr: Expr): StringExpr | undefined {
  if (expr.kind !== "call" || expr.callee.kind !== "member" || textOf(expr.callee.key) !== "json")
    return undefined;
  return lazyImportIn(expr.args[0]);
}

/** The specifier in `() => import("…")`. */
export function lazyImportIn(expr: Expr | undefined): StringExpr | undefined {
  if (expr?.kind !== "function") return undefined;
  let result: Expr = expr.body;
  while (result.kind === "block") result = result.result;
  return result.kind === "dynamicImport" && result.specifier.kind === "string"
    ? result.specifier
    : undefined;
}
