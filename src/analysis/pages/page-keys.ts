// What is wrong with the URL keys of a localized page, and what they should be.
import { choicesOf, hasUnknownChoices } from "../../module/schema/locales.js";
import { literalsOf } from "../../module/schema/navigate.js";
import type { StringExpr } from "../../module/syntax/expr.js";
import { namesLocale, type Segments } from "../../names/fallbacks.js";
import { suffixForm } from "../../names/file-names.js";
import { groupBy } from "../../names/lists.js";
import { findLocale, languageOf, writeLike } from "../../names/locales.js";
import {
  decodeSegment,
  fitsRoute,
  formatRoute,
  insertSegment,
  type LocaleRoutes,
  moveUrl,
  type Route,
  segmentsOf,
  withoutSegment,
  withPrefix,
  withSegment,
} from "../../names/routes.js";
import { contentKeys } from "../../project/content.js";
import { modulesOf, sourceModule } from "../../project/family-locales.js";
import { wholeOf } from "../../project/layouts/files.js";
import { scopedPagesOf } from "../../project/layouts/scoped-pages.js";
import type { LocaleModule, ValFile } from "../../project/val-file.js";
import {
  claimedSegments,
  hasNoPrefix,
  isDefaultSegment,
  localesNamedBy,
  otherOwnerOf,
  usedSegments,
} from "./locale-segments.js";
import { hasPage, type Page, routeWithoutLocale } from "./pages.js";

/** The options of `route-locale`. */
export interface RouteOptions {
  segments?: Segments;
  translatedPaths?: boolean;
}

export interface WrongKey {
  key: StringExpr;
  kind:
    | "wrongRoute"
    | "translatedPath"
    | "wrongSegment"
    | "noSegment"
    | "needlessSegment"
    | "otherFolder"
    | "unknownSegment";
  found: string;
  expected: string[];
  /** Suggested keys, without those that are already in use. */
  corrections: string[];
  /** There is one correction, and no doubt about it. */
  isCertain: boolean;
}

type Verdict = Pick<WrongKey, "kind"> & Partial<WrongKey>;

export function wrongKeys(module: LocaleModule, page: Page, options: RouteOptions): WrongKey[] {
  const judge = new KeyJudge(module, page, options);
  const routes = module.member?.routes;
  const wrong = page.urls.flatMap(({ key }) => {
    const verdict = routes
      ? judgeInFolder(key.value, module, routes, options)
      : judge.judge(key.value);
    return verdict
      ? { key, found: "", expected: [], corrections: [], isCertain: false, ...verdict }
      : [];
  });
  return withoutClashes(wrong, module);
}

/** The keys of a router with a locale parameter that name no locale. Tags are for `locale-tag`. */
export function pagesInNoLocale(
  module: ValFile,
  { translatedPaths }: RouteOptions,
): Pick<WrongKey, "key" | "kind" | "expected">[] {
  const scoped = module.family.firstModule ? undefined : scopedPagesOf(module);
  const { route, parameter, pages = [] } = scoped ?? {};
  if (!route || !parameter || hasUnknownChoices(parameter)) return [];
  const values = choicesOf(parameter).flatMap(({ segment }) => (segment ? `"${segment}"` : []));
  if (parameter.kind === "union" && parameter.nullLocale !== undefined) values.push("left out");
  return pages.flatMap(({ property: { key }, value, locale }) => {
    if (locale !== undefined) return [];
    if (value !== undefined) {
      const isValue = literalsOf(parameter)?.includes(value) ?? true;
      return isValue ? [] : { key, kind: "unknownSegment", expected: values };
    }
    return !fitsRoute(route, key.value, translatedPaths)
      ? { key, expected: [], ...misfit(route, key.value) }
      : [];
  });
}

class KeyJudge {
  readonly #segments: Segments;
  readonly #claimed: string[] | "unknown" | undefined;
  readonly #index: number;

  constructor(
    private readonly module: LocaleModule,
    private readonly page: Page,
    private readonly options: RouteOptions,
  ) {
    this.#segments = options.segments ?? {};
    this.#claimed = claimedSegments(module, this.#segments);
    this.#index = page.localeSegment?.index ?? -1;
  }

