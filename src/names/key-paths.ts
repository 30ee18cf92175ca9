/** Whether a pattern such as `legal.*` covers the keys of `path`, or those of a parent. */
export function isIgnored(path: readonly string[], patterns: readonly string[]): boolean {
  return patterns.some((pattern) => covers(pattern.split("."), path));
}

/** A key may itself have dots: `*` matches it whole, and a pattern may also spell out its parts. */
function covers(pattern: readonly string[], path: readonly string[]): boolean {
  const [key, ...deeper] = path;
  if (pattern.length === 0) return true;
  if (key === undefined) return false;
  if (pattern[0] === "*" && covers(pattern.slice(1), deeper)) return true;

  const parts = key.split(".");
  if (pattern[0] === "*" && parts.length === 1) return false;
  const matches = parts
    .slice(0, pattern.length)
    .every((part, index) => [part, "*"].includes(pattern[index] ?? ""));
  return matches && covers(pattern.slice(parts.length), deeper);
}

/** Whether `key` spells out the first keys of a path, each of them whole and with no wildcard. */
export function beginsWithKey(path: readonly string[], key: string): boolean {
  return path.some((_, at) => path.slice(0, at + 1).join(".") === key);
}
