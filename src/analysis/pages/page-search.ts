import { join } from "node:path";
import { derive, once } from "../../names/derive.js";
import { isValFile } from "../../names/file-names.js";
import { modulePath } from "../../names/paths.js";
import {
  APP_FOLDERS,
  type Route,
  type RoutePart,
  decodeSegment,
  fitsRoute,
  routePartOf,
  segmentsOf,
} from "../../names/routes.js";
import { ROUTES_FOLDERS, tanstackRouteOf } from "../../names/tanstack-routes.js";
import type { Listing } from "../../project/disk/listing.js";
import { foldersBelow } from "../../project/disk/walk.js";
import type { Family } from "../../project/val-file.js";
import type { Project } from "../../project/project.js";

/** A folder's subfolders by what they match, so that a search never goes through all static ones. */
const branchesOf = derive(({ folders }: Listing) => {
  const byText = new Map<string, string>();
  const others: { name: string; part: RoutePart | "nothing" }[] = [];
  for (const name of [...folders].sort()) {
    const part = routePartOf(name);
    if (part === "private") continue;
    if (part !== "nothing" && part.kind === "static") byText.set(part.text, name);
    else others.push({ name, part });
  }
  return { byText, others };
});

/**
 * The families of pages whose route `url` fits. It enters only the folders that the URL leads to.
 * With `mayLackLocale`, one parameter of the route may be left out.
 */
export function pageFamiliesFor(project: Project, url: string, mayLackLocale: boolean): Family[] {
  const { disk } = project;
  const segments = segmentsOf(url);
  if (!segments) return [];
  const families = new Set<Family>();
  const seen = new Set<string>();

  const enter = (path: string, index: number, maySkip: boolean): void => {
    const folder = disk.realPath(path);
    // A symbolic link may point back to a parent folder.
    const state = `${String(index)} ${String(maySkip)} ${folder}`;
    if (seen.has(state)) return;
    seen.add(state);

    const segment = segments[index];
    if (segment === undefined) families.add(project.familyIn(folder, "page"));
    const { byText, others } = branchesOf(disk.list(folder));
    const exact = segment === undefined ? undefined : byText.get(decodeSegment(segment));
    if (exact !== undefined) enter(join(folder, exact), index + 1, maySkip);
    for (const { name, part } of others) {
      if (maySkip && part !== "nothing" && part.kind === "parameter")
        enter(join(folder, name), index, false);
      if (part === "nothing") {
        enter(join(folder, name), index, maySkip);
      } else if (segment !== undefined || (part.kind === "catchAll" && part.isOptional)) {
        enter(join(folder, name), part.kind === "catchAll" ? segments.length : index + 1, maySkip);
      }
    }
  };

  for (const app of appFoldersOf(project)) enter(app, 0, mayLackLocale);
  for (const { route, family } of tanstackPagesOf(project)) {
    const bare = route.filter(
      (_, index) => !mayLackLocale || index !== route.findIndex(({ kind }) => kind === "parameter"),
    );
    if (fitsRoute(route, url) || fitsRoute(bare, url)) families.add(family());
  }
  return [...families];
}

const tanstackPagesOf = once((project: Project): { route: Route; family: () => Family }[] => {
  const { root = "", disk } = project;
  const tops = ROUTES_FOLDERS.map((name) => join(root, name)).filter(
    (top) => root && disk.isFolder(top),
  );
  return [...foldersBelow(tops, disk)].flatMap((folder) =>
    [...disk.list(folder).files].filter(isValFile).flatMap((name) => {
      const path = join(folder, name);
      const route = tanstackRouteOf(modulePath(root, path) ?? "");
      return route ? { route, family: () => project.file(path).family } : [];
    }),
  );
});

export function allPageFamilies(project: Project): Family[] {
  const { disk } = project;
  const ofNext = [...foldersBelow(appFoldersOf(project), disk)].map((folder) =>
    project.familyIn(disk.realPath(folder), "page"),
  );
  return [...ofNext, ...tanstackPagesOf(project).map(({ family }) => family())];
}

export function appFoldersOf({ root, disk }: Project): string[] {
  const folders = root === undefined ? [] : APP_FOLDERS.map((app) => join(root, app));
  return folders.filter((folder) => disk.isFolder(folder));
}
