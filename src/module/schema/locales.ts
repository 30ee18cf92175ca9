// The schemas whose values are locales: `s.locale()`, and `s.enum(…).locales({ … })`.
import { schemaAt } from "./navigate.js";
import type { LocaleChoice, Schema } from "./values.js";

export function isLocaleSchema(schema: Schema): boolean {
  return schema.kind === "locale" || (schema.kind === "union" && schema.locales !== undefined);
}

/** Val's own `s.locale()`, whose values are the tags in the settings module. */
export function takesTags(schema: Schema): boolean {
  return schema.kind === "locale" && schema.locales.length === 0 && !schema.unknownChain;
}

/** The locales that the schema lists itself. Empty for `s.locale()`, and for any other schema. */
export function choicesOf(schema: Schema): LocaleChoice[] {
  return "locales" in schema && Array.isArray(schema.locales) ? schema.locales : [];
}

export function hasUnknownChoices(schema: Schema): boolean {
  return "locales" in schema && schema.locales === "unknown";
}

/** The locale that a value means. An enum may have values that mean none. */
export function localeMeantBy(schema: Schema, value: string): string | undefined {
  const chosen = choicesOf(schema).find(({ segment }) => segment === value)?.locale;
  return chosen ?? (schema.kind === "locale" ? value : undefined);
}

/** The name of an object's locale field. */
export function localeFieldOf(schema: Schema): string | undefined {
  if (schema.kind !== "object") return undefined;
  for (const [name, field] of schema.fields) if (isLocaleSchema(field())) return name;
  return undefined;
}

/** The parameter of a router that is a locale. The proposal's `nextAppRouter({ … })` has none. */
export function localeParameterOf(schema: Schema): { name: string; schema: Schema } | undefined {
  const router = schema.kind === "record" ? schema.router : undefined;
  const parameters = router?.isCalled ? undefined : router?.parameters?.();
  const name = parameters && localeFieldOf(parameters);
  return parameters && name !== undefined
    ? { name, schema: schemaAt(parameters, name) }
    : undefined;
}
