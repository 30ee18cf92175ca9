import type { TextPair } from "../../module/content/pairs.js";
import { type Flag, NONE, type TextRecord } from "../../project/record-format.js";
import type { Translation } from "./translation.js";
import { fieldHashOf, hashOfNode } from "../identity/hashes.js";
import { matchRecords } from "../identity/match-records.js";
import { piecesOf, recordOf } from "./pieces.js";

// Format 1 has one record for a whole rich text. This makes one for each block of it.

/** The records with those replaced, and the ones that were. */
export function withBlockRecords(
  pairs: readonly TextPair[],
  translation: Translation,
): { records: readonly TextRecord[]; used: Set<TextRecord> } {
  const { records } = translation.identity.memory;
  const rich = pairs.filter(({ source }) => source.kind === "array");
  const wholes = rich.length > 0 ? records.filter(({ block }) => block === undefined) : [];
  if (wholes.length === 0) return { records, used: new Set() };

  const today = (pair: TextPair): TextRecord => {
    const [source, own] = pair.place.surplus ? [undefined, pair.source] : [pair.source, pair.own];
    return recordOf(
      {
        pair,
        source,
        own: typeof own === "string" ? undefined : own,
        block: undefined,
        isGuess: false,
      },
      translation,
    );
  };
  const stringFields = new Set(
    pairs.filter(({ source }) => source.kind === "string").map(({ place }) => fieldHashOf(place)),
  );
  const richFields = new Set(rich.map(({ place }) => fieldHashOf(place)));
  const candidates = wholes.filter(
    ({ field }) => richFields.has(field) || !stringFields.has(field),
  );
  const found = matchRecords(
    new Map(candidates.length > 0 ? rich.map((pair) => [pair, today(pair)]) : []),
    candidates,
  );
  const used = new Set(found.values());
  const ofBlocks = [...found].flatMap(([pair, whole]) => recordsOfBlocks(pair, whole, translation));
  return { records: [...records.filter((record) => !used.has(record)), ...ofBlocks], used };
}

function recordsOfBlocks(
  pair: TextPair,
  whole: TextRecord,
  translation: Translation,
): TextRecord[] {
  const pieces = piecesOf(pair, translation);
  const isCurrent = !pair.place.surplus && whole.source === hashOfNode(pair.source);
  const records = pieces.map((piece): TextRecord => {
    const flags: Flag[] = [...whole.flags, ...(piece.isGuess ? ["guessed" as const] : [])];
    return { ...recordOf(piece, translation), flags };
  });
  if (isCurrent)
    return records.map((record) =>
      record.source === NONE ? { ...record, flags: ["own"] } : record,
    );
  // Of a copy that is partly translated, the blocks that differ from the source are the translated ones.
  const copies =
    whole.source === NONE ? records.filter((record) => record.source === record.translation) : [];
  return (
    copies.length > 0 ? copies : records.filter(({ translation: hash }) => hash !== NONE)
  ).map((record) => ({ ...record, source: whole.source }));
}
