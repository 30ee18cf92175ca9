// What a person must still see to after a split.
import {
  appCodeOf,
  isAppFile,
  isTestOrStory,
  mayImportValFile,
} from "../../analysis/app-code/module-imports.js";
import { lineAt } from "../../module/syntax/lines.js";
import type { Node } from "../../module/syntax/nodes.js";
import { stringValueOf } from "../../module/syntax/tree.js";
import { fitsRoute } from "../../names/routes.js";
import type { ReadFile } from "../../project/val-file.js";
import type { Changes } from "../changes/changes.js";
import { lintDraft } from "../changes/lint-draft.js";
import { reportLines } from "../changes/summary.js";
import type { Site } from "../site.js";
import type { SplitJob } from "./job.js";
import { type Routes, movedRoutes } from "./routes/routes.js";

export async function whatIsLeft(job: SplitJob, site: Site, changes: Changes): Promise<string[]> {
  const after = site.project(changes.draft);
  const toDo = job.notes.map(([path, near, advice]) => {
    const text = after.file(path).facts?.text ?? "";
    return `${site.label(path)}:${String(lineAt(text, text.indexOf(near)))}: ${advice}`;
  });

  for (const source of job.sources.values()) {
    const path = job.newPath(source.file.path);
    const drafted = after.file(path);
    // A file that moves unchanged is not in the draft.
    const file = drafted.isRead() ? drafted : source.file;
    if (!isAppFile(path) || isTestOrStory(file)) continue;
    const at = (offset: number): string =>
      `${site.label(path)}:${String(lineAt(file.facts.text, offset))}`;
    for (const { specifier, module } of mayImportValFile(file.facts.text)
      ? appCodeOf(file).imports
      : []) {
      if (!job.modules.some((split) => job.localePath(split) === module.path)) continue;
      toDo.push(
        `${at(specifier.start)}: No locale is at hand here, so every reader gets ${job.locale}.`,
      );
    }
    for (const node of job.routes?.moves.size ? oldLinksIn(file, job.routes) : []) {
      toDo.push(
        `${at(node.range[0])}: This link has no locale, so it leads every reader to ${job.locale}.`,
      );
    }
    if (job.routes?.moves.has(source.file.path) && file.facts.exports.has("generateStaticParams")) {
      toDo.push(
        `${site.label(path)}: Let generateStaticParams give the ${job.routes.parameter} too.`,
      );
    }
    if (job.routes?.moves.size && /^(?:middleware|proxy|sitemap)\./.test(file.name)) {
      toDo.push(`${site.label(path)}: Check the URLs here, which now begin with the locale.`);
    }
  }

  for (const module of job.modules) {
    toDo.push(...reportLines(site, await lintDraft(site, changes.draft, job.localePath(module))));
  }
  return toDo;
}

/** `href="/blog"` and `redirect("/")`, for the routes that move. */
function oldLinksIn({ project, facts }: ReadFile, routes: Routes): Node[] {
  if (!/["'`]\//.test(facts.text)) return [];
  const tree = project.treeOf(facts);
  const moved = movedRoutes(routes);
  return tree.nodes.filter((node) => {
    const value =
      node.type === "TemplateLiteral"
        ? node.quasis.map((part) => part.value.raw).join("x")
        : stringValueOf(node);
    if (!value?.startsWith("/") || /\.\w+$|^\/(?:api|val)\b/.test(value)) return false;
    const before = facts.text.slice(Math.max(node.range[0] - 30, 0), node.range[0]);
    const isLink = /(?:href|[rR]edirect|push|\bto)\s*[=:(]\s*\{?\s*$/.test(before);
    return isLink && moved.some((route) => fitsRoute(route, value.replace(/[?#].*/s, "")));
  });
}
