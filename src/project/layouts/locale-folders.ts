// Which folders of a Next.js app stand for a locale, by their names.
import { join, sep } from "node:path";
import { derive, once } from "../../names/derive.js";
import { valueForLocale } from "../../names/fallbacks.js";
import { isLocaleSuffix, suffixForm } from "../../names/file-names.js";
import {
  findLocale,
  isRealLocale,
  languageOf,
  localeKey,
  sameLocale,
  uniqueLocales,
} from "../../names/locales.js";
import { byCodePoint, childPath, foldersUpFrom, modulePath } from "../../names/paths.js";
import { APP_FOLDERS, LOCALE_FOLDER, type Route, routeOf } from "../../names/routes.js";
import type { Listing } from "../disk/listing.js";
import { foldersBelow } from "../disk/walk.js";
import type { Project } from "../project.js";
import { localesNamedIn } from "../registry.js";
import { sourceOfSite } from "../records.js";
import { stemsIn } from "../stems.js";

/** `app/(fr_fr)` with the prefix `fr` in it, or `app/fr` alone. */
export interface LocaleFolder {
  path: string;
  locale: string;
  /** Empty if its URLs have none. */
  prefix: string;
  /** The folder below which the routes are repeated. */
  top: string;
  isGroup: boolean;
}

/** A folder that has locale folders in it. */
export interface Level {
  parent: string;
  folders: LocaleFolder[];
  /** Where the base files are: below `[locale]`, or below `parent` if they hold the source locale. */
  home: string;
}

const GROUP = /^\(([^()]+)\)$/;

