import type { Pairs } from "../../module/content/pairs.js";
import { type Text, wordedBlocksOf } from "../../module/content/rich-text.js";
import { sameLanguage } from "../../names/locales.js";
import { editionsOf } from "../../project/editions.js";
import type { Edition } from "../../project/edition.js";
import { NONE, type Records, type TextRecord } from "../../project/record-format.js";
import {
  orphanedRecordFiles,
  readRecords,
  recordLocale,
  recordsOf,
} from "../../project/records.js";
import { anchorOf, fieldHashOf, hashOfNode } from "./hashes.js";
import type { Memory } from "./memory.js";

// The records that hold for one locale of a family.

const NO_RECORDS: readonly TextRecord[] = [];

/** Returns no records when the source is compared with itself. */
export function recordsFor(
  source: Edition,
  own: Edition | undefined,
  locale: string,
): readonly TextRecord[] {
  const saved = own === source ? undefined : recordsOf(source.file);
  if (!saved || "cause" in saved || formerSource(saved, source) !== undefined) return NO_RECORDS;
  return saved.byLocale.get(recordLocale(locale)) ?? NO_RECORDS;
}

/** Set where the records were made from another source locale, and so say nothing. */
export function formerSource(
  { source, byLocale }: Records,
  { locale, file }: Edition,
): string | undefined {
  if (locale === "" || source === recordLocale(locale)) return undefined;
  // Format 1 does not name it, and a source may be renamed. But a source has no records itself.
  if (byLocale.has(recordLocale(locale))) return source ?? "another locale";
  return editionsOf(file)?.locales.some((other) => recordLocale(other) === source)
    ? source
    : undefined;
}

/**
 * For a locale without records, those of each locale whose texts it may have been given: `from`,
 * or else one of its language, or one that is gone and so may have been renamed.
 */
export function siblingRecords(
  source: Edition,
  locale: string,
  from: string | undefined,
): (readonly TextRecord[])[] {
  const saved = recordsOf(source.file);
  if ("cause" in saved || formerSource(saved, source) !== undefined) return [];
  if (from !== undefined) return [saved.byLocale.get(recordLocale(from)) ?? []];
  const present = editionsOf(source.file)?.locales.map(recordLocale) ?? [];
  return [...saved.byLocale].flatMap(([name, records]) =>
    sameLanguage(name, locale) || !present.includes(name) ? [records] : [],
  );
}

/** The records of this locale in the files that no family has. */
export function orphanedRecords(source: Edition, locale: string): TextRecord[] {
  const { project } = source.file;
  return orphanedRecordFiles(project).flatMap((path) => {
    const saved = readRecords(path, project.disk);
    if ("cause" in saved || formerSource(saved, source) !== undefined) return [];
    return saved.byLocale.get(recordLocale(locale)) ?? [];
  });
}

/** The records of texts that have come from another family: one that was renamed, or that they were moved from. */
export function claimedAmong(
  records: readonly TextRecord[],
  { texts, surplus }: Pairs,
  memory: Memory,
): TextRecord[] {
  const [inField, withSource, fields] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const sources = new Set<string>();
  for (const { source, own, place } of [...texts, ...surplus]) {
    const field = fieldHashOf(place);
    const hashesIn = (text: Text): string[] =>
      [text, ...wordedBlocksOf(text).map(({ children }) => children)].map(hashOfNode);
    const text = place.surplus ? source : own;
    for (const hash of hashesIn(source)) sources.add(hash);
    for (const hash of typeof text === "string" ? [] : hashesIn(text)) {
      if (memory.recall(hash, field, NONE)?.origin) continue;
      inField.add(field + hash);
      withSource.add(hash);
      fields.add(field);
    }
  }
  const anchors = new Set([NONE, ...[...withSource].map(anchorOf)]);
  return records.filter(({ field, source, translation, value }) =>
    value
      ? anchors.has(value.own)
      : inField.has(field + translation) ||
        (sources.has(source) &&
          (translation === NONE ? fields.has(field) : withSource.has(translation))),
  );
}
