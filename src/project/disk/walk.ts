import { join } from "node:path";
import { byCodePoint } from "../../locale/paths.js";
import type { Disk } from "./disk.js";

/** `top` and each folder below it, without `node_modules` and hidden folders such as `.next`. */
export function foldersBelow(top: string, disk: Disk, { followLinks = false } = {}): string[] {
  const found = new Set([top]);
  for (const folder of found) {
    const { files, folders } = disk.list(folder);
    for (const name of folders) {
      if (name === "node_modules" || name.startsWith(".")) continue;
      const path = join(folder, name);
      const isLink = files.has(name);
      if (!isLink) found.add(path);
      else if (followLinks && disk.isFolder(path)) found.add(disk.realPath(path));
    }
  }
  return [...found].sort(byCodePoint);
}
