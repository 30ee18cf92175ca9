// What the layouts at the top of `[locale]` must do, so that the site serves as it did before.
import { basename, dirname, join } from "node:path";
import type { TSESTree } from "@typescript-eslint/utils";
import { prefixOf } from "../../analysis/pages/locale-route.js";
import { hasNoPrefix, usedSegments } from "../../analysis/pages/locale-segments.js";
import { pageOf } from "../../analysis/pages/pages.js";
import { indentBefore, lineEndOf } from "../../module/edit/layout.js";
import { exportedExpr, followNames } from "../../module/syntax/facts.js";
import { isFunction } from "../../module/syntax/nodes.js";
import { isTypeScript } from "../../names/file-names.js";
import { pathBelow, withoutExtension } from "../../names/paths.js";
import type { Module } from "../../project/val-file.js";
import { fillTemplate } from "../../text/template.js";
import type { SplitJob } from "../job.js";
import type { Source } from "../source.js";
import type { RouteParams } from "./route-params.js";
import { importMap, importSupport, supportPath } from "./support-files.js";
import { notFoundTemplate, ROOT_LAYOUT } from "./templates.js";

const LAYOUT = /^layout\.[jt]sx?$/;

/** A layout that has no other above it. Only a split that moves routes or pages touches it. */
export function isTopLayout(job: SplitJob, path: string): boolean {
  const { routes, sources } = job;
  const to = job.newPath(path);
  if (!routes || !LAYOUT.test(basename(path)) || pathBelow(routes.folder, to) === undefined)
    return false;
  if (!job.isMovingRoutes && !isUpgradingOwnSplit(job)) return false;
  return ![...sources.keys()].some(
    (other) =>
      other !== path &&
      LAYOUT.test(basename(other)) &&
      pathBelow(routes.folder, job.newPath(other)) !== undefined &&
      pathBelow(dirname(job.newPath(other)), to) !== undefined,
  );
}

/** The earlier split made the `[locale]` folder, and its helpers know the segments. */
function isUpgradingOwnSplit(job: SplitJob): boolean {
  const { upgrades, project, routes } = job;
  const hasUsualSegments = [...upgrades.keys()].every((page) =>
    usedSegments(page).every(
      (segment) => hasNoPrefix(page) || segment === prefixOf(project, page.locale ?? "", []),
    ),
  );
  const isOwn = project.file(supportPath(job, "helpers")).facts?.exports.has("languageOf") === true;
  const usesIt = [...job.sources.values()].some(
    ({ file, text }) =>
      LAYOUT.test(file.name) &&
      pathBelow(routes?.folder ?? "", file.path) !== undefined &&
      text.includes("languageOf("),
  );
  return upgrades.size > 0 && hasUsualSegments && isOwn && usesIt;
}

