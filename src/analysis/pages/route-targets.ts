// What Val finds when it looks for the page of a route value.
import { fitsRoute } from "../../names/routes.js";
import { modulesOf } from "../../project/family-locales.js";
import type { Family, ValFile } from "../../project/val-file.js";
import { pageModuleFor } from "./links.js";
import { pageIdOf, someLocaleHasNoPrefix } from "./locale-segments.js";
import { wrongKeys } from "./page-keys.js";
import { allPageFamilies, pageFamiliesFor } from "./page-search.js";
import { hasPage, mayHavePage, pageOf, routeWithoutLocale } from "./pages.js";

/** The localized page that has `url`, if no module with a router has it. */
export function pageWithoutRouter({ project }: ValFile, url: string): ValFile | undefined {
  const modules = pageFamiliesFor(project, url, someLocaleHasNoPrefix(project)).flatMap(modulesOf);
  const lacksRouter = (file: ValFile): boolean =>
    file.schema.kind === "record" && !file.schema.router;
  const owner = modules.find((file) => lacksRouter(file) && hasPage(file, url));
  return owner && !modules.some((file) => !lacksRouter(file) && mayHavePage(file, url))
    ? owner
    : undefined;
}

/** If `url` fits the route of a localized page and no module has it: the pages that may be meant. */
export function pagesNearMissing(module: ValFile, url: string): string[] | undefined {
  const { project } = module;
  const isKnownTo = ({ base, localeModules }: Family): boolean =>
    [base ?? [], localeModules].flat().some((file) => mayHavePage(file, url));
  // The locale's own module comes first, so that a right link needs no other.
  const families = pageFamiliesFor(project, url, true);
  const owns = families.map((family) => pageModuleFor(module, family));
  if (owns.some((own) => own && mayHavePage(own, url)) || families.some(isKnownTo))
    return undefined;

  const fitting: ValFile[] = [];
  for (const [index, family] of families.entries()) {
    if (family.members.length === 0) continue;
    const own = owns[index];
    // The missing file, or the key with the wrong locale, is the mistake.
    if (!own || isKeyWrong(own, url)) return undefined;
    const page = pageOf(own);
    if (page && [page.route, routeWithoutLocale(page)].some((route) => fitsRoute(route, url))) {
      fitting.push(own);
    }
  }
  if (fitting.length === 0) return undefined;

  // With translated paths, a URL need not be where its folders lead.
  const all = allPageFamilies(project);
  if (all.flatMap(modulesOf).some((file) => hasPage(file, url))) return undefined;
  const urlsOf = (file: ValFile | undefined): string[] =>
    (file && pageOf(file))?.urls.map(({ key }) => key.value) ?? [];
  const sameWithLocale = fitting.flatMap((own) =>
    urlsOf(own).filter((key) => pageIdOf(own, key) === url),
  );
  return sameWithLocale.length > 0 ? sameWithLocale : fitting.flatMap(urlsOf);
}

function isKeyWrong(own: ValFile, url: string): boolean {
  const page = pageOf(own);
  if (!page || !own.isLocaleModule()) return false;
  return wrongKeys(own, page, {}).some(
    ({ corrections, isCertain }) => isCertain && corrections.includes(url),
  );
}
