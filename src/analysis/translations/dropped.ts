import type { Place } from "../../module/content/place.js";
import { plainTextOf } from "../../module/content/rich-text.js";
import type { Expr } from "../../module/syntax/expr.js";
import { outdatedPieces } from "./state.js";
import type { Translation } from "./translation.js";

// The items and pages of a translation that were made from something that the source no longer has.

export interface Dropped {
  /** The whole item or page. */
  node: Expr;
  place: Place;
  /** Its first text. */
  text: string;
}

/** Excludes object keys: an extra key is reported as extra, with or without a record. */
export function droppedIn(translation: Translation): Dropped[] {
  const found = new Map<Expr, Dropped>();
  for (const pair of translation.surplus) {
    const { surplus } = pair.place;
    if (
      !surplus ||
      found.has(surplus.node) ||
      isExtraKey(surplus.place) ||
      !outdatedPieces(pair, translation)
    )
      continue;
    found.set(surplus.node, { ...surplus, text: plainTextOf(pair.source)?.trim() ?? "" });
  }
  return [...found.values()];
}

export function isExtraKey({ key, isInDoubt }: Place): boolean {
  return key !== undefined && key.own === key.source && !isInDoubt && !key.page;
}
