import type { Span } from "../syntax/expr.js";

// Which of a translation's items belongs to which of the source's, and where a new one goes.

export interface Match {
  /** The index of the translation's item. */
  own: number;
  /** The pair is a guess: good enough for a report, but not for overwriting anything. */
  isGuess: boolean;
  /** Only an equal number pairs it, against the order. That number may be a market's own. */
  isByNumber?: boolean;
  /** Two pages that have nothing in common but that they were left over. */
  isByOrder?: boolean;
}

export interface Alignment {
  /** For each item of the source. */
  matches: readonly (Match | undefined)[];
  /** The translation has unpaired items of which nothing is known. */
  hasUndecided: boolean;
}

/** The items that a new one goes between. If neither is set, it goes at the end. */
export interface Neighbours {
  after?: Span | undefined;
  before?: Span | undefined;
}

/**
 * For each of the source's entries, where its copy would go: after the partner of the one before it,
 * and after what only the translation has there.
 */
export function neighboursAmong(
  partners: readonly (Span | undefined)[],
  owns: readonly Span[],
): Neighbours[] {
  const paired = new Set(partners);
  const endOfRun = new Map<Span | undefined, Span>();
  let head: Span | undefined;
  for (const own of owns) {
    if (paired.has(own)) head = own;
    endOfRun.set(head, own);
  }
  const first = partners.find((partner) => partner !== undefined);
  let previous: Span | undefined;
  return partners.map((partner) => {
    previous = partner ?? previous;
    return previous ? { after: endOfRun.get(previous) } : { before: first };
  });
}
