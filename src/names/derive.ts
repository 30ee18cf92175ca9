/**
 * Caches a result for as long as its input object lives. The disk returns the same object while a
 * file or folder is unchanged, so a change invalidates the result.
 */
export function derive<K extends object, V>(compute: (from: K) => V): (from: K) => V {
  const results = new WeakMap<K, { value: V }>();
  return (from) => {
    let result = results.get(from);
    if (!result) results.set(from, (result = { value: compute(from) }));
    return result.value;
  };
}

/**
 * Like `derive`, but for one lint. The result is stored on the object itself: a `WeakMap` entry would
 * survive minor garbage collections, and keep the file's syntax tree in memory with it.
 */
export function once<K extends { results: Map<unknown, unknown> }, V>(
  compute: (from: K) => V,
): (from: K) => V {
  return (from) => {
    const known = from.results.get(compute);
    if (known !== undefined || from.results.has(compute)) return known as V;
    const result = compute(from);
    from.results.set(compute, result);
    return result;
  };
}

const MAX_NAMES = 2000;

/** Caches a pure function of a short name. The cache is emptied when it is full. */
export function byName<T>(compute: (name: string) => T): (name: string) => T {
  const cache = new Map<string, { result: T }>();
  return (name) => {
    const known = cache.get(name);
    if (known) return known.result;
    if (cache.size >= MAX_NAMES) cache.clear();
    // A name that is cut from a file's text would keep all of that text in memory.
    const copy = structuredClone(name);
    const result = compute(copy);
    cache.set(copy, { result });
    return result;
  };
}
