// The files in `.val-locales/`: which source text each translation was made from. docs/formats.md has the format.
import { hash } from "node:crypto";
import { basename, dirname, join, relative } from "node:path";
import type { Unreadable } from "../module/syntax/parse.js";
import { byName, derive, once } from "../names/derive.js";
import { localeKey } from "../names/locales.js";
import { childPath, pathBelow } from "../names/paths.js";
import type { Disk } from "./disk/disk.js";
import type { TextFile } from "./disk/text-file.js";
import { foldersBelow } from "./disk/walk.js";
import type { Project } from "./project.js";
import { parseRecords, type Records } from "./record-format.js";
import type { ValFile } from "./val-file.js";

export const RECORDS_FOLDER = ".val-locales";
const RECORDS_EXTENSION = ".records";

const NO_RECORDS: Records = { source: undefined, isCurrentFormat: true, byLocale: new Map() };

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
  const path = disk.list(root).folders.has(RECORDS_FOLDER) ? recordsPathOf(file) : undefined;
  return path !== undefined && (disk.isFile(path) || disk.isFolder(path))
    ? readRecords(path, disk)
    : NO_RECORDS;
});

const recordsIn = derive(({ text }: TextFile) => parseRecords(text));

export function readRecords(path: string, disk: Disk): Records | Unreadable {
  const read = disk.read(path);
  return "cause" in read ? read : recordsIn(read);
}

export function recordFilesIn(root: string, disk: Disk): string[] {
  return [...foldersBelow([join(root, RECORDS_FOLDER)], disk)].flatMap((folder) =>
    [...disk.list(folder).files]
      .filter((name) => name.endsWith(RECORDS_EXTENSION))
      .map((name) => join(folder, name)),
  );
}

/** The record files whose families are gone. A family that was renamed may claim them. */
export const orphanedRecordFiles = once((project: Project): string[] => {
  const { root, disk } = project;
  if (root === undefined || !disk.list(root).folders.has(RECORDS_FOLDER)) return [];
  return recordFilesIn(root, disk).filter((path) => {
    const home = join(root, relative(join(root, RECORDS_FOLDER), path)).slice(
      0,
      -RECORDS_EXTENSION.length,
    );
    const { base, members } = project.family({ folder: dirname(home), stem: basename(home) });
    return !base && members.length === 0;
  });
});
