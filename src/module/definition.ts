import type { Evaluator } from "./schema/evaluator.js";
import { DEFINE } from "./schema/val-api.js";
import type { CallExpr, Expr, Span } from "./syntax/expr.js";
import { type FileFacts, exportedExpr, followNames } from "./syntax/facts.js";

/** A call of `c.define(path, schema, content)`. */
export interface Definition {
  call: CallExpr;
  /** Where to report on the module as a whole: its path, else `c.define`. */
  anchor: Span;
  // With an argument missing, the others may have moved up; then only a leading string is trusted.
  path: Expr | undefined;
  schema: Expr | undefined;
  content: Expr | undefined;
  lacksArguments: boolean;
  /** It is the default export, though perhaps through a variable. */
  isDefault: boolean;
}

/** Each `c.define` of a file, the default export first. */
export function findDefinitions(file: FileFacts, evaluator: Evaluator): Definition[] {
  const defaultExport = followNames(file, exportedExpr(file, "default"));
  return file.defineCalls
    .filter((call) => evaluator.valueOf(call.callee, file) === DEFINE)
    .map((call) => describe(call, call === defaultExport))
    .sort((a, b) => Number(b.isDefault) - Number(a.isDefault));
}

function describe(call: CallExpr, isDefault: boolean): Definition {
  const [first, second, third] = call.args;
  const hasSpread = call.args.slice(0, 3).some(({ kind }) => kind === "spread");
  const isWhole = third !== undefined && !hasSpread;
  const path = isWhole || first?.kind === "string" ? first : undefined;
  return {
    call,
    anchor: path ?? call.callee,
    path,
    schema: isWhole ? second : undefined,
    content: isWhole ? third : undefined,
    lacksArguments: third === undefined && !hasSpread,
    isDefault,
  };
}
