import { findLocale, languageOf, sameLocale } from "./locales.js";

export type Fallbacks = Readonly<Record<string, string>>;

/** The value for `locale` in an object that users key by locale, in any spelling. */
export function valueForLocale<T>(
  byLocale: Readonly<Record<string, T>>,
  locale: string,
): T | undefined {
  return Object.entries(byLocale).find(([name]) => sameLocale(name, locale))?.[1];
}

/** Like `valueForLocale`, and a key `fr` also serves `fr_ca`. */
export function valueForLanguage<T>(
  byLocale: Readonly<Record<string, T>> | undefined,
  locale: string,
): T | undefined {
  return (
    byLocale && (valueForLocale(byLocale, locale) ?? valueForLocale(byLocale, languageOf(locale)))
  );
}

/** The locales that `locale` falls back to, nearest first. A cycle ends the chain. */
export function fallbackChain(fallbacks: Fallbacks, locale: string): string[] {
  const chain = [locale];
  let next = valueForLocale(fallbacks, locale);
  while (next !== undefined && findLocale(chain, next) === undefined) {
    chain.push(next);
    next = valueForLocale(fallbacks, next);
  }
  return chain.slice(1);
}

/** For a locale, what stands for it in URLs; `""` if they have no prefix. */
export type Segments = Readonly<Record<string, string>>;

/** Whether a word is the locale in any spelling, its language, or its segment. */
export function namesLocale(word: string, locale: string, segments: Segments = {}): boolean {
  if (word === "") return false;
  return (
    sameLocale(word, locale) ||
    sameLocale(word, languageOf(locale)) ||
    valueForLocale(segments, locale) === word
  );
}