/** A folder's subfolders by kind, so that no lint goes through all the static ones. */
const subfoldersOf = derive(({ folders }: Listing) => {
  const names = [...folders].sort(byCodePoint);
  return {
    groups: names.flatMap((name) => GROUP.exec(name)?.[1] ?? []),
    parameter: names.find((name) => /^\[[^[.]+\]$/.test(name)),
    byKey: new Map(names.map((name) => [localeKey(name), name])),
  };
});

const knownLocales = once((project: Project): string[] => {
  const facts = project.valModules?.facts;
  const [added, names] = [project.draft?.locales, project.declaredNames];
  const known = uniqueLocales([...names, ...(facts ? localesNamedIn(facts) : [])]);
  // A locale that is being added comes last, as it will once it is written.
  return known.sort((a, b) => Number(!!findLocale(added, a)) - Number(!!findLocale(added, b)));
});

const levelsOf = once<Project, Map<string, Level | undefined>>(() => new Map());

/** The outermost level that has `folder` in a locale folder, or that is the home of such pages. */
export function levelAround(project: Project, folder: string): Level | undefined {
  const { root } = project;
  const app = APP_FOLDERS.map((name) => join(root ?? "", name)).find(
    (path) => below(path, folder) !== undefined,
  );
  if (root === undefined || app === undefined) return undefined;
  const levels = levelsOf(project);
  for (const parent of [...foldersUpFrom(folder)]
    .filter((up) => up.length >= app.length)
    .reverse()) {
    if (!levels.has(parent)) levels.set(parent, readLevel(project, parent));
    const level = levels.get(parent);
    if (level && (folderHolding(level, folder) ?? below(level.home, folder) !== undefined))
      return level;
  }
  return undefined;
}

export function folderHolding({ folders }: Level, folder: string): LocaleFolder | undefined {
  return folders.find(({ path }) => below(path, folder) !== undefined);
}

/** The path of `folder` from `top`, which is empty for `top` itself. */
export function below(top: string, folder: string): string | undefined {
  if (folder === top) return "";
  return folder.startsWith(top + sep) ? folder.slice(top.length + 1) : undefined;
}

export function pageFileIn({ disk }: Project, folder: string): string | undefined {
  const name = stemsIn(disk.list(folder)).get("page")?.base?.name;
  return name === undefined ? undefined : childPath(folder, name);
}

export function routeOfFolder({ root = "" }: Project, folder: string): Route | undefined {
  return routeOf(modulePath(root, childPath(folder, "page")) ?? "");
}

/** The source locale, where the config or Val's settings name it. */
function namedSourceOf(project: Project): string | undefined {
  const { settings, declaredLocales } = project;
  return settings.sourceLocale ?? sourceOfSite(declaredLocales?.names ?? [], project);
}

export function likelySourceOf(project: Project): string | undefined {
  return namedSourceOf(project) ?? knownLocales(project)[0];
}

function readLevel(project: Project, parent: string): Level | undefined {
  const { groups, parameter } = subfoldersOf(project.disk.list(parent));
  const isUsual = LOCALE_FOLDER.test(parameter ?? "");
  const grouped = groups.flatMap((group) => {
    const locale = localeOfGroup(project, parent, group, isUsual);
    return locale === undefined ? [] : { path: childPath(parent, `(${group})`), locale };
  });
  // Deeper in a URL, `it` is more often a topic than Italian.
  const mayHavePrefixes = isUsual || routeOfFolder(project, parent)?.length === 0;
  const plain = (mayHavePrefixes ? knownLocales(project) : []).flatMap((locale) => {
    const isGrouped = grouped.some((group) => sameLocale(group.locale, locale));
    const prefix = isGrouped ? undefined : segmentFolderIn(project, parent, locale, false);
    const path = childPath(parent, prefix ?? "");
    return prefix === undefined ? [] : { path, locale, prefix, top: path, isGroup: false };
  });
  if (grouped.length + plain.length === 0) return undefined;

  const source = namedSourceOf(project);
  const isSourceUnprefixed =
    source !== undefined &&
    !findLocale(
      [...grouped, ...plain].map(({ locale }) => locale),
      source,
    );
  const home =
    parameter !== undefined && (isUsual || holdsSchemas(project, childPath(parent, parameter)))
      ? childPath(parent, parameter)
      : isSourceUnprefixed
        ? parent
        : childPath(parent, "[locale]");
  const folders = grouped.map(({ path, locale }): LocaleFolder => {
    const prefix = prefixIn(project, path, locale, home);
    return { path, locale, prefix, top: join(path, prefix), isGroup: true };
  });
  return { parent, home, folders: [...folders, ...plain] };
}

/** `(it)` and `(hr)` may be departments, so a bare language needs more than its name. */
function localeOfGroup(
  project: Project,
  parent: string,
  group: string,
  isBesideParameter: boolean,
): string | undefined {
  const form = suffixForm(group);
  if (findLocale(knownLocales(project), group)) return group;
  // `(no_ui)` is a misspelled locale only where locales are expected.
  if (form === "locale") return isBesideParameter || isRealLocale(group) ? group : undefined;
  if (form === "word") return undefined;
  const regional = knownLocales(project).filter((known) => sameLocale(languageOf(known), group));
  if (regional.length === 1) return regional[0];
  if (!isBesideParameter) return undefined;
  const { groups } = subfoldersOf(project.disk.list(parent));
  const hasPrefix = project.disk.isFolder(join(parent, `(${group})`, group));
  return hasPrefix || isLocaleSuffix(group, groups, []) ? group : undefined;
}

/** The subfolder that is named as the setting `segments` says, else after the locale or its language. */
function segmentFolderIn(
  project: Project,
  folder: string,
  locale: string,
  isInOwnGroup: boolean,
): string | undefined {
  const { byKey } = subfoldersOf(project.disk.list(folder));
  const language = languageOf(locale);
  // `fr` is for the first French locale that has no folder in its full name.
  const first = knownLocales(project).find(
    (other) =>
      languageOf(other) === language &&
      !byKey.has(localeKey(other)) &&
      !byKey.has(localeKey(`(${other})`)),
  );
  const configured = valueForLocale(project.settings.segments ?? {}, locale);
  const usual = isInOwnGroup || sameLocale(first, locale) ? [locale, language] : [locale];
  const names = configured === undefined ? usual : [configured, ...(isInOwnGroup ? usual : [])];
  return names.map((name) => byKey.get(localeKey(name))).find((name) => name !== undefined);
}

/** Finds a group's URL prefix. One like `no` for `nb_no` is recognised as the only subfolder that is no route. */
function prefixIn(project: Project, group: string, locale: string, home: string): string {
  const { disk, settings } = project;
  const named = segmentFolderIn(project, group, locale, true);
  if (named !== undefined) return named;
  if (valueForLocale(settings.segments ?? {}, locale) === "" || pageFileIn(project, group))
    return "";
  const [only, ...others] = disk.list(group).folders;
  if (only === undefined || others.length > 0 || !/^[\w-]+$/.test(only)) return "";
  const top = childPath(group, only);
  const hasBase = (folder: string, from: string): boolean =>
    pageFileIn(project, join(home, below(from, folder) ?? "")) !== undefined;
  const pages = [...foldersBelow([top], disk)].filter((folder) => pageFileIn(project, folder));
  const isPrefix =
    !pages.some((page) => hasBase(page, group)) && pages.some((page) => hasBase(page, top));
  return isPrefix && !disk.isFolder(childPath(home, only)) ? only : "";
}

/** `[market]` is the locale's parameter if its Val files have no content, and `[slug]` is not. */
function holdsSchemas(project: Project, parameter: string): boolean {
  for (const folder of foldersBelow([parameter], project.disk)) {
    const path = pageFileIn(project, folder);
    if (path !== undefined) return !project.file(path).isModule();
  }
  return false;
}
