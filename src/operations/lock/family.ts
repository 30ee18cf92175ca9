import { hashOfNode } from "../../analysis/identity/hashes.js";
import { formerSource } from "../../analysis/identity/saved-records.js";
import { outdatedValues } from "../../analysis/values/history.js";
import type { Edition } from "../../project/edition.js";
import { editionFor, editionsOf, labelOf, translationsOf } from "../../project/editions.js";
import { formatRecords, type TextRecord } from "../../project/record-format.js";
import { recordLocale } from "../../project/records.js";
import { mustReadRecords, nextRecords, saveRecords } from "../../workspace/records/update.js";
import type { Changes } from "../../workspace/draft/changes.js";
import type { Site } from "../../workspace/site.js";
import { type JudgedPiece, judgeOf, judgePieces, optionsOf } from "../../workspace/states.js";

// One family's records, as `lock` makes them.

export interface Locked {
  added: number;
  outdated: number;
  /** The records whose texts are gone. */
  gone: TextRecord[];
  /** The lists in which only the order has paired a text. */
  guessed: string[];
  /** The hashes of the translations that had no record, in one string, which takes little memory. */
  unrecorded: string;
}

/** Drafts the family's records. `claimable` are other families', by locale. With `check`, no mere upgrade is drafted. */
export async function lockFamily(
  site: Site,
  changes: Changes,
  source: Edition,
  { check, claimable }: { check: boolean; claimable?: ReadonlyMap<string, TextRecord[]> },
): Promise<Locked> {
  const saved = mustReadRecords(site, source.file);
  const isAfresh = formerSource(saved, source) !== undefined;
  const rest = new Map(isAfresh ? [] : saved.byLocale);
  const locked = {
    added: 0,
    outdated: 0,
    gone: new Array<TextRecord>(),
    guessed: new Set<string>(),
  };
  const unrecorded = new Set<string>();
  let hasNews = isAfresh || saved.isUntidy;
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
      { mayDrop: true },
    );
    const before = saved.byLocale.get(name) ?? [];
    hasNews ||= saved.version === 1 ? isNewToFormat1(added, before) : differ(before, records);
    const { ignore } = optionsOf(await site.configFor(own.file.path), "no-outdated");
    parts.push(records);
    locked.added += new Set(added.map(({ piece }) => piece.pair)).size;
    locked.outdated += outdated + outdatedValues(judge.translation, ignore).length;
    for (const record of gone) locked.gone.push(record);
    for (const { piece, state } of added) {
      if (piece.own && piece.source) unrecorded.add(hashOfNode(piece.own));
      if (piece.own && typeof piece.pair.own !== "string")
        unrecorded.add(hashOfNode(piece.pair.own));
      const { place } = piece.pair;
      if (piece.isGuess && piece.source && state !== "untranslated")
        locked.guessed.add(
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
  if (!check || hasNews || locked.gone.length > 0)
    saveRecords(site, changes, source, parts.flat(), true);
  return { ...locked, guessed: [...locked.guessed], unrecorded: [...unrecorded].join() };
}

/** Format 1 has one record for all blocks of a rich text. */
function isNewToFormat1(added: JudgedPiece[], before: readonly TextRecord[]): boolean {
  const known = new Set(before.map(({ translation }) => translation));
  return added.some(
    ({ piece: { own, source, pair } }) =>
      own && source && (typeof pair.own === "string" || !known.has(hashOfNode(pair.own))),
  );
}

/** A locale's first records of values are an upgrade. */
function differ(before: readonly TextRecord[], after: readonly TextRecord[]): boolean {
  const isUpgrade = before.length > 0 && !before.some(({ value }) => value);
  const compared = isUpgrade ? after.filter(({ value }) => !value) : after;
  return formatRecords("", before) !== formatRecords("", compared);
}
