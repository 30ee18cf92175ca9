// What stands for a locale in the URLs of a page.
import { segmentsSetBy } from "../../module/schema/segments.js";
import { once } from "../../names/derive.js";
import { type Segments, namesLocale, valueForLocale } from "../../names/fallbacks.js";
import { languageOf, sameLocale } from "../../names/locales.js";
import { moveUrl, segmentsOf, withoutSegment } from "../../names/routes.js";
import type { Edition } from "../../project/edition.js";
import { localeOf, modulesOf, ownLocales } from "../../project/family-locales.js";
import type { Project } from "../../project/project.js";
import type { ValFile } from "../../project/val-file.js";
import { pageOf } from "./pages.js";

/** The locale segments in the keys of a page, as they are written. */
export const usedSegments = once((file: ValFile): string[] => {
  const { urls = [], localeSegment } = pageOf(file) ?? {};
  if (!localeSegment) return [];
  return [
    ...new Set(urls.flatMap(({ key }) => segmentsOf(key.value)?.[localeSegment.index] ?? [])),
  ];
});

/** The segments that the schema, the rule's option or the setting give a page, if any does. */
export function claimedSegments(
  file: ValFile,
  option: Segments = {},
): string[] | "unknown" | undefined {
  const name = pageOf(file)?.localeSegment?.name;
  if (name === undefined) return "unknown";
  const configured = configuredSegment(file, option);
  const bySchema = segmentsSetBy(file.schema, name, localeOf(file));
  return bySchema ?? (configured === undefined ? undefined : [configured]);
}

export function hasNoPrefix(file: ValFile, option: Segments = {}): boolean {
  return configuredSegment(file, option) === "" && claimedSegments(file, option)?.[0] === "";
}

function configuredSegment(file: ValFile, option: Segments): string | undefined {
  const locale = localeOf(file);
  if (locale === undefined) return undefined;
  return (
    valueForLocale(option, locale) ?? valueForLocale(file.project.settings.segments ?? {}, locale)
  );
}

export function someLocaleHasNoPrefix({ settings }: Project): boolean {
  return Object.values(settings.segments ?? {}).includes("");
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
  option: Segments,
): ValFile | undefined {
  return modulesOf(file.family).find((other) => {
    if (other === file || sameLocale(localeOf(other), localeOf(file))) return false;
    const claimed = claimedSegments(other, option);
    if (claimed) return claimed !== "unknown" && claimed.includes(segment);
    const isUsed = usedSegments(other).includes(segment) || sameLocale(segment, localeOf(other));
    return isUsed && isDefaultSegment(other, segment);
  });
}

/** The locales of the project that a segment may stand for, going by names and settings. */
export function localesNamedBy(segment: string, file: ValFile, option: Segments = {}): string[] {
  const { family, project } = file;
  const segments = { ...project.settings.segments, ...option };
  return [...family.locales, ...project.declaredNames, ...ownLocales(file)].filter((locale) =>
    namesLocale(segment, locale, segments),
  );
}

/** A URL without its locale: the same page has the same one in every locale. */
export function pageIdOf({ file, locale, routes }: Edition, url: string): string {
  // The fixed parts may have any text, so that a key with a wrong prefix still finds its partner.
  if (routes) return moveUrl(url, routes.own, routes.shared, true) ?? url;
  const segments = segmentsOf(url);
  const index =
    pageOf(file)?.localeSegment?.index ??
    segments?.findIndex((segment) => namesLocale(segment, locale, file.project.settings.segments));
  const segment = index === undefined ? undefined : segments?.[index];
  if (index === undefined || segment === undefined) return url;
  const claimed = someLocaleHasNoPrefix(file.project) ? claimedSegments(file) : "unknown";
  const isPrefix =
    claimed === "unknown" ||
    claimed?.includes(segment) === true ||
    localesNamedBy(segment, file).length > 0;
  return isPrefix ? withoutSegment(url, index) : url;
}

/** The URL that a page with this id must have in an edition, where its layout says so. */
export function urlForPage({ routes }: Edition, id: string): string | undefined {
  return routes && moveUrl(id, routes.shared, routes.own);
}
