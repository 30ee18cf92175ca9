// Keeps messages to one readable line, whatever users wrote.

const MAX_EXCERPT = 60;
/** For a source text that someone is to translate. */
export const MAX_QUOTE = 200;
const MAX_LISTED = 10;

export function excerpt(text: string, max = MAX_EXCERPT): string {
  const line = text.slice(0, max * 2).replace(/\s+/g, " ");
  return line.length > max ? `${line.slice(0, max)}…` : line;
}

/** "a, b, c and 12 more". */
export function listSome(items: readonly string[]): string {
  const listed = items
    .slice(0, MAX_LISTED)
    .map((item) => excerpt(item))
    .join(", ");
  const more = items.length - MAX_LISTED;
  return more > 0 ? `${listed} and ${String(more)} more` : listed;
}

/** The end of a text. */
export function ending(text: string): string {
  const line = text
    .slice(-MAX_EXCERPT * 2)
    .replace(/\s+/g, " ")
    .trim();
  return line.length > MAX_EXCERPT ? `…${line.slice(-MAX_EXCERPT)}` : line;
}

/** "1 file", "2 files". */
export function count(number: number, noun: string): string {
  return `${String(number)} ${noun}${number === 1 ? "" : "s"}`;
}
