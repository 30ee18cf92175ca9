// Keeps messages to one readable line, whatever users wrote.

const MAX_EXCERPT = 60;
const MAX_LISTED = 10;

export function excerpt(text: string): string {
  const line = text.slice(0, MAX_EXCERPT * 2).replace(/\s+/g, " ");
  return line.length > MAX_EXCERPT ? `${line.slice(0, MAX_EXCERPT)}…` : line;
}

/** "a, b, c and 12 more". */
export function listSome(items: readonly string[]): string {
  const listed = items.slice(0, MAX_LISTED).map(excerpt).join(", ");
  const more = items.length - MAX_LISTED;
  return more > 0 ? `${listed} and ${String(more)} more` : listed;
}
