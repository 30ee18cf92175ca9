import type { TextPair } from "../../module/content/pairs.js";
import { once } from "../../names/derive.js";
import { groupBy } from "../../names/lists.js";
import { NONE, type TextRecord } from "../../project/record-format.js";
import { localLink } from "../pages/links.js";
import { type Address, addressesIn } from "../identity/addresses.js";
import { hashOfNode, isPageHash } from "../identity/hashes.js";
import { matchRecords } from "../identity/match-records.js";
import { type Piece, piecesOf, recordOf } from "./pieces.js";
import { withBlockRecords } from "./whole-records.js";
import type { Translation } from "./translation.js";

// Compares each string and block of a translation with its record, to find what has changed.

/**
 * - `copy`: it is still the untranslated text that was copied in;
 * - `reworded`, `relinked`: the source's words have changed, or an address in it;
 * - `review`: it came from a translator as not finished;
 * - `added`, `dropped`: the source has gained this block, or has lost what it was made from;
 * - `alone`: only one side has it, and that was already so when it was recorded.
 */
export type PieceState = "current" | "copy" | "alone" | Outdated;
export type Outdated = "reworded" | "relinked" | "review" | "added" | "dropped";

export interface History {
  state: PieceState;
  record: TextRecord | undefined;
}

export function isOutdated(state: PieceState | undefined): state is Outdated {
  return state !== undefined && state !== "current" && state !== "copy" && state !== "alone";
}

export interface Histories {
  ofPiece: ReadonlyMap<Piece, History>;
  /** The records that no piece has. */
  unused: readonly TextRecord[];
}

/** Each record is matched to at most one piece. */
export const historyOf = once((translation: Translation): Histories => {
  const { memory } = translation.identity;
  const ofPiece = new Map<Piece, History>();
  if (memory.records.length === 0) return { ofPiece, unused: [] };

  const pairs = [...translation.texts, ...translation.surplus].filter(
    ({ own, place }) => typeof own !== "string" || place.surplus,
  );
  const { records, used } = withBlockRecords(pairs, translation);
  const wanted = new Map(
    pairs
      .flatMap((pair) => piecesOf(pair, translation))
      .map((piece) => [piece, recordOf(piece, translation)]),
  );
  const found = matchRecords(wanted, records);
  for (const [piece, record] of found) {
    used.add(record);
    const state = stateOf(piece, record, translation);
    if (state) ofPiece.set(piece, { state, record });
  }
  // Rewording a translation does not update its links, so keep checking them against the old record.
  const withLinks = groupBy(
    records.filter((record) => record.links?.length && !used.has(record)),
    ({ field, page, source }) => field + page + source,
  );
  for (const [piece, { field, page, source }] of withLinks.size > 0 ? wanted : []) {
    const record =
      piece.own && !found.has(piece) ? withLinks.get(field + page + source)?.pop() : undefined;
    if (!record || !isRelinked(piece, record, translation)) continue;
    used.add(record);
    ofPiece.set(piece, { state: "relinked", record });
  }
  for (const pair of translation.texts) {
    const pieces =
      pair.source.kind === "array" && typeof pair.own !== "string"
        ? piecesOf(pair, translation)
        : [];
    const isKnown = (piece: Piece): boolean => {
      const { source, field, page } = wanted.get(piece) ?? {};
      return piece.source !== undefined && memory.knows(source ?? "", field ?? "", page ?? "");
    };
    const lacking = pieces.filter((piece) => !piece.own && !found.has(piece));
    // Without records, a block that is lacking may have been merged with another.
    if (
      lacking.length === 0 ||
      !pieces.some((piece) => piece.own && (found.has(piece) || isKnown(piece)))
    )
      continue;
    for (const piece of lacking)
      if (!isKnown(piece)) ofPiece.set(piece, { state: "added", record: undefined });
  }
  return { ofPiece, unused: memory.records.filter((record) => !used.has(record)) };
});

function stateOf(
  piece: Piece,
  record: TextRecord,
  translation: Translation,
): PieceState | undefined {
  const isOwn = record.flags.includes("own");
  if (!piece.own) return "alone";
  if (!piece.source) return isOwn ? "alone" : "dropped";
  if (isOwn) return undefined;
  if (record.source === NONE) return "copy";
  if (record.source !== hashOfNode(piece.source)) return "reworded";
  if (isRelinked(piece, record, translation)) return "relinked";
  return record.flags.includes("review") ? "review" : "current";
}

/** The source's addresses have changed, and the translation's have not. */
function isRelinked(piece: Piece, { links }: TextRecord, translation: Translation): boolean {
  if (!links) return false;
  const addresses = (side: "source" | "own"): Address[] =>
    addressesIn(piece[side], translation.identity.source.sharedUrl);
  const hasChanged = (side: "source" | "own", ofPages: boolean): boolean => {
    const [a, b] = [addresses(side).map(({ hash }) => hash), links.map((link) => link[side])].map(
      (hashes) =>
        [...new Set(hashes)]
          .filter((hash) => hash !== NONE && isPageHash(hash) === ofPages)
          .sort()
          .join(),
    );
    return a !== b;
  };
  if (hasChanged("source", false) && !hasChanged("own", false)) return true;
  if (!hasChanged("source", true) || hasChanged("own", true)) return false;
  // A page that has only been renamed is the same page.
  const urls = addresses("own").map(({ url }) => url);
  return addresses("source").some(
    ({ url, hash }) =>
      isPageHash(hash) &&
      !links.some(({ source }) => source === hash) &&
      !urls.includes(localLink(translation.own, url) ?? url),
  );
}

/** Whether a piece has the very addresses that its record has. */
export function hasRecordedLinks(
  piece: Piece,
  { links }: TextRecord,
  { identity }: Translation,
): boolean {
  const now = addressesIn(piece.own, identity.own.sharedUrl).map(({ hash }) => hash);
  return (
    links
      ?.map(({ own }) => own)
      .filter((hash) => hash !== NONE)
      .sort()
      .join() === now.sort().join() ||
    (!links && now.length === 0)
  );
}

/** Whether a record says that the text was made from this source text, and not by a guess. */
export function isRecordedPair(pair: TextPair, translation: Translation): boolean {
  if (pair.place.isGuess || translation.identity.memory.records.length === 0) return false;
  const { ofPiece } = historyOf(translation);
  return piecesOf(pair, translation).some(
    (piece) => ofPiece.get(piece)?.record?.flags.includes("guessed") === false,
  );
}

/** Whether a machine has written a piece, and no person has edited or accepted it since. */
export function isUnreviewed(history: History | undefined): boolean {
  return history?.record?.flags.includes("machine") ?? false;
}
