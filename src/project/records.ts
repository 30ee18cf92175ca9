// The files in `.val-locales/`: which source text each translation was made from. docs/formats.md has the format.
import { hash } from "node:crypto";
import { statSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import type { Unreadable } from "../module/syntax/parse.js";
import { byName, derive, once } from "../names/derive.js";
import { localeKey } from "../names/locales.js";
import { childPath, pathBelow } from "../names/paths.js";
import type { Disk } from "./disk/disk.js";
import { errorCode, type TextFile } from "./disk/text-file.js";
import { foldersBelow } from "./disk/walk.js";
import type { Project } from "./project.js";
import { parseRecords, type Records } from "./record-format.js";
import type { ValFile } from "./val-file.js";

export const RECORDS_FOLDER = ".val-locales";
const RECORDS_EXTENSION = ".records";

const NO_RECORDS: Records = { source: undefined, version: 2, isUntidy: false, byLocale: new Map() };

export function digest(text: string, length: number): string {
  return hash("sha256", text, "hex").slice(0, length);
}

export const recordLocale = byName((locale) => encodeURIComponent(localeKey(locale)));

/** `content/posts`. Records and XLIFF know a family by it. */
export function familyName({ project: { root = "" }, family }: ValFile): string {
  return pathBelow(root, childPath(family.folder, family.stem))?.normalize() ?? "";
}

export function recordsPathOf(file: ValFile): string | undefined {
  const [{ root }, name] = [file.project, familyName(file)];
  return root === undefined || name === ""
    ? undefined
    : join(root, RECORDS_FOLDER, name + RECORDS_EXTENSION);
}

/** The records of the file's family. Without a file there are none. */
export const recordsOf = once((file: ValFile): Records | Unreadable => {
  const { disk, root = "" } = file.project;
  const { files, folders } = disk.list(root);
  const path =
    folders.has(RECORDS_FOLDER) || files.has(RECORDS_FOLDER) ? recordsPathOf(file) : undefined;
  if (path === undefined) return NO_RECORDS;
  if (disk.isFile(path) || disk.isFolder(path)) return readRecords(path, disk);
  if (!disk.isFolder(join(root, RECORDS_FOLDER)))
    return { cause: `${RECORDS_FOLDER} is not a folder` };
  // A folder that may not be read must not pass for an empty one.
  try {
    statSync(path, { throwIfNoEntry: false });
    return NO_RECORDS;
  } catch (error) {
    return { cause: `reading it failed with ${errorCode(error)}` };
  }
});

/** Which of `locales` is the source, where no setting says so. The records know better than an order that may be sorted. */
export function sourceAmong(locales: readonly string[], file: ValFile): string | undefined {
  const records = recordsOf(file);
  if (records === NO_RECORDS || "cause" in records) return sourceOfSite(locales, file.project);
  const named = locales.find((locale) => recordLocale(locale) === records.source);
  // Format 1 names no source, and a source may be renamed. Either way, it has no records.
  const [only, other] = locales.filter((locale) => !records.byLocale.has(recordLocale(locale)));
  return named ?? (other === undefined ? only : undefined) ?? locales[0];
}

/** Goes by any family's records, unless they have other locales, and so are another market's. */
export function sourceOfSite(locales: readonly string[], project: Project): string | undefined {
  const records = locales.length > 1 ? sampleRecords(project) : undefined;
  if (!records || "cause" in records) return locales[0];
  const names = locales.map(recordLocale);
  const isSameMarket = [...records.byLocale.keys()].every((name) => names.includes(name));
  return (isSameMarket ? locales[names.indexOf(records.source ?? "")] : undefined) ?? locales[0];
}

const sampleRecords = once(({ root, disk }: Project): Records | Unreadable | undefined => {
  if (root === undefined || !disk.list(root).folders.has(RECORDS_FOLDER)) return undefined;
  for (const path of recordFilesIn(root, disk)) return readRecords(path, disk);
  return undefined;
});

const recordsIn = derive(({ text }: TextFile) => parseRecords(text));

export function readRecords(path: string, disk: Disk): Records | Unreadable {
  const read = disk.read(path);
  return "cause" in read ? read : recordsIn(read);
}

export function* recordFilesIn(root: string, disk: Disk): Generator<string> {
  for (const folder of foldersBelow([join(root, RECORDS_FOLDER)], disk))
    for (const name of disk.list(folder).files)
      if (name.endsWith(RECORDS_EXTENSION)) yield join(folder, name);
}

/** The record files whose families are gone. A family that was renamed may claim them. */
export const orphanedRecordFiles = once((project: Project): string[] => {
  const { root, disk } = project;
  if (root === undefined || !disk.list(root).folders.has(RECORDS_FOLDER)) return [];
  return [...recordFilesIn(root, disk)].filter((path) => {
    const home = join(root, relative(join(root, RECORDS_FOLDER), path)).slice(
      0,
      -RECORDS_EXTENSION.length,
    );
    const { base, members } = project.family({ folder: dirname(home), stem: basename(home) });
    return !base && members.length === 0;
  });
});
