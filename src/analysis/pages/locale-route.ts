// The route whose parameter is the locale, and what each locale has as that parameter.
import { dirname, join } from "node:path";
import { once } from "../../names/derive.js";
import { valueForLocale } from "../../names/fallbacks.js";
import { fullSegmentOf, isRealLocale, languageOf, sameLocale } from "../../names/locales.js";
import { LOCALE_FOLDER, routePartOf } from "../../names/routes.js";
import { levelAround } from "../../project/layouts/locale-folders.js";
import type { Project } from "../../project/project.js";
import { appFoldersOf } from "./page-search.js";

/** The folder for the locale, if the app has one, directly or in a group. */
export const localeFolderOf = once((project: Project): string | undefined => {
  const pending = appFoldersOf(project).slice(0, 1);
  for (const folder of pending) {
    for (const name of project.disk.list(folder).folders) {
      if (LOCALE_FOLDER.test(name)) return join(folder, name);
      if (routePartOf(name) === "nothing") pending.push(join(folder, name));
    }
  }
  return undefined;
});

/** The prefix of a locale's URLs, where its folder or the setting `segments` says. Empty if they have none. */
export function knownPrefixOf(project: Project, locale: string): string | undefined {
  const folder = localeFolderOf(project);
  const level = folder === undefined ? undefined : levelAround(project, folder);
  const own =
    level?.parent === dirname(folder ?? "")
      ? level.folders.find((other) => sameLocale(other.locale, locale))
      : undefined;
  return own?.prefix ?? valueForLocale(project.settings.segments ?? {}, locale);
}

/** The locale's known prefix, else its language. If one of `others` shares the language, the full locale. */
export function prefixOf(project: Project, locale: string, others: readonly string[]): string {
  const isShared =
    !isRealLocale(locale) ||
    others.some((other) => !sameLocale(other, locale) && languageOf(other) === languageOf(locale));
  return knownPrefixOf(project, locale) ?? (isShared ? fullSegmentOf(locale) : languageOf(locale));
}
