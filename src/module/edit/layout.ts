// Lines and white space around a piece of code.
import type { Span } from "../syntax/expr.js";
import type { Edit } from "./strings.js";

export function lineEndOf(text: string): string {
  return /\r?\n/.exec(text)?.[0] ?? "\n";
}

/** Where the spaces and tabs directly before `offset` begin. */
export function spacesStartAt(text: string, offset: number): number {
  let start = offset;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  return start;
}

/** The white space before `offset`, if nothing else stands before it on its line. */
export function indentBefore(text: string, offset: number): string | undefined {
  const start = spacesStartAt(text, offset);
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

/** A statement with the comments on the lines directly above it. A file's own heading is not among them. */
export function withLeadingComments(text: string, statement: Span, previousEnd: number): Span {
  const between = text.slice(previousEnd, statement.start);
  const lastBlankLine = [...between.matchAll(/\n[ \t]*(?=\r?\n)/g)].at(-1);
  const from = lastBlankLine
    ? lastBlankLine.index + lastBlankLine[0].length
    : between.indexOf("\n");
  const comment = previousEnd === 0 || from < 0 ? -1 : between.slice(from).search(/\S/);
  const start = previousEnd + from + comment;
  // A blank line may also lie inside a comment.
  const isWhole =
    comment >= 0 &&
    /^\/[/*]/.test(text.slice(start, start + 2)) &&
    !/\/\*(?![^]*\*\/)/.test(between.slice(0, from));
  return isWhole ? { start, end: statement.end } : statement;
}
