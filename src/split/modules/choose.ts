// Which modules are split.
import { localeFolderOf } from "../../analysis/pages/locale-route.js";
import { pageOf } from "../../analysis/pages/pages.js";
import { whyShared } from "../../analysis/translations/shared-modules.js";
import { hasText } from "../../analysis/translations/state.js";
import { contentStrings } from "../../project/content.js";
import type { Module, ValFile } from "../../project/val-file.js";
import type { SplitRequest } from "../request.js";
import { whyUnsafe } from "../../workspace/why-not-split.js";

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

/** Each locale needs its own links. */
function linksToPages(module: Module): boolean {
  return contentStrings(module).some(
    ({ node, schema }) =>
      (schema.kind === "route" || schema.kind === "keyOf") && node.value.startsWith("/"),
  );
}
