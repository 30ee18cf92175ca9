// Which key of a translation's object belongs to which key of the source's.
import { groupBy } from "../../names/lists.js";
import { isExternalUrl } from "../../names/routes.js";
import { PLURAL_FORMS, pluralRulesOf } from "../../text/plurals.js";
import { schemaAt } from "../schema/navigate.js";
import type { Schema } from "../schema/values.js";
import type { Expr, Keys, NamedProperty, StringExpr } from "../syntax/expr.js";
import type { Alignment } from "./alignment.js";
import { type Entry, entrySpecifierOf } from "./entries.js";
import type { KeyPair } from "./key-pair.js";
import { textOf } from "./keys.js";
import type { Place } from "./place.js";
import { needFor, pluralFormOf, type PluralGroup, pluralGroupsOf } from "./plural-keys.js";
import { fieldIn } from "./rich-text.js";

export interface PairOptions {
  /** False saves a look into each rich text. */
  mayHaveImages: boolean;
  /** The translation's. */
  locale: string;
  /** For each side, a URL without its locale. */
  sourcePageId: (url: string) => string;
  ownPageId: (url: string) => string;
  /** The URL that the translation must give a page, where that is known. */
  ownUrlFor: (id: string) => string | undefined;
  align: (request: AlignRequest) => Alignment;
  /** Reads the file of a `c.json` entry. */
  readEntry: (specifier: StringExpr, side: "source" | "own") => Entry | undefined;
}

/** The items of two arrays, or the pages of two objects that their URLs do not pair. */
export interface AlignRequest {
  sources: readonly Expr[];
  owns: readonly Expr[];
  schema: Schema;
  /** The place of the array or object. */
  place: Place;
  /** For pages, the source's URLs without their locale. */
  pageIds?: readonly string[];
}

export interface KeyPairs {
  pairs: KeyPair[];
  /** The translation's keys that belong to none of the source's, pages too. */
  surplus: NamedProperty[];
}

const IDENTIFIER = /^[a-z][\w-]*$/;
/** i18next's contexts for gender, before any plural form. */
const GENDER =
  /_(?:male|female|masculine|feminine|neuter|neutral|nonbinary)(?=$|_(?:zero|one|two|few|many|other)$)/;

export function pairKeys(
  source: Keys,
  own: Keys | undefined,
  schema: Schema,
  place: Place,
  options: PairOptions,
): KeyPairs {
  const pairs: KeyPair[] = [];
  const urls: NamedProperty[] = [];
  const groups = pluralGroupsOf(source);
  for (const [name, property] of source.properties) {
    if (isUrlKey(name, schema)) {
      urls.push(property);
    } else {
      const plural = groups.size > 0 ? pluralFormOf(name, source) : undefined;
      const isDue = !plural || needFor(plural, options.locale) === "due";
      pairs.push({ name, source: property, own: own?.properties.get(name), isDue, plural });
    }
  }

  const ownPages: NamedProperty[] = [];
  const surplus: NamedProperty[] = [];
  for (const [name, property] of own?.properties ?? []) {
    if (isUrlKey(name, schema)) ownPages.push(property);
    else if (!source.properties.has(name)) {
      const pair = pairVariant(property, source, options.locale);
      if (pair) pairs.push(pair);
      else surplus.push(property);
    }
  }
  for (const group of groups.values())
    pairs.push(...formsToAdd(group, source, own, options.locale));
  if (pairs.length > source.properties.size - urls.length) excuseReplacedKeys(pairs);
  if (urls.length + ownPages.length === 0) return { pairs, surplus };

  const pages = pairPages(urls, ownPages, schema, place, options);
  const taken = new Set(pages.map((pair) => pair.own));
  return {
    pairs: [...pairs, ...pages],
    surplus: [...surplus, ...ownPages.filter((page) => !taken.has(page))],
  };
}

export function isUrlKey(key: string, schema: Schema): boolean {
  if (schema.kind === "object") return false;
  return (schema.kind === "record" && !!schema.router) || key.startsWith("/") || isExternalUrl(key);
}

/** Whether two objects may be different members of a tagged union. */
export function tagsDiffer(schema: Schema, source: Keys, own: Keys): boolean {
  if (schema.kind === "union") {
    const tag = textAt(source, schema.tag ?? "");
    return tag === "" || tag !== textAt(own, schema.tag ?? "");
  }
  if (schema.kind !== "unknown") return false;
  // Any field that holds an identifier may be the tag.
  for (const key of source.properties.keys()) {
    const [a, b] = [textAt(source, key), textAt(own, key)];
    if (a !== b && IDENTIFIER.test(a) && IDENTIFIER.test(b)) return true;
  }
  return false;
}

