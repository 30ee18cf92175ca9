// Which link of a translated block is which of the source's, whatever their order in the sentence.
import { distance } from "fastest-levenshtein";
import { groupBy } from "../../names/lists.js";
import { type LinkRecord, NONE } from "../../project/record-format.js";
import { localLink } from "../pages/links.js";
import type { Translation } from "./translation.js";
import { type Address, addressesIn } from "../identity/addresses.js";
import { isPageHash } from "../identity/hashes.js";
import type { Piece } from "./pieces.js";

export interface LinkPair {
  source: Address | undefined;
  own: Address | undefined;
  /** The links were paired by order alone. */
  isGuess: boolean;
  /**
   * Set where the source's address has changed since the record. `follow`: the translation had the old one.
   * `ask`: it has an address of its own, which only a person can bring up to date.
   */
  change?: "follow" | "ask" | undefined;
}

/** `recorded` are the links in the piece's own record. */
export function pairLinks(
  { source, own }: Piece,
  translation: Translation,
  recorded: readonly LinkRecord[] | undefined,
): LinkPair[] {
  const { identity } = translation;
  const [sources = [], owns = []] = [source, own].map((inline) =>
    addressesIn(inline, identity.source.sharedUrl),
  );
  const pairs = sources.map((address): LinkPair => ({
    source: address,
    own: undefined,
    isGuess: false,
  }));
  const free = new Set(owns);
  const take = (pair: LinkPair, address: Address | undefined, isGuess = false): void => {
    if (address && free.delete(address)) Object.assign(pair, { own: address, isGuess });
  };
  const recordsOfLink = ({ hash }: Address): readonly LinkRecord[] =>
    recorded?.some((link) => link.own === hash)
      ? recorded.filter((link) => link.own === hash)
      : identity.memory.linksTo(hash);

  const byHash = groupBy(owns.toReversed(), ({ tag, hash }) => tag + hash);
  for (const pair of pairs)
    if (pair.source) take(pair, byHash.get(pair.source.tag + pair.source.hash)?.pop());
  for (const pair of pairs) {
    const { source: address } = pair;
    if (!address || pair.own || free.size === 0) continue;
    const url = localLink(translation.own, address.url);
    const same = [...free].find((other) => other.url === url);
    take(pair, same);
    for (const other of same ? [] : free) {
      const record = recordsOfLink(other).find((link) => link.source === address.hash);
      if (!record) continue;
      take(pair, other, record.isGuess);
      break;
    }
  }

  for (const tag of ["a", "img"]) {
    const formerOf = ({ hash }: Address): string | undefined =>
      recorded?.find((link) => link.own === hash)?.source;
    const open = pairs.filter((pair) => !pair.own && pair.source?.tag === tag);
    const left = [...free].filter((address) => address.tag === tag && formerOf(address) !== NONE);
    if (open.length !== left.length) continue;
    for (const pair of open) take(pair, nearestAddress(pair, open, left));
    const rest = left.filter((address) => free.has(address));
    for (const [index, pair] of open.filter((other) => !other.own).entries())
      take(pair, rest[index], rest.length > 1);
    for (const pair of open) {
      const former = pair.own && formerOf(pair.own);
      if (former !== undefined)
        pair.change = former === pair.own?.hash || isPageHash(former) ? "follow" : "ask";
    }
  }
  return [
    ...pairs,
    ...[...free].map((address) => ({ source: undefined, own: address, isGuess: false })),
  ];
}

const MAX_COMPARED = 20;
/** In letters. Any two addresses have a few in common. */
const MARGIN = 3;

/** `…/fr/terms` for `…/terms`, if each is clearly the other's nearest. */
function nearestAddress(pair: LinkPair, open: LinkPair[], left: Address[]): Address | undefined {
  if (open.length > MAX_COMPARED) return undefined;
  const apart = ({ source }: LinkPair, { url }: Address): number =>
    distance((source?.url ?? "").slice(0, 200), url.slice(0, 200)) -
    Math.abs((source?.url.length ?? 0) - url.length);
  return left.find(
    (address) =>
      left.every(
        (other) => other === address || apart(pair, other) >= apart(pair, address) + MARGIN,
      ) &&
      open.every(
        (other) => other === pair || apart(other, address) >= apart(pair, address) + MARGIN,
      ),
  );
}

export function linkRecordsOf(pairs: readonly LinkPair[]): LinkRecord[] {
  return pairs.map(({ source, own, isGuess }) => ({
    source: source?.hash ?? NONE,
    own: own?.hash ?? NONE,
    isGuess,
  }));
}
