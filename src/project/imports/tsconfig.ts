import { dirname, normalize } from "node:path";
import type { CompilerOptions } from "typescript";
import { childPath, foldersUpFrom, pathBelow } from "../../names/paths.js";
import type { Disk } from "../disk/disk.js";
import { type Host, HostCache } from "../disk/host-cache.js";
import type { Listing } from "../disk/listing.js";
import { ts } from "./typescript.js";

export interface Tsconfig {
  path: string;
  options: CompilerOptions;
  includedFolders: string[];
  references: string[];
  isBroken: boolean;
}

const NAMES = ["tsconfig.json", "jsconfig.json"];
const cache = new HostCache<Tsconfig>();

/** The nearest config of a folder and those that it references; the ones that include it first. */
export function tsconfigsFor(folder: string, disk: Disk): Tsconfig[] {
  const nearest = findNearest(folder, disk);
  const configs = new Map<string, Tsconfig>();
  const paths = new Set(nearest === undefined ? [] : [nearest]);
  for (const path of paths) {
    const config = cache.get(path, disk, (host) => readTsconfig(path, host));
    configs.set(path, config);
    for (const reference of config.references) paths.add(reference);
  }
  if (configs.size === 1) return [...configs.values()];
  const includes = ({ includedFolders }: Tsconfig): number =>
    Number(includedFolders.some((included) => pathBelow(included, folder) !== undefined));
  return [...configs.values()].sort((a, b) => includes(b) - includes(a));
}

export function hasTsconfig({ files }: Listing): boolean {
  return NAMES.some((name) => files.has(name));
}

function findNearest(start: string, disk: Disk): string | undefined {
  for (const folder of foldersUpFrom(start)) {
    const name = NAMES.find((candidate) => disk.list(folder).files.has(candidate));
    if (name !== undefined) return childPath(folder, name);
  }
  return undefined;
}

function readTsconfig(path: string, host: Host): Tsconfig {
  try {
    return parseTsconfig(path, host);
  } catch {
    // TypeScript throws on some values of the wrong type.
    return { path, options: {}, includedFolders: [], references: [], isBroken: true };
  }
}

function parseTsconfig(path: string, host: Host): Tsconfig {
  // TypeScript wants forward slashes, on Windows too.
  const name = path.replaceAll("\\", "/");
  const read = ts.readConfigFile(name, host.readFile);
  const parsed = ts.parseJsonConfigFileContent(
    read.config ?? {},
    // Which files a config lists is of no use here, and finding out would scan the whole project.
    { ...host, useCaseSensitiveFileNames: true, readDirectory: () => [] },
    dirname(name),
    undefined,
    name,
  );
  return {
    path,
    options: parsed.options,
    includedFolders: Object.keys(parsed.wildcardDirectories ?? {}).map(normalize),
    references: (parsed.projectReferences ?? []).map((reference) =>
      normalize(ts.resolveProjectReferencePath(reference)),
    ),
    isBroken: read.error !== undefined,
  };
}