/** A key that only the translation's language needs: a plural form, a bare key for a group, or a gender. */
function pairVariant(own: NamedProperty, source: Keys, locale: string): KeyPair | undefined {
  const name = own.key.value;
  const neutral = name.replace(GENDER, "");
  const group = pluralGroupsOf(source).get(`${name}_`);
  const isBare = group && pluralRulesOf(locale, group.isOrdinal)?.numbers.size === 1;
  const plural = isBare ? { group, form: "other" } : pluralFormOf(neutral, source);
  if (plural && needFor(plural, locale) === "unused") return undefined;
  const from = source.properties.get(neutral) ?? plural?.group.other;
  return from && { name, source: from, own, isDue: false, plural };
}

/** The forms that the locale needs, and that neither side has. */
function formsToAdd(
  group: PluralGroup,
  source: Keys,
  own: Keys | undefined,
  locale: string,
): KeyPair[] {
  return PLURAL_FORMS.flatMap((form) => {
    const name = group.prefix + form;
    // i18next falls back on the bare key, which by custom holds the singular.
    const isBare = form === "one" && source.properties.has(group.prefix.slice(0, -1));
    if (isBare || group.forms.has(form) || own?.properties.has(name)) return [];
    const plural = { group, form };
    return needFor(plural, locale) === "due"
      ? { name, source: group.other, own: undefined, isDue: true, plural }
      : [];
  });
}

/** A bare key stands for `n_other`, or the other way round. */
function excuseReplacedKeys(pairs: KeyPair[]): void {
  const stoodFor = new Set(
    pairs
      .filter(
        ({ own, name, source, plural }) =>
          own && plural?.form === "other" && name !== source.key.value && !GENDER.test(name),
      )
      .map(({ source }) => source),
  );
  for (const pair of pairs)
    if (pair.name === pair.source.key.value && stoodFor.has(pair.source)) pair.isDue = false;
}

/** A page's field that names the source page which it translates. */
export const TRANSLATION_OF = "translationOf";

/** By `translationOf`, by URL, and then, since slugs get translated, by what pages hold. */
function pairPages(
  urls: NamedProperty[],
  ownPages: NamedProperty[],
  schema: Schema,
  place: Place,
  options: PairOptions,
): KeyPair[] {
  const sourceUrls = new Set(urls.map(({ key }) => key.value));
  const byTarget = groupBy(ownPages, (page) => {
    const specifier = entrySpecifierOf(page.value);
    const content = specifier ? options.readEntry(specifier, "own")?.content : page.value;
    const target = urls[0] === ownPages[0] ? undefined : textOf(fieldIn(content, TRANSLATION_OF));
    return target !== undefined && sourceUrls.has(target) ? target : undefined;
  });
  const unlinked = byTarget.get(undefined) ?? [];
  const idOf = ({ key }: NamedProperty): string => options.ownPageId(key.value);
  const byId = new Map(unlinked.map((page) => [idOf(page), page]));
  const pairs = urls.map((source): KeyPair => {
    const id = options.sourcePageId(source.key.value);
    const linked = byTarget.get(source.key.value);
    const own = linked ? (linked.find((page) => idOf(page) === id) ?? linked[0]) : byId.get(id);
    if (!linked) byId.delete(id);
    return { name: source.key.value, source, own, isDue: true, page: "sure" };
  });

  const open = pairs.filter(({ own }) => !own);
  if (open.length === 0) return pairs;
  const taken = new Set(pairs.map(({ own }) => own));
  const left = unlinked.filter((page) => !taken.has(page));
  const { matches, hasUndecided } = options.align({
    sources: open.map(({ source }) => source.value),
    owns: left.map(({ value }) => value),
    schema: schemaAt(schema, "/"),
    place,
    pageIds: open.map(({ name }) => options.sourcePageId(name)),
  });
  const takenIds = new Set(ownPages.map(idOf));
  for (const [index, pair] of open.entries()) {
    pair.own = left[matches[index]?.own ?? -1];
    pair.isGuess = matches[index]?.isGuess;
    pair.isByOrder = matches[index]?.isByOrder;
    pair.page = pair.own ? "guessed" : hasUndecided ? "unsure" : "sure";
    if (pair.own) continue;
    const id = options.sourcePageId(pair.name);
    pair.newUrl = options.ownUrlFor(id);
    // Its URL is that of another page's translation.
    if (takenIds.has(id)) pair.page = "unsure";
  }
  return pairs;
}

function textAt({ properties }: Keys, key: string): string {
  return textOf(properties.get(key)?.value) ?? "";
}
