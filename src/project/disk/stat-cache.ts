import type { Stats } from "node:fs";
import { AgingMap } from "./aging-map.js";

/** The coarsest clock of a common file system. Two writes this close may get the same time. */
const CLOCK_STEP_MS = 2000;

interface Entry<T> {
  value: T;
  stats: Stats;
  /** It was read long enough after its last change that any further change shows in its stats. */
  isSettled: boolean;
}

/** Caches what was read from a path until the path's stats change. */
export class StatCache<T> {
  readonly #entries = new AgingMap<Entry<T>>();

  constructor(
    private readonly read: (path: string, stats: Stats) => T,
    private readonly isEqual: (a: T, b: T) => boolean,
  ) {}

  /** Gives the same object while the content is the same, so that work on it can be cached too. */
  get(path: string, stats: Stats): T {
    const entry = this.#entries.get(path);
    if (entry?.isSettled && sameStats(entry.stats, stats)) return entry.value;

    const isSettled = Date.now() - Math.max(stats.mtimeMs, stats.ctimeMs) > CLOCK_STEP_MS;
    const fresh = this.read(path, stats);
    const value = entry && this.isEqual(entry.value, fresh) ? entry.value : fresh;
    this.#entries.set(path, { value, stats, isSettled });
    return value;
  }

  /** Gives what was cached. */
  delete(path: string): T | undefined {
    const value = this.#entries.get(path)?.value;
    this.#entries.delete(path);
    return value;
  }
}

function sameStats(a: Stats, b: Stats): boolean {
  return a.mtimeMs === b.mtimeMs && a.ctimeMs === b.ctimeMs && a.size === b.size && a.ino === b.ino;
}
