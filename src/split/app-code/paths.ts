// The paths outside `import … from`: in calls, style sheets and MDX.
import { dirname, join, resolve } from "node:path";
import type { TSESTree } from "@typescript-eslint/utils";
import { mayImportValFile } from "../../analysis/app-code/module-imports.js";
import { applyEdits, editString } from "../../module/edit/strings.js";
import { isFunction, type Node, spanOf, staticName } from "../../module/syntax/nodes.js";
import { isInside, stringValueOf, type Tree } from "../../module/syntax/tree.js";
import { isValModules } from "../../names/file-names.js";
import { isRelative, modulePath, pathBelow } from "../../names/paths.js";
import type { TextFile } from "../../project/disk/text-file.js";
import type { Module } from "../../project/val-file.js";
import { relativeFrom } from "../../workspace/locales/self-file.js";
import type { SplitJob } from "../job.js";
import type { Source } from "../source.js";
import { Unsafe } from "../unsafe.js";
import { afterMoves, specifierTo } from "./specifiers.js";

/** Edits every path in a file other than those of `import … from` and `export … from`. */
export function repointPaths(job: SplitJob, source: Source): void {
  const { file } = source;
  if (job.moves.size === 0 && !mayImportValFile(source.text) && !isValModules(file.path)) return;
  const { tree } = source;
  const { definition } = file;
  const moved = job.moves.get(file.path);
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
    if (!isImport) {
      const next = isPathArgument(node, tree)
        ? pathAfterMoves(job, file.path, value, source.textOf(outerCall(node, tree)))
        : value;
      if (next !== value) source.edits.push(editString(file.facts, spanOf(node), next));
      continue;
    }
    const target = job.project.imported(value, file.facts);
    const next = job.isSplit(target)
      ? toLocaleModule(job, source, node, target)
      : afterMoves(job, file.path, value);
    if (next !== value) source.edits.push(editString(file.facts, spanOf(node), next));
  }
}

const STYLE_PATH = /(?<=@\w+\s+(?:\(\w+\)\s*)?["']|\bfrom\s+["']|url\(\s*["']?)[^"')\s]+/g;
const MDX_PATH =
  /(?<=^(?:import|export|\})\b[^"'`\n]*["']|^\} from ["'])[^"'\s]+(?=["'])|(?<=!\[[^\]\n]*\]\()\.\.?\/[^)\s]+/gm;

/** The text of a style sheet or MDX page, if a path in it must change. */
export function repointStyles(job: SplitJob, { path, text }: TextFile): string | undefined {
  const isMdx = path.endsWith(".mdx");
  if (!isMdx && !/\.(?:s?css|sass|less)$/.test(path)) return undefined;
  const edits = [
    ...(isMdx ? withoutCodeSamples(text) : text).matchAll(isMdx ? MDX_PATH : STYLE_PATH),
  ].flatMap(({ 0: found, index }) => {
    const next = /^(?:[a-z]+:|\/|#)/i.test(found) ? found : afterMoves(job, path, found);
    return next === found ? [] : { start: index, end: index + found.length, text: next };
  });
  return edits.length > 0 ? applyEdits(text, edits) : undefined;
}

/** Markdown with spaces in place of its code. */
export function withoutCodeSamples(markdown: string): string {
  return markdown.replace(/^[ \t]*(`{3,}|~{3,})[^]*?(?:^[ \t]*\1|(?![^]))|`[^`\n]+`/gm, (code) =>
    code.replace(/[^\n]/g, " "),
  );
}

function outerCall(node: Node, tree: Tree): Node {
  return (
    tree
      .ancestorsOf(node)
      .find(({ type }) => type === "CallExpression" || type === "NewExpression") ?? node
  );
}

/** Elsewhere, a string that looks like a path may be shown to readers. */
function isPathArgument(node: Node, tree: Tree): boolean {
  const call = outerCall(node, tree);
  if (call.type !== "CallExpression" && call.type !== "NewExpression") return false;
  const name =
    staticName(call.callee.type === "MemberExpression" ? call.callee.property : call.callee) ?? "";
  return (
    /^(?:join|resolve|URL|localFont|(?:read|stat|open|exists|access|createRead)\w*)$/.test(name) &&
    !tree.ancestorsOf(node).some((up) => isFunction(up) && isInside(up, call))
  );
}

/** A path to one file, from the file's own folder or from the project's root. `call` is the code around it. */
function pathAfterMoves(job: SplitJob, file: string, value: string, call: string): string {
  const isFromFile = /import\.meta|__dirname|^localFont/.test(call);
  if (isFromFile)
    return isRelative(value) && job.project.disk.isFile(resolve(dirname(file), value))
      ? afterMoves(job, file, value)
      : value;
  const [, head = "", path = ""] = /^(\.?\/)?(.*)$/s.exec(value) ?? [];
  const moved = job.moves.get(join(job.root, path));
  return moved === undefined ? value : head + (pathBelow(job.root, moved) ?? path);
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
  // Of all that is called `resolve`, only `require`'s and `import.meta`'s take a specifier.
  const isResolve =
    staticName(callee.type === "MemberExpression" ? callee.property : callee) === "resolve";
  if (
    isResolve &&
    !(
      callee.type === "MemberExpression" &&
      (callee.object.type === "MetaProperty" || staticName(callee.object) === "require")
    )
  )
    return false;
  return /^(?:require|resolve|mock|doMock|unmock|importActual|requireActual|importMock|requireMock)$/.test(
    staticName(callee.type === "MemberExpression" ? callee.property : callee) ?? "",
  );
}

/** A dynamic `import()` loads the whole file, whose content and other exports now go to separate files. */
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
  return specifierTo(
    job,
    job.newPath(source.file.path),
    job.localePath(module),
    stringValueOf(node) ?? "",
    module.path,
  );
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
    if (
      job.routes.moves.has(path) &&
      pathBelow(dirname(job.routes.folder), folder) !== "" &&
      job.project.disk.list(folder).files.size ===
        [...job.routes.moves.keys()].filter((moved) => dirname(moved) === folder).length
    )
      return;
    throw new Unsafe(
      job.pages,
      `${source.placeOf(node)} imports from the routes by a computed name`,
    );
  }
  const start = node.range[0] + 1;
  source.edits.push({
    start,
    end: start + head.length,
    text: relativeFrom(head, dirname(path), dirname(job.newPath(path))),
  });
}
