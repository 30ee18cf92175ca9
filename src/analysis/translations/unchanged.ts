// Most translations are as their records say. Seeing that costs far less than giving each piece its record.
import type { TextPair } from "../../module/content/pairs.js";
import { type Text, wordedBlocksOf } from "../../module/content/rich-text.js";
import { derive, once } from "../../names/derive.js";
import { groupBy } from "../../names/lists.js";
import { NONE, type TextRecord } from "../../project/record-format.js";
import { addressesIn } from "../identity/addresses.js";
import { fieldHashOf, hashOfNode, positionOf } from "../identity/hashes.js";
import type { Translation } from "./translation.js";

const byPlace = derive((records: readonly TextRecord[]) =>
  groupBy(records, ({ field, page, position }) => keyOf(field, page, position)),
);

function keyOf(field: string, page: string, position: string): string {
  return page === NONE && position === NONE ? field : field + page + position;
}

function partsOf(text: Text): Text[] {
  return text.kind === "string" ? [text] : wordedBlocksOf(text).map(({ children }) => children);
}

/** Kept with the source, for all of its translations. */
const sourcePartsOf = derive((text: Text) =>
  partsOf(text).map((node) => ({
    node,
    hash: hashOfNode(node),
    hasAddresses: addressesIn(node, String).length > 0,
  })),
);

/** True only if no text can be outdated: each record has today's source text, at the very place where it was made. */
export const isUnchanged = once((translation: Translation): boolean => {
  const { texts, surplus, identity } = translation;
  const { records } = identity.memory;
  if (surplus.length > 0) return false;
  const index = byPlace(records);
  let seen = 0;
  for (const pair of texts) {
    const { place, source } = pair;
    const position = positionOf(place);
    const here = index.get(keyOf(fieldHashOf(place), identity.pageOf(place), position));
    if (here ? !fits(pair, here, translation) : source.kind !== "string") return false;
    seen += here?.length ?? 0;
  }
  return seen === records.length;
});

function fits(
  { source, own, place }: TextPair,
  records: readonly TextRecord[],
  { identity }: Translation,
): boolean {
  if (typeof own === "string") return false;
  const sources = sourcePartsOf(source);
  if (sources.length !== records.length) return false;
  // A text that has moved to another item or page was made from another source text.
  const owns = place.list || place.page ? partsOf(own) : undefined;
  return sources.every(({ node, hash, hasAddresses }, at) => {
    const block = source.kind === "string" ? undefined : at;
    const record = records.find((other) => other.block === block);
    if (record?.source !== hash || record.translation === NONE) return false;
    if (record.flags.some((flag) => flag === "review" || flag === "own" || flag === "dropped"))
      return false;
    if (owns && (!owns[at] || hashOfNode(owns[at]) !== record.translation)) return false;
    if (!hasAddresses && !record.links?.length) return true;
    const now = addressesIn(node, identity.source.sharedUrl).map((address) => address.hash);
    const then = record.links?.map((link) => link.source).filter((other) => other !== NONE);
    return now.sort().join() === then?.sort().join();
  });
}