  judge(url: string): Verdict | undefined {
    const { module, page } = this;
    const found = segmentsOf(url)?.[this.#index];
    const fits = fitsRoute(page.route, url, this.options.translatedPaths);
    const bare = routeWithoutLocale(page);
    const fitsBare = fitsRoute(bare, url, this.options.translatedPaths);

    if (hasNoPrefix(module, this.#segments)) {
      if (!fits || found === undefined || !this.#isOfSomeLocale(found)) {
        return fitsBare ? undefined : misfit(bare, url);
      }
      const corrections = [withoutSegment(url, this.#index)];
      return { kind: "needlessSegment", found, corrections, isCertain: true };
    }
    if (this.#claimed === "unknown" || (found !== undefined && this.#isRight(found))) {
      return fits ? undefined : misfit(page.route, url);
    }
    const isMeantAsLocale =
      found !== undefined && (suffixForm(found) !== "word" || this.#isOfSomeLocale(found));
    if (fits && found !== undefined)
      return this.#wrongSegment(url, found, fitsBare && !isMeantAsLocale);
    return fitsBare && !isMeantAsLocale ? this.#noSegment(url) : misfit(page.route, url);
  }

  /** In a catch-all route, `/about` may be missing its locale prefix rather than have a wrong one. */
  #wrongSegment(url: string, found: string, mayLackIt: boolean): Verdict {
    if (mayLackIt && this.#siblingsWithoutPrefix().some((other) => hasPage(wholeOf(other), url))) {
      return this.#noSegment(url);
    }
    const expected = this.#expected(found);
    const corrections = expected.flatMap((segment) => [
      withSegment(url, this.#index, segment),
      ...(mayLackIt ? [insertSegment(url, this.#index, segment)] : []),
    ]);
    const isCertain =
      corrections.length === 1 && (this.#claimed !== undefined || this.#isOfOtherLocale(found));
    return { kind: "wrongSegment", found, expected, corrections, isCertain };
  }

  #noSegment(url: string): Verdict {
    const expected = this.#expected(undefined);
    const corrections = expected.map((segment) => insertSegment(url, this.#index, segment));
    const isSettled = this.#claimed !== undefined || this.#siblingsWithoutPrefix().length > 0;
    return {
      kind: "noSegment",
      expected,
      corrections,
      isCertain: isSettled && expected.length === 1,
    };
  }

  /** The configured segments. Without any, copies the style of other keys, the wrong key, or other locales. */
  #expected(found: string | undefined): string[] {
    const { module } = this;
    if (Array.isArray(this.#claimed)) return this.#claimed;
    const inUse = usedSegments(module).find((segment) => this.#isRight(segment));
    const example =
      found ??
      modulesOf(module.family).flatMap((other) =>
        usedSegments(other).filter((segment) => isDefaultSegment(other, segment)),
      )[0];
    const alike =
      example === undefined ? languageOf(module.locale) : writeLike(module.locale, example);
    return [inUse ?? (this.#isRight(alike) ? alike : module.locale)];
  }

  #isRight(segment: string): boolean {
    const claimed = this.#claimed;
    return Array.isArray(claimed)
      ? claimed.includes(segment)
      : isDefaultSegment(this.module, segment);
  }

  #isOfSomeLocale(segment: string): boolean {
    const { module } = this;
    return (
      localesNamedBy(segment, module, this.#segments).length > 0 ||
      otherOwnerOf(segment, module, this.#segments) !== undefined
    );
  }

  #isOfOtherLocale(segment: string): boolean {
    const { module } = this;
    const source = sourceModule(module);
    if (source && !source.is(module) && usedSegments(source).includes(segment)) return true;
    const named = localesNamedBy(segment, module, this.#segments);
    return findLocale(named, module.locale) === undefined && this.#isOfSomeLocale(segment);
  }

  #siblingsWithoutPrefix(): ValFile[] {
    return modulesOf(this.module.family).filter((other) => hasNoPrefix(other, this.#segments));
  }
}

/** In a locale folder the path says what the prefix is. A key with another locale's was copied. */
function judgeInFolder(
  url: string,
  { family, member }: LocaleModule,
  { own, shared, index, prefix }: LocaleRoutes,
  { translatedPaths }: RouteOptions,
): Verdict | undefined {
  const found = segmentsOf(url)?.[index] ?? "";
  const hasOwnPrefix = prefix === "" || decodeSegment(found) === prefix;
  const fits = hasOwnPrefix && fitsRoute(own, url, translatedPaths);
  if (fits && prefix !== "") return undefined;

  const others = family.members.filter((other) => other !== member);
  const prefixed = others.flatMap(({ routes, locale }) => {
    if (routes) return routes.prefix === found ? [routes.own] : [];
    return namesLocale(found, locale) ? [withPrefix(shared, index, found)] : [];
  });
  const bare = [
    ...others.flatMap(({ routes }) => (routes?.prefix === "" ? [routes.own] : [])),
    shared,
  ];
  const corrected = [
    ...(found === "" ? [] : prefixed),
    ...(hasOwnPrefix && (fits || prefix !== "") ? [] : bare),
  ]
    .map((route) => moveUrl(url, route, own))
    .find((other) => other !== undefined);
  if (corrected === undefined) return fits ? undefined : misfit(own, url);
  return {
    kind: "otherFolder",
    expected: [formatRoute(own)],
    corrections: [corrected],
    isCertain: true,
  };
}

function misfit(route: Route, url: string): Verdict {
  const kind = fitsRoute(route, url, true) ? "translatedPath" : "wrongRoute";
  return { kind, expected: [formatRoute(route)] };
}

/** No fix may make a key that exists, or the same key as another fix. */
function withoutClashes(wrong: WrongKey[], module: LocaleModule): WrongKey[] {
  const keys = contentKeys(module);
  const wanted = groupBy(
    wrong.filter(({ isCertain }) => isCertain),
    ({ corrections }) => corrections[0],
  );
  const isFree = (url: string): boolean =>
    keys?.isComplete === true && !keys.properties.has(url) && (wanted.get(url)?.length ?? 0) <= 1;
  return wrong.map((entry) => ({ ...entry, corrections: entry.corrections.filter(isFree) }));
}
