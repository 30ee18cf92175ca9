import { hashOfNode } from "../../analysis/identity/hashes.js";
import { formerSource } from "../../analysis/identity/saved-records.js";
import type { Edition } from "../../project/edition.js";
import { editionFor, editionsOf, labelOf, translationsOf } from "../../project/editions.js";
import type { TextRecord } from "../../project/record-format.js";
import { recordLocale } from "../../project/records.js";
import { mustReadRecords, nextRecords } from "../../workspace/records/update.js";
import type { Site } from "../../workspace/site.js";
import { judgeOf, judgePieces } from "../../workspace/states.js";

// One family's records, as `lock` makes them.

export interface Locked {
  added: number;
  outdated: number;
  /** The records whose texts are gone. */
  gone: TextRecord[];
  /** The lists in which only the order has paired a text. */
  guessed: string[];
  /** Only the format of its file changes. */
  isUpgradeOnly: boolean;
  records: TextRecord[];
  /** The hashes of the translations that had no record. */
  unrecorded: Set<string>;
}

/** `claimable` are other families' records, by locale. */
export async function lockFamily(
  site: Site,
  source: Edition,
  claimable?: ReadonlyMap<string, TextRecord[]>,
): Promise<Locked> {
  const saved = mustReadRecords(site, source.file);
  const isAfresh = formerSource(saved, source) !== undefined;
  const rest = new Map(isAfresh ? [] : saved.byLocale);
  const locked: Locked = {
    added: 0,
    outdated: 0,
    gone: [],
    guessed: [],
    isUpgradeOnly: false,
    records: [],
    unrecorded: new Set(),
  };
  const parts: (readonly TextRecord[])[] = [];

  for (const own of translationsOf(source)) {
    const name = recordLocale(own.locale);
    if (own !== editionFor(source, own.locale) || !own.parts) continue;
    rest.delete(name);
    const judge = await judgeOf(source, own, own.locale, site, {
      claimable: claimable?.get(name) ?? [],
    });
    const { records, added, outdated, gone } = nextRecords(
      judgePieces(judge),
      judge.translation,
      () => "record",
      true,
    );
    parts.push(records);
    locked.added += new Set(added.map(({ piece }) => piece.pair)).size;
    locked.outdated += outdated;
    for (const record of gone) locked.gone.push(record);
    for (const { piece } of added) {
      if (piece.own && piece.source) locked.unrecorded.add(hashOfNode(piece.own));
      if (piece.own && typeof piece.pair.own !== "string")
        locked.unrecorded.add(hashOfNode(piece.pair.own));
      const { place } = piece.pair;
      if (piece.isGuess && piece.source)
        locked.guessed.push(
          `${labelOf(own)}: ${(place.list ?? place).path.join(".") || "its items"}`,
        );
    }
  }
  for (const [name, records] of rest) {
    const isThere = editionsOf(source.file)?.locales.some(
      (locale) => recordLocale(locale) === name,
    );
    if (isThere) parts.push(records);
    else for (const record of records) locked.gone.push(record);
  }
  const hasNews = isAfresh || locked.gone.length > 0 || locked.unrecorded.size > 0;
  return { ...locked, records: parts.flat(), isUpgradeOnly: !saved.isCurrentFormat && !hasNews };
}
