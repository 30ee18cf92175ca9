// Turns translations into edits of the modules.
import { hashOfNode } from "../../analysis/identity/hashes.js";
import { textOf } from "../../module/content/keys.js";
import { altOf } from "../../module/content/media.js";
import { fieldIn } from "../../module/content/rich-text.js";
import { indentBefore, lineEndOf } from "../../module/edit/layout.js";
import {
  type Edit,
  editString,
  quote,
  quoteMarkOf,
  textWithEdits,
} from "../../module/edit/strings.js";
import { commentsIn } from "../../module/syntax/comments.js";
import type { ArrayExpr, Expr } from "../../module/syntax/expr.js";
import type { FileFacts } from "../../module/syntax/facts.js";
import { addTo } from "../../names/lists.js";
import type { Changes } from "../../workspace/draft/changes.js";
import { NO_BASE } from "../ids.js";
import { type Inline, type InlineElement, textOfInline } from "../inline.js";
import type { SiteUnit } from "../site-units.js";
import type { Placed } from "./update.js";

/** Gives the updates that the module now has. A link from the source counts as a fresh copy. */
export function writeUpdates(changes: Changes, placed: readonly Placed[]): Placed[] {
  const byFile = new Map<FileFacts, Edit[]>();
  const [taken, withLinks] = [new Array<Placed>(), new Set<Edit>()];
  // A block that is written anew takes along the new `alt` of its image.
  const alts = new Map<Expr | undefined, string>();
  for (const { update, unit } of placed) {
    const { own, source, pair } = unit.judged.piece;
    if (pair.place.key?.name === "alt")
      for (const node of [own, source]) if (node) alts.set(node, textOfInline(update.target));
  }
  for (const { update, unit } of placed) {
    const { target, seen } = update;
    const {
      piece: { pair, own, source },
      translation,
    } = unit.judged;
    const to = pair.place.entry?.own ?? translation.own?.file.facts;
    const from = pair.place.entry?.source ?? translation.source.file.facts;
    // Write only over the text that the unit was checked against, or over a fresh copy of the source.
    const isExpected =
      unit.id.base === seen ||
      (seen === NO_BASE && own && source && hashOfNode(own) === hashOfNode(source));
    if (!own || !to || !from || own === source || !isExpected) continue;
    taken.push({ update, unit });
    const value = textOfInline(target);
    const edits =
      own.kind === "array"
        ? childrenEdits(to, own, target, elementsOf(unit, from, to, alts), to)
        : own.value === value
          ? []
          : [editString(to, own, value)];
    for (const edit of edits) {
      addTo(byFile, to, edit);
      if (own.kind === "array" && edit.text.includes("href")) withLinks.add(edit);
    }
    if (translation.own && edits.length > 0) changes.noteModule(translation.own.file.path);
  }
  for (const [facts, edits] of byFile) changes.edit(facts, edits, (edit) => withLinks.has(edit));
  return taken;
}

/** The translation's own links and images win, unless they only followed an address that has changed. */
function elementsOf(
  { sourceNodes, ownNodes, links }: SiteUnit,
  from: FileFacts,
  to: FileFacts,
  alts: ReadonlyMap<Expr | undefined, string>,
): Elements {
  const elements: Elements = new Map(
    [...sourceNodes].map(([id, node]) => [id, { node, facts: from }]),
  );
  for (const [id, node] of ownNodes)
    if (links.get(id)?.change !== "follow") elements.set(id, { node, facts: to });
  for (const [id, element] of elements) {
    const [kept, own] = [element.node, ownNodes.get(id)].map(
      (node) => altOf(fieldIn(node, "src"))?.value,
    );
    const text = alts.get(kept) ?? textOf(own);
    if (kept?.kind === "string" && text !== undefined && text !== kept.value)
      element.alt = editString(element.facts, kept, text);
  }
  return elements;
}

type Elements = Map<string, { node: Expr; facts: FileFacts; alt?: Edit }>;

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
    .flatMap((gap) => commentsIn(gap).map(([comment]) => comment))
    .map((comment) => comment + lineEndOf(to.text) + (indent ?? ""));
  return [{ start: first.start, end: last.end, text: comments.join("") + codes.join(separator) }];
}

function innerEdits(
  facts: FileFacts,
  node: Expr | undefined,
  { id, children }: InlineElement,
  elements: Elements,
  to: FileFacts,
): Edit[] {
  const inner = fieldIn(node, "children");
  return inner?.kind === "array" && children
    ? childrenEdits(facts, inner, children, elements, to)
    : [elements.get(id)?.alt ?? []].flat();
}
