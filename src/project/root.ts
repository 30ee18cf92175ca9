import { SCRIPT_EXTENSIONS } from "../names/file-names.js";
import { childPath, foldersUpFrom } from "../names/paths.js";
import { derive } from "./disk/derive.js";
import type { Disk } from "./disk/disk.js";
import type { Listing } from "./disk/listing.js";

const landmarksIn = derive(({ files }: Listing) => {
  const find = (title: string): string | undefined =>
    SCRIPT_EXTENSIONS.map((extension) => `${title}.${extension}`).find((name) => files.has(name));
  return {
    modules: find("val.modules"),
    hasConfig: find("val.config") !== undefined,
    hasPackage: files.has("package.json"),
  };
});

/**
 * Going up no further than the nearest `package.json`: the folder with `val.modules`, else the one
 * with `val.config`, else that of the `package.json`.
 */
export function findRoot(start: string, disk: Disk): string | undefined {
  let configFolder: string | undefined;
  for (const folder of foldersUpFrom(start)) {
    const { modules, hasConfig, hasPackage } = landmarksIn(disk.list(folder));
    if (modules !== undefined) return folder;
    if (hasConfig) configFolder ??= folder;
    if (hasPackage) return configFolder ?? folder;
  }
  return configFolder;
}

/** Whether a folder has `val.modules` or `val.config`. */
export function isValRoot(folder: string, disk: Disk): boolean {
  const { modules, hasConfig } = landmarksIn(disk.list(folder));
  return modules !== undefined || hasConfig;
}

export function findValModules(root: string, disk: Disk): string | undefined {
  const name = landmarksIn(disk.list(root)).modules;
  return name === undefined ? undefined : childPath(root, name);
}
