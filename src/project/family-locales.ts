// Which locales a family has and needs. A schema can narrow them, so each is asked of a file.
import { once } from "../names/derive.js";
import { fallbackChain } from "../names/fallbacks.js";
import { startsWithLanguage, suffixForm, valFileName } from "../names/file-names.js";
import {
  findLocale,
  isRealLocale,
  likelyLocale,
  regionalFor,
  sameLocale,
  spellLike,
  uniqueLocales,
} from "../names/locales.js";
import { childPath } from "../names/paths.js";
import type { Family, FileLayout, ValFile } from "./val-file.js";
import { SUFFIXES } from "./layouts/suffixes.js";
import type { LocaleList } from "./project.js";
import { sourceAmong } from "./records.js";
import { localesSeenIn } from "./registry.js";
import { isLocaleName } from "./settings.js";

/** The list in `s.locale(…)`, else the project's. `unknown` when the schema computes its list. */
export const declaredLocales = once((file: ValFile): LocaleList | "unknown" | undefined => {
  const lists = file.outline.localeSchemas.map(({ locales }) => locales);
  const list = lists.find((locales) => locales === "unknown" || locales.length > 0);
  if (list === undefined) return file.project.declaredLocales;
  if (list === "unknown") return list;
  const names = uniqueLocales(list.map(({ locale }) => locale).filter(isLocaleName));
  return { names, origin: "s.locale(…) in the schema" };
});

/** The declared locales; with none declared, the real ones in `val.modules`. */
export function requiredLocales(file: ValFile): LocaleList | undefined {
  const declared = declaredLocales(file);
  const list = declared === "unknown" ? undefined : (declared ?? seenLocales(file));
  if (!list || !layoutOf(file).mayLack) return list;
  return {
    ...list,
    names: list.names.filter((name) => moduleFor(file, name) ?? !mayLack(file, name)),
  };
}

export function seenLocales({ project }: ValFile): LocaleList | undefined {
  const { valModules } = project;
  if (!valModules?.facts) return undefined;
  return { names: localesSeenIn(valModules), origin: `the modules in ${valModules.name}` };
}

/** The source locale, if users have named it; a guess from `val.modules` does not count. */
export function declaredSourceLocale(file: ValFile): string | undefined {
  const { settings, declaredLocales: ofProject } = file.project;
  if (settings.sourceLocale !== undefined) return settings.sourceLocale;
  const declared = declaredLocales(file);
  const list = declared === "unknown" ? ofProject : declared;
  return list && sourceAmong(list.names, file);
}

export function sourceLocale(file: ValFile): string | undefined {
  return declaredSourceLocale(file) ?? sourceAmong(seenLocales(file)?.names ?? [], file);
}

/** The module that the others of the family are translated from. */
export const sourceModule = once((file: ValFile): ValFile | undefined => {
  const { family } = file;
  const declared = declaredSourceLocale(file);
  const declaredModule = declared === undefined ? undefined : family.fileFor(declared);
  if (declaredModule) return declaredModule;
  // A base file that cannot be read may have content, so no other file can take its place.
  const { base } = family;
  if (base?.definition || base?.problem) return base.definition ? base : undefined;
  const guessed = sourceLocale(file);
  return guessed === undefined ? undefined : family.fileFor(guessed);
});

/** The locale of a module: its suffix, or the declared source locale that a base file stands for. */
export function localeOf(module: ValFile): string | undefined {
  return module.locale ?? declaredSourceLocale(module);
}

/** Whether a suffix such as `jp_jp` is neither real nor declared. */
export function isMisnamed(module: ValFile, suffix: string): boolean {
  if (isRealLocale(suffix) || findLocale(module.project.declaredNames, suffix)) return false;
  // A suffix like `de-formal` is recognised by its file's schema, and has no standard spelling to check.
  if (suffixForm(suffix) === "word" && startsWithLanguage(suffix)) return false;
  const declared = declaredLocales(module);
  return declared !== "unknown" && findLocale(declared?.names, suffix) === undefined;
}

