// Turns translations into edits of the modules.
import { blocksOf, fieldIn, type Text } from "../../module/content/rich-text.js";
import { indentBefore, lineEndOf } from "../../module/edit/layout.js";
import {
  type Edit,
  editString,
  quote,
  quoteMarkOf,
  textWithEdits,
} from "../../module/edit/strings.js";
import type { ArrayExpr, Expr } from "../../module/syntax/expr.js";
import type { FileFacts } from "../../module/syntax/facts.js";
import { type Changes, type FreshParts, noteModule } from "../changes/changes.js";
import {
  type Inline,
  type InlineElement,
  kindOfId,
  readInline,
  sameInline,
  textOfInline,
} from "../xliff/inline.js";
import type { Update } from "./delivery.js";

/** Notes in `fresh` the rich texts that may now hold a link from the source. */
export function writeUpdates(
  changes: Changes,
  updates: Update[],
  fresh: FreshParts,
): { written: number; skipped: string[] } {
  const byFile = new Map<FileFacts, { edits: Edit[]; withLinks: Set<Edit> }>();
  const result = { written: 0, skipped: new Array<string>() };
  for (const { text, targets, label } of updates) {
    const { own, source, place } = text.pair;
    const to = place.entry?.own ?? text.translation.own?.file.facts;
    const from = place.entry?.source ?? text.translation.source.file.facts;
    if (
      typeof own === "string" ||
      !to ||
      !from ||
      // Both sides name one JSON file.
      own === source
    ) {
      result.skipped.push(`${label}: the translation has no sure place for it`);
      continue;
    }
    const value = textOfInline(targets.get(0) ?? []);
    const edits =
      own.kind === "string"
        ? own.value === value
          ? []
          : [editString(to, own, value)]
        : richTextEdits({ from, to, source, own }, targets);
    if (edits.length === 0) continue;
    result.written++;
    if (text.translation.own) noteModule(fresh, text.translation.own.file.path);
    const file = byFile.get(to) ?? { edits: [], withLinks: new Set() };
    byFile.set(to, file);
    file.edits.push(...edits);
    for (const edit of edits)
      if (own.kind === "array" && edit.text.includes("href")) file.withLinks.add(edit);
  }
  for (const [facts, { edits, withLinks }] of byFile)
    changes.edit(facts, edits, fresh, (edit) => withLinks.has(edit));
  return result;
}

interface Sides {
  from: FileFacts;
  to: FileFacts;
  source: Text;
  own: Text;
}

function richTextEdits({ from, to, source, own }: Sides, targets: Update["targets"]): Edit[] {
  const [blocks, ownBlocks] = [blocksOf(source), blocksOf(own)];
  const isAlike = blocks.length === ownBlocks.length;
  const edits = [...targets].flatMap(([index, target]) => {
    const [block, ownBlock] = [blocks[index], isAlike ? ownBlocks[index] : undefined];
    if (!block) return [];
    const inSource = readInline(block.children);
    const inOwn = ownBlock && readInline(ownBlock.children);
    if (sameInline(inOwn?.parts, target)) return [];
    const [facts, { children }] = ownBlock ? [to, ownBlock] : [from, block];
    const elements = new Map([
      ...[...inSource.nodes].map(([id, node]) => [id, { node, facts: from }] as const),
    ]);
    // The translation's own links and images win, as long as they are the same in number.
    for (const [id, node] of inOwn?.nodes ?? []) {
      const sameKind = (nodes: Map<string, Expr>): number =>
        [...nodes.keys()].filter((other) => kindOfId(other) === kindOfId(id)).length;
      if (!elements.has(id) || (inOwn && sameKind(inOwn.nodes) === sameKind(inSource.nodes)))
        elements.set(id, { node, facts: to });
    }
    return childrenEdits(facts, children, target, elements, to);
  });
  if (isAlike) return edits;
  // The paragraphs differ, so the source's are taken, each with its translation.
  const code = textWithEdits(from.text, source, edits).replace(/\r?\n/g, lineEndOf(to.text));
  return [{ start: own.start, end: own.end, text: code }];
}

type Elements = Map<string, { node: Expr; facts: FileFacts }>;

/** Where the target has the shape of what is there, only its strings change. */
function childrenEdits(
  facts: FileFacts,
  children: ArrayExpr,
  target: Inline[],
  elements: Elements,
  to: FileFacts,
): Edit[] {
  const { items } = children;
  const fits = (part: Inline, item: Expr | undefined): boolean =>
    typeof part === "string" ? item?.kind === "string" : elements.get(part.id)?.node === item;
  if (items.length === target.length && target.every((part, index) => fits(part, items[index]))) {
    return target.flatMap((part, index) => {
      const item = items[index];
      if (typeof part === "string")
        return item?.kind === "string" && item.value !== part ? editString(facts, item, part) : [];
      return innerEdits(facts, item, part, elements, to);
    });
  }

  const codes = target.map((part) => {
    if (typeof part === "string") return quote(part, quoteMarkOf(to));
    const { node = children, facts: owner = facts } = elements.get(part.id) ?? {};
    return textWithEdits(owner.text, node, innerEdits(owner, node, part, elements, to)).replace(
      /\r?\n/g,
      lineEndOf(to.text),
    );
  });
  const [first, last] = [items[0], items.at(-1)];
  if (!first || !last)
    return [{ start: children.start + 1, end: children.start + 1, text: codes.join(", ") }];
  const indent = indentBefore(facts.text, first.start);
  const separator = indent === undefined ? ", " : `,${lineEndOf(to.text)}${indent}`;
  // Comments between the old items stay, before the new ones.
  const gaps = items.slice(1).map((item, index) => facts.text.slice(items[index]?.end, item.start));
  const comments = gaps
    .flatMap((gap) => gap.match(/\/\/.*|\/\*[^]*?\*\//g) ?? [])
    .map((comment) => comment + lineEndOf(to.text) + (indent ?? ""));
  return [{ start: first.start, end: last.end, text: comments.join("") + codes.join(separator) }];
}

function innerEdits(
  facts: FileFacts,
  node: Expr | undefined,
  { children }: InlineElement,
  elements: Elements,
  to: FileFacts,
): Edit[] {
  const inner = fieldIn(node, "children");
  return inner?.kind === "array" && children
    ? childrenEdits(facts, inner, children, elements, to)
    : [];
}
