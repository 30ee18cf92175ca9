// The files that a command cannot read.
import { resolve } from "node:path";
import type { ProxyGap } from "../analysis/pages/proxy.js";
import { isValFile } from "../names/file-names.js";
import { isRealLocale } from "../names/locales.js";
import { Disk } from "../project/disk/disk.js";
import { modulesOf } from "../project/family-locales.js";
import type { Family, ValFile } from "../project/val-file.js";
import { CommandError } from "./errors.js";

export interface Note {
  file: string;
  cause: string;
}

export function problemOf(file: ValFile): Note | undefined {
  const lacksContent = file.locale !== undefined && !file.definition?.content;
  const cause =
    file.problem?.cause ?? (lacksContent ? "it has no c.define with content" : undefined);
  return cause === undefined ? undefined : { file: file.label, cause };
}

export function problemsIn(family: Family): Note[] {
  return [...new Set([family.base, ...modulesOf(family)])].flatMap(
    (file) => (file && problemOf(file)) ?? [],
  );
}

export function unreadableError(file: ValFile | undefined): CommandError | undefined {
  return (
    file?.problem &&
    new CommandError(`Cannot read ${file.label}: ${file.problem.cause}. Nothing was changed.`)
  );
}

export function failIfUnreadable(file: ValFile | undefined): void {
  const error = unreadableError(file);
  if (error) throw error;
}

/** The real path of a Val file that a caller has named. */
export function pathOfModule(file: string, hint: string, dir = "."): string {
  const disk = new Disk();
  const path = disk.realPath(resolve(dir, file));
  if (isValFile(path) && disk.isFile(path)) return path;
  if (isValFile(path))
    throw new CommandError(
      `There is no file ${file} in ${resolve(dir)}. A path from a lint report works in the folder that has val.config.`,
    );
  throw new CommandError(
    `${file} is ${isRealLocale(file) ? "a locale, and " : ""}not a Val file. ${hint}`,
  );
}

/** For a proxy that would lose sight of a page. */
export function failOnGaps(all: readonly ProxyGap[]): void {
  const gaps = all.filter(({ isDoubt }) => !isDoubt);
  if (gaps.length === 0) return;
  const lines = new Set(gaps.map(({ place, problem }) => `  ${place}: ${problem}\n`));
  throw new CommandError(
    `The site would treat a page otherwise at its new URL, which may leave it unguarded:\n${[...lines].join("")}Mend that, and any check of the path in its code, or go on with --force. Nothing was changed.`,
  );
}
