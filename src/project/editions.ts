// The one way from a file to the editions of its family. Callers never ask for the layout.
import { once } from "../names/derive.js";
import { uniqueLocales } from "../names/locales.js";
import type { Edition, Editions } from "./edition.js";
import { type EntryFile, entryFilesIn } from "./entries.js";
import { withFallbacks } from "./family-locales.js";
import { editionsInFiles } from "./layouts/files.js";
import { editionsInScopes } from "./layouts/scopes.js";
import type { ValFile } from "./val-file.js";

/** Undefined for a file that is in no family, and so is the same for all readers. */
export const editionsOf = once(
  (file: ValFile): Editions | undefined => editionsInFiles(file) ?? editionsInScopes(file),
);

/** The editions whose content is in this file. */
export function editionsIn(file: ValFile): readonly Edition[] {
  return editionsOf(file)?.in(file) ?? [];
}

/** The edition for `locale` in the family of `sibling`. */
export function editionFor(sibling: Edition, locale: string): Edition | undefined {
  return editionsOf(sibling.file)?.for(locale);
}

/** The locales that a family has or needs. */
export function localesOfFamily({ file }: Edition): string[] {
  const { required, locales = [] } = editionsOf(file) ?? {};
  return uniqueLocales([...(required?.names ?? []), ...locales]);
}

/** The family's other editions, which are translated from `source`. */
export function translationsOf(source: Edition): Edition[] {
  const { all = [], source: actual } = editionsOf(source.file) ?? {};
  return all.filter((other) => other !== source && (other.source ?? (!actual && other.locale)));
}

export function hasFallback({ file, locale }: Edition): boolean {
  return withFallbacks(file, locale).length > 1;
}

/** The entries whose file belongs to another edition: one that `mayOwn` it, or else the source or one before this. */
export function sharedEntries(
  edition: Edition,
  mayOwn?: (other: Edition) => boolean,
): (EntryFile & { owner: Edition })[] {
  const own = entryFilesIn(edition);
  if (own.length === 0) return [];
  const { source, all = [] } = editionsOf(edition.file) ?? {};
  const ranked = [...new Set([source ?? [], all].flat())];
  const before = ranked
    .filter(
      (other, index) => other !== edition && (index < ranked.indexOf(edition) || mayOwn?.(other)),
    )
    .reverse();
  const owners = new Map(
    before.flatMap((owner) => entryFilesIn(owner).map(({ path }) => [path, owner])),
  );
  return own.flatMap((entry) => {
    const owner = owners.get(entry.path);
    return owner ? { ...entry, owner } : [];
  });
}

/** How messages name an edition of another family: its file, and its locale if the file has several. */
export function labelOf({ file, title }: Edition): string {
  return title === file.title ? file.label : `${file.label} (${title})`;
}
