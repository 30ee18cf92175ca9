/** A line or block comment. It is right only between tokens, since it knows no strings. */
export const COMMENT_PATTERN = String.raw`\/\/.*|\/\*[^]*?\*\/`;

const COMMENTS = new RegExp(COMMENT_PATTERN, "g");

export function commentsIn(gap: string): RegExpExecArray[] {
  return [...gap.matchAll(COMMENTS)];
}
