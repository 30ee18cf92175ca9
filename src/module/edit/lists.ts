// Adds to and removes from an object or array literal, in the style that it is written in.
import { JSON_PREFIX } from "../content/entries.js";
import { COMMENT_PATTERN } from "../syntax/comments.js";
import type { NamedProperty, Span } from "../syntax/expr.js";
import type { FileFacts } from "../syntax/facts.js";
import { indentBefore, lineEndOf, matchAt, removeSpan, spacesStartAt } from "./layout.js";
import { type Edit, editKey, textWithEdits } from "./strings.js";

const TRIVIA = new RegExp(String.raw`(?:\s+|${COMMENT_PATTERN})*`, "y");
const REST_OF_LINE = /[ \t]*(?:\/\*(?:(?!\*\/).)*\*\/[ \t]*)*(?:\/\/.*)?(?=\r?\n)/y;

/** Code to insert, and the indent that its further lines are relative to. */
export interface Item {
  code: string;
  indent: string;
}

export function itemAt(text: string, { start, end }: Span): Item {
  return { code: text.slice(start, end), indent: indentBefore(text, start) ?? "" };
}

/** Inserts items after `previous`, or into an empty list; undefined if the place is unclear. */
export function insertItems(
  text: string,
  list: Span,
  previous: Span | undefined,
  items: Item[],
): Edit[] | undefined {
  const lineEnd = lineEndOf(text);
  const write = (indent: string): string[] => items.map((item) => reindent(item, indent, lineEnd));

  if (!previous) {
    const outer = lineIndentAt(text, list.start);
    const indent = outer + (items[0]?.indent.startsWith("\t") ? "\t" : "  ");
    const lines = write(indent).map((code) => lineEnd + indent + code);
    // JSON allows no comma after the last item.
    const last = text.startsWith(JSON_PREFIX) ? "" : ",";
    const rest = matchAt(REST_OF_LINE, text, list.start + 1);
    const closing = rest === undefined ? lineEnd + outer : "";
    return [insert(list.start + 1 + (rest?.length ?? 0), lines.join(",") + last + closing)];
  }

  const next = skipTrivia(text, previous.end);
  const hasComma = text[next] === ",";
  // Something like `as const` follows the item.
  if (!hasComma && next !== list.end - 1) return undefined;
  const indent = indentBefore(text, previous.start);
  if (indent === undefined) {
    const codes = write(lineIndentAt(text, previous.start));
    return [insert(previous.end, codes.map((code) => `, ${code}`).join(""))];
  }
  const afterItem = hasComma ? next + 1 : previous.end;
  // A comment at the end of the line stays with its item.
  const at = afterItem + (matchAt(REST_OF_LINE, text, afterItem)?.length ?? 0);
  const lines = write(indent)
    .map((code) => lineEnd + indent + code)
    .join(",");
  if (hasComma) return [insert(at, `${lines},`)];
  return [{ start: previous.end, end: at, text: `,${text.slice(previous.end, at)}${lines}` }];
}

/** Removes an item with its comma. Comments stay. */
export function removeItem(text: string, item: Span): Edit {
  const next = skipTrivia(text, item.end);
  if (text[next] === ",") {
    const comments = text.slice(item.end, next);
    const edit = removeSpan(text, { start: item.start, end: next + 1 });
    if (comments.trim() !== "") return { start: item.start, end: next + 1, text: comments };
    return { ...edit, end: edit.end + (edit.end === next + 1 ? spacesAt(text, edit.end) : 0) };
  }
  const comma = spacesStartAt(text, item.start) - 1;
  return text[comma] === "," ? { start: comma, end: item.end, text: "" } : removeSpan(text, item);
}

/** Neighbours go as one, since each removal takes a comma. */
export function removeItems(text: string, items: readonly Span[]): Edit[] {
  const runs: Span[] = [];
  for (const { start, end } of items.toSorted((a, b) => a.start - b.start)) {
    const last = runs.at(-1);
    if (last && skipTrivia(text, skipTrivia(text, last.end) + 1) >= start)
      last.end = Math.max(last.end, end);
    else runs.push({ start, end });
  }
  return runs.map((run) => {
    // A list without a trailing comma stays so, as JSON must.
    const before = text.slice(Math.max(run.start - 200, 0), run.start);
    const comma = /\/\/[^"'`\n]*,\s*$/.test(before) ? -1 : before.search(/,\s*$/);
    return comma < 0 || text[skipTrivia(text, run.end)] === ","
      ? removeItem(text, run)
      : { start: run.start - before.length + comma, end: run.end, text: "" };
  });
}

export function reindent({ code, indent: from }: Item, to: string, lineEnd: string): string {
  // In a template, white space is content.
  const lines = code.split(/\r?\n/);
  if (code.includes("`") || /\\\r?\n/.test(code)) return lines.join(lineEnd);
  return lines
    .map((line, index) =>
      index > 0 && line !== "" && line.startsWith(from) ? to + line.slice(from.length) : line,
    )
    .join(lineEnd);
}

function insert(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

/** Past white space and comments. */
export function skipTrivia(text: string, offset: number): number {
  return offset + (matchAt(TRIVIA, text, offset)?.length ?? 0);
}

function spacesAt(text: string, offset: number): number {
  return matchAt(/[ \t]*/y, text, offset)?.length ?? 0;
}

export function lineIndentAt(text: string, offset: number): string {
  const start = text.lastIndexOf("\n", offset) + 1;
  return text.slice(start, start + spacesAt(text, start));
}

/** A copy of a property under another key. */
export function itemWithKey(file: FileFacts, property: NamedProperty, name: string): Item {
  const code = textWithEdits(file.text, property, [editKey(file, property.key, name)]);
  return { ...itemAt(file.text, property), code };
}

export function insertItemsBefore(text: string, next: Span, items: Item[]): Edit {
  const lineEnd = lineEndOf(text);
  const indent = indentBefore(text, next.start);
  const separator = indent === undefined ? ", " : `,${lineEnd}${indent}`;
  const codes = items.map((item) =>
    reindent(item, indent ?? lineIndentAt(text, next.start), lineEnd),
  );
  return insert(next.start, codes.map((code) => code + separator).join(""));
}
