import { valueForLocale } from "../../names/fallbacks.js";
import { type Route, isExternalUrl, routeOf, segmentsOf, withSegment } from "../../names/routes.js";
import { languageOf, sameLocale } from "../../names/locales.js";
import type { NamedProperty } from "../../module/syntax/expr.js";
import { localeParameter, segmentsSetBy } from "../../module/schema/segments.js";
import { contentKeys } from "../../project/content.js";
import { localeOf, modulesOf, ownLocales } from "../../project/family-locales.js";
import { type ValFile, perFile } from "../../project/val-file.js";

/** A `page` module of Next.js's App Router whose content is keyed by URL. */
export interface Page {
  route: Route;
  urls: NamedProperty[];
  /** The parameter that holds the locale, and its place among the URL's segments. */
  localeSegment: { name: string; index: number } | undefined;
}

/** The option `segments`: for a locale, its value in URLs. */
export type SegmentsOption = Readonly<Record<string, string>>;

export const pageOf = perFile((file: ValFile): Page | undefined => {
  const { modulePath, family } = file;
  const route = family.stem === "page" && modulePath !== undefined && routeOf(modulePath);
  if (!route) return undefined;
  const { schema } = file;
  const router = schema.kind === "record" ? schema.router : undefined;
  const properties = [...(contentKeys(file)?.properties.values() ?? [])];
  const urls = router ? properties : properties.filter(({ key }) => !isExternalUrl(key.value));
  // Without a router, only the keys tell a record of URLs from a record of labels.
  const isKeyedByUrl = router
    ? router.name !== "external"
    : (schema.kind === "record" || schema.kind === "unknown") &&
      (urls.length === 0 || urls.some(({ key }) => /^\S*\//.test(key.value)));
  if (!isKeyedByUrl) return undefined;

  const names = route.map((part) => (part.kind === "parameter" ? part.name : ""));
  const name = localeParameter(schema, names.filter(Boolean));
  const localeSegment = name === undefined ? undefined : { name, index: names.indexOf(name) };
  return { route, urls, localeSegment };
});

/** The locale segments in the keys of a page, as they are written. */
export const usedSegments = perFile((file: ValFile): string[] => {
  const { urls = [], localeSegment } = pageOf(file) ?? {};
  if (!localeSegment) return [];
  return [
    ...new Set(urls.flatMap(({ key }) => segmentsOf(key.value)?.[localeSegment.index] ?? [])),
  ];
});

/** The segments that the schema or the option set for a page; undefined if neither sets any. */
export function claimedSegments(
  file: ValFile,
  option: SegmentsOption,
): string[] | "unknown" | undefined {
  const name = pageOf(file)?.localeSegment?.name;
  if (name === undefined) return "unknown";
  const locale = localeOf(file);
  const configured = locale === undefined ? undefined : valueForLocale(option, locale);
  const bySchema = segmentsSetBy(file.schema, name, locale);
  return bySchema ?? (configured === undefined ? undefined : [configured]);
}

/** The locale in any spelling, or its language if no other locale of the family shares that. */
export function isDefaultSegment(file: ValFile, segment: string): boolean {
  return ownLocales(file).some((locale) => {
    if (sameLocale(segment, locale)) return true;
    if (!sameLocale(segment, languageOf(locale))) return false;
    return modulesOf(file.family)
      .map(localeOf)
      .every(
        (other) =>
          sameLocale(other, localeOf(file)) || languageOf(other ?? "") !== languageOf(locale),
      );
  });
}

/** The other module of the family that has `segment` as its own. */
export function otherOwnerOf(
  segment: string,
  file: ValFile,
  option: SegmentsOption,
): ValFile | undefined {
  return modulesOf(file.family).find((other) => {
    if (other === file || sameLocale(localeOf(other), localeOf(file))) return false;
    const claimed = claimedSegments(other, option);
    if (claimed) return claimed !== "unknown" && claimed.includes(segment);
    const isUsed = usedSegments(other).includes(segment) || sameLocale(segment, localeOf(other));
    return isUsed && isDefaultSegment(other, segment);
  });
}

/** A URL without its locale: the same page has the same one in every locale. */
export function pageIdOf(file: ValFile, url: string): string {
  const locale = localeOf(file) ?? "";
  const index =
    pageOf(file)?.localeSegment?.index ??
    segmentsOf(url)?.findIndex(
      (segment) => sameLocale(segment, locale) || sameLocale(segment, languageOf(locale)),
    );
  return index === undefined || index < 0 ? url : withSegment(url, index, "\0");
}
