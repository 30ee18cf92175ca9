// The paths in imports, once files have moved and modules are split.
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import type { TSESTree } from "@typescript-eslint/utils";
import { mayImportValFile } from "../../../analysis/app-code/module-imports.js";
import { editString } from "../../../module/edit/strings.js";
import { type Node, spanOf, staticName } from "../../../module/syntax/nodes.js";
import { type Tree, stringValueOf } from "../../../module/syntax/tree.js";
import { isValModules, parseValSpecifier } from "../../../names/file-names.js";
import {
  isRelative,
  modulePath,
  pathBelow,
  relativeSpecifier,
  withExtensionLike,
  withoutExtension,
} from "../../../names/paths.js";
import type { Module, ValFile } from "../../../project/val-file.js";
import type { SplitJob } from "../job.js";
import type { Source } from "../source.js";
import { Unsafe } from "../unsafe.js";

/** A relative specifier for a new import in `source`, with an extension if its others have one. */
export function specifierFrom(job: SplitJob, { file }: Source, target: string): string {
  const example = file.facts.imports.find(({ specifier }) =>
    /\.val\b|val\.config/.test(specifier.value),
  );
  const relative = relativeSpecifier(dirname(job.newPath(file.path)), target);
  return withExtensionLike(relative, example?.specifier.value ?? "", target);
}

/** A specifier for `target`, a new file beside `module`, in the style in which `source` imports that. */
export function specifierBeside(
  job: SplitJob,
  source: Source,
  module: ValFile,
  target: string,
): string {
  const { facts } = source.file;
  const written = facts.imports.find(
    ({ specifier }) => job.project.imported(specifier.value, facts) === module,
  );
  return written
    ? withFileName(job, source, written.specifier.value, target)
    : specifierFrom(job, source, target);
}

/** `specifier` as it must be after the moves, and leading to `target`, a file beside its own. */
export function withFileName(
  job: SplitJob,
  source: Source,
  specifier: string,
  target: string,
): string {
  if (!specifier.includes("/") || !parseValSpecifier(specifier))
    return specifierFrom(job, source, target);
  const name = withExtensionLike(withoutExtension(basename(target)), specifier, target);
  return afterMoves(job, source.file.path, specifier).replace(/[^/]+$/, () => name);
}

