// Moves the suffixed pages that an earlier `split` wrote into locale folders, where Studio can add and rename them.
import { dirname, join } from "node:path";
import { localeFolderOf, prefixOf } from "../../analysis/pages/locale-route.js";
import { hasNoPrefix, usedSegments } from "../../analysis/pages/locale-segments.js";
import { pageOf, routerOfModule } from "../../analysis/pages/pages.js";
import { groupBy } from "../../names/lists.js";
import { localeKey } from "../../names/locales.js";
import { pathBelow } from "../../names/paths.js";
import { fitsRoute } from "../../names/routes.js";
import { routeOfFolder } from "../../project/layouts/locale-folders.js";
import { SUFFIXES } from "../../project/layouts/suffixes.js";
import { configFileOf } from "../../project/root.js";
import type { LocaleModule, Module, ValFile } from "../../project/val-file.js";
import { specifierFrom } from "../app-code/specifiers.js";
import type { SplitJob } from "../job.js";
import { pathInLocaleFolder } from "./routes.js";

/** Each such page with its new path. `left` gains those that must stay, with the reason. */
export function planUpgrades(
  files: readonly ValFile[],
  left: Map<string, string>,
): Map<Module, string> {
  const upgrades = new Map<Module, string>();
  const pages = files.filter((file): file is LocaleModule => {
    const router =
      file.member?.layout === SUFFIXES && file.isModule() && pageOf(file)
        ? routerOfModule(file)
        : undefined;
    // The proposal's `nextAppRouter({ … })` is meant for suffixes.
    return router !== undefined && !router.isCalled;
  });
  const prefixes = new Map(
    [...groupBy(pages, ({ locale }) => localeKey(locale))].map(([key, own]) => [
      key,
      new Set(own.flatMap((page) => (hasNoPrefix(page) ? "" : usedSegments(page)))),
    ]),
  );

  for (const together of groupBy(pages, ({ family }) => family).values()) {
    const planned = together.map((page) => {
      const { project, locale, path } = page;
      const [prefix = prefixOf(project, locale, page.family.locales), other] =
        prefixes.get(localeKey(locale)) ?? [];
      const folder = localeFolderOf(project);
      if (folder === undefined || pathBelow(folder, path) === undefined)
        return "it is not under the app's [locale] folder";
      if (other !== undefined)
        return `the URLs of ${locale} begin with both /${prefix} and /${other}`;
      const to = pathInLocaleFolder(folder, path, locale, prefix);
      const route = routeOfFolder(project, dirname(to)) ?? [];
      const stray = pageOf(page)?.urls.find(({ key }) => !fitsRoute(route, key.value));
      if (stray) return `Val would reject its URL "${stray.key.value}" in a locale folder`;
      return project.disk.isFile(to) ? `${project.file(to).label} is in its way` : { page, to };
    });
    const reason = planned.find((plan) => typeof plan === "string");
    for (const { path } of together) if (reason !== undefined) left.set(path, reason);
    for (const plan of together.some(({ path }) => left.has(path)) ? [] : planned)
      if (typeof plan !== "string") upgrades.set(plan.page, plan.to);
  }
  return upgrades;
}

/** Puts Val's router back where the site's own stood, once no suffixed page needs that. Gives its file, if that can go. */
export function restoreRouter(job: SplitJob): string | undefined {
  const { project, sources, upgrades } = job;
  const router = ["ts", "js"]
    .map((extension) => sources.get(join(job.root, `locale-router.val.${extension}`)))
    .find(Boolean);
  const isNeeded = [...sources.values()].some(
    ({ file }) =>
      file.member?.layout === SUFFIXES &&
      file.isModule() &&
      !upgrades.has(file) &&
      pageOf(file) &&
      routerOfModule(file),
  );
  if (!router || upgrades.size === 0 || isNeeded) return undefined;

  const config = project.file(configFileOf(project) ?? "");
  let isStillUsed = false;
  for (const source of sources.values()) {
    const { facts } = source.file;
    for (const { specifier, names } of facts.imports) {
      if (!router.file.is(project.imported(specifier.value, facts))) continue;
      const [name, other] = names;
      const uses = source.tree.referencesTo(name?.local ?? "");
      if (other || name?.imported !== "localeRouter" || uses.length === 0) {
        isStillUsed = true;
        continue;
      }
      const written = facts.imports.find((from) =>
        config.is(project.imported(from.specifier.value, facts)),
      )?.specifier.value;
      const code = config.facts?.exports.has("nextAppRouter")
        ? source.importName("nextAppRouter", written ?? specifierFrom(job, source, config.path))
        : `${source.importName("Internal", "@valbuild/core")}.nextAppRouter`;
      for (const { node } of uses) {
        source.replace(node, code);
        source.gone.add(node);
      }
    }
  }
  return isStillUsed ? undefined : router.file.path;
}
