// A locale module beside its source module. The rules and `status` judge texts by the same functions.
import {
  type ObjectPair,
  type Pairs,
  type TextPair,
  pairContents,
} from "../../module/content/pairs.js";
import { plainTextOf } from "../../module/content/rich-text.js";
import type { NamedProperty } from "../../module/syntax/expr.js";
import { isIgnored } from "../../names/key-paths.js";
import { languageOf } from "../../names/locales.js";
import { localeOf, sourceModule } from "../../project/family-locales.js";
import { type LocaleModule, type Module, type ValFile, perFile } from "../../project/val-file.js";
import { isDue } from "../../text/plurals.js";
import { isProse } from "../../text/prose.js";
import { pageIdOf } from "../pages/locale-segments.js";

export interface Translation extends Pairs {
  source: Module;
  locale: string;
}

/** The options of `no-untranslated`. */
export interface UntranslatedOptions {
  ignore?: string[];
  allow?: string[];
}

/** Undefined for the source module itself, and where there is none that can be read. */
export const translationOf = perFile((module: LocaleModule): Translation | undefined => {
  const source = sourceModule(module);
  const isComparable = module.definition.content !== undefined && !module.is(source);
  return isComparable && source?.isModule() ? compare(source, module, module.locale) : undefined;
});

/** Without `own`, each text of the source is absent. */
export function compare(source: Module, own: ValFile | undefined, locale: string): Translation {
  const { content } = source.definition;
  if (!content) return { source, locale, texts: [], objects: [] };
  const schema = own && source.schema.kind === "unknown" ? own.schema : source.schema;
  const { texts, objects } = pairContents(content, own?.definition?.content ?? "absent", schema, {
    source: (url) => pageIdOf(source, url),
    own: (url) => (own ? pageIdOf(own, url) : url),
  });
  return { source, locale, texts, objects };
}

/** The keys that an object must have and lacks. */
export function dueKeys(
  { missing, sourceKeys, place }: ObjectPair,
  locale: string,
  ignore: readonly string[],
): NamedProperty[] {
  return missing.filter(
    ({ key }) =>
      isDue(key.value, sourceKeys.properties, locale) &&
      !isIgnored([...place.path, key.value], ignore),
  );
}

/** How a text that is there falls short of being translated, if it does. */
export function untranslated(
  pair: TextPair,
  { source, locale }: Translation,
  { ignore = [], allow = [] }: UntranslatedOptions,
): "equal" | "empty" | undefined {
  const { own, schema, place } = pair;
  // Only the schema tells text from ids, tags and routes.
  if (typeof own === "string" || schema.kind === "unknown") return undefined;
  const [text, original] = [plainTextOf(own)?.trim(), plainTextOf(pair.source)?.trim()];
  if (original === undefined || (text !== "" && text !== original)) return undefined;

  const isExempt =
    (schema.kind === "string" && schema.isRaw) ||
    languageOf(locale) === languageOf(localeOf(source) ?? "") ||
    !isProse(original) ||
    isIgnored(place.path, ignore) ||
    (text !== "" && allow.some((allowed) => allowed.trim() === text));
  if (isExempt) return undefined;
  return text === "" ? "empty" : "equal";
}
