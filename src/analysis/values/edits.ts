// How a value reads, and the edit that gives a translation the source's.
import { altOf, detailsOf, mediaPathOf } from "../../module/content/media.js";
import type { ValuePair } from "../../module/content/pairs.js";
import { lineEndOf } from "../../module/edit/layout.js";
import { insertItems, itemAt, lineIndentAt, reindent } from "../../module/edit/lists.js";
import { type Edit, editString, textWithEdits } from "../../module/edit/strings.js";
import { isMedia } from "../../module/schema/navigate.js";
import { type Expr, partsOf } from "../../module/syntax/expr.js";
import type { FileFacts } from "../../module/syntax/facts.js";
import { localLink } from "../pages/links.js";
import type { Translation } from "../translations/translation.js";

function filesOf(
  { place }: ValuePair,
  { source, own }: Translation,
): Record<"from" | "to", FileFacts | undefined> {
  return {
    from: place.entry?.source ?? source.file.facts,
    to: place.entry?.own ?? own?.file.facts,
  };
}

/** The source's value, for a message. */
export function showValue(pair: ValuePair, translation: Translation): string {
  const { source, schema } = pair;
  const text = isMedia(schema) || source.kind === "string" ? mediaPathOf(source) : undefined;
  const code = filesOf(pair, translation).from?.text.slice(source.start, source.end) ?? "";
  return text ?? code.replace(/\s+/g, " ");
}

/** Gives why, as a clause, where the value cannot be copied. */
export function copyValue(
  pair: ValuePair,
  translation: Translation,
): { facts: FileFacts; edit: Edit } | string {
  const { source, own, schema } = pair;
  if (pair.isTag) return "it decides which fields its object has";
  const { from, to } = filesOf(pair, translation);
  if (!from || !to) return "its file cannot be read";

  const edits: Edit[] = [];
  for (const node of isMedia(schema) ? [] : stringsIn(source)) {
    const value = localLink(translation.own, node.value);
    if (value === undefined) return `this locale has no page for ${node.value}`;
    if (node === source && own.kind === "string")
      return { facts: to, edit: editString(to, own, value) };
    edits.push(editString(from, node, value));
  }
  if (source.kind !== "constant" && from.path.endsWith(".json") !== to.path.endsWith(".json"))
    return "only one side is in a JSON file";
  const alt = isMedia(schema) && source.kind !== "constant" ? keepAlt(pair, from, to) : [];
  if (!alt) return "the copy would have no place for its alt text";

  const code = textWithEdits(from.text, source, [...edits, ...alt]);
  const item = { code, indent: lineIndentAt(from.text, source.start) };
  const text = reindent(item, lineIndentAt(to.text, own.start), lineEndOf(to.text));
  return { facts: to, edit: { start: own.start, end: own.end, text } };
}

/** The edits of the source's image that give it the translation's `alt`. */
function keepAlt({ source, own }: ValuePair, from: FileFacts, to: FileFacts): Edit[] | undefined {
  const [theirs, ours, details] = [altOf(source), altOf(own), detailsOf(source)];
  if (!ours) return [];
  const item = itemAt(to.text, ours);
  if (theirs) return [{ start: theirs.start, end: theirs.end, text: item.code }];
  return details?.kind === "object"
    ? insertItems(from.text, details, details.entries.at(-1), [item])
    : undefined;
}

function stringsIn(node: Expr): Extract<Expr, { kind: "string" }>[] {
  if (node.kind === "string") return [node];
  const inner =
    node.kind === "object"
      ? node.entries.flatMap((entry) => (entry.kind === "property" ? entry.value : []))
      : partsOf(node);
  return node.kind === "call" ? [] : inner.flatMap(stringsIn);
}
