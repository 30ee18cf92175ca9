// The paths in imports, once files have moved and modules are split.
import { basename, dirname } from "node:path";
import {
  isRelative,
  relativeSpecifier,
  specifiersLike,
  withExtensionLike,
  withoutExtension,
} from "../../names/paths.js";
import type { ValFile } from "../../project/val-file.js";
import { relativeFrom } from "../../workspace/locales/self-file.js";
import type { SplitJob } from "../job.js";
import type { Source } from "../source.js";

/** A specifier for a new import in `source`, or in the file at `from` that is cut from it. */
export function specifierFrom(
  job: SplitJob,
  { file }: Source,
  target: string,
  from = job.newPath(file.path),
): string {
  const example = file.facts.imports.find(({ specifier }) =>
    /\.val\b|val\.config/.test(specifier.value),
  );
  return withExtensionLike(
    relativeSpecifier(dirname(from), target),
    example?.specifier.value ?? "",
    target,
  );
}

/** A specifier for `target`, a new file of the family of `module`, in the style in which `source` imports that. */
export function specifierBeside(
  job: SplitJob,
  source: Source,
  module: ValFile,
  target: string,
  from = job.newPath(source.file.path),
): string {
  const { facts } = source.file;
  const written = facts.imports.find(
    ({ specifier }) => job.project.imported(specifier.value, facts) === module,
  );
  return written
    ? specifierTo(job, from, target, written.specifier.value, module.path)
    : specifierFrom(job, source, target, from);
}

/** A specifier, or a relative path, as it must be once the files have moved. `from` is where it then stands. */
export function afterMoves(
  job: SplitJob,
  importer: string,
  specifier: string,
  from = job.newPath(importer),
): string {
  if (job.moves.size === 0 && from === importer) return specifier;
  const current = job.project.resolver.resolveAny(specifier, importer);
  if (current === undefined)
    return from === importer
      ? specifier
      : relativeFrom(specifier, dirname(importer), dirname(from));
  const isUntouched = !job.moves.has(current) && (from === importer || !isRelative(specifier));
  return isUntouched ? specifier : specifierTo(job, from, job.newPath(current), specifier, current);
}

/** A specifier that leads from `importer` to `target` after the split, like `written`, which leads to `current` today. */
export function specifierTo(
  job: SplitJob,
  importer: string,
  target: string,
  written: string,
  current: string,
): string {
  const [, bare = "", query = ""] = /^([^?]*)(.*)$/s.exec(written) ?? [];
  const isIndex =
    withoutExtension(basename(current)) === "index" && withoutExtension(basename(bare)) !== "index";
  const example = isIndex ? `${bare.replace(/\/$/, "")}/index` : bare;
  const relativeOne = withExtensionLike(
    relativeSpecifier(dirname(importer), target),
    example,
    target,
  );
  const candidates = [
    ...(isRelative(bare) ? [] : specifiersLike(example, current, target)),
    relativeOne,
  ].map((candidate) => (isIndex ? candidate.replace(/\/index$/, "") : candidate));
  const works = (candidate: string): boolean =>
    job.future.resolver.resolveAny(candidate, importer) === target;
  return ([bare, ...candidates].find(works) ?? relativeOne) + query;
}
