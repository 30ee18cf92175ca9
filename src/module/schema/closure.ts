import { ARGUMENTS, type Expr, type FunctionExpr } from "../syntax/expr.js";
import { Scope } from "./scope.js";
import { type Callable, type Frame, UNKNOWN, type Value, unknown } from "./values.js";

/**
 * How often a function may be inside itself. With equal arguments recursion closes into a cycle,
 * but with new ones each time it would give a schema without end.
 */
const MAX_RECURSION = 4;

/** The results of one function, in a tree with a level for each argument. */
interface Results {
  result?: Value;
  byArgument: Map<unknown, Results>;
}

/** A function that users wrote. Equal arguments give the very same value. */
export function createClosure(
  expr: FunctionExpr,
  outer: Scope,
  evaluate: (expr: Expr, scope: Scope) => Value,
): Callable {
  const results: Results = { byArgument: new Map() };
  return {
    kind: "function",
    parameterCount: expr.parameterCount,
    call(args, caller) {
      const entry = args.reduce((node, argument) => resultsFor(node, argument()), results);
      if (entry.result) return entry.result;
      if (!expr.isPlain || timesInside(expr, caller) >= MAX_RECURSION) return unknown(args);

      entry.result = UNKNOWN;
      const scope = new Scope(outer.file, expr.body.bindings, outer, { callee: expr, caller });
      scope.set(ARGUMENTS, { kind: "list", items: args });
      const result = evaluate(expr.body.result, scope);
      entry.result = result.kind === "unknown" ? unknown([() => result, ...args]) : result;
      return entry.result;
    },
  };
}

function resultsFor(parent: Results, argument: Value): Results {
  const key = argument.kind === "primitive" ? argument.value : argument;
  const child = parent.byArgument.get(key) ?? { byArgument: new Map() };
  parent.byArgument.set(key, child);
  return child;
}

function timesInside(callee: FunctionExpr, innermost: Frame | undefined): number {
  let count = 0;
  for (let frame = innermost; frame; frame = frame.caller) if (frame.callee === callee) count++;
  return count;
}
