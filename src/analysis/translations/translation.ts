// An edition beside its source.
import { EQUAL_STRINGS } from "../../module/content/align.js";
import { type ObjectPair, type Pairs, isAddedForm, pairParts } from "../../module/content/pairs.js";
import type { NamedProperty } from "../../module/syntax/expr.js";
import { once } from "../../names/derive.js";
import { isIgnored } from "../../names/key-paths.js";
import type { Edition } from "../../project/edition.js";
import { entryPath, readEntry } from "../../project/entries.js";
import { wholeOf } from "../../project/layouts/files.js";
import type { ValFile } from "../../project/val-file.js";
import { pageIdOf, urlForPage } from "../pages/locale-segments.js";
import { evidenceFrom, recordsFor } from "./history.js";

export interface Translation extends Pairs {
  source: Edition;
  /** Undefined where the locale has no edition. */
  own: Edition | undefined;
  locale: string;
  /** For `once`. */
  results: Map<unknown, unknown>;
}

/** Undefined for the source itself, and where there is none that can be read. */
export const translationOf = once((edition: Edition): Translation | undefined => {
  const { source, parts, locale } = edition;
  return parts && source?.file.isModule() ? compare(source, edition, locale) : undefined;
});

/** An edition beside its source, or beside itself if it has none. */
export const textsOf = once(
  (edition: Edition): Translation =>
    translationOf(edition) ?? compare(edition, edition, edition.locale),
);

/** All texts of a module, whatever their locales. */
export function textsOfModule(module: ValFile): Translation {
  return compare(wholeOf(module), wholeOf(module), "");
}

/** Without `own`, each text of the source is absent. */
export function compare(source: Edition, own: Edition | undefined, locale: string): Translation {
  const records = recordsFor({ source, own, locale });
  const { texts, objects, surplus } = pairParts(source.parts ?? [], own?.parts, {
    locale,
    sourcePageId: (url) => pageIdOf(source, url),
    ownPageId: (url) => (own ? pageIdOf(own, url) : url),
    ownUrlFor: (id) => own && urlForPage(own, id),
    evidence: records.length > 0 ? evidenceFrom(records) : EQUAL_STRINGS,
    readEntry(specifier, side) {
      const { file } = side === "own" && own ? own : source;
      const entry = readEntry(file, entryPath(file, specifier));
      return "cause" in entry ? undefined : entry;
    },
  });
  return { source, own, locale, texts, objects, surplus, results: new Map() };
}

/** The source's keys that an object must have and lacks. Pages and added forms are not among them. */
export function dueKeys(
  { lacking, place }: ObjectPair,
  ignore: readonly string[],
): NamedProperty[] {
  return lacking
    .filter(
      (pair) => !pair.page && !isAddedForm(pair) && !isIgnored([...place.path, pair.name], ignore),
    )
    .map(({ source }) => source);
}
