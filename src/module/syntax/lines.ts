import { countBelow } from "../../names/sorted.js";

/** A command asks for many lines of one text in a row. */
let lastText: { text: string; lineEnds: number[] } | undefined;

/** Counted from 1. */
export function lineAt(text: string, offset: number): number {
  if (lastText?.text !== text)
    lastText = { text, lineEnds: Array.from(text.matchAll(/\n/g), ({ index }) => index) };
  return countBelow(lastText.lineEnds, offset) + 1;
}
