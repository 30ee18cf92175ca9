import type { TextPair } from "../../module/content/pairs.js";
import { isBlank, type Text } from "../../module/content/rich-text.js";
import type { FileFacts } from "../../module/syntax/facts.js";
import { addTo } from "../../names/lists.js";
import type { Message } from "../../text/types.js";
import { hashOfNode } from "../identity/hashes.js";
import { piecesOf } from "../translations/pieces.js";
import { hasRecordedLinks, historyOf } from "../translations/history.js";
import { messageOf, translatedMessageOf } from "../translations/messages.js";
import { columnsOf } from "../translations/placeholders.js";
import type { Translation } from "../translations/translation.js";

// Selects the texts whose links, numbers and length can be compared with their source's.

export interface ProsePair {
  pair: TextPair;
  node: Text;
  source: Message;
  own: Message;
}

/** `mayDiffer` gets the code of both sides, so that most texts need not be read at all. */
export function prosePairs(
  translation: Translation,
  mayDiffer: (source: string, own: string) => boolean,
): ProsePair[] {
  const [from, to] = [translation.source.file.facts, translation.own?.file.facts];
  const found: ProsePair[] = [];
  for (const pair of translation.texts) {
    const { source: original, own: node, place, schema } = pair;
    if (typeof node === "string" || node === original || schema.kind === "unknown") continue;
    if (schema.kind === "string" && (schema.isRaw || schema.isCode)) continue;
    if (
      !mayDiffer(
        codeOf(original, place.entry?.source ?? from),
        codeOf(node, place.entry?.own ?? to),
      )
    )
      continue;
    if (isBlank(node) || !isComparable(pair, translation)) continue;
    const source = messageOf(original, translation);
    const own = source && translatedMessageOf(node, source, translation);
    if (source && own && !source.fault && !own.fault) found.push({ pair, node, source, own });
  }
  return found;
}

function codeOf(text: Text, facts: FileFacts | undefined): string {
  return text.kind === "string" ? text.value : (facts?.text.slice(text.start, text.end) ?? "");
}

/** Excludes guessed pairs, texts that need a new translation anyway, and accepted texts. */
function isComparable(pair: TextPair, translation: Translation): boolean {
  const { place } = pair;
  const { ofPiece } = historyOf(translation);
  const histories =
    ofPiece.size > 0
      ? piecesOf(pair, translation).map((piece) => ({ piece, ...ofPiece.get(piece) }))
      : [];
  if (
    place.isGuess ||
    (place.page?.key?.page === "guessed" && !histories.some(({ record }) => record))
  )
    return false;
  // A copy of what the source said before may have any number or link.
  const isStale = ({ piece, state, record }: (typeof histories)[number]): boolean =>
    state === "copy" && (!piece.source || record?.translation !== hashOfNode(piece.source));
  if (histories.some(isStale)) return false;
  const paired = histories.filter(({ piece }) => piece.own && piece.source);
  return (
    paired.length === 0 ||
    !paired.every(
      ({ piece, state, record }) =>
        state === "current" &&
        record?.flags.includes("accepted") &&
        hasRecordedLinks(piece, record, translation),
    )
  );
}

/** For each link or number, the texts that have it. */
type Holders = Map<string, TextPair[]>;
type IsInOtherItem = (pair: TextPair, side: "source" | "own", key: string) => boolean;

/** In an array, what seems lost or new may only stand in another item. */
export function searchInOtherItems(
  translation: Translation,
  keysOf: (text: Text) => readonly string[],
): IsInOtherItem {
  const indexes = { source: new Map<unknown, Holders>(), own: new Map<unknown, Holders>() };
  return (pair, side, key) => {
    const column = pair.place.list && columnsOf(translation).get(pair);
    if (!column) return false;
    let holders = indexes[side].get(column);
    if (!holders) {
      indexes[side].set(column, (holders = new Map<string, TextPair[]>()));
      for (const other of column.sources) {
        const text = other[side];
        for (const found of typeof text === "string" ? [] : new Set(keysOf(text)))
          addTo(holders, found, other);
      }
    }
    return holders.get(key)?.some((other) => other !== pair) ?? false;
  };
}
