import { distance } from "fastest-levenshtein";
import { visibleText } from "../../text/prose.js";

// Measures how similar two texts are. It is the fallback when nothing more reliable pairs them.

const MAX_SAMPLE = 2000;
const MAX_CELLS = 40_000;

/** What tends to survive translation and revision: numbers, placeholders, and the starts of long words. */
export function marksIn(text: string): Set<string> {
  const plain = text.slice(0, MAX_SAMPLE).normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const words = plain.match(/\d+|\{\w+|\p{sc=Han}{2}|\p{L}{5,}/gu) ?? [];
  return new Set(words.map((word) => word.slice(0, 5)));
}

/** Whether one text is likely a revision of another in the same language. */
export function isRevision(a: string, b: string): boolean {
  const [first, second] = [triplesIn(a), triplesIn(b)];
  const shared = [...first].filter((triple) => second.has(triple)).length;
  return shared * 2 >= Math.min(first.size, second.size) && shared > 0;
}

/**
 * A stricter test, for where a wrong answer would write over a text: most of the shorter one's words
 * are in both, or at most one letter in five differs.
 */
export function isRewording(a: string, b: string): boolean {
  const length = Math.max(a.length, b.length);
  if (length <= MAX_SAMPLE && distance(a.trim(), b.trim()) * 5 <= length) return true;
  const [first, second] = [wordsIn(a), wordsIn(b)];
  const shared = [...first].filter((word) => second.has(word)).length;
  const shorter = Math.min(first.size, second.size);
  return shared > 0 && (shared === shorter || (shared >= 2 && shared * 2 > shorter));
}

const WORDS = new Intl.Segmenter(undefined, { granularity: "word" });

function wordsIn(text: string): Set<string> {
  const segments = WORDS.segment(visibleText(text.slice(0, MAX_SAMPLE)).toLowerCase());
  return new Set([...segments].flatMap(({ segment, isWordLike }) => (isWordLike ? segment : [])));
}

function triplesIn(text: string): Set<string> {
  const plain = ` ${visibleText(text.slice(0, MAX_SAMPLE)).toLowerCase()} `;
  return new Set(Array.from({ length: plain.length - 2 }, (_, at) => plain.slice(at, at + 3)));
}

/**
 * The pairs of indexes that keep both orders and have the highest score, the earliest where several do.
 * A score of 0 forbids a pair.
 */
export function bestInOrder(
  rows: number,
  columns: number,
  score: (row: number, column: number) => number,
): [number, number][] {
  if (rows * columns > MAX_CELLS) {
    const diagonal = Array.from({ length: Math.min(rows, columns) }, (_, at): [number, number] => [
      at,
      at,
    ]);
    return diagonal.filter(([row, column]) => score(row, column) > 0);
  }
  const totals = new Float64Array((rows + 1) * (columns + 1));
  const totalFrom = (row: number, column: number): number =>
    totals[row * (columns + 1) + column] ?? 0;
  const withPair = (row: number, column: number): number => {
    const own = score(row, column);
    return own > 0 ? own + totalFrom(row + 1, column + 1) : -1;
  };
  for (let row = rows - 1; row >= 0; row--) {
    for (let column = columns - 1; column >= 0; column--) {
      totals[row * (columns + 1) + column] = Math.max(
        withPair(row, column),
        totalFrom(row + 1, column),
        totalFrom(row, column + 1),
      );
    }
  }
  const pairs: [number, number][] = [];
  for (let [row, column] = [0, 0]; row < rows && column < columns;) {
    if (withPair(row, column) === totalFrom(row, column)) pairs.push([row++, column++]);
    else if (totalFrom(row + 1, column) === totalFrom(row, column)) row++;
    else column++;
  }
  return pairs;
}
