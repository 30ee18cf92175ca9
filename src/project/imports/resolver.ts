import { basename, dirname, resolve } from "node:path";
import { derive } from "../../names/derive.js";
import { childPath, isRelative, withoutExtension } from "../../names/paths.js";
import type { Disk } from "../disk/disk.js";
import { HostCache } from "../disk/host-cache.js";
import { type ImportOptions, findModule } from "./find-module.js";
import { type Tsconfig, tsconfigsFor } from "./tsconfig.js";

type Resolve = (specifier: string, folder: string, disk: Disk) => string | undefined;

const NO_OPTIONS: ImportOptions = {};

const resolverFor = derive((options: ImportOptions): Resolve => {
  const cache = new HostCache<string | undefined>();
  return (specifier, folder, disk) =>
    cache.get(`${folder}\0${specifier}`, disk, (host) =>
      findModule(specifier, folder, options, host),
    );
});

const withAnyFile = derive((options: ImportOptions): ImportOptions => ({
  ...options,
  takesAnyFile: true,
}));

/** Finds the files that imports lead to, as TypeScript does. */
export class Resolver {
  readonly #configs = new Map<string, Tsconfig[]>();

  /** The path aliases of `root` also apply to files outside it, as they do in a bundler. */
  constructor(
    private readonly disk: Disk,
    private readonly root: string | undefined,
  ) {}

  /** The real path of the imported file. */
  resolve(specifier: string, importer: string): string | undefined {
    const folder = dirname(importer);
    const path = this.#resolveFrom(folder, specifier);
    if (path !== undefined || /^[ -~]*$/.test(specifier)) return path;
    // macOS may decompose the letters of a file name, which editors compose.
    return (
      this.#resolveFrom(folder, specifier.normalize("NFD")) ??
      this.#resolveFrom(folder, specifier.normalize())
    );
  }

  #resolveFrom(folder: string, specifier: string): string | undefined {
    // Most imports are of this form, which needs no config.
    if (specifier.endsWith(".val") && isRelative(specifier)) {
      const isSibling = specifier.lastIndexOf("/") === 1;
      const name = `${specifier}.ts`;
      const path = isSibling ? childPath(folder, name.slice(2)) : resolve(folder, name);
      if (this.disk.isFile(path)) return this.disk.realPath(path);
    }
    for (const options of this.#optionsFor(folder)) {
      const path = resolverFor(options)(specifier, folder, this.disk);
      if (path !== undefined) return this.disk.realPath(path);
    }
    return undefined;
  }

  /** Like `resolve`, for a file of any kind, and a specifier that may end in a query. */
  resolveAny(specifier: string, importer: string): string | undefined {
    const [folder, bare] = [dirname(importer), specifier.replace(/\?.*/s, "")];
    let path = this.resolve(bare, importer);
    for (const options of this.#optionsFor(folder))
      path ??= resolverFor(withAnyFile(options))(bare, folder, this.disk);
    return path && this.disk.realPath(path);
  }

  /** Why an import leads nowhere, as a clause. */
  explainFailure(specifier: string, importer: string): string {
    const folder = dirname(importer);
    const broken = this.#configsFor(folder).find(({ isBroken }) => isBroken);
    if (broken && !isRelative(specifier)) {
      return `${basename(broken.path)} cannot be parsed, so its aliases are unknown`;
    }
    const wanted = basename(withoutExtension(specifier));
    const siblings = isRelative(specifier) ? resolve(folder, dirname(specifier)) : folder;
    const lookalike = [...this.disk.list(siblings).files].find((name) => {
      const found = withoutExtension(name);
      return found !== wanted && found.toLowerCase() === wanted.toLowerCase();
    });
    if (lookalike !== undefined) return `${lookalike} differs from it in letter case`;
    return isRelative(specifier)
      ? "there is no such file"
      : "no alias or package leads to such a file";
  }

  *#optionsFor(folder: string): Generator<ImportOptions> {
    const own = this.#configsFor(folder);
    for (const { options } of own) yield options;
    if (own.length === 0) yield NO_OPTIONS;
    if (this.root === undefined) return;
    for (const config of this.#configsFor(this.root))
      if (!own.includes(config)) yield config.options;
  }

  #configsFor(folder: string): Tsconfig[] {
    const configs = this.#configs.get(folder) ?? tsconfigsFor(folder, this.disk);
    this.#configs.set(folder, configs);
    return configs;
  }
}
