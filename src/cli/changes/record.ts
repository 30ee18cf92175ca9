// Brings a family's records up to date.
import { join } from "node:path";
import { blindSpotsOf, isOpaque } from "../../analysis/translations/blind-spots.js";
import {
  type History,
  historyOf,
  recordOf,
  recordsOfSurplus,
} from "../../analysis/translations/history.js";
import { isTracked } from "../../analysis/translations/state.js";
import type { Translation } from "../../analysis/translations/translation.js";
import { isBlank } from "../../module/content/rich-text.js";
import { lineEndOf } from "../../module/edit/layout.js";
import { sameLocale } from "../../names/locales.js";
import { Disk } from "../../project/disk/disk.js";
import type { Edition } from "../../project/edition.js";
import { editionFor, editionsIn, editionsOf, translationsOf } from "../../project/editions.js";
import {
  formatRecords,
  NONE,
  recordLocale,
  type Records,
  RECORDS_FOLDER,
  recordsOf,
  recordsPathOf,
  type TextRecord,
} from "../../project/records.js";
import type { ValFile } from "../../project/val-file.js";
import { CommandError } from "../outcome.js";
import { withProgress } from "../progress.js";
import type { Site } from "../site.js";
import { type JudgedText, judgeOf } from "../texts.js";
import type { Changes } from "./changes.js";

/** What to do with a text: record it as it stands, also where it is outdated or equal, or leave it. */
export type Treatment = "record" | "accept" | "leave";

export interface Recorded {
  added: number;
  dropped: number;
  outdated: number;
}

export interface RecordOptions {
  treat: (text: JudgedText, translation: Translation) => Treatment;
  /** Only this locale's records change, and none is dropped that another text might still need. */
  locale?: string;
}

/** `source` must see the draft. */
export async function updateRecords(
  site: Site,
  changes: Changes,
  source: Edition,
  { treat, locale }: RecordOptions,
): Promise<Recorded> {
  const path = recordsPathOf(source.file);
  const saved = mustReadRecords(site, source.file);
  const all: TextRecord[] = [];
  const result: Recorded = { added: 0, dropped: 0, outdated: 0 };
  const isPartlyRead = blindSpotsOf(source.file).length > 0;
  const untouched = new Map(locale === undefined ? [] : saved);

  for (const own of translationsOf(source)) {
    const name = own.locale;
    if (locale !== undefined && !sameLocale(name, locale)) continue;
    const before = saved.get(recordLocale(name)) ?? [];
    untouched.set(recordLocale(name), before);
    if (own !== editionFor(source, name) || !own.parts || isOpaque(source.file)) continue;
    untouched.delete(recordLocale(name));

    const { translation, verdictOf } = await judgeOf(source, own, name, site);
    const histories = historyOf(translation);
    const after: TextRecord[] = [];
    for (const pair of translation.texts) {
      const [history, verdict] = [histories.get(pair), verdictOf(pair)];
      const text = { pair, translation, verdict: verdict ?? { state: "done" as const } };
      const record = nextRecord(
        text,
        history,
        verdict || isTracked(pair, translation) ? treat(text, translation) : "leave",
      );
      if (record) after.push(record);
      if (record && record !== history?.record) result.added++;
      if (history?.state === "outdated" && record === history.record) result.outdated++;
    }
    const used = new Set([...histories.values()].map(({ record }) => record));
    const unused = before.filter((record) => !used.has(record));
    // An edited text's old record gives way to its new one.
    const placeOf = ({ field, page, position }: TextRecord): string =>
      [field, page, position].join();
    const places = new Set(after.map(placeOf));
    const gone = unused.filter((record) => !places.has(placeOf(record)));
    const hasUnread = isPartlyRead || translation.texts.some(({ own }) => own === "computed");
    const kept = locale !== undefined || hasUnread ? gone : recordsOfSurplus(translation, unused);
    result.dropped += Math.max(gone.length - kept.length, 0);
    for (const record of [...after, ...kept]) all.push(record);
  }
  for (const records of untouched.values()) for (const record of records) all.push(record);
  if (locale === undefined && isOpaque(source.file)) return result;
  if (locale === undefined) {
    const isGone = (name: string): boolean =>
      !editionsOf(source.file)?.locales.some((other) => recordLocale(other) === name);
    result.dropped += [...saved]
      .filter(([name]) => isGone(name))
      .flatMap(([, records]) => records).length;
  }

  const text = formatRecords(all);
  if (path !== undefined && text !== formatRecords([...saved.values()].flat()))
    writeRecords(changes, source.file.project.disk, path, text);
  return result;
}

export function mustReadRecords(site: Site, source: ValFile): Records {
  const records = recordsOf(source);
  if (!("cause" in records)) return records;
  throw new CommandError(
    `Cannot read ${site.label(recordsPathOf(source) ?? "")}: ${records.cause}. Nothing was changed.`,
  );
}

/** Notes fresh copies as untranslated, so that they stay so when the source changes. */
export async function recordCopies(
  site: Site,
  changes: Changes,
  paths: Iterable<string>,
): Promise<void> {
  if (!new Disk().isFolder(join(site.root, RECORDS_FOLDER))) return;
  for (const path of withProgress("Recording", [...paths])) {
    for (const { locale } of editionsIn(await site.file(path, changes.draft))) {
      // Opened anew, to see the records of the edition before it.
      const { source } = await site.edition({ path, locale }, changes.draft);
      if (!source?.file.isModule()) continue;
      const treat = ({ verdict }: JudgedText): Treatment =>
        verdict.state === "untranslated" ? "record" : "leave";
      await updateRecords(site, changes, source, { treat, locale });
    }
  }
}

function nextRecord(
  { pair, translation, verdict }: JudgedText,
  history: History | undefined,
  treatment: Treatment,
): TextRecord | undefined {
  const { own } = pair;
  if (
    treatment === "leave" ||
    typeof own === "string" ||
    isBlank(own) ||
    verdict.state === "unchecked"
  )
    return history?.record;
  const isSettled = history?.state === "current" && verdict.state === "done";
  if (isSettled || (history?.state === "outdated" && treatment === "record")) return history.record;

  const record = recordOf({ ...pair, source: history?.source ?? pair.source }, own, translation);
  if (treatment === "accept")
    return {
      ...record,
      isAccepted: verdict.state === "untranslated" || record.source === record.translation,
    };
  if (verdict.state !== "untranslated") return record;
  return history?.record ?? { ...record, source: NONE };
}

function writeRecords(changes: Changes, disk: Disk, path: string, text: string): void {
  const saved = disk.read(path);
  // As git has checked it out.
  if ("text" in saved)
    changes.replace(disk.realPath(path), text.replaceAll("\n", lineEndOf(saved.text)));
  else changes.create(disk.realPath(path), text);
}
