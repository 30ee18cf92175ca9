import type { ArrayExpr, Expr, ObjectExpr, StringExpr } from "../syntax/expr.js";
import { isNamed, keysOf, textOf } from "./keys.js";

/** A string or a rich text. */
export type Text = StringExpr | ArrayExpr;

/** A paragraph, heading or list item of a rich text, which holds no other block. */
export interface Block {
  node: ObjectExpr;
  children: ArrayExpr;
  text: string;
}

const INLINE_TAGS = new Set(["span", "a", "img", "br"]);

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

export function blocksOf(richText: Expr, blocks: Block[] = []): Block[] {
  for (const node of richText.kind === "array" ? richText.items : []) {
    const children = fieldIn(node, "children");
    if (node.kind !== "object" || children?.kind !== "array") continue;
    if (children.items.some(isBlock)) blocksOf(children, blocks);
    else blocks.push({ node, children, text: plainTextOf(children) ?? "" });
  }
  return blocks;
}

/** The blocks that have something to translate. Each has its own record and its own XLIFF unit. */
export function wordedBlocksOf(richText: Expr): Block[] {
  return blocksOf(richText).filter(({ text }) => /[\p{L}\p{N}]/u.test(text));
}

export function fieldIn(node: Expr | undefined, name: string): Expr | undefined {
  if (node?.kind !== "object") return undefined;
  // An element has two or three keys, which are not worth a map.
  if (node.entries.length > 4 || !node.entries.every(isNamed))
    return keysOf(node).properties.get(name)?.value;
  return node.entries.findLast(({ key }) => key.value === name)?.value;
}

export function isBlock(node: Expr): boolean {
  const tag = textOf(fieldIn(node, "tag"));
  return tag !== undefined && !INLINE_TAGS.has(tag);
}

/** Whether a text has nothing that a reader would see. */
export function isBlank(node: Expr): boolean {
  if (node.kind === "string") return /^[\s\p{Cf}]*$/u.test(node.value);
  if (node.kind === "array") return !node.hasWords && node.items.every(isBlank);
  const children = fieldIn(node, "children");
  return children ? isBlank(children) : textOf(fieldIn(node, "tag")) === "br";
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
