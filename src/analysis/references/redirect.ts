import { dirname } from "node:path";
import { type Edit, editString } from "../../module/edit/strings.js";
import { findExport } from "../../module/schema/exports.js";
import type { Import } from "../../module/syntax/expr.js";
import type { FileFacts } from "../../module/syntax/facts.js";
import {
  isRelative,
  relativeSpecifier,
  specifiersLike,
  withExtensionLike,
} from "../../names/paths.js";
import type { ReadFile, ValFile } from "../../project/val-file.js";

/** A specifier by which `importer` reaches `next`, in the style of one that it already has. */
export function specifierFor(importer: ReadFile, next: ValFile, example: string): string {
  const { project, facts } = importer;
  const current = project.imported(example, facts);
  const relative = relativeSpecifier(dirname(facts.path), next.path);
  const candidates = [
    // A relative path is always made anew, so that it has no detour.
    ...(current && !isRelative(example) ? specifiersLike(example, current.path, next.path) : []),
    withExtensionLike(relative, example, next.path),
  ];
  return candidates.find((candidate) => next.is(project.imported(candidate, facts))) ?? relative;
}

/** The edit that points an import at `next`; undefined if the import would not work there. */
export function redirectImport(importer: ReadFile, from: Import, next: ValFile): Edit | undefined {
  const { project, facts } = importer;
  const exporter = next.facts;
  const names = namesTaken(facts, from);
  if (!exporter || next.is(importer)) return undefined;
  if (!names?.every((name) => findExport(exporter, name, project.evaluator.load))) return undefined;
  const specifier = specifierFor(importer, next, from.specifier.value);
  if (!next.is(project.imported(specifier, facts))) return undefined;
  return editString(facts, from.specifier, specifier);
}

/** The exports that an import takes; undefined when its namespace is used as a whole. */
export function namesTaken(importer: FileFacts, from: Import): string[] | undefined {
  const names = from.names.flatMap(({ imported, local }) =>
    imported === "*"
      ? (importer.uses.get(local ?? "") ?? []).map(({ member }) => member)
      : imported,
  );
  return names.every((name) => name !== undefined) ? names : undefined;
}
