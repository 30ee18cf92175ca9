// Tells whether a file has changed since a command began to read the project.

import { statSync } from "node:fs";
import { childPath } from "../../names/paths.js";
import { Disk } from "../../project/disk/disk.js";

/** No command edits media files, so they need not be watched. */
const MEDIA = /\.(?:png|jpe?g|gif|webp|avif|ico|svg|mp4|webm|mov|mp3|pdf|woff2?|ttf|otf|zip)$/i;

export class Snapshot {
  readonly #stamps = new Map<string, string | undefined>();

  constructor(folders: Iterable<string>) {
    const disk = new Disk();
    for (const folder of folders) {
      for (const name of disk.list(folder).files)
        if (!MEDIA.test(name)) this.note(disk.realPath(childPath(folder, name)));
    }
  }

  /** Starts watching a file that is outside the snapshot's folders. */
  note(path: string): void {
    if (!this.#stamps.has(path)) this.#stamps.set(path, stampOf(path));
  }

  hasChanged(path: string): boolean {
    return this.#stamps.has(path) && this.#stamps.get(path) !== stampOf(path);
  }
}

function stampOf(path: string): string | undefined {
  try {
    const { mtimeMs, ctimeMs, size, ino } = statSync(path);
    return [mtimeMs, ctimeMs, size, ino].join();
  } catch {
    return undefined;
  }
}
