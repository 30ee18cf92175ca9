// Brings a family's records up to date.
import { join } from "node:path";
import { spotOf } from "../../analysis/identity/memory.js";
import { recordOf } from "../../analysis/translations/pieces.js";
import { formerSource } from "../../analysis/identity/saved-records.js";
import { blindSpotsOf, isOpaque } from "../../analysis/translations/blind-spots.js";
import { historyOf, isOutdated } from "../../analysis/translations/history.js";
import type { Translation } from "../../analysis/translations/translation.js";
import type { ValueHistory } from "../../analysis/values/history.js";
import type { TextPair } from "../../module/content/pairs.js";
import { lineEndOf } from "../../module/edit/layout.js";
import { isValFile } from "../../names/file-names.js";
import { findLocale } from "../../names/locales.js";
import { Disk } from "../../project/disk/disk.js";
import type { Edition } from "../../project/edition.js";
import { editionFor, editionsIn } from "../../project/editions.js";
import { formatRecords, NONE, type Records, type TextRecord } from "../../project/record-format.js";
import {
  familyName,
  recordLocale,
  RECORDS_FOLDER,
  recordsOf,
  recordsPathOf,
} from "../../project/records.js";
import type { ValFile } from "../../project/val-file.js";
import { CommandError } from "../errors.js";
import type { Site } from "../site.js";
import { type JudgedPiece, judgeOf, judgePieces } from "../states.js";
import type { Changes } from "../draft/changes.js";
import { nextValueRecords } from "./value-records.js";
import { nextRecord, type Treatment } from "./next-record.js";

export type Treat = (piece: JudgedPiece) => Treatment | TextRecord;

/** One locale's records after a command, and what became of the old ones. */
export interface LocaleRecords {
  records: TextRecord[];
  added: JudgedPiece[];
  outdated: number;
  /** Those whose text is gone from this family. They are among `records` unless they may be dropped. */
  gone: TextRecord[];
}

interface RecordOptions {
  /** Leave out the records of texts that are gone. */
  mayDrop?: boolean;
  acceptsValue?: (history: ValueHistory) => boolean;
  /** The locale that this one has just been copied from. */
  from?: string | undefined;
}

export function nextRecords(
  pieces: readonly JudgedPiece[],
  translation: Translation,
  treat: Treat,
  { mayDrop = false, acceptsValue }: RecordOptions = {},
): LocaleRecords {
  const [records, added] = [new Array<TextRecord>(), new Array<JudgedPiece>()];
  const outdated = new Set<TextPair>();
  for (const judged of pieces) {
    const { history, piece } = judged;
    const treatment = treat(judged);
    const record = typeof treatment === "string" ? nextRecord(judged, treatment) : treatment;
    if (record) records.push(record);
    if (record && record.source !== history?.record?.source) added.push(judged);
    if (isOutdated(history?.state) && !piece.pair.place.surplus) outdated.add(piece.pair);
  }
  // An edited text's old record gives way to its new one.
  const inField = (record: TextRecord): string => record.field + record.page + record.source;
  const atSpot = ({ field, page, position, block }: TextRecord): string =>
    field + page + spotOf(position, block);
  const rivalOf = (record: TextRecord): string => atSpot(record) + record.translation;
  const replaced = new Set([
    // A merge may have left a text with two records.
    ...pieces.flatMap(({ history }) => (history?.record ? rivalOf(history.record) : [])),
    ...records.filter(({ source }) => source !== NONE).map(inField),
    ...added.map(({ piece }) => atSpot(recordOf(piece, translation))),
  ]);
  const gone = historyOf(translation).unused.filter(
    (record) => ![inField, atSpot, rivalOf].some((keyOf) => replaced.has(keyOf(record))),
  );
  const isPartlyRead =
    translation.texts.some(({ own }) => own === "computed") ||
    blindSpotsOf(translation.source.file).length > 0;
  const isDropped = mayDrop && !isPartlyRead;
  const values = nextValueRecords(translation, acceptsValue);
  return {
    records: [
      records,
      values.records,
      isDropped ? [] : gone,
      isPartlyRead ? values.unused : [],
    ].flat(),
    added,
    outdated: outdated.size,
    gone: isDropped ? [...gone, ...values.unused] : [],
  };
}

