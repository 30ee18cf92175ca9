import { join } from "node:path";
import {
  APP_FOLDERS,
  type RoutePart,
  decodeSegment,
  routePartOf,
  segmentsOf,
} from "../../names/routes.js";
import { derive } from "../../project/disk/derive.js";
import type { Listing } from "../../project/disk/listing.js";
import type { Family } from "../../project/family.js";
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

/** The `page` families whose route `url` fits. It enters only the folders that the URL leads to. */
export function pageFamiliesFor(project: Project, url: string): Family[] {
  const { root, disk } = project;
  const segments = segmentsOf(url);
  if (root === undefined || !segments) return [];
  const families: Family[] = [];
  const seen = new Set<string>();

  const enter = (path: string, index: number): void => {
    const folder = disk.realPath(path);
    // A link may lead back up.
    const state = `${String(index)} ${folder}`;
    if (seen.has(state)) return;
    seen.add(state);

    const segment = segments[index];
    if (segment === undefined) families.push(project.family(folder, "page"));
    const { byText, others } = branchesOf(disk.list(folder));
    const exact = segment === undefined ? undefined : byText.get(decodeSegment(segment));
    if (exact !== undefined) enter(join(folder, exact), index + 1);
    for (const { name, part } of others) {
      if (part === "nothing") {
        enter(join(folder, name), index);
      } else if (segment !== undefined || (part.kind === "catchAll" && part.isOptional)) {
        enter(join(folder, name), part.kind === "catchAll" ? segments.length : index + 1);
      }
    }
  };

  for (const app of APP_FOLDERS) if (disk.isFolder(join(root, app))) enter(join(root, app), 0);
  return families;
}
