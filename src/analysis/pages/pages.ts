import { keysOf } from "../../module/content/keys.js";
import { WHOLE } from "../../module/content/parts.js";
import { parameterGivenLocale } from "../../module/schema/segments.js";
import type { Router } from "../../module/schema/values.js";
import type { Keys, NamedProperty } from "../../module/syntax/expr.js";
import { once } from "../../names/derive.js";
import { valueForLocale } from "../../names/fallbacks.js";
import { suffixForm } from "../../names/file-names.js";
import { findLocale, languageOf } from "../../names/locales.js";
import { type Route, isExternalUrl, routeOf, segmentsOf } from "../../names/routes.js";
import { contentKeys } from "../../project/content.js";
import type { Edition, Editions } from "../../project/edition.js";
import { editionsOf } from "../../project/editions.js";
import { localeOf, sourceModule } from "../../project/family-locales.js";
import type { Family, ValFile } from "../../project/val-file.js";
import { scopedPagesOf } from "../../project/layouts/scoped-pages.js";

/** A `page` module of Next.js's App Router whose content is keyed by URL. */
export interface Page {
  route: Route;
  urls: NamedProperty[];
  /** The parameter that holds the locale, and its place among the URL's segments. */
  localeSegment: { name: string; index: number } | undefined;
}

const USUAL_NAMES = ["locale", "lang", "lng"];

export const pageOf = once((file: ValFile): Page | undefined => {
  const { modulePath, family } = file;
  const route = family.stem === "page" && modulePath !== undefined && routeOf(modulePath);
  const urls = route ? urlKeysOf(file) : undefined;
  if (!route || !urls) return undefined;
  return {
    route,
    urls,
    localeSegment: file.member?.routes ? undefined : findLocaleSegment(file, route),
  };
});

export function routerOfModule({ schema }: ValFile): Router | undefined {
  return schema.kind === "record" ? schema.router : undefined;
}

/** The route of a locale whose URLs have no prefix. */
export function routeWithoutLocale({ route, localeSegment }: Page): Route {
  return route.filter((_, index) => index !== localeSegment?.index);
}

/** Undefined for a family whose pages are the same for all readers. */
export function pageEditionsOf({ firstModule, base }: Family): Editions | undefined {
  if (firstModule) return editionsOf(firstModule);
  return base && scopedPagesOf(base)?.route ? editionsOf(base) : undefined;
}

function pageKeysOf({ parts }: Edition): Keys | undefined {
  const content = parts?.find(({ slot }) => slot === WHOLE)?.content;
  return content?.kind === "object" ? keysOf(content) : undefined;
}

export function urlsOf(edition: Edition): string[] {
  if (edition.routes) return [...(pageKeysOf(edition)?.properties.keys() ?? [])];
  return pageOf(edition.file)?.urls.map(({ key }) => key.value) ?? [];
}

export function hasPage(edition: Edition, url: string): boolean {
  const isPage = edition.routes ?? pageOf(edition.file);
  return isPage !== undefined && pageKeysOf(edition)?.properties.has(url) === true;
}

export function mayHavePage(edition: Edition, url: string): boolean {
  if (edition.file.facts && !edition.file.definition) return false;
  const keys = pageKeysOf(edition);
  return !keys?.isComplete || keys.properties.has(url);
}

function urlKeysOf(file: ValFile): NamedProperty[] | undefined {
  const { kind } = file.schema;
  const router = routerOfModule(file);
  const properties = [...(contentKeys(file)?.properties.values() ?? [])];
  if (router) return router.name === "next" || router.name === "unknown" ? properties : undefined;
  // Without a router, only the keys tell a record of URLs from a record of labels.
  const urls = properties.filter(({ key }) => !isExternalUrl(key.value));
  const isKeyedByUrl = urls.length === 0 || urls.some(({ key }) => /^\S*\//.test(key.value));
  return isKeyedByUrl && (kind === "record" || kind === "unknown") ? urls : undefined;
}

function findLocaleSegment(file: ValFile, route: Route): Page["localeSegment"] {
  const names = route.map((part) => (part.kind === "parameter" ? part.name : ""));
  const name =
    parameterGivenLocale(file.schema, names.filter(Boolean)) ??
    USUAL_NAMES.find((usual) => names.includes(usual)) ??
    names.find((candidate, index) => candidate !== "" && holdsLocale(file, candidate, index));
  return name === undefined ? undefined : { name, index: names.indexOf(name) };
}

/** Whether the source module's URLs show that a parameter of another name is the locale. */
function holdsLocale(file: ValFile, name: string, index: number): boolean {
  const source = sourceModule(file);
  const locale = source && localeOf(source);
  if (!source || locale === undefined) return name === "language";
  const configured = valueForLocale(file.project.settings.segments ?? {}, locale);
  const values = (urlKeysOf(source) ?? []).map(({ key }) => segmentsOf(key.value)?.[index] ?? "");
  // `/docs/[language]` may as well be for Python and Rust.
  if (name === "language") {
    const isLocaleLike = (value: string): boolean => suffixForm(value) !== "word";
    return configured !== undefined || values.length === 0 || values.some(isLocaleLike);
  }
  const spellings = [locale, languageOf(locale), ...(configured ? [configured] : [])];
  return values.length > 0 && values.every((value) => findLocale(spellings, value));
}
