// Val's own locales: one module holds all of them, in locale records, locale fields or a router.
import { type Part, WHOLE } from "../../module/content/parts.js";
import { hasUnknownChoices, localeParameterOf } from "../../module/schema/locales.js";
import type { Schema } from "../../module/schema/values.js";
import { groupBy } from "../../names/lists.js";
import { findLocale, localeKey, uniqueLocales } from "../../names/locales.js";
import type { LocaleRoutes } from "../../names/routes.js";
import type { Edition, Editions } from "../edition.js";
import { seenLocales } from "../family-locales.js";
import type { LocaleList } from "../project.js";
import { recordsPathOf, sourceAmong } from "../records.js";
import { entriesOf, hasScopes, localesFor, scopesOf } from "../scopes.js";
import type { ValFile } from "../val-file.js";
import { routesFor, scopedPagesOf, viewOf } from "./scoped-pages.js";

class ScopeEdition implements Edition {
  readonly results = new Map<unknown, unknown>();
  source: Edition | undefined;
  routes: LocaleRoutes | undefined;

  constructor(
    readonly file: ValFile,
    readonly locale: string,
    readonly parts: Part[] | undefined,
  ) {}

  get title(): string {
    return this.locale;
  }
}

export function editionsInScopes(file: ValFile): Editions | undefined {
  const isHidden = mayHideScopes(file);
  if (!isHidden && !(file.isModule() && hasScopes(file))) return undefined;
  const byLocale = new Map<string, ScopeEdition>();
  const editionOf = (locale: string): ScopeEdition => {
    const key = localeKey(locale);
    let edition = byLocale.get(key);
    if (!edition)
      byLocale.set(key, (edition = new ScopeEdition(file, locale, file.problem ? undefined : [])));
    return edition;
  };

  const isBlind =
    isHidden ||
    file.outline.localeKeys.some(hasUnknownChoices) ||
    (localeParameterOf(file.schema) !== undefined && !scopedPagesOf(file)?.route);
  const required = requiredOf(file, isBlind);
  for (const locale of required?.names ?? []) editionOf(locale);
  addRecords(file, required, editionOf);
  addPages(file, editionOf);
  // List the locales before adding items: an item with a locale field does not add its locale to the family.
  const locales = [...byLocale.values()].map(({ locale }) => locale);
  for (const { at, node, schema, locale } of scopesOf(file).items) {
    if (locale === undefined) continue;
    const name = findLocale(file.project.availableLocales?.names, locale) ?? locale;
    editionOf(name).parts?.push({ slot: undefined, schema, content: node, at });
  }

  const sourceName = findLocale(locales, sourceLocaleOf(file, locales) ?? "") ?? locales[0];
  const source = sourceName === undefined ? undefined : editionOf(sourceName);
  const all = [...byLocale.values()];
  for (const edition of all) if (edition !== source) edition.source = source;
  return {
    all,
    source,
    locales,
    required,
    isBlind,
    in: () => all,
    for: (locale) => byLocale.get(localeKey(locale)),
  };
}

/** Whether a file that cannot be read in full shows signs of scopes. It must not pass for translated. */
function mayHideScopes(file: ValFile): boolean {
  const { project, valName } = file;
  if (!valName || (!file.problem && !(file.isModule() && file.outline.hasUnknownParts)))
    return false;
  if (file.isModule() && hasScopes(file)) return false;
  const read = project.disk.read(file.path);
  const text = "text" in read ? read.text : "";
  const tags = project.availableLocales?.names ?? [];
  return (
    project.disk.isFile(recordsPathOf(file) ?? "") ||
    (text.includes(".define") &&
      (/\.locales?\(/.test(text) ||
        tags.some((tag) => text.includes(`"${tag}"`) || text.includes(`'${tag}'`))))
  );
}

function requiredOf(file: ValFile, isBlind: boolean): LocaleList | undefined {
  const { project, outline } = file;
  if (isBlind)
    return project.availableLocales ?? project.declaredLocales ?? { names: ["und"], origin: "" };
  const lists = outline.localeKeys.map((keys) => localesFor(keys, file) ?? localesInUse(file));
  const [first] = lists;
  return (
    first && { origin: first.origin, names: uniqueLocales(lists.flatMap(({ names }) => names)) }
  );
}

/** The fallback when no locales are declared: every locale that any record or page of the module uses. */
function localesInUse(file: ValFile): LocaleList {
  const inRecords = scopesOf(file).records.flatMap((record) => entriesOf(record, []));
  const used = [...inRecords, ...(scopedPagesOf(file)?.pages ?? [])];
  return {
    names: uniqueLocales(used.flatMap(({ locale }) => locale ?? [])),
    origin: "this module",
  };
}

function sourceLocaleOf(file: ValFile, locales: readonly string[]): string | undefined {
  const { settings, declaredLocales } = file.project;
  return (
    settings.sourceLocale ??
    sourceAmong((declaredLocales ?? seenLocales(file))?.names ?? locales, file)
  );
}

function addRecords(
  file: ValFile,
  required: LocaleList | undefined,
  editionOf: (locale: string) => ScopeEdition,
): void {
  const lists = new Map<Schema, readonly string[]>();
  for (const record of scopesOf(file).records) {
    const { at, keys, item } = record;
    if (hasUnknownChoices(keys)) continue;
    const names = lists.get(keys) ?? (localesFor(keys, file) ?? required)?.names ?? [];
    lists.set(keys, names);
    for (const inRecord of entriesOf(record, names)) {
      const content = inRecord.property?.value;
      editionOf(inRecord.locale).parts?.push({ slot: record, schema: item, content, at, inRecord });
    }
  }
}

function addPages(file: ValFile, editionOf: (locale: string) => ScopeEdition): void {
  const scoped = scopedPagesOf(file);
  if (!scoped?.route) return;
  const byLocale = groupBy(scoped.pages, ({ locale }) => locale && localeKey(locale));
  const names = [
    ...(localesFor(scoped.parameter, file)?.names ?? []),
    ...scoped.pages.flatMap(({ locale }) => locale ?? []),
  ];
  for (const locale of uniqueLocales(names)) {
    const edition = editionOf(locale);
    const content = viewOf(scoped, byLocale.get(localeKey(locale)) ?? []);
    edition.routes = routesFor(scoped, locale);
    edition.parts?.push({ slot: WHOLE, schema: file.schema, content });
  }
}
