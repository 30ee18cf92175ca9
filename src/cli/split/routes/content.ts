// The edits in Val files that follow from new URLs and new file names.
import { isLinkField } from "../../../analysis/pages/links.js";
import { pageOf, routerOfModule } from "../../../analysis/pages/pages.js";
import { editString } from "../../../module/edit/strings.js";
import { createLower } from "../../../module/syntax/lower-expression.js";
import { type Node, staticName } from "../../../module/syntax/nodes.js";
import { isInside } from "../../../module/syntax/tree.js";
import { isValFile } from "../../../names/file-names.js";
import { addTo } from "../../../names/lists.js";
import { modulePath } from "../../../names/paths.js";
import { fitsRoute } from "../../../names/routes.js";
import { contentStrings } from "../../../project/content.js";
import { entryFilesOf, entryStrings } from "../../../project/entries.js";
import { isDeclaration } from "../modules/declarations.js";
import type { Factories } from "../modules/factories.js";
import type { SplitJob } from "../job.js";
import { movedRoutes } from "./routes.js";
import type { Source } from "../source.js";
import { importSupport } from "../app-code/support-files.js";
import { Unsafe } from "../unsafe.js";

/** Gives the URL keys of the pages, and all that links to them, the source locale's prefix. */
export function prefixUrls(job: SplitJob): void {
  const { routes, pages } = job;
  if (!routes || routes.moves.size === 0 || routes.prefix === "") return;
  const keys = new Set(pages.flatMap((module) => pageOf(module)?.urls.map(({ key }) => key) ?? []));
  const urls = new Set([...keys].map(({ value }) => value));
  const moved = movedRoutes(routes).filter(([first]) => (first?.kind ?? "static") === "static");

  for (const source of job.sources.values()) {
    const { file } = source;
    if (!file.isModule()) continue;
    const entries = entryFilesOf(file).flatMap((entry) => entryStrings(file, entry) ?? []);
    const strings = [{ facts: file.facts, strings: contentStrings(file) }, ...entries].flatMap(
      ({ facts, strings: some }) => some.map((string) => ({ facts, ...string })),
    );
    for (const { facts, node, schema, isHref, field } of strings) {
      const url = node.value.replace(/[?#].*/s, "");
      if (!url.startsWith("/") || (!urls.has(url) && !moved.some((route) => fitsRoute(route, url))))
        continue;
      const target =
        schema.kind === "keyOf" && schema.target.kind === "module"
          ? schema.target.file.path
          : undefined;
      const isLink =
        keys.has(node) ||
        isHref ||
        schema.kind === "route" ||
        pages.some(({ path }) => path === target) ||
        (schema.kind === "string" && isLinkField(field));
      if (isLink) {
        const prefixed = routes.prefix + (url === "/" ? node.value.slice(1) : node.value);
        const edit = editString(facts, node, prefixed);
        if (facts === file.facts) source.edits.push(edit);
        else addTo(job.entryEdits, facts, edit);
      } else if (url !== "/" && (schema.kind === "string" || schema.kind === "unknown")) {
        const path = job.modules.includes(file) ? job.localePath(file) : job.newPath(file.path);
        job.notes.push([
          path,
          facts.text.slice(node.start, node.end),
          `If this is a link, begin it with ${routes.prefix}.`,
        ]);
      }
    }
  }
  for (const source of job.sources.values()) if (source.file.valName) widenUrlPatterns(job, source);
}

/** `s.route().include(/^\/blog/)` would reject every link once URLs have a prefix. */
function widenUrlPatterns(job: SplitJob, source: Source): void {
  if (!/\.(?:in|ex)clude\(/.test(source.text)) return;
  for (const node of source.tree.nodes) {
    if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") continue;
    const [pattern] = node.arguments;
    if (!pattern || !/^(?:in|ex)clude$/.test(staticName(node.callee.property) ?? "")) continue;
    const written = source.textOf(pattern);
    if (/^\/\^\\\/[\w-][^|^]*\/\w*$/.test(written)) source.insert(pattern.range[0] + 2, "\\/[^/]+");
    else if (!written.startsWith("/") || /\^(?!https?)/.test(written.replaceAll("[^", "["))) {
      throw new Unsafe(
        job.pages,
        `the pattern at ${source.placeOf(pattern)} may reject URLs with a locale`,
      );
    }
  }
}

/** Puts the site's own router where the pages' schemas have Val's. */
export function useOwnRouter(job: SplitJob, { graph }: Factories): void {
  const done = new Set<Node>();
  for (const page of job.pages.filter((module) => routerOfModule(module)?.name === "next")) {
    const schema = graph.schemas.get(page);
    const reached = [...(schema ? graph.reachedFrom(schema) : [])].filter(isDeclaration);
    const uses = reached.flatMap(({ source, node }) =>
      source.tree.nodes
        .filter((inner) => isInside(inner, node) && isRouterArgument(source, inner))
        .map((inner) => ({ source, inner })),
    );
    if (uses.length === 0)
      throw new Unsafe([page], "the place where its schema is given nextAppRouter cannot be found");
    for (const { source, inner } of uses.filter((use) => !done.has(use.inner))) {
      done.add(inner);
      source.replace(inner, importSupport(job, source, "router", "localeRouter"));
      source.gone.add(inner.type === "MemberExpression" ? inner.object : inner);
    }
  }
}

function isRouterArgument({ tree, file }: Source, node: Node): boolean {
  const call = tree.parentOf(node);
  if (call?.type !== "CallExpression" || call.callee === node) return false;
  const root = node.type === "MemberExpression" ? node.object : node;
  if (root.type !== "Identifier" || !tree.referencesTo(root.name).some((use) => use.node === root))
    return false;
  const value = file.project.evaluator.valueOf(
    createLower(file.facts.text, false)(node),
    file.facts,
  );
  return value.kind === "router" && value.name === "next";
}

/** `{ view: "/header.val.ts" }` names a module by its path. */
export function followViews(job: SplitJob): void {
  for (const source of job.sources.values()) {
    const { file } = source;
    for (const { node, schema } of file.isModule() ? contentStrings(file) : []) {
      const target =
        schema.kind === "view" && isValFile(node.value)
          ? job.project.fileAt(node.value)
          : undefined;
      const path = job.isSplit(target)
        ? job.localePath(target)
        : target && job.routes?.moves.get(target.path);
      if (path !== undefined)
        source.edits.push(editString(file.facts, node, modulePath(job.root, path) ?? ""));
    }
  }
}
