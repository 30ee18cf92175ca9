// The modules that a locale module's schema refers to, and whether they are of its locale.
import type { ModuleValue } from "../../module/schema/values.js";
import type { Import, StringExpr } from "../../module/syntax/expr.js";
import { isValFile } from "../../names/file-names.js";
import { findLocale, sameLocale } from "../../names/locales.js";
import { contentStrings } from "../../project/content.js";
import type { Edition, Editions } from "../../project/edition.js";
import {
  declaredSourceLocale,
  ownLocales,
  sourceLocale,
  withFallbacks,
} from "../../project/family-locales.js";
import { editionsInFiles, wholeOf } from "../../project/layouts/files.js";
import type { LocaleModule, ValFile } from "../../project/val-file.js";

export interface ForeignReference {
  target: ValFile;
  /** The module that it should be, if that exists. */
  expected: ValFile | undefined;
  /** The file that imports the target, which may be the module itself. */
  importer: ValFile;
  from: Import | undefined;
}

/** The references of `module` that reach another locale, once for each import and target. */
export function foreignReferences(module: LocaleModule): ForeignReference[] {
  const { project, outline } = module;
  const targetOf = ({ file }: ModuleValue): ValFile => project.file(file.path);
  const handedOver = new Set(outline.handedOver.map(targetOf));
  const found: ForeignReference[] = [];

  for (const value of [...outline.referred, ...outline.handedOver]) {
    const target = targetOf(value);
    const importer = project.file((value.via ?? value).file.path);
    const from = value.via?.from;
    if (found.some((other) => other.target === target && other.from === from)) continue;
    if (!isForeign(target, module)) continue;
    const expected = expectedModule(target, module);
    // Code that cannot be read may pick the right one of several, and may ignore what it imports.
    const isCertain =
      outline.referred.includes(value) ||
      (importer.is(module) && !(expected && handedOver.has(expected)));
    if (isCertain) found.push({ target, expected, importer, from });
  }
  return found;
}

/** Each `{ view: path }` that names a module of another locale, with the path that it should have. */
export function foreignViews(
  module: LocaleModule,
): { node: StringExpr; target: ValFile; path: string }[] {
  return contentStrings(module).flatMap(({ node, schema }) => {
    const target =
      schema.kind === "view" && isValFile(node.value)
        ? module.project.fileAt(node.value)
        : undefined;
    const path =
      target && isForeign(target, module) ? expectedModule(target, module)?.modulePath : undefined;
    return target && path !== undefined ? { node, target, path } : [];
  });
}

/** The module of the family of `target` that `module` should refer to. */
export function expectedModule(target: ValFile, module: LocaleModule): ValFile | undefined {
  const editions = editionsInFiles(target);
  return editions && expectedEdition(editions, wholeOf(module))?.file;
}

/** The edition that a reader should get: that of its locale, else of the nearest fallback. */
export function expectedEdition(editions: Editions, reader: Edition): Edition | undefined {
  for (const locale of withFallbacks(reader.file, reader.locale)) {
    const found = editions.for(locale) ?? baseAsGuessedSource(editions, locale);
    if (found) return found;
  }
  return undefined;
}

function isForeign(target: ValFile, module: LocaleModule): boolean {
  if (target.family.members.length === 0) return false;
  if (findLocale(ownLocales(module), target.locale ?? "")) return false;
  const isBase = target.locale === undefined;
  if (isBase && sameLocale(declaredSourceLocale(target), module.locale)) return false;
  return !target.is(expectedModule(target, module));
}

function baseAsGuessedSource({ source }: Editions, locale: string): Edition | undefined {
  return source?.locale === "" && sameLocale(sourceLocale(source.file), locale)
    ? source
    : undefined;
}
