// Code that takes a part of a page's URL by its position, which the locale's prefix shifts.
import type { TSESTree } from "@typescript-eslint/utils";
import { type Node, staticName } from "../../module/syntax/nodes.js";
import { stringValueOf, type Tree } from "../../module/syntax/tree.js";
import type { ReadFile } from "../../project/val-file.js";

const NAMES_URL = /href|url|link|path|route|\bto\b/i;
const IS_URL = /(?:href|pathname(?:\(\))?|url)!?$/i;

/** Their offsets. With `readsUrls`, the file gets content with URLs, under any name. */
export function urlCutsIn({ project, facts }: ReadFile, readsUrls: boolean): number[] {
  if (!/\.(?:split|slice|substr)/.test(facts.text)) return [];
  const tree = project.treeOf(facts);
  const hasUrls = readsUrls || tree.mentions("usePathname");
  return tree.nodes.flatMap((call) => {
    if (call.type !== "CallExpression" || call.callee.type !== "MemberExpression") return [];
    const { object, property, computed } = call.callee;
    const [method = "", cut] = [staticName(property, computed), facts.text.slice(...object.range)];
    const [first] = call.arguments;
    const isCut =
      method === "split"
        ? isSlash(first) && (hasUrls || NAMES_URL.test(cut)) && !takesLastPart(call, tree)
        : /^(?:slice|substr|substring)$/.test(method) && skipsStart(first) && IS_URL.test(cut);
    return isCut ? property.range[0] : [];
  });
}

function isSlash(node: Node | undefined): boolean {
  return node?.type === "Literal" && "regex" in node
    ? /^\\\/\+?$/.test(node.regex.pattern)
    : stringValueOf(node) === "/";
}

function skipsStart(index: Node | undefined): boolean {
  return index?.type === "Literal" && index.value !== 0;
}

/** `.pop()`, `.at(-1)` and `.slice(-1)`, also after `.filter()`, count from the end. */
function takesLastPart(parts: TSESTree.CallExpression, tree: Tree): boolean {
  const [member, call] = tree.ancestorsOf(parts);
  if (member?.type !== "MemberExpression" || call?.type !== "CallExpression") return false;
  const method = staticName(member.property, member.computed) ?? "";
  if (method === "filter") return takesLastPart(call, tree);
  return (
    method === "pop" ||
    (/^(?:at|slice)$/.test(method) && call.arguments[0]?.type === "UnaryExpression")
  );
}
