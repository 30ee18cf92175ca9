// Plural keys as i18next writes them: `n_one` beside `n_other`, and `n_ordinal_two`.
import { isLanguage } from "../names/codes.js";
import { isRealLocale, languageOf } from "../names/locales.js";

export interface PluralKey {
  /** The key without its form. */
  stem: string;
  form: string;
}

export const PLURAL_FORMS = ["zero", "one", "two", "few", "many", "other"];

const formsByLocale = new Map<string, readonly string[] | undefined>();

/** A key is a plural key only if its `_other` is among `keys`: `step_one` alone is not. */
export function pluralKey(key: string, keys: ReadonlyMap<string, unknown>): PluralKey | undefined {
  const mark = key.lastIndexOf("_");
  const [stem, form] = [key.slice(0, mark), key.slice(mark + 1)];
  const isPlural = mark > 0 && PLURAL_FORMS.includes(form) && keys.has(`${stem}_other`);
  return isPlural ? { stem, form } : undefined;
}

/** Whether a locale has a key's form; undefined when its language is unknown, as for `nordics`. */
export function hasPluralForm(locale: string, { stem, form }: PluralKey): boolean | undefined {
  if (form === "other") return true;
  const type = stem.endsWith("_ordinal") ? "ordinal" : "cardinal";
  const id = `${type} ${locale}`;
  if (!formsByLocale.has(id)) formsByLocale.set(id, formsOf(locale, type));
  return formsByLocale.get(id)?.includes(form);
}

/** Whether a translation must have a key of its source. */
export function isDue(key: string, keys: ReadonlyMap<string, unknown>, locale: string): boolean {
  const plural = pluralKey(key, keys);
  return !plural || hasPluralForm(locale, plural) === true;
}

function formsOf(locale: string, type: Intl.PluralRuleType): readonly string[] | undefined {
  if (!isLanguage(languageOf(locale))) return undefined;
  const tag = isRealLocale(locale) ? locale.replaceAll("_", "-") : languageOf(locale);
  // For a locale that it lacks, `Intl` would answer with the machine's own.
  if (Intl.PluralRules.supportedLocalesOf(tag).length === 0) return undefined;
  return new Intl.PluralRules(tag, { type }).resolvedOptions().pluralCategories;
}
