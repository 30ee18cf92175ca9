// What app code does with the content that a call of a reader gives.
import { type Node, staticName } from "../../../module/syntax/nodes.js";
import type { Tree } from "../../../module/syntax/tree.js";

/** The call with its `await`, if it has one. */
export function awaited(tree: Tree, call: Node): Node {
  const parent = tree.parentOf(call);
  return parent?.type === "AwaitExpression" ? parent : call;
}

/** False where only named fields are read. */
export function mayUseKeys(tree: Tree, call: Node): boolean {
  return (
    usesOfVariable(tree, call)?.some((use) => {
      const parent = tree.parentOf(use);
      return parent?.type !== "MemberExpression" || parent.computed;
    }) ?? true
  );
}

/** Whether the keys are only gone through, so that none is looked up by a URL from elsewhere. */
export function isOnlyListed(tree: Tree, call: Node): boolean {
  return (usesOfVariable(tree, call) ?? [awaited(tree, call)]).every((use) => {
    const parent = tree.parentOf(use);
    if (parent?.type === "ForInStatement") return parent.right === use;
    const callee = parent?.type === "CallExpression" ? parent.callee : undefined;
    return (
      callee?.type === "MemberExpression" &&
      staticName(callee.object) === "Object" &&
      ["keys", "entries", "values"].includes(staticName(callee.property) ?? "")
    );
  });
}

/** Undefined unless the content goes into a variable. */
function usesOfVariable(tree: Tree, call: Node): Node[] | undefined {
  const holder = tree.parentOf(awaited(tree, call));
  const name = holder?.type === "VariableDeclarator" ? staticName(holder.id) : undefined;
  if (name === undefined) return undefined;
  return tree.nodes.filter(
    (node) =>
      node.type === "Identifier" &&
      node.name === name &&
      tree.parentOf(node) !== holder &&
      tree.localDeclaration(node, name) === holder,
  );
}