/** For `fr` where `fr_fr` is declared and has no file: `fr_fr`. */
export function meantByBareLanguage(module: ValFile, suffix: string): string | undefined {
  const declared = declaredLocales(module);
  const meant = typeof declared === "object" ? regionalFor(suffix, declared.names) : undefined;
  return meant !== undefined && !module.family.fileFor(meant) ? meant : undefined;
}

/** A module's locale. In `posts.jp_jp.val.ts` also `ja_jp`, since there the file name is the mistake. */
export const ownLocales = once((module: ValFile): string[] => {
  const locale = localeOf(module);
  if (locale === undefined) return [];
  const meant = isMisnamed(module, locale)
    ? likelyLocale(locale)
    : meantByBareLanguage(module, locale);
  return meant === undefined ? [locale] : [locale, meant];
});

/** The files of a family that have content: its locale modules, and perhaps its base file. */
export function modulesOf(family: Family): ValFile[] {
  const { base, localeModules } = family;
  return [...(base?.definition ? [base] : []), ...localeModules];
}

/** The module for `locale` in the family of `file`. */
export function moduleFor(file: ValFile, locale: string): ValFile | undefined {
  const { family } = file;
  const named = family.fileFor(locale);
  if (named) return named;
  const isBaseLocale = sameLocale(declaredSourceLocale(file), locale);
  return isBaseLocale && family.base?.definition ? family.base : undefined;
}

/** `locale` and then those that it falls back to. */
export function withFallbacks({ project }: ValFile, locale: string): string[] {
  return [locale, ...fallbackChain(project.settings.fallbacks ?? {}, locale)];
}

/** The suffix that a new file for `locale` must have: as in the setting, else like its siblings. */
export function suffixFor({ project, family }: ValFile, locale: string): string {
  return findLocale(project.settings.locales, locale) ?? spellLike(locale, family.locales);
}

/** Where the module for `locale` goes, in the family of `sibling`. */
export function pathFor(
  sibling: ValFile,
  locale: string,
  alongWith: readonly string[] = [],
): string {
  return layoutOf(sibling).pathFor(sibling, suffixFor(sibling, locale), alongWith);
}

/** How messages name that module. */
export function titleFor(sibling: ValFile, locale: string): string {
  return layoutOf(sibling).titleOf(pathFor(sibling, locale), sibling.project);
}

/** The path of a family's base file, or the one that it should get. */
export function basePathOf({ family, valName }: ValFile): string {
  const name = valFileName(family.stem, undefined, valName?.extension ?? "ts");
  return family.base?.path ?? childPath(family.folder, name);
}

export function baseTitleOf(sibling: ValFile): string {
  return layoutOf(sibling).titleOf(basePathOf(sibling), sibling.project);
}

/** Whether a family may go without a locale that the site has. */
export function mayLack(sibling: ValFile, locale: string): boolean {
  return layoutOf(sibling).mayLack?.(sibling, locale) ?? false;
}

function layoutOf({ family }: ValFile): FileLayout {
  return family.members.at(-1)?.layout ?? SUFFIXES;
}

/** Whether a family must be given a file for one of its required locales. */
export function isMissing(module: ValFile, locale: string, required: readonly string[]): boolean {
  const chain = withFallbacks(module, locale);
  if (chain.some((candidate) => moduleFor(module, candidate))) return false;
  // `posts.fr.val.ts` is to be renamed, not copied over.
  if (
    module.family.locales.some((suffix) => sameLocale(meantByBareLanguage(module, suffix), locale))
  )
    return false;
  // A base file that cannot be read may hold the source locale.
  const source = declaredSourceLocale(module);
  if (module.family.base?.problem && chain.some((other) => sameLocale(other, source))) return false;
  // If the last fallback is required and missing too, report only that: adding it fixes both.
  const last = chain.at(-1) ?? locale;
  const endsInRequired =
    withFallbacks(module, last).length === 1 && required.some((other) => sameLocale(other, last));
  return last === locale || !endsInRequired;
}
