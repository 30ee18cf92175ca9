// Finds content that Val loads but Studio cannot save. Studio patches the syntax tree, and handles only literals.
import type { TSESTree } from "@typescript-eslint/utils";
import { matchAt } from "../edit/layout.js";
import { skipTrivia } from "../edit/lists.js";
import type { Span } from "../syntax/expr.js";
import { type Node, spanOf, unwrap } from "../syntax/nodes.js";
import { keyNameOf } from "../syntax/tree.js";

export interface Uneditable {
  kind:
    "wrapper" | "callee" | "extraArgument" | "computedKey" | "accessor" | "duplicateKey" | "call";
  span: Span;
  /** For a wrapper: all of it, and what it holds. */
  wrapped?: { outer: Span; inner: Span };
}

/** A longer array could exhaust the regular expression's stack. */
const MAX_USUAL_LENGTH = 100_000;

/** `call` is the `c.define` that the file exports as its default. */
export function uneditableIn(program: TSESTree.Program, text: string): Uneditable[] {
  const exported = program.body.find(
    (node) => node.type === "ExportDefaultDeclaration",
  )?.declaration;
  const call = exported && unwrap(exported);
  if (!exported || call?.type !== "CallExpression") return [];
  const finder = new Finder(text, call.callee);
  finder.checkWrapper(exported);
  if (!/^c\s*\.\s*define$/.test(text.slice(...call.callee.range)))
    finder.add("callee", call.callee);
  const [path, , content, extra] = call.arguments;
  if (path && unwrap(path) !== path) finder.checkWrapper(path);
  if (extra) finder.add("extraArgument", extra);
  if (content) finder.checkContent(content);
  return finder.found;
}

/** Matches a rich text of plain strings and elements with keys in the usual order, which Studio can save. */
const USUAL =
  /(?:\{\s*tag: "\w+",\s*(?:(?:styles: \[[\s\w",]*\]|href: "[^"\\]*"),\s*)?children: \[|\][\s,]*\}|"[^"\\]*"|[\s,]+)*/y;

function isUsualRichText(text: string, start: number, end: number): boolean {
  if (end - start > MAX_USUAL_LENGTH) return false;
  USUAL.lastIndex = 0;
  return USUAL.test(text.slice(start + 1, end - 1)) && USUAL.lastIndex === end - start - 2;
}

class Finder {
  readonly found: Uneditable[] = [];
  /** The `c` of `c.define`, under whatever name. */
  readonly #owner: string;

  constructor(
    private readonly text: string,
    callee: Node,
  ) {
    this.#owner = callee.type === "MemberExpression" ? text.slice(...callee.object.range) : "c";
  }

  add(kind: Uneditable["kind"], node: Node): void {
    this.found.push({ kind, span: spanOf(node) });
  }

  /** This runs on all content in every lint, so it avoids allocating anything for a literal. */
  checkContent(content: Node): void {
    const pending = [content];
    for (let wrapped = pending.pop(); wrapped; wrapped = pending.pop()) {
      const node = this.checkWrapper(wrapped);
      if (node.type === "ObjectExpression") {
        this.#checkKeys(node);
        for (const entry of node.properties) {
          if (entry.type === "Property" && entry.kind === "init" && !entry.method)
            pending.push(entry.value);
        }
      } else if (node.type === "ArrayExpression") {
        if (isUsualRichText(this.text, node.range[0], node.range[1])) continue;
        for (const item of node.elements) if (item) pending.push(item);
      } else if (node.type === "CallExpression" && this.#isValCall(node)) {
        const [, details] = node.arguments;
        if (details) pending.push(details);
      } else if (
        node.type === "CallExpression" ||
        node.type === "NewExpression" ||
        node.type === "TaggedTemplateExpression"
      ) {
        this.add("call", node);
      }
    }
  }

  /** Notes `as`, `satisfies` or parentheses around a node, and gives what they hold. */
  checkWrapper(wrapped: Node): Node {
    const node = unwrap(wrapped);
    let outer = this.#inParentheses(wrapped.range[0], wrapped.range[1]);
    if (!outer && (node === wrapped || wrapped.type === "ChainExpression")) return node;
    for (let next = outer; next; next = this.#inParentheses(next.start, next.end)) outer = next;
    outer ??= spanOf(wrapped);
    const inner = spanOf(node);
    // Report on the wrapper, such as `as const`: it fits on one line, and the content may not.
    const after = inner.end + (matchAt(/[\s)]*/y, this.text, inner.end)?.length ?? 0);
    const span = after < outer.end ? { start: after, end: outer.end } : outer;
    this.found.push({ kind: "wrapper", span, wrapped: { outer, inner } });
    return node;
  }

  #inParentheses(start: number, end: number): Span | undefined {
    const { text } = this;
    let open = start - 1;
    while (text.charCodeAt(open) <= 32) open--;
    if (text[open] !== "(") return undefined;
    const close = skipTrivia(text, end);
    const isInComment =
      text.slice(text.lastIndexOf("\n", open) + 1, open).includes("//") &&
      text.slice(open, start).includes("\n");
    return text[close] === ")" && !isInComment ? { start: open, end: close + 1 } : undefined;
  }

  #checkKeys({ properties }: TSESTree.ObjectExpression): void {
    const seen = properties.length > 8 ? new Set<string>() : undefined;
    for (let index = 0; index < properties.length; index++) {
      const entry = properties[index];
      if (entry?.type !== "Property") continue;
      if (entry.computed) this.add("computedKey", entry.key);
      else if (entry.kind !== "init" || entry.method) this.add("accessor", entry);
      else {
        const name = keyNameOf(entry);
        const isRepeated = seen
          ? seen.size === seen.add(name).size
          : isNamedBefore(properties, index, name);
        if (isRepeated) this.add("duplicateKey", entry.key);
      }
    }
  }

  #isValCall({ callee }: TSESTree.CallExpression): boolean {
    return (
      callee.type === "MemberExpression" && this.text.slice(...callee.object.range) === this.#owner
    );
  }
}

function isNamedBefore(
  properties: TSESTree.ObjectLiteralElement[],
  end: number,
  name: string,
): boolean {
  for (let index = 0; index < end; index++) {
    const entry = properties[index];
    if (entry?.type === "Property" && !entry.computed && keyNameOf(entry) === name) return true;
  }
  return false;
}