/** Updates one locale's records, keeping any that another text may need. `source` must include the draft. */
export async function updateRecords(
  site: Site,
  changes: Changes,
  source: Edition,
  locale: string,
  treat: Treat,
  options: RecordOptions = {},
): Promise<void> {
  const own = editionFor(source, locale);
  if (!own?.parts || own === source || isOpaque(source.file)) return;
  // A fresh copy comes from no other family, and the search for one reads all records.
  const copy = treat === recordCopy ? { from: options.from, claimable: [] } : undefined;
  const judge = await judgeOf(source, own, own.locale, site, copy);
  saveLocale(
    site,
    changes,
    judge.translation,
    nextRecords(judgePieces(judge), judge.translation, treat, options).records,
  );
}

export function saveLocale(
  site: Site,
  changes: Changes,
  { source, locale }: Translation,
  records: readonly TextRecord[],
): void {
  const saved = mustReadRecords(site, source.file);
  const byLocale = new Map(formerSource(saved, source) === undefined ? saved.byLocale : []);
  byLocale.set(recordLocale(locale), records);
  saveRecords(site, changes, source, [...byLocale.values()].flat(), false);
}

/** With `isUpgrade`, a file of an older format is written anew, though no record has changed. */
export function saveRecords(
  site: Site,
  changes: Changes,
  source: Edition,
  records: readonly TextRecord[],
  isUpgrade: boolean,
): void {
  const saved = mustReadRecords(site, source.file);
  const { disk } = source.file.project;
  const path = recordsPathOf(source.file);
  const name = source.locale === "" ? saved.source : recordLocale(source.locale);
  const text = formatRecords(name, records);
  const isSame = text === formatRecords(name, [...saved.byLocale.values()].flat());
  const former = formerSource(saved, source);
  const isTidy = saved.version > 1 && !saved.isUntidy && (saved.source ?? name) === name;
  if (path === undefined || (isSame && former === undefined && (isTidy || !isUpgrade))) return;
  if (former !== undefined)
    changes.notes.add(
      `The records of ${familyName(source.file)} were made from ${former}, and start afresh from ${source.locale}.`,
    );
  const old = disk.read(path);
  // Keep the file's line endings, which git may have converted.
  if ("text" in old)
    changes.replace(disk.realPath(path), text.replaceAll("\n", lineEndOf(old.text)));
  else changes.create(disk.realPath(path), text);
  addAttributes(site, changes);
}

export function attributesPathOf({ root }: Site): string {
  return new Disk().realPath(join(root, RECORDS_FOLDER, ".gitattributes"));
}

/** Has git keep both sides of a merge. Which record holds is decided when they are read. */
export function addAttributes(site: Site, changes: Changes): void {
  const path = attributesPathOf(site);
  if (!new Disk(changes.draft.overlay).isFile(path))
    changes.create(path, "*.records merge=union\n");
}

export function mustReadRecords(site: Site, source: ValFile): Records {
  const records = recordsOf(source);
  if (!("cause" in records)) return records;
  throw new CommandError(
    `Cannot read ${site.label(recordsPathOf(source) ?? "")}: ${records.cause}. Nothing was changed.`,
  );
}

export const recordCopy: Treat = ({ state }) => (state === "untranslated" ? "record" : "leave");

/** Notes fresh copies as untranslated, so that they stay so when the source changes. */
export async function recordCopies(
  site: Site,
  changes: Changes,
  { paths = [...changes.fresh.keys()], from }: { paths?: string[]; from?: string | undefined } = {},
): Promise<void> {
  for (const path of site.withProgress("Recording", paths.filter(isValFile))) {
    for (const { locale } of editionsIn(await site.file(path, changes.draft))) {
      // Reload, to see the records just written for the previous edition.
      const { source } = await site.edition({ path, locale }, changes.draft);
      if (source?.file.isModule())
        await updateRecords(site, changes, source, locale, recordCopy, {
          from: findLocale(changes.draft.locales, locale) && from,
        });
    }
  }
}
