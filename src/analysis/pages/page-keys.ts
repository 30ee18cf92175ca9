// What is wrong with the URL keys of a localized page, and what they should be.
import { suffixForm } from "../../names/file-names.js";
import { fitsRoute, segmentsOf, withSegment } from "../../names/routes.js";
import { findLocale, writeLike } from "../../names/locales.js";
import type { StringExpr } from "../../module/syntax/expr.js";
import { contentKeys } from "../../project/content.js";
import {
  type Page,
  type SegmentsOption,
  claimedSegments,
  isDefaultSegment,
  otherOwnerOf,
  usedSegments,
} from "./pages.js";
import type { LocaleModule } from "../../project/val-file.js";

export interface WrongSegment {
  key: StringExpr;
  found: string;
  expected: string[];
  /** The whole key with the right segment, if only one key can be meant and it is free. */
  corrected: string | undefined;
}

/** The keys that fit the route but do not have the locale segment of `module`. */
export function wrongSegments(
  module: LocaleModule,
  { route, urls, localeSegment }: Page,
  option: SegmentsOption,
): WrongSegment[] {
  const claimed = claimedSegments(module, option);
  if (!localeSegment || claimed === "unknown") return [];
  const isRight = (segment: string): boolean =>
    claimed ? claimed.includes(segment) : isDefaultSegment(module, segment);
  const inUse = usedSegments(module).find(isRight);
  const hasCatchAll = route.at(-1)?.kind === "catchAll";

  const wrong = urls.flatMap(({ key }) => {
    const found = segmentsOf(key.value)?.[localeSegment.index];
    if (found === undefined || isRight(found) || !fitsRoute(route, key.value)) return [];
    const alike = writeLike(module.locale, found);
    const expected = claimed ?? [inUse ?? (isRight(alike) ? alike : module.locale)];
    // Before a catch-all, `/about` may lack its locale rather than have the wrong one.
    const isMeantAsLocale =
      !hasCatchAll ||
      suffixForm(found) !== "word" ||
      findLocale(module.project.declaredNames, found) !== undefined ||
      otherOwnerOf(found, module, option) !== undefined;
    const [only, ...others] = isMeantAsLocale ? expected : [];
    const corrected =
      only && others.length === 0 ? withSegment(key.value, localeSegment.index, only) : undefined;
    return { key, found, expected, corrected };
  });
  return withoutClashes(wrong, module);
}

/** No fix may make a key that exists, or the same key as another fix. */
function withoutClashes(wrong: WrongSegment[], module: LocaleModule): WrongSegment[] {
  const keys = contentKeys(module);
  const counts = new Map<string | undefined, number>();
  for (const { corrected } of wrong) counts.set(corrected, (counts.get(corrected) ?? 0) + 1);
  return wrong.map((entry) => {
    const { corrected = "" } = entry;
    const isFree =
      keys?.isComplete && !keys.properties.has(corrected) && counts.get(corrected) === 1;
    return isFree ? entry : { ...entry, corrected: undefined };
  });
}
