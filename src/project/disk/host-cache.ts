import { normalize } from "node:path";
import { AgingMap } from "./aging-map.js";
import type { Disk } from "./disk.js";

/** The disk, in the form that TypeScript asks for. */
export interface Host {
  fileExists: (path: string) => boolean;
  directoryExists: (path: string) => boolean;
  readFile: (path: string) => string | undefined;
}

const MAX_READS_OF_ONE_FILE = 12;

interface Entry<T> {
  value: T;
  /** One for each question that was put to the disk: is the answer still the same? */
  checks: ((disk: Disk) => boolean)[];
}

/** Keeps a result of TypeScript's for as long as the disk would give it the same answers. */
export class HostCache<T> {
  readonly #entries = new AgingMap<Entry<T>>();

  get(key: string, disk: Disk, compute: (host: Host) => T): T {
    const entry = this.#entries.get(key);
    if (entry?.checks.every((check) => check(disk))) return entry.value;

    const checks: Entry<T>["checks"] = [];
    const recording =
      <A>(ask: (disk: Disk, path: string) => A) =>
      (path: string): A => {
        const normalized = normalize(path);
        const answer = ask(disk, normalized);
        checks.push(checkFor(ask, normalized, answer));
        return answer;
      };
    const value = compute({
      fileExists: recording(isSourceFile),
      directoryExists: recording(isFolder),
      readFile: withReadLimit(recording(textOf)),
    });
    this.#entries.set(key, { value, checks });
    return value;
  }
}

/** `imports` in a `package.json` can lead to themselves, and TypeScript follows until memory ends. */
function withReadLimit(readFile: Host["readFile"]): Host["readFile"] {
  const reads = new Map<string, number>();
  return (path) => {
    const count = (reads.get(path) ?? 0) + 1;
    if (count > MAX_READS_OF_ONE_FILE) throw new RangeError(`${path} refers to itself`);
    reads.set(path, count);
    return readFile(path);
  };
}

// Made out here, so that an entry does not keep its first lint's `Disk` alive.
function checkFor<A>(ask: (disk: Disk, path: string) => A, path: string, answer: A) {
  return (disk: Disk): boolean => ask(disk, path) === answer;
}

/** A declaration file would hide the JavaScript file beside it, which has the schema. */
function isSourceFile(disk: Disk, path: string): boolean {
  return !/\.d\.(?:\w+\.)?[cm]?ts$/.test(path) && disk.isFile(path);
}

function isFolder(disk: Disk, path: string): boolean {
  return disk.isFolder(path);
}

function textOf(disk: Disk, path: string): string | undefined {
  const file = disk.read(path);
  return "text" in file ? file.text : undefined;
}
