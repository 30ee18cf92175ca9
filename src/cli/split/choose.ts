// Which modules are split.
import { basename } from "node:path";
import { pageOf, routerOfModule } from "../../analysis/pages/pages.js";
import { whyShared } from "../../analysis/translations/shared-modules.js";
import { hasText } from "../../analysis/translations/state.js";
import { variablesIn } from "../../module/content/variables.js";
import { isDefaultExport } from "../../module/syntax/facts.js";
import { namesLocale, valueForLocale } from "../../names/fallbacks.js";
import { segmentsOf } from "../../names/routes.js";
import { contentKeys, contentStrings } from "../../project/content.js";
import { titleFor } from "../../project/family-locales.js";
import type { Module, ValFile } from "../../project/val-file.js";
import type { SplitRequest } from "./plan.js";
import { localeFolderOf } from "./routes.js";

export async function chooseModules(
  { site, locale, paths, pages }: SplitRequest,
  files: ValFile[],
  left: Map<string, string>,
): Promise<Module[]> {
  const chosen: Module[] = [];
  const allPages: Module[] = [];
  for (const file of files.filter(({ valName, locale: own }) => valName && own === undefined)) {
    const isNamed = paths.includes(file.path);
    const isPage = file.isModule() && pageOf(file) !== undefined;
    // Pages move together, so they are split together.
    if (paths.length > 0 && !isNamed && !(isPage && pages)) continue;
    if (!isNamed && (await site.isLeftOut(file))) continue;
    if (file.problem) left.set(file.path, file.problem.cause);
    if (!file.isModule()) {
      if (isNamed && !file.problem && !file.family.fileFor(locale))
        left.set(file.path, "it has no content");
      continue;
    }
    if (isPage) allPages.push(file);
    const shared = whyShared(file);
    const reason = shared ?? whyUnsafe(file, locale, { isPage, isNamed, pages });
    const isWanted =
      isNamed || isPage || (!shared && (hasText(file) || (pages && linksToPages(file))));
    if (!isWanted || left.has(file.path)) continue;
    if (reason === undefined) chosen.push(file);
    else left.set(file.path, reason);
  }
  for (const path of paths.filter((named) => !files.some((file) => file.path === named))) {
    left.set(path, "it is not in this project");
  }

  const blocker = pages ? allPages.find(({ path }) => left.has(path)) : undefined;
  if (!blocker || localeFolderOf(blocker.project)) return chosen;
  for (const { path } of allPages.filter((page) => !left.has(page.path))) {
    left.set(path, `all pages move together, and ${blocker.label} cannot`);
  }
  return chosen.filter((module) => !allPages.includes(module));
}

function whyUnsafe(
  module: Module,
  locale: string,
  { isPage, isNamed, pages }: Record<"isPage" | "isNamed" | "pages", boolean>,
): string | undefined {
  const { facts, definition, definitions, family, project } = module;
  const { call, schema, content, path } = definition;
  const router = routerOfModule(module);
  if (facts.path !== module.path) return "it is a symbolic link";
  if (family.fileFor(locale)) return `${titleFor(module, locale)} exists already`;
  if (
    !schema ||
    !content ||
    path?.kind !== "string" ||
    definitions.length > 1 ||
    !isDefaultExport(facts, call)
  ) {
    return "it is not one plain `export default c.define(path, schema, content)`";
  }
  if (variablesIn(content, facts, project.evaluator).length > 0)
    return "its content holds a variable";
  if (module.outline.localeSchemas.length > 0)
    return "it keeps its locales in one file, with s.locale()";
  if (router?.name === "tanstack")
    return "the name of a TanStack route's file is its URL, and cannot take a locale";
  if (router && !isPage) return "it has a router, but is no page.val file under app/";
  if (isPage && !pages)
    return "it is a page, and splitting those changes URLs. Pass --pages to do so";
  if (module.schema.kind === "unknown" && (isPage || !isNamed))
    return "its schema cannot be known without running code";
  return isPage ? whyPageIsUnsafe(module, locale) : undefined;
}

function whyPageIsUnsafe(module: Module, locale: string): string | undefined {
  const page = pageOf(module);
  if (!page || !contentKeys(module)?.isComplete) return "its URLs are not written out";
  if (page.urls.some(({ value }) => value.kind === "call"))
    return "its pages are loaded one by one, which only fetchValRoute can do";
  const folder = localeFolderOf(module.project);
  if (folder === undefined) return undefined;
  const index = page.localeSegment?.index;
  if (index === undefined)
    return `the site has ${basename(folder)} already, and this page is not in it`;
  const { segments } = module.project.settings;
  const other = page.urls.find(
    ({ key }) => !namesLocale(segmentsOf(key.value)?.[index] ?? "", locale, segments),
  );
  return other && valueForLocale(segments ?? {}, locale) !== ""
    ? `"${other.key.value}" is not a URL of ${locale}`
    : undefined;
}

/** Each locale needs its own links. */
function linksToPages(module: Module): boolean {
  return contentStrings(module).some(
    ({ node, schema }) =>
      (schema.kind === "route" || schema.kind === "keyOf") && node.value.startsWith("/"),
  );
}
