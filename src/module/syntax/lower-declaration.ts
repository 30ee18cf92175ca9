import type { Bindings, Expr } from "./expr.js";
import { type Lower, type Node, lowerKey, namesDeclaredBy, opaque, spanOf } from "./nodes.js";

/** Adds the variables that `statement` declares, if it declares any. */
export function bindDeclaration(statement: Node, bindings: Bindings, lower: Lower): void {
  switch (statement.type) {
    case "VariableDeclaration":
      for (const { id, init } of statement.declarations) {
        bindPattern(id, init ? lower(init) : opaque(id), bindings, lower);
      }
      break;
    case "FunctionDeclaration":
      if (statement.id) bindings.set(statement.id.name, lower(statement));
      break;
    case "ClassDeclaration":
    case "TSEnumDeclaration":
      for (const name of namesDeclaredBy(statement)) bindings.set(name, opaque(statement));
      break;
    default:
  }
}

/** Binds each variable of a pattern to the part of `value` that it takes. */
function bindPattern(pattern: Node, value: Expr, bindings: Bindings, lower: Lower): void {
  const span = spanOf(pattern);
  if (pattern.type === "Identifier") {
    bindings.set(pattern.name, value);
  } else if (pattern.type === "AssignmentPattern") {
    const operands = [value, lower(pattern.right)];
    const withDefault: Expr = { kind: "operation", operator: "default", operands, ...span };
    bindPattern(pattern.left, withDefault, bindings, lower);
  } else if (pattern.type === "ArrayPattern") {
    bindItems(pattern.elements, bindHidden(pattern, value, bindings), bindings, lower);
  } else if (pattern.type === "ObjectPattern") {
    const source = bindHidden(pattern, value, bindings);
    const taken: Expr[] = [];
    for (const entry of pattern.properties) {
      if (entry.type === "RestElement") {
        bindPattern(
          entry.argument,
          { kind: "rest", source, skip: taken, ...span },
          bindings,
          lower,
        );
      } else {
        const key = lowerKey(entry.key, entry.computed, lower);
        taken.push(key);
        bindPattern(entry.value, { kind: "member", object: source, key, ...span }, bindings, lower);
      }
    }
  }
}

/** Binds the elements of an array pattern, or a function's parameters, to the items of `source`. */
export function bindItems(
  patterns: (Node | null)[],
  source: Expr,
  bindings: Bindings,
  lower: Lower,
): void {
  patterns.forEach((pattern, index) => {
    if (!pattern) return;
    const span = spanOf(pattern);
    if (pattern.type === "RestElement") {
      bindPattern(
        pattern.argument,
        { kind: "rest", source, skip: index, ...span },
        bindings,
        lower,
      );
    } else {
      const key: Expr = { kind: "constant", value: index, ...span };
      bindPattern(pattern, { kind: "member", object: source, key, ...span }, bindings, lower);
    }
  });
}

/** Names a value that a pattern takes apart, so that it is evaluated once. */
function bindHidden(pattern: Node, value: Expr, bindings: Bindings): Expr {
  const name = `#${String(pattern.range[0])}`;
  bindings.set(name, value);
  return { kind: "name", name, ...spanOf(pattern) };
}
