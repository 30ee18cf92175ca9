// Resolves imports like TypeScript's bundler mode, without TypeScript. A test compares the two.
// Declaration files are passed over, since they would hide the JavaScript that has the schema.
import { extname, join, resolve } from "node:path";
import { isTypeScript } from "../../names/file-names.js";
import { isRelative, pathBelow } from "../../names/paths.js";
import type { Host } from "../disk/host-cache.js";
import { type JsonObject, objectIn, stringsIn } from "./json.js";
import {
  exportedFiles,
  installedFolders,
  matchPattern,
  packageAround,
  packageAt,
  splitSpecifier,
  targetsIn,
} from "./packages.js";

/** The options of a `tsconfig.json` that bear on imports. Paths are absolute. */
export interface ImportOptions {
  baseUrl?: string;
  paths?: { patterns: JsonObject; folder: string };
  rootDirs?: string[];
  rootDir?: string;
  outDir?: string;
  moduleSuffixes?: string[];
  customConditions?: string[];
  /** As in a bundler, a style sheet or an image can be imported too. */
  takesAnyFile?: boolean;
}

const PLAIN = [".ts", ".tsx", ".js", ".jsx"];
const JSX = [".tsx", ".ts", ".jsx", ".js"];
/** For the extension in an import, those of the files that it may mean. */
const MEANINGS: Partial<Record<string, string[]>> = {
  ".ts": PLAIN,
  ".js": PLAIN,
  ".tsx": JSX,
  ".jsx": JSX,
  ".mts": [".mts", ".mjs"],
  ".mjs": [".mts", ".mjs"],
  ".cts": [".cts", ".cjs"],
  ".cjs": [".cts", ".cjs"],
  ".json": [".json"],
};
/** `imports` can lead to themselves. */
const MAX_REDIRECTS = 8;

export function findModule(
  specifier: string,
  folder: string,
  options: ImportOptions,
  host: Host,
): string | undefined {
  return new Search(options, host).find(specifier, folder, 0);
}

class Search {
  readonly #conditions: string[];

  constructor(
    private readonly options: ImportOptions,
    private readonly host: Host,
  ) {
    this.#conditions = ["import", "types", ...(options.customConditions ?? [])];
  }

  find(specifier: string, folder: string, redirects: number): string | undefined {
    if (isRelative(specifier) || specifier.startsWith("/")) {
      const path = resolve(folder, specifier);
      const isFolder = /(?:^|\/)\.{0,2}$/.test(specifier);
      return first(this.#inEachRootDir(path), (candidate) =>
        isFolder ? this.#folder(candidate) : this.#fileOrFolder(candidate),
      );
    }
    return (
      this.#byAlias(specifier) ??
      this.#inOwnPackage(specifier, folder, redirects) ??
      this.#installed(specifier, folder)
    );
  }

  #inEachRootDir(path: string): string[] {
    const { rootDirs = [] } = this.options;
    const [below] = rootDirs
      .flatMap((root) => pathBelow(root, path) ?? [])
      .sort((a, b) => a.length - b.length);
    return below === undefined ? [path] : [path, ...rootDirs.map((root) => join(root, below))];
  }

  #byAlias(specifier: string): string | undefined {
    const { paths, baseUrl } = this.options;
    const match = paths && matchPattern(Object.keys(paths.patterns), specifier);
    if (!match)
      return baseUrl === undefined ? undefined : this.#fileOrFolder(resolve(baseUrl, specifier));
    return first(stringsIn(paths.patterns[match.pattern]), (target) => {
      const path = resolve(
        baseUrl ?? paths.folder,
        target.replace("*", () => match.star),
      );
      return (MEANINGS[extname(target)] && this.#exactly(path)) ?? this.#fileOrFolder(path);
    });
  }

  #inOwnPackage(specifier: string, folder: string, redirects: number): string | undefined {
    const own = packageAround(folder, this.host);
    if (!own) return undefined;
    const source = (path: string): string | undefined =>
      this.#sourceOfOutput(path, own.folder) ?? this.#target(path);
    if (specifier.startsWith("#")) {
      return first(
        targetsIn(objectIn(own.manifest.imports), specifier, this.#conditions),
        (target) => {
          if (target.startsWith("./")) return source(resolve(own.folder, target));
          return redirects < MAX_REDIRECTS && !/^[./]/.test(target)
            ? this.find(target, own.folder, redirects + 1)
            : undefined;
        },
      );
    }
    const { name, subpath } = splitSpecifier(specifier);
    return name === own.manifest.name
      ? first(exportedFiles(own, subpath, this.#conditions), source)
      : undefined;
  }

  #installed(specifier: string, start: string): string | undefined {
    const { name, subpath } = splitSpecifier(specifier);
    return first(installedFolders(name, start, this.host), (folder) => {
      const found = packageAt(folder, this.host);
      if (!found?.manifest.exports) return this.#fileOrFolder(join(folder, subpath));
      return first(exportedFiles(found, subpath, this.#conditions), (path) => this.#target(path));
    });
  }

  #sourceOfOutput(path: string, packageFolder: string): string | undefined {
    const { outDir, rootDir = packageFolder } = this.options;
    const below = outDir === undefined ? undefined : pathBelow(outDir, path);
    return below === undefined
      ? undefined
      : this.#byExtension(join(rootDir, below.replace(/\.d\.([cm]?)ts$/, ".$1js")));
  }

  /** What a `package.json` names must have its extension. */
  #target(path: string): string | undefined {
    return isTypeScript(path) ? this.#exactly(path) : this.#byExtension(path);
  }

  #fileOrFolder(path: string): string | undefined {
    return this.#file(path) ?? this.#folder(path);
  }

  #folder(folder: string): string | undefined {
    if (!this.host.directoryExists(folder)) return undefined;
    const { typings, types, main } = packageAt(folder, this.host)?.manifest ?? {};
    const entries = stringsIn([typings, types, main]).filter(
      (entry) => !/\.d\.[cm]?ts$/.test(entry),
    );
    const indexOf = (path: string): string | undefined => this.#file(join(path, "index"));
    return (
      first(
        entries.map((entry) => resolve(folder, entry)),
        (path) => this.#file(path) ?? indexOf(path),
      ) ?? indexOf(folder)
    );
  }

  #file(path: string): string | undefined {
    const script =
      this.#byExtension(path) ?? first(PLAIN, (extension) => this.#exactly(path + extension));
    return script ?? (this.options.takesAnyFile && this.host.fileExists(path) ? path : undefined);
  }

  #byExtension(path: string): string | undefined {
    const written = extname(path);
    return first(MEANINGS[written] ?? [], (extension) =>
      this.#exactly(path.slice(0, -written.length) + extension),
    );
  }

  #exactly(path: string): string | undefined {
    const extension = extname(path);
    const suffixes = this.options.moduleSuffixes?.length ? this.options.moduleSuffixes : [""];
    return suffixes
      .map((suffix) => path.slice(0, path.length - extension.length) + suffix + extension)
      .find(
        (candidate) =>
          !/\.d\.(?:\w+\.)?[cm]?ts$/.test(candidate) && this.host.fileExists(candidate),
      );
  }
}

function first(
  candidates: Iterable<string>,
  find: (candidate: string) => string | undefined,
): string | undefined {
  for (const candidate of candidates) {
    const found = find(candidate);
    if (found !== undefined) return found;
  }
  return undefined;
}
