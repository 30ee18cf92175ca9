import { type Stats, realpathSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Unreadable } from "../../module/syntax/parse.js";
import { countLint } from "./aging-map.js";
import { EMPTY_LISTING, type Listing, readListing } from "./listing.js";
import { StatCache } from "./stat-cache.js";
import { type TextFile, readTextFile } from "./text-file.js";

const texts = new StatCache(readTextFile, isDeepStrictEqual);
const listings = new StatCache(readListing, isDeepStrictEqual);
const MISSING: Unreadable = { cause: "it does not exist" };

/**
 * The disk as one lint sees it: each path is checked once, and unsaved files take the place of
 * saved ones. What was read is shared between lints for as long as it is current.
 */
export class Disk {
  readonly #stats = new Map<string, Stats | undefined>();
  readonly #realPaths = new Map<string, string>();
  readonly #listings = new Map<string, Listing>();
  readonly #unsaved = new Map<string, TextFile>();

  constructor() {
    countLint();
  }

  /** The file's path must be real. */
  addUnsaved(file: TextFile): void {
    this.#unsaved.set(file.path, file);
    this.#listings.delete(dirname(file.path));
  }

  isFile(path: string): boolean {
    const stats = this.stat(path);
    return stats ? stats.isFile() : this.#unsavedAt(path) !== undefined;
  }

  isFolder(path: string): boolean {
    return this.stat(path)?.isDirectory() ?? false;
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
    const stats = this.stat(path);
    return this.#unsaved.get(real) ?? (stats ? texts.get(real, stats) : MISSING);
  }

  list(folder: string): Listing {
    let listing = this.#listings.get(folder);
    if (!listing) {
      const stats = this.stat(folder);
      listing = stats?.isDirectory() ? listings.get(folder, stats) : EMPTY_LISTING;
      listing = this.#withUnsaved(folder, listing);
      this.#listings.set(folder, listing);
    }
    return listing;
  }

  #withUnsaved(folder: string, listing: Listing): Listing {
    const added = [...this.#unsaved.keys()]
      .filter((path) => path.startsWith(folder) && dirname(path) === folder)
      .map((path) => basename(path))
      .filter((name) => !listing.files.has(name));
    if (added.length === 0) return listing;
    return { files: new Set([...listing.files, ...added]), folders: listing.folders };
  }

  #unsavedAt(path: string): TextFile | undefined {
    return this.#unsaved.get(this.realPath(path));
  }

  stat(path: string): Stats | undefined {
    if (this.#stats.has(path)) return this.#stats.get(path);
    let stats: Stats | undefined;
    try {
      stats = statSync(path, { throwIfNoEntry: false });
    } catch {
      // A loop of links, a name that is too long, a file where a folder should be: nothing is there.
    }
    this.#stats.set(path, stats);
    return stats;
  }

  #findRealPath(path: string): string {
    let existing = path;
    const missing: string[] = [];
    while (!this.stat(existing) && dirname(existing) !== existing) {
      missing.push(basename(existing));
      existing = dirname(existing);
    }
    if (missing.length > 0) return join(this.realPath(existing), missing.reverse().join("/"));
    try {
      return realpathSync.native(path);
    } catch {
      return path;
    }
  }
}
