import { inspect } from "node:util";
import { derive } from "../names/derive.js";
import type { Fallbacks, Segments } from "../names/fallbacks.js";
import { uniqueLocales } from "../names/locales.js";
import type { GlossaryEntry, MessageFormat } from "../text/types.js";

/** `settings["val-locales"]` in an ESLint config. */
export interface Settings {
  /** The declared locales, spelled as file names must spell them. */
  locales?: readonly string[];
  /** The locale that the others are translated from. */
  sourceLocale?: string;
  /** For a locale, the one that covers the files and keys it lacks. */
  fallbacks?: Fallbacks;
  /** For a locale, the segment that stands for it in URLs; `""` if they have no prefix. */
  segments?: Segments;
  /** The syntax of all texts, where it is not to be guessed. */
  messageFormat?: MessageFormat;
  /** The site's names, which are never translated, and its terms. */
  glossary?: readonly GlossaryEntry[];
  /** For translators and engines: one text for all locales, or one for each. */
  instructions?: string | Readonly<Record<string, string>>;
  /** The engine of the command `translate`. */
  translate?: { url?: string; model?: string; command?: string };
}

export const SETTINGS_KEY = "val-locales";

/** How a command shows the rules the files that it is about to write. Not for users. */
export const DRAFT_KEY = "val-locales/draft";

const CHECKS: Record<keyof Settings, { isValid: (value: unknown) => boolean; expected: string }> = {
  locales: {
    isValid: (value) => Array.isArray(value) && value.every(isLocaleName),
    expected: 'a list of locale names, such as ["en_us", "fr_fr"]',
  },
  sourceLocale: { isValid: isLocaleName, expected: 'a locale name, such as "en_us"' },
  fallbacks: {
    isValid: (value) => isPlainObject(value) && Object.entries(value).flat().every(isLocaleName),
    expected: 'an object of locale names, such as { en_gb: "en_us" }',
  },
  messageFormat: {
    isValid: (value) => value === "icu" || value === "plain",
    expected: '"icu" or "plain"',
  },
  glossary: {
    isValid: (value) => Array.isArray(value) && value.every(isGlossaryEntry),
    expected:
      'a list of names and terms, such as ["Kaffebox", { term: "cart", use: { fr_fr: "panier" }, avoid: { fr_fr: ["chariot"] } }]',
  },
  instructions: {
    isValid: (value) => typeof value === "string" || isByLocale(value, isWords),
    expected: 'a string, or one for each locale, such as { fr_fr: "Say vous." }',
  },
  translate: {
    isValid: (value) =>
      isPlainObject(value) &&
      Object.entries(value).every(
        ([key, text]) =>
          ["url", "model", "command"].includes(key) && (text === undefined || isWords(text)),
      ) &&
      !(value.url && value.command),
    expected: "{ url, model } or { command }. A key goes in the variable VAL_LOCALES_API_KEY",
  },
  segments: {
    isValid: (value) =>
      isPlainObject(value) &&
      Object.entries(value).every(
        ([locale, segment]) =>
          isLocaleName(locale) && typeof segment === "string" && !segment.includes("/"),
      ),
    expected:
      'an object from locales to URL segments without a slash, such as { en_us: "", nb_no: "no" }',
  },
};

const validate = derive((raw: Record<string, unknown>): Settings => {
  for (const [key, value] of Object.entries(raw)) {
    if (!Object.hasOwn(CHECKS, key)) {
      fail(`.${key} is not a setting. The settings are ${Object.keys(CHECKS).join(", ")}.`);
    }
    const { isValid, expected } = CHECKS[key as keyof Settings];
    if (value !== undefined && !isValid(value)) {
      // It may hold a key.
      fail(`.${key} must be ${expected}${key === "translate" ? "" : `, but is ${show(value)}`}.`);
    }
  }
  const { locales, ...others } = raw as Settings;
  return locales?.length ? { ...others, locales: uniqueLocales(locales) } : others;
});

/** Takes all of ESLint's `settings`, and throws if ours are wrong. */
export function readSettings(all: Record<string, unknown> | undefined): Settings {
  const raw = all?.[SETTINGS_KEY];
  if (raw === undefined) return {};
  return isPlainObject(raw) ? validate(raw) : fail(` must be an object, but is ${show(raw)}.`);
}

/** A name that can stand between the dots of a file name. */
export function isLocaleName(value: unknown): boolean {
  return typeof value === "string" && /^[^./\\\p{Cc}]+$/u.test(value);
}

function isGlossaryEntry(value: unknown): boolean {
  if (!isPlainObject(value)) return isWords(value);
  const { term, use = {}, avoid = {}, ...rest } = value;
  return (
    Object.keys(rest).length === 0 &&
    isWords(term) &&
    isByLocale(use, isWords) &&
    isByLocale(avoid, (words) => Array.isArray(words) && words.every(isWords))
  );
}

function isByLocale(value: unknown, isValid: (inner: unknown) => boolean): boolean {
  return (
    isPlainObject(value) &&
    Object.entries(value).every(([locale, inner]) => isLocaleName(locale) && isValid(inner))
  );
}

function isWords(value: unknown): boolean {
  return typeof value === "string" && value.trim() !== "";
}

function isPlainObject(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

function show(value: unknown): string {
  return inspect(value, { breakLength: Infinity });
}

function fail(problem: string): never {
  throw new Error(`In the lint config, settings["${SETTINGS_KEY}"]${problem}`);
}
