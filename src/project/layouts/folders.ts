// Pages in locale folders: `app/(fr_fr)/fr/blog/page.val.ts`, over `app/[locale]/blog/page.val.ts`.
import { dirname, join } from "node:path";
import { once } from "../../names/derive.js";
import { namesLocale, valueForLocale } from "../../names/fallbacks.js";
import { valFileName } from "../../names/file-names.js";
import {
  fullSegmentOf,
  isRealLocale,
  languageOf,
  sameLocale,
  writeLike,
} from "../../names/locales.js";
import { pathBelow } from "../../names/paths.js";
import { foldersBelow } from "../disk/walk.js";
import type { FileLayout, ValFile } from "../val-file.js";
import type { Project } from "../project.js";
import {
  below,
  folderHolding,
  type Level,
  levelAround,
  likelySourceOf,
  type LocaleFolder,
  pageFileIn,
  routeOfFolder,
} from "./locale-folders.js";

export const FOLDERS: FileLayout = {
  homeOf(file) {
    const folder = dirname(file.path);
    const level = file.valName?.title === "page" ? levelAround(file.project, folder) : undefined;
    const own = level && folderHolding(level, folder);
    return own && { folder: homeOfPage(file, level, own), stem: "page" };
  },

  membersAt(project, { folder, stem }) {
    const level = stem === "page" ? levelAround(project, folder) : undefined;
    const rest = level && !folderHolding(level, folder) ? below(level.home, folder) : undefined;
    if (!level || rest === undefined) return [];
    const shared = routeOfFolder(project, join(level.parent, rest));
    const index = routeOfFolder(project, level.parent)?.length ?? 0;
    const members = level.folders.flatMap((own) => {
      const path =
        pageFileIn(project, join(own.top, rest)) ?? movedPagesIn(project, level, own).get(folder);
      if (path === undefined) return [];
      const route = routeOfFolder(project, dirname(path));
      const prefix = below(own.top, dirname(path)) === undefined ? "" : own.prefix;
      const routes = route && shared && { own: route, shared, index, prefix };
      return { path, locale: own.locale, layout: FOLDERS, routes };
    });
    // `app/en/terms` alone, with no counterpart and no base, is a page that all readers share.
    const [only, ...others] = members;
    const isAlone = only && others.length === 0 && !hasPageFiles(project, folder);
    return isAlone && !folderHolding(level, dirname(only.path))?.isGroup ? [] : members;
  },

  pathFor({ project, family, valName }, locale, alongWith) {
    const level = levelAround(project, family.folder);
    const top = level ? topFor(project, level, locale, alongWith) : family.folder;
    const rest = (level && below(level.home, family.folder)) ?? "";
    return join(top, rest, valFileName("page", undefined, valName?.extension ?? "ts"));
  },

  // Pages that each have their own code may differ between locales, in their paths too.
  mayLack(sibling, locale) {
    const { project, family } = sibling;
    const level = levelAround(project, family.folder);
    if (!level || sharesRoute(sibling)) return false;
    const source = likelySourceOf(project) ?? "";
    if (!family.fileFor(source) && !family.base) return true;
    const own = level.folders.find((folder) => sameLocale(folder.locale, locale));
    return (own ? pagesIn(project, own) : []).some((page) => {
      const other = page.family;
      return page.locale === undefined || (!other.base && !other.fileFor(source));
    });
  },

  titleOf: (path, { root = "" }) => pathBelow(root, path) ?? path,
};

/** Whether a family's locale modules share the code and the schema of one route. */
export function sharesRoute({ project, family }: ValFile): boolean {
  const level = levelAround(project, family.folder);
  return level?.home !== level?.parent && hasPageFiles(project, family.folder);
}

function hasPageFiles({ disk }: Project, folder: string): boolean {
  return [...disk.list(folder).files].some((name) => name.startsWith("page."));
}

function pagesIn(project: Project, { path }: LocaleFolder): ValFile[] {
  return [...foldersBelow([path], project.disk)].flatMap((folder) => {
    const page = pageFileIn(project, folder);
    return page === undefined ? [] : project.file(page);
  });
}

/** The same path below `[locale]`. A page in a translated folder belongs to the base that it imports. */
function homeOfPage(page: ValFile, level: Level, own: LocaleFolder): string {
  const { project } = page;
  const folder = dirname(page.path);
  const mirror = join(level.home, below(own.top, folder) ?? below(own.path, folder) ?? "");
  const facts = hasPageFiles(project, mirror) ? undefined : page.facts;
  for (const { specifier, names } of facts?.imports ?? []) {
    if (!facts || !names.some(({ imported, isType }) => imported !== "default" && !isType))
      continue;
    const base = project.imported(specifier.value, facts);
    const home = base?.valName?.title === "page" ? dirname(base.path) : undefined;
    const rest =
      home === undefined || folderHolding(level, home) ? undefined : below(level.home, home);
    if (home && rest !== undefined && !pageFileIn(project, join(own.top, rest))) return home;
  }
  return mirror;
}

const movedPagesOf = once<Project, Map<LocaleFolder, Map<string, string>>>(() => new Map());

/** A locale's pages by their home. Only a family that has no page in the usual place asks for them. */
function movedPagesIn(project: Project, level: Level, own: LocaleFolder): Map<string, string> {
  const known = movedPagesOf(project);
  const pages =
    known.get(own) ??
    new Map(pagesIn(project, own).map((page) => [homeOfPage(page, level, own), page.path]));
  known.set(own, pages);
  return pages;
}

/** The locale's folder, or a new one that is named as the others are. */
function topFor(
  project: Project,
  { parent, folders }: Level,
  locale: string,
  alongWith: readonly string[],
): string {
  const existing = folders.find((folder) => sameLocale(folder.locale, locale));
  if (existing) return existing.top;
  const example = folders.find((folder) => namesLocale(folder.prefix, folder.locale))?.prefix;
  const alike = example === undefined ? languageOf(locale) : writeLike(locale, example);
  const rivals = [
    ...folders.map((folder) => folder.locale),
    ...project.declaredNames,
    ...alongWith,
  ];
  const isShared =
    !isRealLocale(locale) ||
    folders.some(({ prefix }) => sameLocale(prefix, alike)) ||
    rivals.some((other) => !sameLocale(other, locale) && sameLocale(languageOf(other), alike));
  const prefix =
    valueForLocale(project.settings.segments ?? {}, locale) ??
    (isShared ? fullSegmentOf(locale) : alike);
  const hasGroup = prefix === "" || folders.some(({ isGroup }) => isGroup);
  return join(parent, hasGroup ? `(${locale})` : "", prefix);
}
