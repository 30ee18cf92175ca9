// A module whose schema refers to the module itself gets it from a second file. Under Turbopack, a file
// that imports itself gets nothing.
import { basename, dirname, relative, resolve, sep } from "node:path";
import { applyEdits, editString } from "../../module/edit/strings.js";
import { isRelative, withExtensionLike, withoutExtension } from "../../names/paths.js";
import type { Module } from "../../project/val-file.js";
import type { Changes } from "../draft/changes.js";

/** `page.self.val.ts` for `page.val.ts`. */
export function selfPathOf(module: string): string {
  return module.replace(/\.val\.\w+$/, ".self$&");
}

/** Gives a copy of a module its own such file. Returns the path of the source's, if it has one. */
export function copySelfFile(changes: Changes, source: Module, copy: string): string | undefined {
  const { project, facts } = source;
  const self = project.file(selfPathOf(facts.path));
  if (!self.isRead() || self.definition) return undefined;
  const [from, to] = [dirname(facts.path), dirname(copy)];
  const edits = self.facts.imports.map(({ specifier }) => {
    const isOwn = source.is(project.imported(specifier.value, self.facts));
    const value = isOwn
      ? withExtensionLike(`./${withoutExtension(basename(copy))}`, specifier.value, copy)
      : relativeFrom(specifier.value, from, to);
    return editString(self.facts, specifier, value);
  });
  if (!project.disk.isFile(selfPathOf(copy)))
    changes.create(selfPathOf(copy), applyEdits(self.facts.text, edits), self.path);
  return self.path;
}

/** A specifier as a file in another folder must have it. */
export function relativeFrom(specifier: string, from: string, to: string): string {
  if (from === to || !isRelative(specifier)) return specifier;
  const path = relative(to, resolve(from, specifier)).replaceAll(sep, "/");
  return isRelative(path) ? path : `./${path}`;
}
