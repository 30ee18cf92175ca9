// The places where code says which locale a piece of it is for.
import type { TSESTree } from "@typescript-eslint/utils";
import { type Node, staticName, unwrap } from "../../module/syntax/nodes.js";
import { type Tree, stringValueOf } from "../../module/syntax/tree.js";

export interface Branch {
  /** The property, case or statement that is for a locale. */
  node: Node;
  /** What names the locale: a key, the cases that lead here, or what is compared with. */
  words: string[];
  /** The object, list, `switch` or condition that chooses. */
  choice: Node;
}

const LOCALE_FIELD = /^(?:locale|lang|language|lng|code)$/;

/** The branches around `use`, innermost first. Their keys or cases need not be locales. */
export function branchesAround(use: Node, tree: Tree): Branch[] {
  const chain = [use, ...tree.ancestorsOf(use)];
  return chain.flatMap((child, index) => {
    const [node, outer] = [chain[index + 1], chain[index + 2]];
    return (node && outer && branchAt(child, node, outer)) ?? [];
  });
}

function branchAt(child: Node, node: Node, outer: Node): Branch | undefined {
  switch (node.type) {
    case "Property":
      return { node, words: [staticName(node.key, node.computed) ?? ""], choice: outer };
    case "ObjectExpression":
      return { node, words: node.properties.flatMap(localeInField), choice: outer };
    case "ArrayExpression": {
      const word = node.elements.length === 2 ? stringValueOf(node.elements[0]) : undefined;
      return word === undefined ? undefined : { node, words: [word], choice: outer };
    }
    case "SwitchCase":
      return outer.type === "SwitchStatement"
        ? { node, words: casesLeadingTo(node, outer), choice: outer }
        : undefined;
    case "IfStatement":
    case "ConditionalExpression":
      if (child === node.test) return undefined;
      return {
        node: child,
        words: comparedWith(node.test, child === node.consequent),
        choice: node,
      };
    case "LogicalExpression":
      if (node.operator !== "&&" || child !== node.right) return undefined;
      return { node: child, words: comparedWith(node.left, true), choice: node };
    default:
      return undefined;
  }
}

/** The `"fr"` of `locale: "fr"`. */
export function localeInField(property: TSESTree.ObjectLiteralElement): string[] {
  if (property.type !== "Property") return [];
  const value = stringValueOf(property.value);
  const isLocale = LOCALE_FIELD.test(staticName(property.key, property.computed) ?? "");
  return isLocale && value !== undefined ? [value] : [];
}

/** None where `default` leads here too. */
function casesLeadingTo(last: TSESTree.SwitchCase, { cases }: TSESTree.SwitchStatement): string[] {
  const above = cases.slice(0, cases.indexOf(last));
  const leading = [
    ...above.slice(above.findLastIndex(({ consequent }) => consequent.length > 0) + 1),
    last,
  ];
  return leading.some(({ test }) => !test)
    ? []
    : leading.map(({ test }) => stringValueOf(test) ?? "");
}

/** The strings that `test` compares a value with, if the value equals one of them when `test` is `outcome`. */
function comparedWith(wrapped: Node, outcome: boolean): string[] {
  const test = unwrap(wrapped);
  if (test.type === "UnaryExpression" && test.operator === "!")
    return comparedWith(test.argument, !outcome);
  if (test.type === "LogicalExpression") {
    const sides = [comparedWith(test.left, outcome), comparedWith(test.right, outcome)];
    const needsBoth = (test.operator === "&&") === outcome;
    return needsBoth || sides.every((words) => words.length > 0) ? sides.flat() : [];
  }
  if (test.type === "CallExpression" && test.callee.type === "MemberExpression") {
    const isPrefixTest = outcome && staticName(test.callee.property) === "startsWith";
    return isPrefixTest ? [stringValueOf(test.arguments[0]) ?? ""] : [];
  }
  if (test.type !== "BinaryExpression" || !(outcome ? /^===?$/ : /^!==?$/).test(test.operator))
    return [];
  const word = stringValueOf(test.left) ?? stringValueOf(test.right);
  return word === undefined ? [] : [word];
}
