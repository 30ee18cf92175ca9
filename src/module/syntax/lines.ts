/** A command asks for many lines of one text in a row. */
let lastText: { text: string; lineEnds: number[] } | undefined;

/** Counted from 1. */
export function lineAt(text: string, offset: number): number {
  if (lastText?.text !== text)
    lastText = { text, lineEnds: Array.from(text.matchAll(/\n/g), ({ index }) => index) };
  const { lineEnds } = lastText;
  let [low, high] = [0, lineEnds.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((lineEnds[middle] ?? 0) < offset) low = middle + 1;
    else high = middle;
  }
  return low + 1;
}
