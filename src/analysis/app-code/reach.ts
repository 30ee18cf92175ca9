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
    const pending = [{ path: start, name: "*" }];
    for (const { path, name } of pending) {
      if (path === file.path) return true;
      const key = `${name} ${path}`;
      if (seen.has(key) || isValFile(path) || path.includes(`${sep}node_modules${sep}`)) continue;
      seen.add(key);
      const { facts } = project.file(path);
      const follow = (specifier: string, names: string[]): void => {
        const target = project.resolver.resolve(specifier, path);
        if (target !== undefined)
          pending.push(...names.map((next) => ({ path: target, name: next })));
      };
      // An index file leads only to what is asked of it.
      const bound = facts?.bindings.get(facts.exports.get(name) ?? "");
      if (bound?.kind === "imported") follow(bound.from.specifier.value, [bound.name]);
      else {
        for (const { specifier, names } of facts?.imports.filter(({ isValue }) => isValue) ?? [])
          follow(specifier.value, names.length > 0 ? names.map(({ imported }) => imported) : ["*"]);
        for (const specifier of facts?.dynamicImports ?? []) follow(specifier, ["*"]);
      }
    }
    return false;
  };
  for (const folder of foldersBelow([top], project.disk))
    for (const name of project.disk.list(folder).files)
      if (ENTRY.test(withoutExtension(name)) && reaches(join(folder, name))) return true;
  return false;
});
