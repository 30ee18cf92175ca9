// A locale module beside its source module.
import { EQUAL_STRINGS } from "../../module/content/align.js";
import {
  type ObjectPair,
  type Pairs,
  isAddedForm,
  pairContents,
} from "../../module/content/pairs.js";
import type { NamedProperty } from "../../module/syntax/expr.js";
import { once } from "../../names/derive.js";
import { isIgnored } from "../../names/key-paths.js";
import { entryPath, readEntry } from "../../project/entries.js";
import { localeOf, sourceModule } from "../../project/family-locales.js";
import type { LocaleModule, Module, ValFile } from "../../project/val-file.js";
import { pageIdOf } from "../pages/locale-segments.js";
import { evidenceFrom, recordsFor } from "./history.js";

export interface Translation extends Pairs {
  source: Module;
  /** Undefined where the locale has no file. */
  own: ValFile | undefined;
  locale: string;
  /** For `once`. */
  results: Map<unknown, unknown>;
}

/** Undefined for the source module itself, and where there is none that can be read. */
export const translationOf = once((module: LocaleModule): Translation | undefined => {
  const source = sourceModule(module);
  const isComparable = module.definition.content !== undefined && !module.is(source);
  return isComparable && source?.isModule() ? compare(source, module, module.locale) : undefined;
});

/** A module of a family beside its source, or beside itself if it has none. */
export const textsOf = once((module: Module): Translation | undefined => {
  if (module.family.members.length === 0) return undefined;
  const translation = module.isLocaleModule() ? translationOf(module) : undefined;
  return translation ?? compare(module, module, localeOf(module) ?? "");
});

/** Without `own`, each text of the source is absent. */
export function compare(source: Module, own: ValFile | undefined, locale: string): Translation {
  const { content } = source.definition;
  if (!content)
    return { source, own, locale, texts: [], objects: [], surplus: [], results: new Map() };
  const schema = own && source.schema.kind === "unknown" ? own.schema : source.schema;
  const records = recordsFor({ source, own, locale });
  const { texts, objects, surplus } = pairContents(
    content,
    own?.definition?.content ?? "absent",
    schema,
    {
      locale,
      sourcePageId: (url) => pageIdOf(source, url),
      ownPageId: (url) => (own ? pageIdOf(own, url) : url),
      evidence: records.length > 0 ? evidenceFrom(records) : EQUAL_STRINGS,
      readEntry(specifier, side) {
        const module = side === "own" && own ? own : source;
        const entry = readEntry(module, entryPath(module, specifier));
        return "cause" in entry ? undefined : entry;
      },
    },
  );
  return { source, own, locale, texts, objects, surplus, results: new Map() };
}

/** The source's keys that an object must have and lacks. Pages and added forms are not among them. */
export function dueKeys(
  { lacking, place }: ObjectPair,
  ignore: readonly string[],
): NamedProperty[] {
  return lacking
    .filter(
      (pair) => !pair.page && !isAddedForm(pair) && !isIgnored([...place.path, pair.name], ignore),
    )
    .map(({ source }) => source);
}
