import { AgingMap } from "./aging-map.js";
import type { Disk } from "./disk.js";

/** The disk, as the search for an import sees it. */
export interface Host {
  fileExists: (path: string) => boolean;
  directoryExists: (path: string) => boolean;
  readFile: (path: string) => string | undefined;
  realPath: (path: string) => string;
}

interface Entry<T> {
  value: T;
  /** One check for each disk lookup that was made. It returns whether the answer is still the same. */
  checks: ((disk: Disk) => boolean)[];
}

/** Caches a result with the disk lookups it made, and recomputes it when one gives a different answer. */
export class HostCache<T> {
  readonly #entries = new AgingMap<Entry<T>>();

  get(key: string, disk: Disk, compute: (host: Host) => T): T {
    const entry = this.#entries.get(key);
    if (entry?.checks.every((check) => check(disk))) return entry.value;

    const checks: Entry<T>["checks"] = [];
    const recording =
      <A>(ask: (disk: Disk, path: string) => A) =>
      (path: string): A => {
        const answer = ask(disk, path);
        checks.push(checkFor(ask, path, answer));
        return answer;
      };
    const value = compute({
      fileExists: recording(isFile),
      directoryExists: recording(isFolder),
      readFile: recording(textOf),
      realPath: recording(realPathOf),
    });
    this.#entries.set(key, { value, checks });
    return value;
  }
}

// Defined at the top level, so that the closure does not keep the first lint's `Disk` in memory.
function checkFor<A>(ask: (disk: Disk, path: string) => A, path: string, answer: A) {
  return (disk: Disk): boolean => ask(disk, path) === answer;
}

function isFile(disk: Disk, path: string): boolean {
  return disk.isFile(path);
}

function realPathOf(disk: Disk, path: string): string {
  return disk.realPath(path);
}

function isFolder(disk: Disk, path: string): boolean {
  return disk.isFolder(path);
}

function textOf(disk: Disk, path: string): string | undefined {
  const file = disk.read(path);
  return "text" in file ? file.text : undefined;
}
