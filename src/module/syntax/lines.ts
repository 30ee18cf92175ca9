import { countBelow } from "../../names/sorted.js";

/** A command asks for many lines of one text in a row. */
let lastText: { text: string; lineEnds: number[] } | undefined;

function lineEndsOf(text: string): number[] {
  if (lastText?.text !== text)
    lastText = { text, lineEnds: Array.from(text.matchAll(/\n/g), ({ index }) => index) };
  return lastText.lineEnds;
}

/** Counted from 1. */
export function lineAt(text: string, offset: number): number {
  return countBelow(lineEndsOf(text), offset) + 1;
}

/** Both are counted from 1, as in ESLint's messages. */
export function offsetAt(text: string, { line, column }: { line: number; column: number }): number {
  return (lineEndsOf(text)[line - 2] ?? -1) + column;
}
