import {
  canonicalTag,
  findLocale,
  isRealLocale,
  languageOf,
  sameLanguage,
  sameLocale,
} from "../names/locales.js";

/** Why a file that was exported for `locale` cannot be taken with the target language that it has now. */
export function whyOtherLanguage(
  language: string,
  locale: string,
  siteLocales: readonly string[],
): string | undefined {
  if (sameLocale(language, locale)) return undefined;
  const problem = `its target language is ${language}, but it was exported for ${locale}`;
  if (findLocale(siteLocales, language)) return problem;
  const [given, own] = [language, locale].map((name) =>
    isRealLocale(name) ? canonicalTag(name) : undefined,
  );
  if (given === undefined || own === undefined) return undefined;
  // Tools call Bokmål and Nynorsk by the name that they share.
  const languages = [languageOf(given), languageOf(own)].sort().join();
  if (languages === "nb,no" || languages === "nn,no") return undefined;
  const isBare = sameLocale(given, languageOf(own));
  return isBare || sameLanguage(given, own) ? undefined : problem;
}
