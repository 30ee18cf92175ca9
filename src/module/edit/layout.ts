// Lines and white space around a piece of code.
import { commentsIn } from "../syntax/comments.js";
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

/** A statement with the comments on the lines directly above it, down from `previousEnd`. */
export function withLeadingComments(text: string, statement: Span, previousEnd: number): Span {
  const comments = commentsIn(text.slice(previousEnd, statement.start));
  let { start } = statement;
  for (const { index, 0: comment } of comments.reverse()) {
    const at = previousEnd + index;
    const hasBlankLineBelow = /\n\s*\n/.test(text.slice(at + comment.length, start));
    if (hasBlankLineBelow || indentBefore(text, at) === undefined) break;
    start = at;
  }
  return { start, end: statement.end };
}

/** Where a statement ends, with the comment at the end of its line. */
export function endWithComment(text: string, { end }: Span): number {
  return end + (matchAt(/[ \t]*\/\/.*/y, text, end)?.length ?? 0);
}

export function insertLineAfter(text: string, statement: Span, line: string): Edit {
  const at = endWithComment(text, statement);
  return { start: at, end: at, text: lineEndOf(text) + line };
}

/** Removes a declaration, and the blank line above it if one follows too. */
export function removeWithBlankLine(text: string, span: Span): Edit {
  const edit = removeSpan(text, span);
  const blank =
    /(?<=\n)\r?\n$/.exec(text.slice(Math.max(edit.start - 3, 0), edit.start))?.[0] ?? "";
  const isFollowedByBlank = /^(?:\r?\n|$)/.test(text.slice(edit.end, edit.end + 2));
  return isFollowedByBlank ? { ...edit, start: edit.start - blank.length } : edit;
}
