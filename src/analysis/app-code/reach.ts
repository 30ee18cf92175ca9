// Whether the routes below `[locale]` use a file, and so show it to the readers of every locale.
import { join, sep } from "node:path";
import { once } from "../../names/derive.js";
import { isValFile } from "../../names/file-names.js";
import { pathBelow, withoutExtension } from "../../names/paths.js";
import { foldersBelow } from "../../project/disk/walk.js";
import type { ValFile } from "../../project/val-file.js";
import { localeFolderOf } from "../pages/locale-route.js";

const ENTRY = /^(?:layout|template|page|not-found|error|loading|default)$/;

/** It follows the imports from the top layout on, so a site's frame is found first. */
export const isInLocaleRoutes = once((file: ValFile): boolean => {
  const { project } = file;
  const top = localeFolderOf(project);
  if (top === undefined) return false;
  if (pathBelow(top, file.path) !== undefined) return true;
  const seen = new Set<string>();
  const reaches = (start: string): boolean => {
    const pending = new Set([start]);
    for (const path of pending) {
      if (path === file.path) return true;
      if (seen.has(path) || isValFile(path) || path.includes(`${sep}node_modules${sep}`)) continue;
      seen.add(path);
      const { facts } = project.file(path);
      const values = facts?.imports
        .filter(({ isValue }) => isValue)
        .map(({ specifier }) => specifier.value);
      for (const specifier of [...(values ?? []), ...(facts?.dynamicImports ?? [])])
        pending.add(project.resolver.resolve(specifier, path) ?? path);
    }
    return false;
  };
  for (const folder of foldersBelow([top], project.disk))
    for (const name of project.disk.list(folder).files)
      if (ENTRY.test(withoutExtension(name)) && reaches(join(folder, name))) return true;
  return false;
});
