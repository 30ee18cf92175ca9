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
