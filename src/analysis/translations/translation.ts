// A locale's content (an edition), paired with the source that it is translated from.
import { isAddedForm, type ObjectPair, pairParts, type Pairs } from "../../module/content/pairs.js";
import type { NamedProperty } from "../../module/syntax/expr.js";
import { once } from "../../names/derive.js";
import { isIgnored } from "../../names/key-paths.js";
import type { Edition } from "../../project/edition.js";
import { wholeOf } from "../../project/layouts/files.js";
import type { TextRecord } from "../../project/record-format.js";
import { recordLocale } from "../../project/records.js";
import type { ValFile } from "../../project/val-file.js";
import { alignRequest, type Identity, identityOf } from "../identity/aligner.js";
import type { Hints } from "../identity/memory.js";
import {
  claimedAmong,
  orphanedRecords,
  recordsFor,
  siblingRecords,
} from "../identity/saved-records.js";
import { pageIdOf, urlForPage } from "../pages/locale-segments.js";

export interface Translation extends Pairs {
  source: Edition;
  /** Undefined where the locale has no edition. */
  own: Edition | undefined;
  locale: string;
  identity: Identity;
  /** The cache that `once` uses. */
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

export interface CompareOptions {
  hints?: Hints | undefined;
  /** Records that no text of another family has any more. */
  claimable?: readonly TextRecord[] | undefined;
  /** The locale that this one has just been copied from. */
  from?: string | undefined;
}

const mayHaveImages = once(
  ({ facts }: ValFile) => !facts || facts.dynamicImports.length > 0 || facts.text.includes("img"),
);

/** Without `own`, each text of the source is absent. */
export function compare(
  source: Edition,
  own: Edition | undefined,
  locale: string,
  { hints, claimable, from }: CompareOptions = {},
): Translation {
  const withRecords = (records: readonly TextRecord[]): Translation => {
    const identity = identityOf(source, own, locale, records, hints);
    const { texts, values, objects, pages, surplus } = pairParts(source.parts ?? [], own?.parts, {
      locale,
      mayHaveImages: [source, own].some((side) => side && mayHaveImages(side.file)),
      sourcePageId: (url) => pageIdOf(source, url),
      ownPageId: (url) => (own ? pageIdOf(own, url) : url),
      ownUrlFor: (id) => own && urlForPage(own, id),
      align: (request) => alignRequest(request, identity),
      readEntry: (specifier, side) => identity[side].readEntry(specifier),
    });
    return {
      source,
      own,
      locale,
      texts,
      values,
      objects,
      pages,
      surplus,
      identity,
      results: new Map(),
    };
  };
  const saved = recordsFor(source, own, locale);
  const translation = withRecords(saved);
  const isNew = own !== undefined && own !== source && saved.length === 0;
  const claim = (records: readonly TextRecord[]): TextRecord[] =>
    records.length > 0 ? claimedAmong(records, translation, translation.identity.memory) : [];
  // The state of a text goes with it: to another locale, or to another family.
  const [inherited = []] = (isNew ? siblingRecords(source, locale, from) : [])
    .map(claim)
    .sort((a, b) => b.length - a.length);
  const claimed = [
    ...inherited.map((record) => ({ ...record, locale: recordLocale(locale) })),
    ...claim(claimable ?? (isNew ? orphanedRecords(source, locale) : [])),
  ];
  return claimed.length > 0 ? withRecords([...saved, ...claimed]) : translation;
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
