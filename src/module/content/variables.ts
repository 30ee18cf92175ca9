import type { Evaluator } from "../schema/evaluator.js";
import { C } from "../schema/val-api.js";
import { type Expr, partsOf } from "../syntax/expr.js";
import type { FileFacts } from "../syntax/facts.js";

const LITERAL_NAMES = new Set(["NaN", "Infinity"]);

/** The variables and spreads in a piece of content. The `c` of `c.image(…)` is not one. */
export function variablesIn(content: Expr, file: FileFacts, evaluator: Evaluator): Expr[] {
  const found: Expr[] = [];

  function visit(expr: Expr): void {
    switch (expr.kind) {
      case "object":
      case "array":
        if (!expr.isData) partsOf(expr).forEach(visit);
        break;
      case "spread":
        found.push(expr);
        break;
      case "name":
      case "member": {
        const root = rootOf(expr);
        if (root.kind !== "name") visit(root);
        else if (!LITERAL_NAMES.has(root.name)) found.push(expr);
        break;
      }
      case "call": {
        const { callee, args } = expr;
        const root = rootOf(callee);
        const isGlobal = root.kind === "name" && !file.bindings.has(root.name);
        const isVal = callee.kind === "member" && evaluator.valueOf(callee.object, file) === C;
        const before = found.length;
        if (!isGlobal && !isVal) visit(callee);
        if (found.length === before) args.forEach(visit);
        break;
      }
      default:
        partsOf(expr).forEach(visit);
    }
  }

  visit(content);
  return found;
}

function rootOf(expr: Expr): Expr {
  return expr.kind === "member" ? rootOf(expr.object) : expr;
}
