import { type Stats, lstatSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Unreadable } from "../../module/syntax/parse.js";
import { countLint } from "./aging-map.js";
import { EMPTY_LISTING, type Listing, readListing } from "./listing.js";
import type { Overlay } from "./overlay.js";
import { StatCache } from "./stat-cache.js";
import { type TextFile, readTextFile } from "./text-file.js";

const texts = new StatCache(readTextFile, isDeepStrictEqual);
const listings = new StatCache(readListing, isDeepStrictEqual);
const MISSING: Unreadable = { cause: "it does not exist" };
const MAY_BE_MISSING = { throwIfNoEntry: false } as const;
/** File systems there may ignore letter case, so only the OS knows a name's real spelling. */
const MAY_IGNORE_CASE = process.platform === "darwin" || process.platform === "win32";
/** Longer paths cannot exist, and walking one from an import could overflow the call stack. */
const MAX_PATH_LENGTH = 4096;

/**
 * The disk as one lint sees it: each path is checked once, and unsaved files take the place of
 * saved ones. What was read is shared between lints for as long as it is current.
 */
export class Disk {
  readonly #stats = new Map<string, Stats | undefined>();
  readonly #links = new Set<string>();
  readonly #realPaths = new Map<string, string>();
  readonly #listings = new Map<string, Listing>();
  #unsaved: TextFile | undefined;

  constructor(private readonly overlay?: Overlay) {
    countLint();
  }

  /** The linted file, whose path must be real. */
  setUnsaved(file: TextFile): void {
    this.#unsaved = file;
    this.#listings.delete(dirname(file.path));
  }

  isFile(path: string): boolean {
    const drafted = this.overlay?.hasFile(this.realPath(path));
    return drafted ?? this.stat(path)?.isFile() ?? this.#unsaved?.path === this.realPath(path);
  }

  isFolder(path: string): boolean {
    return this.stat(path)?.isDirectory() ?? this.overlay?.hasFolder(path) ?? false;
  }

  /** One path for each file, through links and letter case. The file need not exist. */
  realPath(path: string): string {
    let real = this.#realPaths.get(path);
    if (real === undefined) {
      real = this.#findRealPath(path);
      this.#realPaths.set(path, real);
    }
    return real;
  }

  read(path: string): TextFile | Unreadable {
    const real = this.realPath(path);
    if (this.#unsaved?.path === real) return this.#unsaved;
    const stats = this.overlay?.hasFile(real) === false ? undefined : this.stat(path);
    return this.overlay?.read(real) ?? (stats ? texts.get(real, stats) : MISSING);
  }

  /** Takes a file out of the shared cache, and gives what that had. */
  uncache(path: string): TextFile | Unreadable | undefined {
    return texts.delete(this.realPath(path));
  }

  list(folder: string): Listing {
    let listing = this.#listings.get(folder);
    if (!listing) {
      const stats = this.stat(folder);
      listing = stats?.isDirectory() ? listings.get(folder, stats) : EMPTY_LISTING;
      listing = this.#withUnsaved(folder, this.overlay?.list(folder, listing) ?? listing);
      this.#listings.set(folder, listing);
    }
    return listing;
  }

  #withUnsaved(folder: string, listing: Listing): Listing {
    const path = this.#unsaved?.path;
    if (path === undefined || dirname(path) !== folder || listing.files.has(basename(path)))
      return listing;
    return { files: new Set([...listing.files, basename(path)]), folders: listing.folders };
  }

  /** Follows links. */
  stat(path: string): Stats | undefined {
    if (this.#stats.has(path)) return this.#stats.get(path);
    let stats: Stats | undefined;
    try {
      stats = lstatSync(path, MAY_BE_MISSING);
      if (stats?.isSymbolicLink()) {
        this.#links.add(path);
        stats = statSync(path, MAY_BE_MISSING);
      }
    } catch {
      // A loop of links, a name that is too long, a file where a folder should be: nothing is there.
      stats = undefined;
    }
    this.#stats.set(path, stats);
    return stats;
  }

  #findRealPath(path: string): string {
    if (path === "/") return path;
    const folder = dirname(path);
    const stats = this.stat(path);
    if (stats && (folder === path || this.#links.has(path) || MAY_IGNORE_CASE))
      return askForRealPath(path);
    if (folder === path || path.length > MAX_PATH_LENGTH) return path;
    // Reuse the folder's cached real path. Asking the OS would resolve the same folders again for every file.
    const realFolder = this.realPath(folder);
    return realFolder === folder ? path : join(realFolder, basename(path));
  }
}

function askForRealPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}
