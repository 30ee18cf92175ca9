import { capitalize, isLanguage, isRegion, isScript } from "./codes.js";
import { byName } from "./derive.js";

/** The parts of a name such as `sr_latn_rs`, in lower case. They need not be real. */
export interface Tag {
  language: string;
  script: string | undefined;
  region: string | undefined;
  /** A registered variant that sites use, or a private one: `valencia`, `x_pseudo`. */
  variant: string | undefined;
}

const TAG =
  /^([a-z]{2,3})(?:_([a-z]{4}))?(?:_([a-z]{2}|\d{3}))?(?:_(valencia|tarask|polyton|1901|1996|x(?:_[a-z\d]{1,8})+))?$/;

/** One spelling for all spellings of a locale. It never canonicalises: `no` is not `nb`. */
export const localeKey = byName((name) => name.toLowerCase().replaceAll("-", "_"));

export function sameLocale(a: string | undefined, b: string | undefined): boolean {
  if (a === undefined || a.length !== b?.length) return false;
  return a === b || localeKey(a) === localeKey(b);
}

/** The locale as `names` spells it. */
export function findLocale(
  names: readonly string[] | undefined,
  locale: string,
): string | undefined {
  return names?.find((name) => sameLocale(name, locale));
}

export function uniqueLocales(names: readonly string[]): string[] {
  const byKey = new Map<string, string>();
  for (const name of names) if (!byKey.has(localeKey(name))) byKey.set(localeKey(name), name);
  return [...byKey.values()];
}

export const languageOf = byName((locale) => localeKey(locale).replace(/_.*/, ""));

export function parseTag(name: string): Tag | undefined {
  const [, language, script, region, variant] = TAG.exec(localeKey(name)) ?? [];
  return language === undefined ? undefined : { language, script, region, variant };
}

export function isRealLocale(name: string): boolean {
  const tag = parseTag(name);
  return (
    tag !== undefined &&
    isLanguage(tag.language) &&
    (tag.script === undefined || isScript(tag.script)) &&
    (tag.region === undefined || isRegion(tag.region))
  );
}

/** Spells `locale` with the separator and letter case of `examples`: `nb_no` like `en-US` is `nb-NO`. */
export function spellLike(locale: string, examples: readonly string[]): string {
  const tag = parseTag(locale);
  const tags = examples.filter((name) => parseTag(name));
  const example = tags.find((name) => /[-_][a-z]/i.test(name)) ?? tags[0];
  if (!tag || example === undefined) return locale;

  const separator = /[-_]/.exec(example)?.[0];
  if (separator === undefined && /[-_]/.test(locale)) return locale;
  const hasCapitals = /[A-Z]/.test(example);
  const spelled = [
    tag.language,
    tag.script && (hasCapitals ? capitalize(tag.script) : tag.script),
    hasCapitals ? tag.region?.toUpperCase() : tag.region,
    ...(tag.variant?.split("_") ?? []),
  ]
    .filter(Boolean)
    .join(separator);
  return /[a-z]/.test(example) ? spelled : spelled.toUpperCase();
}

/** Writes `locale` the way `example` writes another: in the same spelling, or as a bare language. */
export function writeLike(locale: string, example: string): string {
  const isBareLanguage = /^[a-z]{2}$/i.test(example) && parseTag(locale) !== undefined;
  return spellLike(isBareLanguage ? languageOf(locale) : locale, [example]);
}

/** The real locale that a name such as `jp_jp`, `en_uk` or `us_en` most likely means. */
export function likelyLocale(name: string): string | undefined {
  const tag = parseTag(name);
  if (tag?.region === undefined) return undefined;
  const { language, region } = tag;
  const regionOf = (code: string): string | undefined => new Intl.Locale(code).maximize().region;
  const languageIn = (code: string): string => new Intl.Locale(`und-${code}`).maximize().language;

  const candidates = isLanguage(language)
    ? [
        // `uk_uk` doubles its language, where `en_uk` means Britain.
        language === region ? [] : [language, new Intl.Locale(`und-${region}`).region],
        [language, regionOf(language)],
      ]
    : [isRegion(region) ? [languageIn(region), region] : [], [region, language]];
  const likely = candidates.map((parts) => parts.join("_")).find(isRealLocale);
  return likely && spellLike(likely, [name]);
}

/** `de_de` for `de`. */
export function withLikelyRegion(language: string): string {
  return localeKey(`${language}_${new Intl.Locale(language).maximize().region ?? language}`);
}

/** Whether two locales share their texts by default. Two scripts are two languages. */
export function sameLanguage(a: string, b: string): boolean {
  if (languageOf(a) !== languageOf(b)) return false;
  if (!isRealLocale(a) || !isRealLocale(b)) return true;
  const scriptOf = (locale: string): string | undefined =>
    new Intl.Locale(locale.replaceAll("_", "-")).maximize().script;
  return scriptOf(a) === scriptOf(b);
}

/** For a bare language that is not declared, the declared locale of that language. */
export function regionalFor(suffix: string, declared: readonly string[]): string | undefined {
  if (findLocale(declared, suffix) !== undefined) return undefined;
  return declared.find((locale) => sameLocale(languageOf(locale), suffix));
}

/** The one spelling of a locale that Val takes: `nb-NO` for `nb_no`. Undefined if it is no BCP 47 tag. */
export const canonicalTag = byName((name): string | undefined => {
  try {
    return Intl.getCanonicalLocales(name.replaceAll("_", "-"))[0];
  } catch {
    return undefined;
  }
});

/** What stands for a locale in URLs where its language alone does not tell: `fr-ca`. */
export function fullSegmentOf(locale: string): string {
  return isRealLocale(locale) ? localeKey(locale).replaceAll("_", "-") : locale;
}

export function isRightToLeft(locale: string): boolean {
  const tag = canonicalTag(locale);
  const script = tag === undefined ? "" : (new Intl.Locale(tag).maximize().script ?? "");
  return /^(?:Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg|Mand|Samr)$/.test(script);
}

/** The language's name in English and in itself, in lower case. */
export const languageNames = byName((locale): readonly string[] => {
  const language = languageOf(locale);
  if (!isRealLocale(language)) return [];
  return ["en", language].flatMap(
    (shown) =>
      new Intl.DisplayNames(shown, { type: "language", fallback: "none" })
        .of(language)
        ?.toLowerCase() ?? [],
  );
});
