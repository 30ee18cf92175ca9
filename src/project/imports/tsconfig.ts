import { dirname, join, resolve } from "node:path";
import { childPath, foldersUpFrom, isRelative, pathBelow } from "../../names/paths.js";
import type { Disk } from "../disk/disk.js";
import { type Host, HostCache } from "../disk/host-cache.js";
import type { Listing } from "../disk/listing.js";
import type { ImportOptions } from "./find-module.js";
import { type JsonObject, objectIn, parseJsonc, stringsIn } from "./json.js";
import { exportedFiles, installedFolders, packageAt, splitSpecifier } from "./packages.js";

export interface Tsconfig {
  path: string;
  options: ImportOptions;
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
  const top = dirname(path);
  const config: Tsconfig = {
    path,
    options: {},
    includedFolders: [top],
    references: [],
    isBroken: false,
  };

  /** What a config extends comes first, so that its own values win. */
  const apply = (file: string, chain: string[]): JsonObject => {
    const text = chain.includes(file) ? undefined : host.readFile(file);
    const { value, isBroken } = parseJsonc(text ?? "{}");
    const folder = dirname(file);
    config.isBroken ||= isBroken && file === path;
    for (const base of stringsIn(value.extends).flatMap(
      (specifier) => findExtended(specifier, folder, host) ?? [],
    )) {
      apply(base, [...chain, file]);
    }
    const placed = (written: string): string =>
      resolve(
        folder,
        written.replace(/^\$\{configDir\}/, () => top),
      );
    Object.assign(config.options, optionsIn(objectIn(value.compilerOptions), folder, placed));
    if (
      value.files !== undefined &&
      value.include === undefined &&
      config.includedFolders[0] === top
    )
      config.includedFolders = [];
    if (value.include !== undefined)
      config.includedFolders = stringsIn(value.include).map((glob) =>
        placed(glob.replace(/[^/]*[*?].*/, "")),
      );
    return value;
  };

  const { references } = apply(path, []);
  config.references = [references ?? []]
    .flat()
    .flatMap((reference) => stringsIn(objectIn(reference).path))
    .map((target) => resolve(top, target, target.endsWith(".json") ? "" : "tsconfig.json"));
  return config;
}

/** An option that is `null` takes back the one that was inherited. */
function optionsIn(
  written: JsonObject,
  folder: string,
  placed: (path: string) => string,
): JsonObject {
  const options: JsonObject = {};
  const read = <K extends keyof ImportOptions>(
    name: K,
    convert: (value: unknown) => ImportOptions[K],
  ): void => {
    if (written[name] !== undefined)
      options[name] = written[name] === null ? undefined : convert(written[name]);
  };
  for (const name of ["baseUrl", "rootDir", "outDir"] as const)
    read(name, (value) => stringsIn(value).map(placed)[0]);
  for (const name of ["moduleSuffixes", "customConditions"] as const) read(name, stringsIn);
  read("rootDirs", (value) => stringsIn(value).map(placed));
  read("paths", (value) => {
    const entries = Object.entries(objectIn(value)).map(([pattern, targets]) => [
      pattern,
      stringsIn(Array.isArray(targets) ? targets : []).map((target) =>
        target.startsWith("${configDir}") ? placed(target) : target,
      ),
    ]);
    return { patterns: Object.fromEntries(entries) as JsonObject, folder };
  });
  return options;
}

function findExtended(specifier: string, folder: string, host: Host): string | undefined {
  const asFile = (path: string): string[] => [path, `${path}.json`];
  if (isRelative(specifier) || resolve(specifier) === specifier)
    return asFile(resolve(folder, specifier)).find(host.fileExists);
  const { name, subpath } = splitSpecifier(specifier);
  const found = [...installedFolders(name, folder, host)]
    .flatMap((installed) => {
      const owner = packageAt(installed, host);
      if (owner?.manifest.exports)
        return exportedFiles(owner, subpath, ["require", "types", "node"]);
      const path = join(installed, subpath);
      const named = subpath === "." ? stringsIn(owner?.manifest.tsconfig) : [];
      return [...asFile(path), ...[...named, "tsconfig.json"].map((file) => join(path, file))];
    })
    .find((path) => path.endsWith(".json") && host.fileExists(path));
  // Its own relative paths count from where a linked package really is.
  return found && host.realPath(found);
}
