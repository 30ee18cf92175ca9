// Binary searches, for the places where a search through a whole list would be quadratic.

/** How many of the ascending `numbers` are less than `limit`. */
export function countBelow(numbers: readonly number[], limit: number): number {
  let [low, high] = [0, numbers.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((numbers[middle] ?? 0) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Gives a function that finds the furthest end among the ranges that start at or before a position. */
export function furthestEnds(
  ranges: readonly { start: number; end: number }[],
): (position: number) => number {
  const sorted = ranges.toSorted((a, b) => a.start - b.start);
  const starts = sorted.map(({ start }) => start);
  let furthest = -1;
  const ends = sorted.map(({ end }) => (furthest = Math.max(furthest, end)));
  return (position) => ends[countBelow(starts, position + 1) - 1] ?? -1;
}