export function finishLayout(job: SplitJob, source: Source, params: RouteParams): void {
  const note = (near: string, advice: string): number =>
    job.notes.push([job.newPath(source.file.path), near, advice]);
  const module = siteModule(job);
  if (!module || source.isClient) {
    note(
      "default",
      "Let a server layout list the locales in generateStaticParams, reject other prefixes, and set <html lang>.",
    );
    return;
  }
  const map = (): string => importMap(job, source, module, "locales");
  const helper = (name: string): string => importSupport(job, source, "helpers", name);

  const exported = source.tree.program.body.find(
    (node) => node.type === "ExportDefaultDeclaration",
  );
  if (source.file.facts.exports.has("generateStaticParams")) {
    if (job.isMovingRoutes)
      note(
        "generateStaticParams",
        `Let generateStaticParams give the ${job.routes?.parameter ?? ""} too.`,
      );
  } else {
    const lineEnd = lineEndOf(source.text);
    const lines = [
      "export async function generateStaticParams() {",
      `  return ${helper("localeParams")}(${map()})${source.semicolon}`,
      "}",
    ];
    source.insert(source.text.trimEnd().length, lineEnd + lineEnd + lines.join(lineEnd));
  }
  if (!job.isMovingRoutes) return;

  // Either call answers an unknown prefix with a 404.
  const [lang, dir] = ["lang", "dir"].map((name) =>
    source.tree.nodes.find((node): node is TSESTree.JSXAttribute => {
      const tag = source.tree.parentOf(node);
      const isOfHtml = tag?.type === "JSXOpeningElement" && source.textOf(tag.name) === "html";
      return isOfHtml && node.type === "JSXAttribute" && node.name.name === name;
    }),
  );
  const value = lang?.value?.type === "Literal" ? lang.value : undefined;
  const atValue = value && params.awaitableAt(value, true);
  if (value && atValue !== undefined) {
    const call = (name: string): string => `{await ${helper(name)}(${map()}, ${atValue})}`;
    source.replace(value, call("languageOf") + (dir ? "" : ` dir=${call("directionOf")}`));
    if (dir?.value?.type === "Literal") source.replace(dir.value, call("directionOf"));
    return;
  }
  if (source.text.includes("<html"))
    note("<html", "Give <html> the reader's language and direction.");
  const start = followNames(source.file.facts, exportedExpr(source.file.facts, "default"))?.start;
  const component = source.tree.nodes.find((node) => isFunction(node) && node.range[0] === start);
  const body =
    component && isFunction(component) && component.body.type === "BlockStatement"
      ? component.body.body
      : [];
  const first = body.find((statement) => !("directive" in statement && statement.directive));
  const atFirst = first && params.awaitableAt(first, true);
  if (first && atFirst !== undefined) {
    const gap = lineEndOf(source.text) + (indentBefore(source.text, first.range[0]) ?? "");
    source.insert(first.range[0], `await ${helper("forLocale")}(${map()}, ${atFirst});${gap}`);
  } else
    note(
      exported ? "export default" : "default",
      "Call notFound() here for a prefix that is no locale.",
    );
}

/** The family whose map lists the site's locales: a page if there is one, since each locale needs those. */
function siteModule(job: SplitJob): Module | undefined {
  const withMap = [
    ...job.modules,
    ...job.earlier.filter((module) =>
      job.project.disk.isFile(join(module.family.folder, basename(job.mapPath(module)))),
    ),
  ];
  const pages = withMap
    .filter((module) => pageOf(module))
    .sort((a, b) => dirname(a.path).length - dirname(b.path).length);
  return pages[0] ?? withMap[0];
}

/**
 * Next.js looks for the 404 page at the top of `app`, and needs a layout there for it.
 * The new 404 page renders the moved one inside the moved layout.
 */
export function keepNotFound(job: SplitJob): void {
  const { routes, sources } = job;
  if (!routes || !(job.isMovingRoutes || isUpgradingOwnSplit(job))) return;
  const app = dirname(routes.folder);
  const find = (folder: string, title: string): Source | undefined =>
    [...sources.values()].find(
      ({ file }) => withoutExtension(job.newPath(file.path)) === join(folder, title),
    );
  const [page, layout] = [find(routes.folder, "not-found"), find(routes.folder, "layout")];
  if (!page || !layout || find(app, "not-found") || find(app, "layout")) return;

  const isTyped = isTypeScript(layout.file.path);
  const withMetadata = [page, layout].find(({ file }) => file.facts.exports.has("metadata"));
  const texts = {
    layout: ROOT_LAYOUT,
    "not-found": notFoundTemplate(routes, withMetadata && withoutExtension(withMetadata.file.name)),
  };
  job.notes.push([
    join(app, `layout.${isTyped ? "tsx" : "js"}`),
    "next/root-params",
    "The 404 page needs this layout, and it turns next/root-params off. To use that, remove this file and the not-found beside it.",
  ]);
  for (const [title, text] of Object.entries(texts))
    job.extraFiles.push({
      path: join(app, `${title}.${isTyped ? "tsx" : "js"}`),
      text: fillTemplate(text, isTyped).replaceAll("\n", lineEndOf(layout.text)),
    });
}
