// The file that `alternates` writes, and the families of pages that it reads.
import { join } from "node:path";
import { once } from "../../names/derive.js";
import { isValFile } from "../../names/file-names.js";
import type { Project } from "../../project/project.js";
import type { Family, ReadFile, ValFile } from "../../project/val-file.js";

export const ALTERNATES = "val.alternates";

export const alternatesFileOf = once((project: Project): ReadFile | undefined =>
  ["ts", "js"]
    .map((extension) => join(project.root ?? "", `${ALTERNATES}.${extension}`))
    .filter((path) => project.disk.isFile(path))
    .map((path) => project.file(path))
    .find((file) => file.isRead()),
);

/** Whether it imports a module of the family, or a map of them. */
export function isInAlternates(file: ReadFile, family: Family): boolean {
  const importsOf = ({ facts, project }: ValFile): ValFile[] =>
    facts?.imports.flatMap(({ specifier }) =>
      specifier.value.startsWith("@valbuild")
        ? []
        : (project.imported(specifier.value, facts) ?? []),
    ) ?? [];
  const isOfFamily = (other: ValFile): boolean => isValFile(other.path) && other.family === family;
  const direct = importsOf(file);
  // A family's map mostly lies in its folder.
  const [near, far] = [true, false].map((isNear) =>
    direct.filter(({ path }) => path.startsWith(family.folder) === isNear),
  );
  return [...(near ?? []), ...(far ?? [])].some((other) =>
    isValFile(other.path) ? isOfFamily(other) : importsOf(other).some(isOfFamily),
  );
}
