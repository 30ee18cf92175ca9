// What a `package.json` says about imports.
import { basename, join, resolve } from "node:path";
import { childPath, foldersUpFrom } from "../../names/paths.js";
import type { Host } from "../disk/host-cache.js";
import { type JsonObject, objectIn, parseJsonc } from "./json.js";

export interface Package {
  folder: string;
  manifest: JsonObject;
}

export function packageAt(folder: string, host: Host): Package | undefined {
  const text = host.readFile(childPath(folder, "package.json"));
  return text === undefined ? undefined : { folder, manifest: parseJsonc(text).value };
}

export function packageAround(start: string, host: Host): Package | undefined {
  for (const folder of foldersUpFrom(start)) {
    const found = packageAt(folder, host);
    if (found || basename(folder) === "node_modules") return found;
  }
  return undefined;
}

/** `@a/b/c` is `./c` in `@a/b`. */
export function splitSpecifier(specifier: string): { name: string; subpath: string } {
  const parts = specifier.split("/");
  const length = specifier.startsWith("@") ? 2 : 1;
  return {
    name: parts.slice(0, length).join("/"),
    subpath: [".", ...parts.slice(length)].join("/"),
  };
}

/** Each place where a package of this name is installed, nearest first. */
export function* installedFolders(name: string, start: string, host: Host): Generator<string> {
  for (const folder of foldersUpFrom(start)) {
    const modules = childPath(folder, "node_modules");
    if (basename(folder) !== "node_modules" && host.directoryExists(modules))
      yield join(modules, name);
  }
}

/** The files that `exports` offers for a subpath, best first. */
export function exportedFiles(
  { folder, manifest: { exports } }: Package,
  subpath: string,
  conditions: readonly string[],
): string[] {
  const hasSubpaths = Object.keys(objectIn(exports)).some((key) => key.startsWith("."));
  const targets = targetsIn(
    hasSubpaths ? objectIn(exports) : { ".": exports },
    subpath,
    conditions,
  );
  return targets
    .filter((target) => target.startsWith("./"))
    .map((target) => resolve(folder, target));
}

/** The targets of `exports` or `imports` for a key. TypeScript tries the next where one is no file. */
export function targetsIn(map: JsonObject, key: string, conditions: readonly string[]): string[] {
  const match = matchPattern(Object.keys(map), key);
  if (!match) return [];
  const targets: string[] = [];
  const collect = (value: unknown): boolean => {
    if (typeof value === "string") targets.push(value.replaceAll("*", () => match.star));
    if (typeof value !== "object" || value === null) return value !== null;
    const entries = Object.entries(value).filter(
      ([name]) => Array.isArray(value) || name === "default" || conditions.includes(name),
    );
    // `null` hides a subpath.
    return entries.every(([, inner]) => collect(inner));
  };
  collect(map[match.pattern]);
  return targets;
}

/** The pattern that is `text` itself, else the fitting one with the longest part before its `*`. */
export function matchPattern(
  patterns: string[],
  text: string,
): { pattern: string; star: string } | undefined {
  if (patterns.includes(text) && !text.includes("*")) return { pattern: text, star: "" };
  const matches = patterns.flatMap((pattern) => {
    const [head = "", tail, ...more] = pattern.split("*");
    if (tail === undefined || more.length > 0 || text.length < head.length + tail.length) return [];
    return text.startsWith(head) && text.endsWith(tail)
      ? { pattern, head, star: text.slice(head.length, text.length - tail.length) }
      : [];
  });
  return matches.sort(
    (a, b) => b.head.length - a.head.length || b.pattern.length - a.pattern.length,
  )[0];
}
