import { localeFolderOf, prefixOf } from "../../analysis/pages/locale-route.js";
import { pageFamiliesFor } from "../../analysis/pages/page-search.js";
import { hasPage } from "../../analysis/pages/pages.js";
import { proxyGaps } from "../../analysis/pages/proxy.js";
import { routesOfSite } from "../../analysis/pages/url-table.js";
import { findLocale } from "../../names/locales.js";
import { pathBelow } from "../../names/paths.js";
import type { Route } from "../../names/routes.js";
import { modulesOf } from "../../project/family-locales.js";
import { wholeOf } from "../../project/layouts/files.js";
import type { Changes } from "../../workspace/draft/changes.js";
import { nextConfigText } from "../../workspace/locales/prefixes.js";
import type { Plan } from "../../workspace/locales/plan.js";
import { CommandError } from "../../workspace/errors.js";
import { failOnGaps } from "../../workspace/problems.js";
import type { Site } from "../../workspace/site.js";

// A new locale gives each page a new URL, which the site's proxy must know too.

/** Fails where the proxy may guard a page that would be open in a new locale. Gives what is left to do. */
export function checkProxy(
  site: Site,
  changes: Changes,
  { added, siteLocales, source }: Plan,
  force: boolean,
): string[] {
  const project = site.project(changes.draft);
  const folder = localeFolderOf(project);
  const locales = added.filter((locale) => !findLocale(siteLocales, locale));
  if (folder === undefined || source === undefined || locales.length === 0) return [];
  const pages = routesOfSite(project)
    .filter(({ kind, path }) => kind === "page" && pathBelow(folder, path) !== undefined)
    .map(({ route }) => route.slice(1));
  const from = prefixOf(project, source, []);
  for (const locale of locales)
    failIfTaken(
      site,
      from === "" ? pages : undefined,
      locale,
      prefixOf(project, locale, [...siteLocales, ...added]),
    );
  const gaps = locales.flatMap((locale) =>
    proxyGaps(project, pages, from, prefixOf(project, locale, [...siteLocales, ...added])),
  );
  if (!force) failOnGaps(gaps.filter(({ isSelective }) => isSelective));
  return gaps.map(({ place, problem }) => `${place}: ${problem}`);
}

/** Fails if the new prefix, such as `/it`, is already the URL of a page. `pages` are those of a source without a prefix. */
function failIfTaken(
  site: Site,
  pages: readonly Route[] | undefined,
  locale: string,
  prefix: string,
): void {
  const project = site.project();
  const isRedirected = new RegExp(`source["']?: ["']/${prefix}["'/]`).test(nextConfigText(project));
  const isKey =
    pages &&
    pageFamiliesFor(project, `/${prefix}`, true)
      .flatMap(modulesOf)
      .some((module) => hasPage(wholeOf(module), `/${prefix}`));
  if (
    prefix === "" ||
    (!isKey &&
      !isRedirected &&
      !pages?.some(([first]) => first?.kind === "static" && first.text === prefix))
  )
    return;
  throw new CommandError(
    `The site has ${isRedirected && !pages ? "a redirect, perhaps of a page that `split` has moved," : "a page"} at /${prefix}, which ${locale} would need. Give ${locale} another prefix in the setting \`segments\`. Nothing was changed.`,
  );
}
