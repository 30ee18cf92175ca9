// Pairs items whose order or URL may differ between locales, by what they hold.
import { groupBy } from "../../names/lists.js";
import { type Expr, partsOf } from "../syntax/expr.js";
import { isBlock, plainTextOf } from "./rich-text.js";

/** Tokens for strings. A source's string and a translation's belong together if they share one. */
export interface Evidence {
  ofSource: (text: string) => string;
  /** Takes a URL without its locale. */
  ofSourcePage?: (id: string) => string;
  ofOwn: (text: string) => readonly string[];
}

/** Equal strings: ids, image paths, and text that is not translated yet. */
export const EQUAL_STRINGS: Evidence = { ofSource: (text) => text, ofOwn: (text) => [text] };

const MAX_DEPTH = 20;

/** From the index of a source item to that of the translation's, where their strings tell. */
export function alignByEvidence(
  sources: readonly Expr[],
  owns: readonly Expr[],
  evidence: Evidence,
  pageIds: readonly string[] = [],
): Map<number, number> {
  const pairs = new Map<number, number>();
  if (sources.length === 0 || owns.length === 0) return pairs;
  const tokensOf = sources.map((source, index) => {
    const id = pageIds[index];
    const pageToken = id === undefined ? [] : (evidence.ofSourcePage?.(id) ?? []);
    return stringsOf(source).map(evidence.ofSource).concat(pageToken);
  });
  // Items that are alike in all are one kind. A string that several kinds have tells nothing.
  const holders = new Map<string, number[] | undefined>();
  for (const kind of groupBy(sources.keys(), (index) => tokensOf[index]?.join("\0")).values()) {
    for (const token of new Set(tokensOf[kind[0] ?? 0]))
      holders.set(token, holders.has(token) ? undefined : kind);
  }

  const claims = owns.flatMap((own, ownIndex) => {
    const tokens = new Set(stringsOf(own).flatMap(evidence.ofOwn));
    const votes = groupBy(tokens, (token) => holders.get(token));
    votes.delete(undefined);
    const [best, second] = [...votes].sort(([, a], [, b]) => b.length - a.length);
    const [kind, support = []] = best ?? [];
    return kind && support.length > (second?.[1].length ?? 0)
      ? { kind, ownIndex, votes: support.length }
      : [];
  });
  for (const [kind, rivals] of groupBy(claims, (claim) => claim.kind)) {
    const places = new Set(kind);
    const isInPlace = ({ ownIndex }: (typeof claims)[number]): number =>
      Number(places.has(ownIndex));
    const winners = rivals
      .sort((a, b) => b.votes - a.votes || isInPlace(b) - isInPlace(a))
      .slice(0, kind.length);
    // Those that stand at an item of their kind keep it, and the others follow in order.
    const moved = winners.filter((winner) => !isInPlace(winner));
    for (const { ownIndex } of winners) if (places.delete(ownIndex)) pairs.set(ownIndex, ownIndex);
    for (const [order, index] of [...places].entries()) {
      const winner = moved[order];
      if (winner) pairs.set(index, winner.ownIndex);
    }
  }
  return pairs;
}

/** Each source item's partner: by evidence, and else in order among those of the same `kindOf`. */
export function alignItems(
  sources: readonly Expr[],
  owns: readonly Expr[],
  evidence: Evidence,
  kindOf: (item: Expr) => string | undefined,
): (Expr | undefined)[] {
  const pairs =
    sources.length === 1 && owns.length === 1
      ? new Map<number, number>()
      : alignByEvidence(sources, owns, evidence);
  const told = sources.map((source, index) => {
    const own = owns[pairs.get(index) ?? -1];
    return own && kindOf(own) === kindOf(source) ? own : undefined;
  });
  const taken = new Set(told);
  const left = groupBy(owns.filter((own) => !taken.has(own)).reverse(), kindOf);
  return sources.map((source, index) => told[index] ?? left.get(kindOf(source))?.pop());
}

function stringsOf(item: Expr): string[] {
  const strings: string[] = [];
  const visit = (node: Expr, depth: number): void => {
    const [first] = node.kind === "array" ? node.items : [];
    if (node.kind === "string" || (first && isBlock(first))) strings.push(plainTextOf(node) ?? "");
    else if (depth < MAX_DEPTH) for (const part of partsOf(node)) visit(part, depth + 1);
  };
  visit(item, 0);
  return strings.filter((text) => text !== "");
}
