import { basename, dirname } from "node:path";
import { childPath } from "../../names/paths.js";
import { AgingMap } from "./aging-map.js";
import type { Listing } from "./listing.js";
import type { TextFile } from "./text-file.js";

/** Files that a command is about to write or remove. A `Disk` shows them as if that were done. */
export class Overlay {
  /** By real path. A file that is only moved has no text here. */
  readonly #texts = new Map<string, string | undefined>();
  readonly #removed = new Set<string>();
  readonly #added = new Map<string, { files: Set<string>; folders: Set<string> }>();
  readonly #listings = new Map<string, { saved: Listing; shown: Listing }>();
  /** Parsed facts are cached on these objects, so unused ones are evicted, as for saved files. */
  readonly #files = new AgingMap<TextFile>();

  add(path: string, text: string | undefined): void {
    const isNew = !this.#texts.has(path);
    this.#texts.set(path, text);
    this.#removed.delete(path);
    if (!isNew) return;
    for (let child = path; dirname(child) !== child; child = dirname(child)) {
      const folder = dirname(child);
      const added = this.#added.get(folder) ?? { files: new Set(), folders: new Set() };
      const names = child === path ? added.files : added.folders;
      if (names.has(basename(child))) break;
      names.add(basename(child));
      this.#added.set(folder, added);
      this.#listings.delete(folder);
    }
  }

  remove(path: string): void {
    this.#removed.add(path);
    this.#listings.delete(dirname(path));
  }

  copy(): Overlay {
    const copy = new Overlay();
    for (const [path, text] of this.#texts) copy.add(path, text);
    for (const path of this.#removed) copy.remove(path);
    return copy;
  }

  /** Gives a function that takes back what is added from now on. */
  checkpoint(): () => void {
    const [texts, removed] = [[...this.#texts], [...this.#removed]];
    return () => {
      for (const map of [this.#texts, this.#added, this.#listings]) map.clear();
      for (const [path, text] of texts) this.add(path, text);
      for (const path of removed) this.remove(path);
    };
  }

  /** Undefined if the overlay does not affect this path, so the real disk decides. */
  hasFile(path: string): boolean | undefined {
    return this.#removed.has(path) ? false : this.#texts.has(path) || undefined;
  }

  hasFolder(path: string): boolean {
    return this.#added.has(path);
  }

  read(path: string): TextFile | undefined {
    const text = this.#texts.get(path);
    if (text === undefined) return undefined;
    let file = this.#files.get(path);
    if (file?.text !== text) this.#files.set(path, (file = { path, text }));
    return file;
  }

  list(folder: string, saved: Listing): Listing {
    const known = this.#listings.get(folder);
    if (known?.saved === saved) return known.shown;
    const added = this.#added.get(folder);
    const files = [...saved.files, ...(added?.files ?? [])];
    const shown = {
      files: new Set(files.filter((name) => !this.#removed.has(childPath(folder, name)))),
      folders: new Set([...saved.folders, ...(added?.folders ?? [])]),
    };
    this.#listings.set(folder, { saved, shown });
    return shown;
  }
}
