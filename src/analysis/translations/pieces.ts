import type { Alignment, Match } from "../../module/content/alignment.js";
import { textOf } from "../../module/content/keys.js";
import type { TextPair } from "../../module/content/pairs.js";
import type { Place } from "../../module/content/place.js";
import { type Block, fieldIn, type Text, wordedBlocksOf } from "../../module/content/rich-text.js";
import type { Expr } from "../../module/syntax/expr.js";
import { once } from "../../names/derive.js";
import { NONE, type TextRecord } from "../../project/record-format.js";
import { recordLocale } from "../../project/records.js";
import type { Translation } from "./translation.js";
import { addressesIn } from "../identity/addresses.js";
import { align } from "../identity/align.js";
import type { Identity } from "../identity/aligner.js";
import { ADDRESS } from "../identity/evidence.js";
import { fieldHashOf, fieldPathOf, hashOfNode, positionOf, textHash } from "../identity/hashes.js";
import { spotOf } from "../identity/memory.js";
import { factsHash, type Profile, profileOf } from "../identity/profile.js";

// A piece is a string or one rich-text block: the unit that is recorded, exported and replaced.

export interface Piece {
  pair: TextPair;
  /** Each is a string, or the children of a block. Undefined on a side that lacks it. */
  source: Text | undefined;
  own: Text | undefined;
  /** Its place among the source's blocks, or among the translation's if only that has it. */
  block: number | undefined;
  isGuess: boolean;
}

const cacheOf = once<Translation, Map<TextPair, Piece[]>>(() => new Map());

/** Those of the source in their order, and then those that only the translation has. */
export function piecesOf(pair: TextPair, translation: Translation): Piece[] {
  const cache = cacheOf(translation);
  let pieces = cache.get(pair);
  if (!pieces) cache.set(pair, (pieces = readPieces(pair, translation.identity)));
  return pieces;
}

function readPieces(pair: TextPair, identity: Identity): Piece[] {
  const { place } = pair;
  const { isGuess } = place;
  const [source, own] = place.surplus
    ? [undefined, pair.source]
    : [pair.source, typeof pair.own === "string" ? undefined : pair.own];
  if (pair.source.kind === "string") return [{ pair, source, own, block: undefined, isGuess }];

  const [sources = [], owns = []] = [source, own].map((text) => text && wordedBlocksOf(text));
  const matches =
    (own && aroundInsertion(sources, owns, own, place, identity)) ??
    asRecorded(sources, owns, place, identity) ??
    alignBlocks(sources, owns, place, identity);
  const taken = new Set(matches.map((match) => match?.own));
  return [
    ...sources.map(({ children }, block): Piece => {
      const match = matches[block];
      return {
        pair,
        source: children,
        own: match && owns[match.own]?.children,
        block,
        isGuess: isGuess || match?.isGuess === true,
      };
    }),
    ...owns.flatMap(({ children }, block) =>
      taken.has(block) ? [] : { pair, source: undefined, own: children, block, isGuess },
    ),
  ];
}

/** A record of format 1 has the hash of all the source's blocks, which shows where new ones were put in. */
function aroundInsertion(
  sources: Block[],
  owns: Block[],
  own: Text,
  place: Place,
  { memory, pageOf }: Identity,
): Alignment["matches"] | undefined {
  const added = sources.length - owns.length;
  const former =
    added > 0 &&
    owns.length > 1 &&
    memory.records.length > 0 &&
    memory.recall(hashOfNode(own), fieldHashOf(place), pageOf(place))?.sources;
  if (!former) return undefined;
  const texts = sources.map(({ text }) => text);
  const start = texts.findIndex(
    (_, at) =>
      at <= owns.length && former.includes(textHash(texts.toSpliced(at, added).join("\n"))),
  );
  if (start < 0) return undefined;
  return sources.map((_, at) =>
    at >= start && at < start + added
      ? undefined
      : { own: at < start ? at : at - added, isGuess: false },
  );
}

/** What `align` would find for most rich texts, at far less cost: each block was made from the source's at its place. */
function asRecorded(
  sources: Block[],
  owns: Block[],
  place: Place,
  { memory, pageOf, source }: Identity,
): Alignment["matches"] | undefined {
  if (memory.records.length === 0 || sources.length !== owns.length) return undefined;
  const hashes = sources.map(({ children }) => hashOfNode(children));
  const distinct = new Set(hashes);
  // Equal blocks, and links, are evidence that must be weighed.
  if (distinct.size < hashes.length) return undefined;
  if (sources.some(({ children }) => addressesIn(children, source.sharedUrl).length > 0))
    return undefined;
  const matches: Match[] = [];
  for (const [own, { children }] of owns.entries()) {
    const hash = hashOfNode(children);
    const past = memory.recall(hash, fieldHashOf(place), pageOf(place));
    if (past?.sources.length !== 1 || past.sources[0] !== hashes[own] || distinct.has(hash))
      return undefined;
    matches.push({ own, isGuess: past.isGuess === true });
  }
  return matches;
}

function alignBlocks(
  sources: Block[],
  owns: Block[],
  place: Place,
  identity: Identity,
): Alignment["matches"] {
  if (sources.length === 0 || owns.length === 0) return [];
  const { memory, hints } = identity;
  const path = fieldPathOf(place);
  const profile = ({ node, children, text }: Block): Profile => ({
    kind: textOf(fieldIn(node, "tag")),
    texts: [{ node: children, text, path, isInner: false }],
    facts: addressesIn(children, identity.source.sharedUrl).map(({ hash }) => ({
      field: ADDRESS,
      value: hash,
      isName: false,
      isInner: false,
    })),
  });
  const spotAt = (index: number): string => spotOf(positionOf(place), index);
  return align(sources.map(profile), owns.map(profile), {
    of: "blocks",
    memory,
    hints,
    page: identity.pageOf(place),
    spotAt,
  }).matches;
}

/** The record that a piece would get today, but for its links and flags. */
export function recordOf(piece: Piece, { locale, identity }: Translation): TextRecord {
  const { place } = piece.pair;
  return {
    locale: recordLocale(locale),
    field: fieldHashOf(place),
    page: identity.pageOf(place),
    position: positionOf(place),
    source: piece.source ? hashOfNode(piece.source) : NONE,
    translation: piece.own ? hashOfNode(piece.own) : NONE,
    block: piece.block,
    flags: [],
  };
}

/** The profile of the source's item that a piece lies in. */
export function itemOf({ pair: { place } }: Piece, translation: Translation): Profile | undefined {
  const { item } = place;
  if (!item) return undefined;
  const known = itemsOf(translation);
  const profile =
    known.get(item.node) ?? profileOf(item.node, item.schema, [], translation.identity.source);
  known.set(item.node, profile);
  return profile;
}

const itemsOf = once<Translation, Map<Expr, Profile>>(() => new Map());

export function itemHashOf(piece: Piece, translation: Translation): string | undefined {
  const item = itemOf(piece, translation);
  return item && factsHash(item);
}
