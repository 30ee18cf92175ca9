import { AST_NODE_TYPES as Type, type TSESTree } from "@typescript-eslint/typescript-estree";
import type { Expr, Property, SpreadExpr } from "./expr.js";
import { lowerFunction } from "./lower-function.js";
import { type Lower, type Node, lowerKey, opaque, stringAt, unwrap } from "./nodes.js";

/** Room for a schema 200 deep with a chain at each level, well within the call stack. */
const MAX_NESTING = 1100;

/** A `Lower` for one file. It gives the same `Expr` for a call each time it is asked. */
export function createLower(): Lower {
  const calls = new Map<Node, Expr>();
  let nesting = 0;

  return function lower(wrapped: Node): Expr {
    const node = unwrap(wrapped);
    if (nesting >= MAX_NESTING) return opaque(node);
    const isCall = node.type === Type.CallExpression;
    nesting++;
    const expr = (isCall ? calls.get(node) : undefined) ?? lowerNode(node, lower);
    nesting--;
    if (isCall) calls.set(node, expr);
    return expr;
  };
}

function lowerNode(node: Node, lower: Lower): Expr {
  const start = node.range[0];
  const end = node.range[1];
  switch (node.type) {
    case Type.Literal:
      if (typeof node.value === "string") return stringAt(node, node.value);
      if ("regex" in node || "bigint" in node) return opaque(node);
      return { kind: "constant", value: node.value, start, end };
    case Type.ObjectExpression: {
      const entries = node.properties.map((entry) => lowerEntry(entry, lower));
      return { kind: "object", entries, start, end };
    }
    case Type.ArrayExpression: {
      const items = node.elements.map((item) => (item ? lower(item) : opaque(node)));
      return { kind: "array", items, start, end };
    }
    case Type.Identifier:
      return node.name === "undefined"
        ? { kind: "constant", value: undefined, start, end }
        : { kind: "name", name: node.name, start, end };
    case Type.MemberExpression: {
      const key = lowerKey(node.property, node.computed, lower);
      return { kind: "member", object: lower(node.object), key, start, end };
    }
    case Type.CallExpression: {
      const args = node.arguments.map(lower);
      return { kind: "call", callee: lower(node.callee), args, start, end };
    }
    case Type.SpreadElement:
      return lowerSpread(node, lower);
    case Type.TemplateLiteral:
      return lowerTemplate(node, lower);
    case Type.ArrowFunctionExpression:
    case Type.FunctionExpression:
    case Type.FunctionDeclaration:
      return lowerFunction(node, lower);
    case Type.ImportExpression:
      return { kind: "dynamicImport", specifier: lower(node.source), start, end };
    case Type.AwaitExpression:
      return node.argument.type === Type.ImportExpression ? lower(node.argument) : opaque(node);
    case Type.ConditionalExpression:
      return operation(node, "?:", [node.test, node.consequent, node.alternate].map(lower));
    case Type.BinaryExpression:
    case Type.LogicalExpression:
      return operation(node, node.operator, [lower(node.left), lower(node.right)]);
    case Type.UnaryExpression:
      return operation(node, `unary ${node.operator}`, [lower(node.argument)]);
    default:
      return opaque(node);
  }
}

function operation(node: Node, operator: string, operands: Expr[]): Expr {
  return { kind: "operation", operator, operands, start: node.range[0], end: node.range[1] };
}

function lowerSpread(node: TSESTree.SpreadElement, lower: Lower): SpreadExpr {
  const [start, end] = node.range;
  return { kind: "spread", argument: lower(node.argument), start, end };
}

function lowerEntry(node: TSESTree.ObjectLiteralElement, lower: Lower): Property | SpreadExpr {
  if (node.type === Type.SpreadElement) return lowerSpread(node, lower);
  let value = node.kind === "set" ? opaque(node) : lower(node.value);
  if (node.kind === "get" && value.kind === "function") value = value.body;
  return {
    kind: "property",
    key: lowerKey(node.key, node.computed, lower),
    isComputed: node.computed,
    value,
    start: node.range[0],
    end: node.range[1],
  };
}

function lowerTemplate(node: TSESTree.TemplateLiteral, lower: Lower): Expr {
  const parts = node.quasis.flatMap((quasi, index) => {
    const text = stringAt(node, quasi.value.cooked ?? "");
    const expression = node.expressions[index];
    return expression ? [text, lower(expression)] : [text];
  });
  return parts.length === 1 && parts[0] ? parts[0] : operation(node, "template", parts);
}