/** A specifier, or a relative path, as it must be once the routes have moved. */
export function afterMoves(job: SplitJob, importer: string, specifier: string): string {
  const { routes, project } = job;
  if (!routes || routes.moves.size === 0) return specifier;
  const script = project.resolver.resolve(specifier, importer);
  const written = resolve(dirname(importer), specifier);

  if (isRelative(specifier)) {
    const isMoved = routes.moves.has(script ?? written);
    if (isMoved === routes.moves.has(importer) && (!isMoved || !specifier.includes("..")))
      return specifier;
    const target = isMoved
      ? join(routes.folder, pathBelow(dirname(routes.folder), written) ?? "")
      : written;
    const path = relative(dirname(job.newPath(importer)), target).replaceAll(sep, "/");
    return isRelative(path) ? path : `./${path}`;
  }

  // The resolver knows only code, so an alias of a style sheet or an image goes by its ending.
  const ending = specifier.slice(specifier.indexOf("/"));
  const isAsset = script === undefined && /^[@~#_$]\w*\/.*\.\w+$/.test(specifier);
  const target = isAsset
    ? [...routes.moves.keys()].find((path) => path.replaceAll(sep, "/").endsWith(ending))
    : script;
  if (target === undefined || !routes.moves.has(target)) return specifier;
  const parts = specifier.split("/");
  const below = pathBelow(dirname(routes.folder), target)?.split("/") ?? [];
  const namesFolder = withoutExtension(basename(target)) !== withoutExtension(parts.at(-1) ?? "");
  const at = parts.length - below.length + Number(namesFolder);
  if (at > 0) return parts.toSpliced(at, 0, basename(routes.folder)).join("/");
  return relativeSpecifier(dirname(job.newPath(importer)), job.newPath(target));
}

/** Edits every path in a file other than those of `import … from` and `export … from`. */
export function repointPaths(job: SplitJob, source: Source): void {
  const { file } = source;
  if (!job.routes?.moves.size && !mayImportValFile(source.text) && !isValModules(file.path)) return;
  const { tree } = source;
  const { definition } = file;
  const moved = job.routes?.moves.get(file.path);
  if (moved !== undefined && definition?.path?.kind === "string" && !job.isSplit(file)) {
    source.edits.push(editString(file.facts, definition.path, modulePath(job.root, moved) ?? ""));
  }

  for (const node of tree.nodes) {
    const parent = tree.parentOf(node);
    if (node.type === "TemplateLiteral" && node.expressions.length > 0)
      repointTemplate(job, source, node);
    const value = stringValueOf(node);
    if (value === undefined || !parent || /^(?:Import|Export\w+)Declaration$/.test(parent.type))
      continue;
    const isImport = isImportArgument(node, tree);
    const isPath = isRelative(value) && job.project.disk.isFile(resolve(dirname(file.path), value));
    if (!isImport && !isPath) continue;
    const target = isImport ? job.project.imported(value, file.facts) : undefined;
    const next = job.isSplit(target)
      ? toLocaleModule(job, source, node, target)
      : afterMoves(job, file.path, value);
    if (next !== value) source.edits.push(editString(file.facts, spanOf(node), next));
  }
}

/** The text of a moved style sheet or MDX page, if a path in it must change. */
export function repointStyles(job: SplitJob, path: string): string | undefined {
  const file = /\.(?:s?css|sass|less|mdx)$/.test(path) ? job.project.disk.read(path) : undefined;
  if (!file || "cause" in file) return undefined;
  const text = file.text.replace(
    /(?<=(?:@\w+|from|import)\s+["']|url\(["']?)\.\.?\/[^"')\s]+/g,
    (found) => afterMoves(job, path, found),
  );
  return text === file.text ? undefined : text;
}

function isImportArgument(node: Node, tree: Tree): boolean {
  const [parent, outer] = tree.ancestorsOf(node);
  if (parent?.type !== "CallExpression") {
    return (
      parent?.type === "ImportExpression" ||
      [parent?.type, outer?.type].some((type) => type === "TSImportType")
    );
  }
  const { callee } = parent;
  return /^(?:require|mock)$/.test(
    staticName(callee.type === "MemberExpression" ? callee.property : callee) ?? "",
  );
}

/** An `import()` takes the whole file, of which the content and the rest now part ways. */
function toLocaleModule(job: SplitJob, source: Source, node: Node, module: Module): string {
  const statement = source.tree
    .ancestorsOf(node)
    .find(({ type }) => /Statement$|Declaration$/.test(type));
  const written = statement ? source.textOf(statement) : "";
  const others = [...module.facts.exports.keys()].filter((name) => name !== "default");
  const takesDefault =
    /\.default\b|\bdefault\s*:/.test(written) && !others.some((name) => written.includes(name));
  if (!isValModules(source.file.path) && others.length > 0 && !takesDefault) {
    throw new Unsafe(
      [module],
      `${source.placeOf(node)} loads it as a whole, and may need its other exports`,
    );
  }
  return withFileName(job, source, stringValueOf(node) ?? "", job.localePath(module));
}

/** In import(`../posts/${name}.mdx`), the folder before the first expression can be followed. */
function repointTemplate(job: SplitJob, source: Source, node: TSESTree.TemplateLiteral): void {
  if (!isImportArgument(node, source.tree)) return;
  const { path } = source.file;
  const head = node.quasis[0]?.value.raw.replace(/\/[^/]*$/, "") ?? "";
  const folder = isRelative(head) ? resolve(dirname(path), head) : job.root;
  const isBelow = (other: string): boolean => pathBelow(folder, other) !== undefined;
  if (/\.val(?:\.\w+)?$/.test(node.quasis.at(-1)?.value.raw ?? "")) {
    const affected = job.modules.filter((module) => isBelow(module.path));
    if (affected.length > 0)
      throw new Unsafe(affected, `${source.placeOf(node)} may import it by a computed name`);
  }
  if (!isRelative(head) || !job.routes) return;
  if (
    pathBelow(dirname(job.routes.folder), folder) !== undefined &&
    [...job.routes.moves.keys()].some(isBelow)
  ) {
    if (job.routes.moves.has(path)) return;
    throw new Unsafe(
      job.pages,
      `${source.placeOf(node)} imports from the routes by a computed name`,
    );
  }
  const start = node.range[0] + 1;
  source.edits.push({ start, end: start + head.length, text: afterMoves(job, path, head) });
}
