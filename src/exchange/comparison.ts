// One translation, as the draft has it at this moment.
import type { Translation } from "../analysis/translations/translation.js";
import type { Edition } from "../project/edition.js";
import { editionFor } from "../project/editions.js";
import { familyName } from "../project/records.js";
import type { Site } from "../workspace/site.js";
import { type JudgedPiece, judgeOf, judgePieces } from "../workspace/states.js";
import type { Tray } from "./inbox.js";
import { type SiteUnit, unitsOf } from "./site-units.js";

export interface Comparison {
  translation: Translation;
  pieces: JudgedPiece[];
  /** By `sourceKeyOf`. */
  units: ReadonlyMap<string, SiteUnit>;
}

export async function compareNow(
  site: Site,
  source: Edition,
  locale: string,
  { hints }: Tray,
): Promise<Comparison> {
  const judge = await judgeOf(source, editionFor(source, locale), locale, site, { hints });
  const pieces = judgePieces(judge);
  const units = new Map(unitsOf(pieces).map((unit) => [sourceKeyOf(unit), unit]));
  return { translation: judge.translation, pieces, units };
}

/** Stays the same while the translation changes. */
export function sourceKeyOf({ id }: SiteUnit): string {
  return [id.field, id.source, id.context, id.occurrence].join();
}

/** Gives the entries that came without their source text the hints that the others give. */
export async function hintFromSource(
  site: Site,
  source: Edition,
  locale: string,
  tray: Tray,
): Promise<void> {
  const units = unitsOf(judgePieces(await judgeOf(source, undefined, locale, site)));
  const sources = new Map(units.map((unit) => [unit.id.field + unit.id.source, unit.source]));
  for (const entry of tray.entriesFor(
    familyName(source.file),
    units.map(({ id }) => id.field),
  )) {
    const { exported: id } = entry;
    const parts = id?.version === 2 ? sources.get(id.field + id.source) : undefined;
    if (parts && entry.source === undefined) tray.addHint(entry, parts);
  }
}
