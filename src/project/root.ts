import { SCRIPT_EXTENSIONS } from "../names/file-names.js";
import { childPath, foldersUpFrom } from "../names/paths.js";
import { derive } from "../names/derive.js";
import type { Disk } from "./disk/disk.js";
import type { Listing } from "./disk/listing.js";
import type { TextFile } from "./disk/text-file.js";

const landmarksIn = derive(({ files }: Listing) => {
  const find = (title: string): string | undefined =>
    SCRIPT_EXTENSIONS.map((extension) => `${title}.${extension}`).find((name) => files.has(name));
  return {
    modules: find("val.modules"),
    config: find("val.config"),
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
    const { modules, config, hasPackage } = landmarksIn(disk.list(folder));
    if (modules !== undefined) return folder;
    if (config !== undefined) configFolder ??= folder;
    if (hasPackage) return configFolder ?? folder;
  }
  return configFolder;
}

/** Whether a folder has `val.modules` or `val.config`. */
export function isValRoot(folder: string, disk: Disk): boolean {
  const { modules, config } = landmarksIn(disk.list(folder));
  return modules !== undefined || config !== undefined;
}

export function findValModules(root: string, disk: Disk): string | undefined {
  const name = landmarksIn(disk.list(root)).modules;
  return name === undefined ? undefined : childPath(root, name);
}

interface Place {
  root: string | undefined;
  disk: Disk;
}

export function configFileOf({ root = "", disk }: Place): string | undefined {
  const name = landmarksIn(disk.list(root)).config;
  return name === undefined ? undefined : childPath(root, name);
}

const namesValPackage = derive(({ text }: TextFile): boolean =>
  /"@valbuild\/[^"]+"\s*:/.test(text),
);

const namesIcuLibrary = derive(({ text }: TextFile): boolean =>
  /"(?:next|react|use)-intl"\s*:/.test(text),
);

/** Whether the nearest `package.json` names a `@valbuild/*` package, so that a real Val runs the site. */
export function usesVal(place: Place): boolean {
  return manifestHas(place, namesValPackage);
}

export function usesIcuLibrary(place: Place): boolean {
  return manifestHas(place, namesIcuLibrary);
}

function manifestHas({ root, disk }: Place, test: (manifest: TextFile) => boolean): boolean {
  for (const folder of root === undefined ? [] : foldersUpFrom(root)) {
    if (!landmarksIn(disk.list(folder)).hasPackage) continue;
    const manifest = disk.read(childPath(folder, "package.json"));
    return "text" in manifest && test(manifest);
  }
  return false;
}
