// Why `split` leaves a module as it is.
import { basename } from "node:path";
import { localeFolderOf } from "../analysis/pages/locale-route.js";
import { pageOf, routerOfModule } from "../analysis/pages/pages.js";
import { variablesIn } from "../module/content/variables.js";
import { isDefaultExport } from "../module/syntax/facts.js";
import { namesLocale, valueForLocale } from "../names/fallbacks.js";
import { segmentsOf } from "../names/routes.js";
import { contentKeys } from "../project/content.js";
import { editionsOf } from "../project/editions.js";
import { titleFor } from "../project/family-locales.js";
import { FOLDERS } from "../project/layouts/folders.js";
import type { Module } from "../project/val-file.js";

export function whyUnsafe(
  module: Module,
  locale: string,
  { isPage, isNamed, pages }: Record<"isPage" | "isNamed" | "pages", boolean>,
): string | undefined {
  const { facts, definition, definitions, family, project } = module;
  const { call, schema, content, path } = definition;
  const router = routerOfModule(module);
  if ((editionsOf(module) && !family.firstModule) || module.outline.localeSchemas.length > 0)
    return "it holds its locales itself, and needs no split";
  if (facts.path !== module.path) return "it is a symbolic link";
  if (family.fileFor(locale)) return `${titleFor(module, locale)} exists already`;
  if (family.members.some(({ layout }) => layout === FOLDERS))
    return "its translations are in locale folders already";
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

  if (router?.name === "tanstack")
    return "the name of a TanStack route's file is its URL, and cannot take a locale. Give the route a {-$locale} parameter instead, and its router a schema for that, such as { locale: s.locale() }";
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
