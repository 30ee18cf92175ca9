// The Val files of a folder, by their names alone.
import { derive } from "../names/derive.js";
import { VAL_EXTENSIONS, parseValName, suffixForm } from "../names/file-names.js";
import { byCodePoint } from "../names/paths.js";
import type { Listing } from "./disk/listing.js";

/** A file whose name has a suffix, which may or may not be a locale. */
export interface Suffixed {
  name: string;
  suffix: string;
}

export interface Stem {
  suffixed: Suffixed[];
  /** Every suffix can only be a locale, so that most lints need look no further. */
  isClear: boolean;
  base?: { name: string; extension: string };
}

/** The Val files of a folder by stem, so that finding a family costs the same in any folder. */
export const stemsIn = derive(({ files }: Listing) => {
  const stems = new Map<string, Stem>();
  const stemOf = (written: string): Stem => {
    const key = written.normalize();
    const stem = stems.get(key) ?? { suffixed: [], isClear: true };
    stems.set(key, stem);
    return stem;
  };
  for (const name of [...files].sort(byCodePoint)) {
    const parsed = parseValName(name);
    if (!parsed) continue;
    const { title, stem, suffix, extension } = parsed;
    if (suffix !== undefined) {
      stemOf(stem).suffixed.push({ name, suffix });
      stemOf(stem).isClear &&= suffixForm(suffix) === "locale";
    }
    // Any Val file can be a base file: `users.id.val.ts` is that of `users.id.fr_fr.val.ts`.
    const own = stemOf(title);
    const rank = VAL_EXTENSIONS.indexOf(extension);
    if (!own.base || rank < VAL_EXTENSIONS.indexOf(own.base.extension))
      own.base = { name, extension };
  }
  return stems;
});

/** Each stem in a folder that a family may have, and its first file, by that file's name. */
export function familyStemsIn(listing: Listing): { stem: string; name: string }[] {
  return [...stemsIn(listing).values()]
    .flatMap(({ suffixed: [first], base }) => {
      if (first) return { stem: parseValName(first.name)?.stem ?? "", name: first.name };
      const { title = "", suffix } = parseValName(base?.name ?? "") ?? {};
      return base && suffixForm(suffix ?? "") !== "locale" ? { stem: title, name: base.name } : [];
    })
    .sort((a, b) => byCodePoint(a.name, b.name));
}

/** The Val files of a folder that their names do not show to be in a family. `settings.val.*` is first. */
export const loneFilesIn = derive((listing: Listing): string[] => {
  const isLone = ({ suffixed }: Stem, title: string): boolean =>
    suffixForm(title.slice(title.lastIndexOf(".") + 1)) !== "locale" &&
    !suffixed.some(({ suffix }) => suffixForm(suffix) === "locale");
  return [...stemsIn(listing)]
    .sort(([a], [b]) => Number(b === "settings") - Number(a === "settings"))
    .flatMap(([title, stem]) => (stem.base && isLone(stem, title) ? stem.base.name : []));
});
