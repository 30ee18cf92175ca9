import nodePath from "node:path";

/** `node:path` for one platform. A parameter, so that Windows paths can be tested anywhere. */
type Platform = typeof nodePath;

/** The path of `file` below `folder`, with forward slashes; undefined when it lies elsewhere. */
export function pathBelow(
  folder: string,
  file: string,
  platform: Platform = nodePath,
): string | undefined {
  const isBelow = file.startsWith(folder) && file[folder.length] === platform.sep;
  const below = isBelow ? file.slice(folder.length + 1) : platform.relative(folder, file);
  const slashed = below.replaceAll(platform.sep, "/");
  return isBelow || !(isRelative(slashed) || platform.isAbsolute(below)) ? slashed : undefined;
}

/** `join` for a folder that is normalized and one name. It runs too often to normalize again. */
export function childPath(folder: string, name: string, platform: Platform = nodePath): string {
  return folder.endsWith(platform.sep) ? folder + name : folder + platform.sep + name;
}

/** The path that `c.define` must be given. */
export function modulePath(
  root: string,
  file: string,
  platform: Platform = nodePath,
): string | undefined {
  const below = pathBelow(root, file, platform);
  return below === undefined ? undefined : `/${below}`;
}

/** macOS may decompose the letters of a file name, which editors compose. */
export function sameText(a: string, b: string): boolean {
  return a === b || a.normalize() === b.normalize();
}

/** `folder` and each folder above it. */
export function* foldersUpFrom(folder: string, platform: Platform = nodePath): Generator<string> {
  let current = folder;
  yield current;
  while (platform.dirname(current) !== current) yield (current = platform.dirname(current));
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(?:\/|$)/.test(specifier);
}

export function withoutExtension(path: string): string {
  return path.replace(/\.[cm]?[jt]sx?$/, "");
}

/** A specifier without an extension that leads from `folder` to `file`. */
export function relativeSpecifier(
  folder: string,
  file: string,
  platform: Platform = nodePath,
): string {
  const path = withoutExtension(platform.relative(folder, file).replaceAll(platform.sep, "/"));
  return isRelative(path) ? path : `./${path}`;
}

/** `target` with the extension style of `example`: none, `.js` for `.ts`, or the file's own. */
export function withExtensionLike(target: string, example: string, file: string): string {
  const written = example.slice(withoutExtension(example).length);
  const keepsStyle = written === "" || written === ".js";
  return target + (keepsStyle ? written : file.slice(withoutExtension(file).length));
}

/**
 * Specifiers that may lead to `next`, in the style of `specifier`, which leads to `current`.
 * Those that keep most of it come first. Only a resolver can tell which of them work.
 */
export function* specifiersLike(
  specifier: string,
  current: string,
  next: string,
  platform: Platform = nodePath,
): Generator<string> {
  const kept = specifier.split("/");
  for (const folder of foldersUpFrom(platform.dirname(current), platform)) {
    const dropped = kept.pop();
    if (dropped === undefined || dropped === "." || dropped === "..") return;
    const below = pathBelow(folder, next, platform);
    if (below === undefined) continue;
    yield withExtensionLike([...kept, withoutExtension(below)].join("/"), specifier, next);
  }
}

/** Orders names the same way on every machine. */
export function byCodePoint(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
