import type { Expr } from "../syntax/expr.js";
import { keysOf, textOf } from "./keys.js";

const INLINE_TAGS = new Set(["span", "a", "img"]);

/** A rich text without its formatting, a line for each block; undefined if a part is computed. */
export function plainTextOf(node: Expr): string | undefined {
  if (node.kind === "string") return node.value;
  if (node.kind === "array") {
    const parts = node.items.map(plainTextOf);
    return parts.includes(undefined) ? undefined : parts.join("");
  }
  if (node.kind !== "object") return undefined;
  const { properties, isComplete } = keysOf(node);
  const children = properties.get("children")?.value;
  const text = children ? plainTextOf(children) : "";
  if (!isComplete || text === undefined) return undefined;
  return INLINE_TAGS.has(textOf(properties.get("tag")?.value) ?? "") ? text : `${text}\n`;
}
