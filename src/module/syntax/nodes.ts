import type { TSESTree } from "@typescript-eslint/utils";
import type { Expr, OpaqueExpr, Span, StringExpr } from "./expr.js";

export type Node = TSESTree.Node;

/** Turns an expression node into an `Expr`. */
export type Lower = (node: Node) => Expr;

const NOT_CHILDREN = new Set(["parent", "loc", "range", "tokens", "comments"]);

export function spanOf(node: Node): Span {
  return { start: node.range[0], end: node.range[1] };
}

export function opaque(node: Node): OpaqueExpr {
  return { kind: "opaque", ...spanOf(node) };
}

export function stringAt(node: Node, value: string): StringExpr {
  return { kind: "string", value, start: node.range[0], end: node.range[1] };
}

/** Drops what changes only types: `as`, `satisfies`, `!`, `<T>`, and the wrapper of `?.`. */
export function unwrap(wrapped: Node): Node {
  let node = wrapped;
  while (
    node.type === "TSAsExpression" ||
    node.type === "TSSatisfiesExpression" ||
    node.type === "TSNonNullExpression" ||
    node.type === "TSTypeAssertion" ||
    node.type === "TSInstantiationExpression" ||
    node.type === "ChainExpression"
  ) {
    node = node.expression;
  }
  return node;
}

/** The name of a key, member, import or export, unless it is computed from something else. */
export function staticName(key: Node, isComputed = false): string | undefined {
  if (key.type === "Literal") return String(key.value);
  return key.type === "Identifier" && !isComputed ? key.name : undefined;
}

export function lowerKey(key: Node, isComputed: boolean, lower: Lower): Expr {
  const name = isComputed ? undefined : staticName(key);
  return name === undefined ? lower(key) : stringAt(key, name);
}

export function isFunction(
  node: Node,
): node is
  TSESTree.FunctionDeclaration | TSESTree.FunctionExpression | TSESTree.ArrowFunctionExpression {
  return (
    node.type === "FunctionDeclaration" ||
    node.type === "FunctionExpression" ||
    node.type === "ArrowFunctionExpression"
  );
}

/** Found by looking at the node, since parsers disagree on visitor keys. */
export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const key of Object.keys(node)) {
    const value: unknown = node[key as keyof Node];
    if (typeof value !== "object" || NOT_CHILDREN.has(key)) continue;
    if (!Array.isArray(value)) {
      if (isNode(value)) children.push(value);
    } else {
      for (const item of value) if (isNode(item)) children.push(item);
    }
  }
  return children;
}

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && "type" in value && "range" in value;
}

/** The variables that a pattern declares or assigns to. */
export function namesInPattern(pattern: Node | null): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ObjectPattern":
      return pattern.properties.flatMap(namesInPattern);
    case "ArrayPattern":
      return pattern.elements.flatMap(namesInPattern);
    case "Property":
      return namesInPattern(pattern.value);
    case "AssignmentPattern":
      return namesInPattern(pattern.left);
    case "RestElement":
      return namesInPattern(pattern.argument);
    default:
      return [];
  }
}

/** The variables and types that a statement declares. */
export function namesDeclaredBy(statement: Node): string[] {
  if (statement.type === "VariableDeclaration") {
    return statement.declarations.flatMap(({ id }) => namesInPattern(id));
  }
  return "id" in statement && statement.id?.type === "Identifier" ? [statement.id.name] : [];
}
