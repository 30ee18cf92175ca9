import { basename, dirname, posix } from "node:path";
import { once } from "../../names/derive.js";
import { isValFile } from "../../names/file-names.js";
import { groupBy } from "../../names/lists.js";
import { childPath, withoutExtension } from "../../names/paths.js";
import { foldersBelow } from "../../project/disk/walk.js";
import { entryFor } from "../../project/registry.js";
import type { ReadFile, ValFile } from "../../project/val-file.js";

/** The project's Val files by name without extension. Only an entry that leads nowhere asks for this. */
const valFilesByTitle = once(({ project, path }: ValFile) => {
  const paths = [...foldersBelow([dirname(path)], project.disk)].flatMap((folder) =>
    [...project.disk.list(folder).files].filter(isValFile).map((name) => childPath(folder, name)),
  );
  return groupBy(paths, (found) => withoutExtension(basename(found)).normalize());
});

/** The one unlisted module that has the file name of an entry which leads nowhere. */
export function movedModule(valModules: ReadFile, specifier: string): ValFile | undefined {
  const { project, facts } = valModules;
  const title = withoutExtension(posix.basename(specifier)).normalize();
  const unlisted = (valFilesByTitle(valModules).get(title) ?? [])
    .map((path) => project.file(path))
    .filter((file) => !entryFor(file, facts) && file.isModule());
  // Every page is page.val.ts, so the folders at the end of the path decide.
  const wanted = specifier.split("/").slice(0, -1).reverse();
  const likeness = ({ label }: ValFile): number => {
    const folders = label.split("/").slice(0, -1).reverse();
    return [...folders, ""].findIndex((name, index) => name !== wanted[index]);
  };
  const [best, second] = unlisted.sort((a, b) => likeness(b) - likeness(a));
  return best && (!second || likeness(best) > likeness(second)) ? best : undefined;
}
