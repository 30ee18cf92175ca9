/** How many lints an unused entry outlives, at the least. */
const LINTS_PER_GENERATION = 128;

let lints = 0;

export function countLint(): void {
  lints++;
}

/**
 * A cache that forgets what recent lints did not use. Memory so follows the files in use and not
 * the size of the project, and nothing is dropped that every lint needs.
 */
export class AgingMap<V> {
  #young = new Map<string, V>();
  #old = new Map<string, V>();
  #bornAt = lints;

  get(key: string): V | undefined {
    if (lints - this.#bornAt >= LINTS_PER_GENERATION) {
      this.#old = this.#young;
      this.#young = new Map();
      this.#bornAt = lints;
    }
    const young = this.#young.get(key);
    if (young !== undefined) return young;
    const old = this.#old.get(key);
    if (old !== undefined) this.#young.set(key, old);
    return old;
  }

  delete(key: string): void {
    this.#young.delete(key);
    this.#old.delete(key);
  }

  set(key: string, value: V): void {
    this.#young.set(key, value);
  }
}
