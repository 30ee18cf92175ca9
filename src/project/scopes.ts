// A module's scopes, whichever layout the module is in.
import { keysOf } from "../module/content/keys.js";
import type { RecordEntry } from "../module/content/parts.js";
import { type LocaleRecord, type Scopes, findScopes } from "../module/content/scopes.js";
import {
  choicesOf,
  hasUnknownChoices,
  localeMeantBy,
  localeParameterOf,
  takesTags,
} from "../module/schema/locales.js";
import type { Schema } from "../module/schema/values.js";
import { once } from "../names/derive.js";
import {
  canonicalTag,
  findLocale,
  isRealLocale,
  languageOf,
  localeKey,
  sameLocale,
  uniqueLocales,
} from "../names/locales.js";
import { entryPath, readEntry } from "./entries.js";
import type { LocaleList } from "./project.js";
import type { ValFile } from "./val-file.js";

const NO_SCOPES: Scopes = { records: [], items: [] };

export function hasScopes({ outline }: ValFile): boolean {
  return outline.localeKeys.length > 0 || outline.hasLocaleField;
}

export const scopesOf = once((module: ValFile): Scopes => {
  const content = module.definition?.content;
  if (!content || !hasScopes(module) || localeParameterOf(module.schema)) return NO_SCOPES;
  return findScopes(content, module.schema, (specifier) => {
    const entry = readEntry(module, entryPath(module, specifier));
    return "cause" in entry ? undefined : entry;
  });
});

/** The locales that a record or a router must have. An enum has its own list. */
export function localesFor(keys: Schema, module: ValFile): LocaleList | undefined {
  const lists = listsOf(module);
  if (!lists.has(keys)) lists.set(keys, findLocalesFor(keys, module));
  return lists.get(keys);
}

/** Many records of a module share one schema. */
const listsOf = once<ValFile, Map<Schema, LocaleList | undefined>>(() => new Map());

function findLocalesFor(keys: Schema, { project }: ValFile): LocaleList | undefined {
  if (hasUnknownChoices(keys)) return undefined;
  const own = [
    keys.kind === "union" ? (keys.nullLocale ?? []) : [],
    choicesOf(keys).map(({ locale }) => locale),
  ].flat();
  if (own.length > 0) return { names: uniqueLocales(own), origin: "the schema" };
  // Val takes only the tags of its settings module, whatever the ESLint config says.
  const list = project.availableLocales ?? project.declaredLocales;
  return (
    list && { ...list, names: uniqueLocales(list.names.map((name) => canonicalTag(name) ?? name)) }
  );
}

/** What stands for a locale as a key, a value or a URL's segment. Empty where that is left out. */
export function valueFor(keys: Schema, locale: string): string {
  if (keys.kind === "union" && sameLocale(keys.nullLocale, locale)) return "";
  const choice = choicesOf(keys).find((other) => sameLocale(other.locale, locale));
  return choice?.segment ?? choice?.locale ?? locale;
}

/** A record's entry for each locale that it has or must have. */
export function entriesOf(
  { node, keys }: LocaleRecord,
  required: readonly string[],
): (RecordEntry & { locale: string })[] {
  const { properties } = keysOf(node);
  const due = required.map((locale) => {
    const key = valueFor(keys, locale);
    return { locale, record: node, key, property: properties.get(key) };
  });
  // Nearly every record has just the keys that it must have.
  if (due.length === properties.size && due.every(({ key, property }) => property && key !== ""))
    return due;

  const entries = new Map<string, RecordEntry & { locale: string }>();
  for (const entry of due)
    if (entry.key !== "") entries.set(localeKey(entry.locale), { ...entry, property: undefined });
  for (const [key, property] of properties) {
    const meant = localeMeantBy(keys, key);
    if (meant === undefined) continue;
    const known = entries.get(localeKey(meant));
    // Of two spellings, the one that Val takes counts.
    if (known ? known.property && known.key !== key : !isRealLocale(meant)) continue;
    const locale = known?.locale ?? meant;
    entries.set(localeKey(meant), { locale, record: node, key: known?.key ?? key, property });
  }
  return [...entries.values()];
}

/** The locales that a record lacks. One that a key such as `fr` was meant for is not among them. */
export function lackingIn(
  record: LocaleRecord,
  module: ValFile,
): { locale: string; key: string }[] {
  const { properties, isComplete } = keysOf(record.node);
  // Where nothing declares the locales, a record still needs those that a command adds.
  const added = module.project.draft?.locales.flatMap((locale) => canonicalTag(locale) ?? []) ?? [];
  const required =
    isComplete && !hasUnknownChoices(record.keys)
      ? (localesFor(record.keys, module)?.names ?? added)
      : [];
  if (required.every((locale) => properties.has(valueFor(record.keys, locale)))) return [];
  const isMeant = (locale: string): boolean =>
    takesTags(record.keys) &&
    [...properties.keys()].some((key) => sameLocale(tagMeantBy(key, required), locale));
  return entriesOf(record, required).filter(
    ({ property, locale }) => !property && !isMeant(locale),
  );
}

/** The declared tag that another most likely means: itself, else the only one of its language. */
export function tagMeantBy(tag: string, declared: readonly string[]): string | undefined {
  const exact = findLocale(declared, canonicalTag(tag) ?? tag);
  if (exact !== undefined) return exact;
  const alike = declared.filter((other) => languageOf(other) === languageOf(tag));
  const isSlip = sameLocale(tag, languageOf(tag)) || !isRealLocale(tag);
  return isSlip && alike.length === 1 ? alike[0] : undefined;
}
