import { editString } from "../module/edit/strings.js";
import { choicesOf, takesTags } from "../module/schema/locales.js";
import { literalsOf } from "../module/schema/navigate.js";
import type { LocaleChoice, Schema } from "../module/schema/values.js";
import { canonicalTag, findLocale, isRealLocale, languageOf, writeLike } from "../names/locales.js";
import { contentStrings } from "../project/content.js";
import { ownLocales, withFallbacks } from "../project/family-locales.js";
import type { LocaleModule } from "../project/val-file.js";
import { excerpt } from "../text/wording.js";
import { createRule } from "./support/create-rule.js";
import { fixWith, suggestion } from "./support/fixes.js";
import { onLocaleModule } from "./support/lint.js";
import { stringList } from "./support/options.js";

type Options = [{ fields?: string[] }?];
type MessageId = "otherLocale" | "notInSchema" | "suggestOwn";

export default createRule<Options, MessageId>({
  name: "locale-field",
  meta: {
    type: "problem",
    docs: {
      topic: "families",
      description: "require a locale field to hold the locale of its file",
      recommended: "error",
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          fields: stringList(
            "Names of further fields to check, for versions of Val without `s.locale`.",
          ),
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ fields: [] }],
    messages: {
      otherLocale:
        'The field `{{field}}` holds "{{found}}", but this file is {{locale}}. Change it to "{{expected}}".',
      notInSchema:
        'The field `{{field}}` holds "{{found}}", but this file is {{locale}}. Allow "{{expected}}" in the field\'s schema, and use it here.',
      suggestOwn: 'Change it to "{{expected}}".',
    },
  },
  create: (context) =>
    onLocaleModule(context, (module, { mark }) => {
      const [{ fields = [] } = {}] = context.options;
      const { facts, locale } = module;
      for (const { node, schema, field } of contentStrings(module)) {
        const mapping = schema.kind === "union" ? choicesOf(schema) : [];
        const isLocaleField =
          schema.kind === "locale" || mapping.length > 0 || fields.includes(field ?? "");
        if (field === undefined || !isLocaleField || !isOtherLocale(node.value, schema, module))
          continue;

        const allowed =
          mapping.length > 0 ? ownValues(mapping, module) : allowedValues(schema, module);
        const written = writeLike(locale, node.value);
        const listed =
          findLocale(allowed, locale) ??
          findLocale(allowed, written) ??
          (mapping.length > 0 ? allowed?.[0] : undefined);
        const isTag = takesTags(schema) && module.project.valSettings !== undefined;
        const expected = (isTag ? canonicalTag(locale) : undefined) ?? listed ?? written;
        const data = { field, found: excerpt(node.value), locale, expected };
        const edit = editString(facts, node, expected);
        if (allowed && listed === undefined) {
          // Suggest instead of fix: the schema does not allow the right value yet.
          const suggest = suggestion({ messageId: "suggestOwn", data }, edit);
          context.report({ loc: mark(node), messageId: "notInSchema", data, suggest });
        } else {
          context.report({ loc: mark(node), messageId: "otherLocale", data, fix: fixWith(edit) });
        }
      }
    }),
});

function isOtherLocale(value: string, schema: Schema, module: LocaleModule): boolean {
  const own = ownLocales(module);
  const mapping = schema.kind === "union" ? choicesOf(schema) : [];
  // An enum may also have values that are no locale, such as "all".
  if (mapping.length > 0)
    return (
      mapping.some(({ segment }) => segment === value) &&
      !ownValues(mapping, module).includes(value)
    );
  if (findLocale(own, value)) return false;
  if (schema.kind === "locale") {
    return !choicesOf(schema).some(
      ({ locale, segment }) => segment === value && findLocale(own, locale),
    );
  }
  // A field that is only named by the option may hold a language, or no locale at all.
  const known = [...module.family.locales, ...module.project.declaredNames];
  const isLocale = isRealLocale(value) || findLocale(known, value) !== undefined;
  return isLocale && !findLocale(own.map(languageOf), value);
}

/** The values that `.locales({ … })` maps to the module's locale, else to its language or its fallback. */
function ownValues(mapping: LocaleChoice[], module: LocaleModule): string[] {
  const own = ownLocales(module);
  const valuesFor = (names: string[]): string[] =>
    mapping
      .filter(({ locale }) => findLocale(names, locale))
      .flatMap(({ segment }) => segment ?? []);
  const byLanguage = mapping
    .filter(({ locale }) => findLocale(own, languageOf(locale)))
    .map(({ locale }) => locale);
  const nearestFirst = [own, own.map(languageOf), byLanguage, withFallbacks(module, module.locale)];
  return nearestFirst.map(valuesFor).find((values) => values.length > 0) ?? [];
}

function allowedValues(schema: Schema, { project }: LocaleModule): readonly string[] | undefined {
  if (schema.kind !== "locale") return literalsOf(schema);
  const names = choicesOf(schema).map(({ locale }) => locale);
  return names.length > 0 ? names : project.availableLocales?.names;
}
