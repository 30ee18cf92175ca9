// Groups of plural keys: `n_one` beside `n_other`, or an object of `one` and `other`.
import { derive } from "../../names/derive.js";
import { PLURAL_FORMS, pluralRulesOf } from "../../text/plurals.js";
import type { Keys, NamedProperty } from "../syntax/expr.js";
import { textOf } from "./keys.js";

export interface PluralGroup {
  /** What the keys begin with: `n_`, `n.`, or nothing where the forms are an object's only keys. */
  prefix: string;
  isOrdinal: boolean;
  /** The source's key for each form that it has. */
  forms: Map<string, NamedProperty>;
  /** What a form that the source lacks is translated from. */
  other: NamedProperty;
  /** False for a lone `gender_other`, which may be no plural at all. */
  isCertain: boolean;
}

export interface PluralForm {
  group: PluralGroup;
  form: string;
}

const FORM = /^(|.+[_.])(zero|one|two|few|many|other)$/s;
const COUNT = /\{\s*count\s*[,}]|%d/;
const NO_GROUPS = new Map<string, PluralGroup>();

/** By prefix. A key is a plural key only if its `other` is there: `step_one` alone is not. */
export function pluralGroupsOf(keys: Keys): ReadonlyMap<string, PluralGroup> {
  return keys.hasOther ? groupsIn(keys) : NO_GROUPS;
}

const groupsIn = derive((keys: Keys): ReadonlyMap<string, PluralGroup> => {
  const { properties } = keys;
  let groups: Map<string, PluralGroup> | undefined;
  for (const [key, other] of properties) {
    const prefix = key.endsWith("other") ? FORM.exec(key)?.[1] : undefined;
    if (prefix === undefined) continue;
    const forms = new Map<string, NamedProperty>();
    for (const form of PLURAL_FORMS) {
      const property = properties.get(prefix + form);
      if (property) forms.set(form, property);
    }
    if (prefix === "" && forms.size < properties.size) continue;
    // `reasons.other` beside `reasons.spam` is no plural.
    const isMixed =
      prefix.endsWith(".") && forms.size === 1 && !COUNT.test(textOf(other.value) ?? "");
    if (isMixed) continue;
    const isCertain = forms.size > 1 || COUNT.test(textOf(other.value) ?? "");
    (groups ??= new Map()).set(prefix, {
      prefix,
      isOrdinal: prefix.endsWith("_ordinal_"),
      forms,
      other,
      isCertain,
    });
  }
  return groups ?? NO_GROUPS;
});

/** The form that a key is, of a group of the source or of its lone "{{count}} files". */
export function pluralFormOf(key: string, source: Keys): PluralForm | undefined {
  const [, prefix, form] = FORM.exec(key) ?? [];
  if (prefix === undefined || form === undefined) return undefined;
  const group = pluralGroupsOf(source).get(prefix);
  if (group) return { group, form };
  const other = source.properties.get(prefix.slice(0, -1));
  if (!other || !COUNT.test(textOf(other.value) ?? "")) return undefined;
  return {
    group: {
      prefix,
      isOrdinal: false,
      forms: new Map([["other", other]]),
      other,
      isCertain: false,
    },
    form,
  };
}

/** Whether a translation must have a form, may have it, or has no use for it. */
export function needFor({ group, form }: PluralForm, locale: string): "due" | "allowed" | "unused" {
  const rules = pluralRulesOf(locale, group.isOrdinal);
  if (!rules || !group.isCertain) {
    if (form === "other") return "due";
    if (!rules) return "allowed";
  } else if (rules.numbers.has(form)) {
    return "due";
  }
  // i18next looks for `_zero` in any language.
  return form === "zero" || rules.forms.includes(form) ? "allowed" : "unused";
}

/** The singular of older libraries: `n` beside `n_plural`, or `0` beside `1`. */
export function isOldSingular(key: string, { properties }: Keys): boolean {
  return (
    properties.has(`${key}_plural`) ||
    (/(?:^|[_.])0$/.test(key) && properties.has(`${key.slice(0, -1)}1`))
  );
}
