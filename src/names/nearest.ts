import { distance } from "fastest-levenshtein";

/** How many pairs of characters one file may compare. It is enough for hundreds of misspelt keys. */
const BUDGET = 50_000_000;

/**
 * A function that finds the candidate with the fewest edits from a word. It finds none once its
 * budget is spent, since each of thousands of keys may be compared with thousands of others.
 */
export function createNearestFinder(): (
  word: string,
  candidates: Iterable<string>,
  taken?: ReadonlyMap<string, unknown>,
) => string | undefined {
  let budget = BUDGET;
  return (word, candidates, taken) => {
    let nearest: string | undefined;
    let fewest = Infinity;
    for (const candidate of candidates) {
      budget -= (word.length + 1) * (candidate.length + 1);
      if (budget < 0) return undefined;
      if (taken?.has(candidate)) continue;
      const edits = distance(word.toLowerCase(), candidate.toLowerCase());
      if (edits < fewest) [nearest, fewest] = [candidate, edits];
    }
    return nearest;
  };
}

/** Whether one word may be a slip for another: few edits apart, or alike but for case and punctuation. */
export function isNear(word: string, other: string): boolean {
  const [a = "", b = ""] = [word, other].map((text) => text.toLowerCase().replace(/[\s._-]/g, ""));
  const longest = Math.max(a.length, b.length);
  const isSwapped =
    a.length === b.length &&
    distance(a, b) === 2 &&
    Array.from(a).sort().join() === Array.from(b).sort().join();
  return isSwapped || distance(a, b) <= Math.min(Math.floor(longest / 3), 3);
}
