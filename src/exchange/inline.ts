// The inside of a rich text's block, as XLIFF has it: text, and elements that are known by an id.
import { textOf } from "../module/content/keys.js";
import { fieldIn } from "../module/content/rich-text.js";
import type { ArrayExpr, Expr } from "../module/syntax/expr.js";

export type Inline = string | InlineElement;

export interface InlineElement {
  /** Its kind and its number among those of that kind in the block, as in `link-1`. */
  id: string;
  /** The `ctype` that a file gave it. */
  type?: string | undefined;
  /** Undefined for a line break or an image. */
  children: Inline[] | undefined;
}

export interface InlineBlock {
  parts: Inline[];
  nodes: Map<string, Expr>;
}

/** `idOf` may give an element another id than its place does. */
export function readInline(
  children: ArrayExpr,
  idOf?: (node: Expr) => string | undefined,
): InlineBlock {
  const nodes = new Map<string, Expr>();
  const counts = new Map<string, number>();
  const read = (node: Expr): Inline => {
    if (node.kind === "string") return node.value;
    const kind = kindOfNode(node);
    const number = (counts.get(kind) ?? 0) + 1;
    counts.set(kind, number);
    const id = idOf?.(node) ?? `${kind}-${String(number)}`;
    nodes.set(id, node);
    const inner = fieldIn(node, "children");
    return { id, children: inner?.kind === "array" ? joinTexts(inner.items.map(read)) : undefined };
  };
  return { parts: joinTexts(children.items.map(read)), nodes };
}

function kindOfNode(node: Expr): string {
  const tag = textOf(fieldIn(node, "tag")) ?? "";
  const styles = fieldIn(node, "styles");
  const names =
    styles?.kind === "array" ? styles.items.flatMap((style) => textOf(style) ?? []) : [];
  const kind = { a: "link", br: "lb", img: "image" }[tag] ?? (names.join("_") || "span");
  return kind.replace(/\W/g, "_");
}

export function kindOfId(id: string): string {
  return id.replace(/-\d+$/, "");
}

/** Without empty strings, and with no two strings in a row. */
export function joinTexts(parts: readonly Inline[]): Inline[] {
  const joined: Inline[] = [];
  for (const part of parts) {
    const last = joined.at(-1);
    if (typeof part === "string" && typeof last === "string")
      joined[joined.length - 1] = last + part;
    else if (part !== "") joined.push(part);
  }
  return joined;
}

export function textOfInline(parts: readonly Inline[]): string {
  return parts
    .map((part) =>
      typeof part === "string"
        ? part
        : part.id.startsWith("lb-")
          ? "\n"
          : textOfInline(part.children ?? []),
    )
    .join("");
}

export function elementsIn(parts: readonly Inline[]): InlineElement[] {
  return parts.flatMap((part) =>
    typeof part === "string" ? [] : [part, ...elementsIn(part.children ?? [])],
  );
}

export function sameInline(
  a: readonly Inline[] | undefined,
  b: readonly Inline[] | undefined,
): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
