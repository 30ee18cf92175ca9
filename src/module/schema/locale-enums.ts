// The calls of `s.enum(…).locales({ … })` in a file, as they are written.
import { keysOf, textOf } from "../content/keys.js";
import { fieldIn } from "../content/rich-text.js";
import {
  type CallExpr,
  type Expr,
  type ObjectExpr,
  type StringExpr,
  partsOf,
} from "../syntax/expr.js";
import { type FileFacts, followNames } from "../syntax/facts.js";

export interface LocaleEnum {
  call: CallExpr;
  /** The call of `s.enum`. */
  values: CallExpr;
  /** Undefined unless it is written out in this file. */
  map: ObjectExpr | undefined;
  /** The tags in the map, and the one for `null`. */
  tags: StringExpr[];
}

export function localeEnumsIn(facts: FileFacts): LocaleEnum[] {
  if (!/\.\s*locales\s*\(/.test(facts.text)) return [];
  const found: LocaleEnum[] = [];
  // A set also yields what is added to it on the way.
  const pending = new Set([...facts.bindings.values(), ...facts.defineCalls]);
  for (const expr of pending) {
    const values =
      expr.kind === "call" && calledName(expr) === "locales" ? enumBehind(expr, facts) : undefined;
    if (
      values &&
      expr.kind === "call" &&
      !found.some(({ call }) => call.start === expr.start && call.end === expr.end)
    ) {
      const [map, options] = expr.args
        .map((arg) => followNames(facts, arg))
        .map((arg) => (arg?.kind === "object" ? arg : undefined));
      const entries = map ? [...keysOf(map).properties.values()].map(({ value }) => value) : [];
      const tags = [fieldIn(options, "null"), ...entries].map((tag) => followNames(facts, tag));
      found.push({ call: expr, values, map, tags: tags.filter((tag) => tag?.kind === "string") });
    }
    for (const inner of codeIn(expr)) pending.add(inner);
  }
  return found;
}

function codeIn(expr: Expr): Expr[] {
  if (expr.kind === "function") return [expr.body];
  if (expr.kind === "block") return [...expr.bindings.values(), expr.result];
  return "isData" in expr && expr.isData ? [] : partsOf(expr);
}

function calledName({ callee }: CallExpr): string | undefined {
  return callee.kind === "member" ? textOf(callee.key) : undefined;
}

/** Down the chain, past `.nullable()` and constants. */
function enumBehind(call: CallExpr, facts: FileFacts): CallExpr | undefined {
  const seen = new Set<Expr>();
  for (let expr: Expr | undefined = call; expr?.kind === "call" && !seen.has(expr);) {
    if (calledName(expr) === "enum") return expr;
    seen.add(expr);
    expr = expr.callee.kind === "member" ? followNames(facts, expr.callee.object) : undefined;
  }
  return undefined;
}
