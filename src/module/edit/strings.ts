import { isIdentifier } from "../../names/identifiers.js";
import { countBelow } from "../../names/sorted.js";
import type { Span } from "../syntax/expr.js";
import type { FileFacts } from "../syntax/facts.js";

/** Puts `text` in the place of a span. */
export interface Edit extends Span {
  text: string;
}

const ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };
/** What a file cannot hold, or an editor would not show. */
const UNWRITABLE = /[\p{Cc}\p{Cs}\u2028\u2029]/gu;

/** With `"` as the mark, the result is valid JSON too. */
export function quote(value: string, mark: string): string {
  const special = mark === "`" ? /[\\`]|\$(?=\{)/g : new RegExp(`[\\\\${mark}]`, "g");
  const escaped = value
    .replace(special, "\\$&")
    .replace(
      UNWRITABLE,
      (char) => ESCAPES[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
  return mark + escaped + mark;
}

/** The quotation mark that a file uses, going by its first import. */
export function quoteMarkOf(file: FileFacts): string {
  const specifier = file.imports[0]?.specifier;
  return specifier ? file.text.charAt(specifier.start) : '"';
}

/** Gives a string literal another value. It keeps the quotes, and all that need not change. */
export function editString(file: FileFacts, literal: Span, value: string): Edit {
  return smallestEdit(file, literal, quote(value, file.text.charAt(literal.start)));
}

/** Gives a property's key another name, in quotes if it had them or needs them. */
export function editKey(file: FileFacts, key: Span, name: string): Edit {
  if (/["']/.test(file.text.charAt(key.start))) return editString(file, key, name);
  return smallestEdit(file, key, isIdentifier(name) ? name : quote(name, quoteMarkOf(file)));
}

/** Replaces a span, leaving alone what the old and the new text share at either end. */
export function smallestEdit(file: FileFacts, { start, end }: Span, text: string): Edit {
  // By code point, so that no edit begins inside a character.
  const before = Array.from(file.text.slice(start, end));
  const after = Array.from(text);
  const limit = Math.min(before.length, after.length);
  let head = 0;
  while (head < limit && before[head] === after[head]) head++;
  let tail = 0;
  while (tail < limit - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return {
    start: start + before.slice(0, head).join("").length,
    end: end - before.slice(before.length - tail).join("").length,
    text: after.slice(head, after.length - tail).join(""),
  };
}

/** The edits in the order of the text. One that overlaps an earlier one is left out. */
export function withoutOverlaps(edits: readonly Edit[]): Edit[] {
  const kept: Edit[] = [];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start >= (kept.at(-1)?.end ?? 0)) kept.push(edit);
  }
  return kept;
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = "";
  let done = 0;
  for (const edit of withoutOverlaps(edits)) {
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

/** The text of a span, with edits that lie inside it. */
export function textWithEdits(text: string, { start, end }: Span, edits: readonly Edit[]): string {
  const inside = edits.map((edit) => ({
    ...edit,
    start: edit.start - start,
    end: edit.end - start,
  }));
  return applyEdits(text.slice(start, end), inside);
}

/** Where spans lie once the edits are made. `edits` are in order, as `withoutOverlaps` gives them. */
export function shifted(spans: readonly Span[], edits: readonly Edit[]): Span[] {
  const starts = edits.map(({ start }) => start);
  let sum = 0;
  const growths = edits.map(({ start, end, text }) => (sum += text.length - (end - start)));
  const growthBefore = (offset: number): number => growths[countBelow(starts, offset) - 1] ?? 0;
  return spans.map(({ start, end }) => ({
    start: start + growthBefore(start),
    end: end + growthBefore(end + 1),
  }));
}
