// The plural forms of a locale, and keys as i18next writes them: `n_one`, `n_other`, `n_ordinal_two`.
import { isLanguage } from "../names/codes.js";
import { groupBy } from "../names/lists.js";
import { isRealLocale, languageOf } from "../names/locales.js";
import type { IcuPlural, Leeway, Message } from "./types.js";

export const PLURAL_FORMS = ["zero", "one", "two", "few", "many", "other"];

/** A form that no whole number up to this needs is for millions or fractions, and never due. */
const HIGHEST_NUMBER = 200;

export interface PluralRules {
  /** All that the locale has. */
  forms: readonly string[];
  /** The forms that are due, each with its numbers. */
  numbers: ReadonlyMap<string, readonly number[]>;
}

const rulesByLocale = new Map<string, PluralRules | undefined>();

/** Undefined when the language is unknown, as for `nordics`. */
export function pluralRulesOf(locale: string, isOrdinal: boolean): PluralRules | undefined {
  const id = `${String(isOrdinal)} ${locale}`;
  if (!rulesByLocale.has(id)) rulesByLocale.set(id, readRules(locale, isOrdinal));
  return rulesByLocale.get(id);
}

/** The forms that an ICU plural needs and lacks. One with `other` alone is deliberate. */
export function formsLacking({ branches, isOrdinal, offset }: IcuPlural, locale: string): string[] {
  if (branches.size === 1) return [];
  const lacks = ([form, numbers]: [string, readonly number[]]): boolean =>
    !branches.has(form) && !numbers.every((number) => branches.has(`=${String(number + offset)}`));
  const { numbers } = pluralRulesOf(locale, isOrdinal) ?? {};
  const lacking = [...(numbers ?? [])].filter(lacks).map(([form]) => form);
  // Where `other` serves only fractions, as in Russian, it may stand for the one form that is left.
  return lacking.length === 1 && !numbers?.has("other") ? [] : lacking;
}

/** "few (2, 3, 4, …)". */
export function describeForm(form: string, locale: string, isOrdinal: boolean): string {
  const numbers = pluralRulesOf(locale, isOrdinal)?.numbers.get(form) ?? [];
  if (numbers.length === 0) return `${form} (fractions, or very large numbers)`;
  return `${form} (${numbers.slice(0, 3).join(", ")}${numbers.length > 3 ? ", …" : ""})`;
}

/** Whether a text in this form can do without the number, as "un article" does, or must have it. */
export function countIn(form: string, locale: string, isOrdinal: boolean): Leeway["count"] {
  if (!["zero", "one", "two"].includes(form)) return "asInSource";
  const numbers = pluralRulesOf(locale, isOrdinal)?.numbers.get(form) ?? [];
  return numbers.some((number) => number > 2) ? "needed" : "optional";
}

function readRules(locale: string, isOrdinal: boolean): PluralRules | undefined {
  if (!isLanguage(languageOf(locale))) return undefined;
  const tag = isRealLocale(locale) ? locale.replaceAll("_", "-") : languageOf(locale);
  // For a locale that it lacks, `Intl` would answer with the machine's own.
  if (Intl.PluralRules.supportedLocalesOf(tag).length === 0) return undefined;
  const rules = new Intl.PluralRules(tag, { type: isOrdinal ? "ordinal" : "cardinal" });
  const all = Array.from({ length: HIGHEST_NUMBER + 1 }, (_, number) => number);
  const byForm = groupBy(all, (number): string => rules.select(number));
  const numbers = new Map(
    [...byForm].sort(([a], [b]) => PLURAL_FORMS.indexOf(a) - PLURAL_FORMS.indexOf(b)),
  );
  return { forms: rules.resolvedOptions().pluralCategories, numbers };
}

/** The ICU arguments whose `one` has lost the number that the source's prints, where `one` also serves 21. */
export function countsLostInOne(source: Message, own: Message, locale: string): string[] {
  const prints = (text: string, name: string): boolean =>
    text
      .replace(/\s/g, "")
      .split(`{${name}`)
      .slice(1)
      .some((rest) => /^(?:\}|,number)/.test(rest));
  const printsInOne = ({ text }: Message, { name, branches }: IcuPlural): boolean => {
    const branch = text.slice(branches.get("one")?.start ?? 0, branches.get("one")?.end ?? 0);
    return branch.includes("#") || prints(branch.slice(1), name);
  };
  const [plural, ...others] = own.plurals;
  // With several plurals, another may print the number.
  if (
    !plural?.branches.has("one") ||
    others.length > 0 ||
    countIn("one", locale, plural.isOrdinal) !== "needed"
  )
    return [];
  const spans = [...plural.branches.values()];
  const outside = own.text.slice(0, spans[0]?.start) + own.text.slice(spans.at(-1)?.end);
  const isLost =
    source.plurals.some((other) => other.name === plural.name && printsInOne(source, other)) &&
    !printsInOne(own, plural) &&
    !prints(outside, plural.name);
  return isLost ? [`the number (#) in the case \`one\` of {${plural.name}}`] : [];
}
