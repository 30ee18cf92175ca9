// Lines and white space around a piece of code.
import type { Span } from "../syntax/expr.js";
import type { Edit } from "./strings.js";

export function lineEndOf(text: string): string {
  return /\r?\n/.exec(text)?.[0] ?? "\n";
}

export function lineStartAt(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

/** The white space before `offset`, if nothing else stands before it on its line. */
export function indentBefore(text: string, offset: number): string | undefined {
  let start = offset;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  return start === 0 || text[start - 1] === "\n" ? text.slice(start, offset) : undefined;
}

/** What a sticky `pattern` matches at `offset`. */
export function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

/** Removes a span, and its lines if it has them to itself. */
export function removeSpan(text: string, { start, end }: Span): Edit {
  const indent = indentBefore(text, start);
  const lineEnd = matchAt(/[ \t]*(?:\r?\n|$)/y, text, end);
  return indent !== undefined && lineEnd !== undefined
    ? { start: start - indent.length, end: end + lineEnd.length, text: "" }
    : { start, end, text: "" };
}
