import { join } from "node:path";
import type { Disk } from "./disk.js";

/** `tops` and each folder below them, without `node_modules` and hidden folders such as `.next`. */
export function* foldersBelow(
  tops: string[],
  disk: Disk,
  { followLinks = false } = {},
): Generator<string> {
  const found = new Set(tops);
  for (const folder of found) {
    yield folder;
    const { files, folders } = disk.list(folder);
    for (const name of folders) {
      if (name === "node_modules" || name.startsWith(".")) continue;
      const path = join(folder, name);
      const isLink = files.has(name);
      if (!isLink) found.add(path);
      else if (followLinks && disk.isFolder(path)) found.add(disk.realPath(path));
    }
  }
}
