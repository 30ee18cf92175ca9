// What a page's schema says about the locale in its URLs.
import { languageOf, sameLocale } from "../../names/locales.js";
import { literalsOf } from "./navigate.js";
import type { LocaleChoice, Schema } from "./values.js";

/** Which of a route's parameters the schema gives a locale. */
export function parameterGivenLocale(schema: Schema, parameters: string[]): string | undefined {
  const isGivenLocale = (name: string): boolean =>
    schemasFor(schema, name).some((given) => listedIn(given) !== undefined);
  return parameters.find(isGivenLocale);
}

/** The values that the schema sets for a locale's segment; undefined if it sets none. */
export function segmentsSetBy(
  schema: Schema,
  parameter: string,
  locale: string | undefined,
): string[] | "unknown" | undefined {
  for (const given of schemasFor(schema, parameter)) {
    const choices = listedIn(given);
    if (given.kind === "unknown" || choices === "unknown") return "unknown";
    if (given.kind === "literal") return [given.value];
    // A union of plain strings does not say which of them belongs to this locale.
    const words = choices ? undefined : literalsOf(given);
    const isLocale = (word: string): boolean => languageOf(word) === languageOf(locale ?? "");
    if (words && !words.some(isLocale)) return "unknown";
    const segments = (choices ?? []).flatMap((choice) =>
      sameLocale(choice.locale, locale) ? (choice.segment ?? []) : [],
    );
    if (segments.length > 0) return segments;
  }
  return undefined;
}

/** The schemas given to a parameter: that of `.segments()` first, then the router's. */
function schemasFor(schema: Schema, parameter: string): Schema[] {
  if (schema.kind !== "record") return schema.kind === "unknown" ? [schema] : [];
  return [schema.segments?.(), schema.router?.parameters?.()].flatMap((all) => {
    if (all?.kind !== "object") return all ?? [];
    return all.fields.get(parameter)?.() ?? all.rest ?? [];
  });
}

function listedIn(schema: Schema): LocaleChoice[] | "unknown" | undefined {
  return schema.kind === "locale" || schema.kind === "union" ? schema.locales : undefined;
}
