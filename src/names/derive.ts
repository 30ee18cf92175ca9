/**
 * Caches work on a text, a listing or facts. The disk hands out the same object while the content
 * is the same, so the result lives exactly as long as it is right.
 */
export function derive<K extends object, V>(compute: (from: K) => V): (from: K) => V {
  const results = new WeakMap<K, { value: V }>();
  return (from) => {
    let result = results.get(from);
    if (!result) results.set(from, (result = { value: compute(from) }));
    return result.value;
  };
}
