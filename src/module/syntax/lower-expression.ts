import type { TSESTree } from "@typescript-eslint/utils";
import type { ArrayExpr, Expr, ObjectExpr, Property, SpreadExpr } from "./expr.js";
import { lowerFunction } from "./lower-function.js";
import { type Lower, type Node, lowerKey, opaque, stringAt, unwrap } from "./nodes.js";
import { PlainArray, beginsWithWord, isPlainArray } from "./plain-array.js";

/** Room for a schema 200 deep with a chain at each level, well within the call stack. */
const MAX_NESTING = 1100;

/**
 * A `Lower` for one file. It gives the same `Expr` for a call each time it is asked.
 * With `keepsTree`, it may put work off until it is needed, and holds on to the syntax tree for that.
 */
export function createLower(text: string, keepsTree: boolean): Lower {
  const calls = new Map<Node, Expr>();
  let nesting = 0;
  /** Counts the nodes that are code rather than plain data. */
  let codeSeen = 0;

  // Content is nearly all of a file, so its three kinds of node come first.
  function lower(node: Node): Expr {
    const { type } = node;
    if (type === "Literal") return lowerLiteral(node);
    if (nesting >= MAX_NESTING) {
      codeSeen++;
      return opaque(node);
    }
    nesting++;
    let expr: Expr;
    if (type === "ObjectExpression") expr = lowerObject(node);
    else if (type === "ArrayExpression") expr = lowerArray(node);
    else expr = lowerWrapped(node);
    nesting--;
    return expr;
  }

  function lowerObject({ properties, range }: TSESTree.ObjectExpression): ObjectExpr {
    const before = codeSeen;
    const entries = properties.map(lowerEntry);
    const isData = codeSeen === before;
    return { kind: "object", entries, isData, keys: undefined, start: range[0], end: range[1] };
  }

  function lowerArray(node: TSESTree.ArrayExpression): ArrayExpr {
    const start = node.range[0];
    const end = node.range[1];
    const isPlain = isPlainArray(text, start, end);
    const hasWords = beginsWithWord(text, start);
    const lowerItems = (): Expr[] =>
      node.elements.map((item) => (item ? lower(item) : opaque(node)));
    if (isPlain && keepsTree) return new PlainArray(start, end, hasWords, lowerItems);
    const before = codeSeen;
    const items = lowerItems();
    return { kind: "array", items, isData: codeSeen === before, isPlain, hasWords, start, end };
  }

  function lowerEntry(node: TSESTree.ObjectLiteralElement): Property | SpreadExpr {
    if (node.type === "SpreadElement") {
      codeSeen++;
      return lowerSpread(node, lower);
    }
    const { kind, computed, range } = node;
    const value = lower(node.value);
    return {
      kind: "property",
      key: lowerKey(node.key, computed, lower),
      isComputed: computed,
      value: kind === "init" ? value : accessorValue(node, value),
      start: range[0],
      end: range[1],
    };
  }

  function lowerWrapped(wrapped: Node): Expr {
    codeSeen++;
    const node = unwrap(wrapped);
    if (node !== wrapped) return lower(node);
    const expr = calls.get(node) ?? joinStrings(lowerCode(node, lower), text);
    if (expr.kind === "call") calls.set(node, expr);
    return expr;
  }

  return lower;
}

function joinStrings(expr: Expr, text: string): Expr {
  if (expr.kind !== "operation" || expr.operator !== "+") return expr;
  const {
    operands: [left, right],
    start,
    end,
  } = expr;
  // An edit takes its quotation mark from the first character.
  if (left?.kind !== "string" || right?.kind !== "string" || text[start] === "(") return expr;
  return { kind: "string", value: left.value + right.value, isJoined: true, start, end };
}

function lowerLiteral(node: TSESTree.Literal): Expr {
  const { value, range } = node;
  if (typeof value === "string") return { kind: "string", value, start: range[0], end: range[1] };
  if ("regex" in node || "bigint" in node) return opaque(node);
  return { kind: "constant", value: node.value, start: range[0], end: range[1] };
}

function accessorValue(accessor: TSESTree.Property, method: Expr): Expr {
  return accessor.kind === "get" && method.kind === "function" ? method.body : opaque(accessor);
}

function lowerCode(node: Node, lower: Lower): Expr {
  const start = node.range[0];
  const end = node.range[1];
  switch (node.type) {
    case "Identifier":
      return node.name === "undefined"
        ? { kind: "constant", value: undefined, start, end }
        : { kind: "name", name: node.name, start, end };
    case "MemberExpression": {
      const key = lowerKey(node.property, node.computed, lower);
      return { kind: "member", object: lower(node.object), key, start, end };
    }
    case "CallExpression": {
      const args = node.arguments.map(lower);
      return { kind: "call", callee: lower(node.callee), args, start, end };
    }
    case "SpreadElement":
      return lowerSpread(node, lower);
    case "TemplateLiteral":
      return lowerTemplate(node, lower);
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "FunctionDeclaration":
      return lowerFunction(node, lower);
    case "ImportExpression":
      return { kind: "dynamicImport", specifier: lower(node.source), start, end };
    case "AwaitExpression":
      return node.argument.type === "ImportExpression" ? lower(node.argument) : opaque(node);
    case "ConditionalExpression":
      return operation(node, "?:", [node.test, node.consequent, node.alternate].map(lower));
    case "BinaryExpression":
    case "LogicalExpression":
      return operation(node, node.operator, [lower(node.left), lower(node.right)]);
    case "UnaryExpression":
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

function lowerTemplate(node: TSESTree.TemplateLiteral, lower: Lower): Expr {
  const parts = node.quasis.flatMap((quasi, index) => {
    const text = stringAt(node, quasi.value.cooked ?? "");
    const expression = node.expressions[index];
    return expression ? [text, lower(expression)] : [text];
  });
  return parts.length === 1 && parts[0] ? parts[0] : operation(node, "template", parts);
}
