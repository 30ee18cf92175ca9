// The files in `.val-locales/`: which source text each translation was made from. docs/formats.md has the format.
import { hash } from "node:crypto";
import { join } from "node:path";
import type { Unreadable } from "../module/syntax/parse.js";
import { derive, once } from "../names/derive.js";
import { addTo } from "../names/lists.js";
import { localeKey } from "../names/locales.js";
import { byCodePoint, childPath, pathBelow } from "../names/paths.js";
import type { Disk } from "./disk/disk.js";
import type { TextFile } from "./disk/text-file.js";
import { foldersBelow } from "./disk/walk.js";
import type { ValFile } from "./val-file.js";

export const RECORDS_FOLDER = ".val-locales";
const RECORDS_EXTENSION = ".records";

const VERSION = 1;
const HEADER = /^val-locales records (\d+)$/;
const LINE =
  /^(\S+) ([\da-f]{8}) ([\da-f]{8}|-) ([\d.]+|-) ([\da-f]{12}|-) ([\da-f]{12})( accepted)?$/;

/** Stands for a part that a record does not have. */
export const NONE = "-";

export interface TextRecord {
  locale: string;
  /** The path without its page and indexes, so that moving a text does not part it from its record. */
  field: string;
  page: string;
  position: string;
  /** `NONE` for a copy of the source that is not translated yet. */
  source: string;
  translation: string;
  /** Someone has said that it is right, though it equals the source. */
  isAccepted: boolean;
}

/** By `recordLocale`. */
export type Records = ReadonlyMap<string, readonly TextRecord[]>;

const NO_RECORDS: Records = new Map();

export function digest(text: string, length: number): string {
  return hash("sha256", text, "hex").slice(0, length);
}

export function recordLocale(locale: string): string {
  return encodeURIComponent(localeKey(locale));
}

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

export function readRecords(path: string, disk: Disk): Records | Unreadable {
  const read = disk.read(path);
  return "cause" in read ? read : parseRecords(read);
}

const parseRecords = derive(({ text }: TextFile): Records | Unreadable => {
  const [header = "", ...lines] = text.split(/\r?\n/);
  const version = Number(HEADER.exec(header.trimEnd())?.[1]);
  if (version > VERSION)
    return { cause: `it has format ${String(version)}, from a newer version of this plugin` };
  if (version !== VERSION) return damaged(header, 1);

  const records = new Map<string, TextRecord[]>();
  for (const [index, line] of lines.entries()) {
    if (line.trim() === "") continue;
    const [
      ,
      locale,
      field = "",
      page = "",
      position = "",
      source = "",
      translation = "",
      accepted,
    ] = LINE.exec(line.trimEnd()) ?? [];
    if (locale === undefined) return damaged(line, index + 2);
    addTo(records, locale, {
      locale,
      field,
      page,
      position,
      source,
      translation,
      isAccepted: accepted !== undefined,
    });
  }
  return records;
});

function damaged(line: string, number: number): Unreadable {
  const what = /^[<=>]{7}/.test(line) ? "a merge conflict" : "no record";
  return {
    cause: `it is damaged: line ${String(number)} is ${number === 1 && what === "no record" ? "not its header" : what}`,
  };
}

/** The blank lines keep git from taking changes of two neighbours for a conflict. */
export function formatRecords(records: Iterable<TextRecord>): string {
  const lines = [...records].map(
    ({ locale, field, page, position, source, translation, isAccepted }) =>
      [
        locale,
        field,
        page,
        position,
        source,
        translation,
        ...(isAccepted ? ["accepted"] : []),
      ].join(" "),
  );
  return `${[`val-locales records ${String(VERSION)}`, ...lines.sort(byCodePoint)].join("\n\n")}\n`;
}

export function recordFilesIn(root: string, disk: Disk): string[] {
  return [...foldersBelow([join(root, RECORDS_FOLDER)], disk)].flatMap((folder) =>
    [...disk.list(folder).files]
      .filter((name) => name.endsWith(RECORDS_EXTENSION))
      .map((name) => join(folder, name)),
  );
}
