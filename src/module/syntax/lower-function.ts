import type { TSESTree } from "@typescript-eslint/utils";
import { ARGUMENTS, type Bindings, type BlockExpr, type Expr, type FunctionExpr } from "./expr.js";
import { bindDeclaration, bindItems } from "./lower-declaration.js";
import { type Lower, type Node, childrenOf, isFunction, opaque, spanOf } from "./nodes.js";

export function lowerFunction(
  node:
    TSESTree.FunctionDeclaration | TSESTree.FunctionExpression | TSESTree.ArrowFunctionExpression,
  lower: Lower,
): FunctionExpr {
  const span = spanOf(node);
  const bindings: Bindings = new Map();
  if (node.type === "FunctionExpression" && node.id) bindings.set(node.id.name, opaque(node));
  const parameters = node.params.filter(
    (parameter) => parameter.type !== "Identifier" || parameter.name !== "this",
  );
  bindItems(parameters, { kind: "name", name: ARGUMENTS, ...span }, bindings, lower);
  const result =
    node.body.type === "BlockStatement" ? lowerBlock(node.body, lower) : lower(node.body);
  return {
    kind: "function",
    body: { kind: "block", bindings, result, ...span },
    parameterCount: parameters.length,
    isPlain: !node.async && !node.generator,
    ...span,
  };
}

function lowerBlock(block: TSESTree.BlockStatement, lower: Lower): BlockExpr {
  const bindings: Bindings = new Map();
  for (const statement of block.body) bindDeclaration(statement, bindings, lower);
  const result = block.body.reduceRight<Expr>(
    (next, statement) => resultOf(statement, next, lower),
    opaque(block),
  );
  return { kind: "block", bindings, result, ...spanOf(block) };
}

/** What a function returns once it gets to `statement`; `next` is what it returns after it. */
function resultOf(statement: Node | null, next: Expr, lower: Lower): Expr {
  if (!statement || !canReturn(statement)) return next;
  switch (statement.type) {
    case "ReturnStatement":
      return statement.argument ? lower(statement.argument) : opaque(statement);
    case "BlockStatement":
      return lowerBlock(statement, lower);
    case "IfStatement": {
      const operands = [
        lower(statement.test),
        resultOf(statement.consequent, next, lower),
        resultOf(statement.alternate, next, lower),
      ];
      return { kind: "operation", operator: "?:", operands, ...spanOf(statement) };
    }
    default:
      return opaque(statement);
  }
}

function canReturn(statement: Node): boolean {
  const pending = [statement];
  for (const node of pending) {
    if (node.type === "ReturnStatement") return true;
    if (!isFunction(node)) for (const child of childrenOf(node)) pending.push(child);
  }
  return false;
}
