// What Val finds when it looks for the page of a route value.
import { fitsRoute, type Route } from "../../names/routes.js";
import type { Edition } from "../../project/edition.js";
import { modulesOf } from "../../project/family-locales.js";
import type { Family, ValFile } from "../../project/val-file.js";
import { wholeOf } from "../../project/layouts/files.js";
import { scopedPagesOf } from "../../project/layouts/scoped-pages.js";
import type { Project } from "../../project/project.js";
import { pagesFor } from "./links.js";
import { pageIdOf, someLocaleHasNoPrefix } from "./locale-segments.js";
import { wrongKeys } from "./page-keys.js";
import { allPageFamilies, pageFamiliesFor } from "./page-search.js";
import {
  hasPage,
  mayHavePage,
  pageEditionsOf,
  pageOf,
  routeWithoutLocale,
  urlsOf,
} from "./pages.js";

/** The localized page that has `url`, if no module with a router has it. */
export function pageWithoutRouter({ project }: ValFile, url: string): ValFile | undefined {
  const modules = pageFamiliesFor(project, url, someLocaleHasNoPrefix(project)).flatMap(modulesOf);
  const lacksRouter = (file: ValFile): boolean =>
    file.schema.kind === "record" && !file.schema.router;
  const owner = modules.find((file) => lacksRouter(file) && hasPage(wholeOf(file), url));
  return owner && !modules.some((file) => !lacksRouter(file) && mayHavePage(wholeOf(file), url))
    ? owner
    : undefined;
}

/** If `url` fits the route of a localized page and no module has it: the pages that may be meant. */
export function pagesNearMissing(
  project: Project,
  reader: Edition | undefined,
  url: string,
): string[] | undefined {
  const isKnownTo = ({ base, localeModules }: Family): boolean =>
    [base ?? [], localeModules].flat().some((file) => mayHavePage(wholeOf(file), url));
  // Check the reader's own locale first, so that a valid link loads no other locale's module.
  const families = pageFamiliesFor(project, url, true);
  const owns = families.map((family) => pagesFor(reader, family));
  if (owns.some((own) => own && mayHavePage(own, url)) || families.some(isKnownTo))
    return undefined;

  const fitting: Edition[] = [];
  for (const [index, family] of families.entries()) {
    if (!pageEditionsOf(family)) continue;
    const own = owns[index];
    // The real mistake is a missing file or a key with the wrong locale, not this link.
    if (!own || isKeyWrong(own.file, url)) return undefined;
    if (routesOf(family, own).some((route) => fitsRoute(route, url))) fitting.push(own);
  }
  if (fitting.length === 0) return undefined;

  // With translated paths, a URL need not be where its folders lead.
  const all = allPageFamilies(project);
  if (all.flatMap(modulesOf).some((file) => hasPage(wholeOf(file), url))) return undefined;
  const sameWithLocale = fitting.flatMap((own) =>
    urlsOf(own).filter((key) => pageIdOf(own, key) === url),
  );
  return sameWithLocale.length > 0 ? sameWithLocale : fitting.flatMap(urlsOf);
}

/** The routes of a localized page, with the prefix of any locale and with none. */
function routesOf(family: Family, own: Edition): Route[] {
  const page = own.routes ? undefined : pageOf(own.file);
  const fixed = pageEditionsOf(family)?.all.flatMap(({ routes }) =>
    routes ? [routes.own, routes.shared] : [],
  );
  const scoped = scopedPagesOf(own.file)?.route;
  return [
    ...(page ? [page.route, routeWithoutLocale(page)] : []),
    ...(scoped ? [scoped] : []),
    ...(fixed ?? []),
  ];
}

function isKeyWrong(own: ValFile, url: string): boolean {
  const page = pageOf(own);
  if (!page || !own.isLocaleModule()) return false;
  return wrongKeys(own, page, {}).some(
    ({ corrections, isCertain }) => isCertain && corrections.includes(url),
  );
}
