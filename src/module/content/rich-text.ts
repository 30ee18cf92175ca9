import type { Expr, ObjectExpr } from "../syntax/expr.js";
import { isNamed, textOf } from "./keys.js";

/** A rich text without its formatting, a line for each block; undefined if a part is computed. */
export function plainTextOf(node: Expr): string | undefined {
  if (node.kind === "string") return node.value;
  if (node.kind === "object") return textOfElement(node);
  if (node.kind !== "array") return undefined;
  let text = "";
  for (const item of node.items) {
    const part = plainTextOf(item);
    if (part === undefined) return undefined;
    text += part;
  }
  return text;
}

function textOfElement({ entries }: ObjectExpr): string | undefined {
  let tag: string | undefined;
  let text: string | undefined = "";
  for (const entry of entries) {
    if (!isNamed(entry)) return undefined;
    if (entry.key.value === "tag") tag = textOf(entry.value);
    else if (entry.key.value === "children") text = plainTextOf(entry.value);
  }
  const isInline = tag === "span" || tag === "a" || tag === "img";
  return isInline || text === undefined ? text : `${text}\n`;
}
