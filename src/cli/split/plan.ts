// One attempt at a split, from reading the site to checking the result.
import { posix } from "node:path";
import { pageOf } from "../../analysis/pages/pages.js";
import { JSON_PREFIX } from "../../module/content/entries.js";
import { applyEdits } from "../../module/edit/strings.js";
import { Overlay } from "../../project/disk/overlay.js";
import type { Project } from "../../project/project.js";
import type { ValFile } from "../../project/val-file.js";
import { Changes } from "../changes/changes.js";
import type { Site } from "../site.js";
import { rewriteAppCode } from "./app-code/readers.js";
import { chooseModules } from "./modules/choose.js";
import { followViews, prefixUrls, useOwnRouter } from "./routes/content.js";
import { makeFactories } from "./modules/factories.js";
import { editImports } from "./app-code/imports.js";
import { SplitJob } from "./job.js";
import { whatIsLeft } from "./left-over.js";
import { writeLocaleModule } from "./modules/locale-module.js";
import { redirectsFor } from "./routes/redirects.js";
import { findRoutes, planRoutes } from "./routes/routes.js";
import { repointPaths, repointStyles } from "./app-code/specifiers.js";
import { supportFiles } from "./app-code/support-files.js";
import { Unsafe } from "./unsafe.js";

export interface SplitRequest {
  site: Site;
  locale: string;
  /** The modules that were named; none for all. */
  paths: string[];
  pages: boolean;
}

export interface SplitPlan {
  changes: Changes;
  /** The new locale modules. */
  modules: string[];
  /** The new paths of what moves. */
  moves: string[];
  redirects: string[];
  toDo: string[];
}

/** `left` has the modules to leave, with the reason, and gains those that are ruled out at sight. */
export async function planSplit(
  request: SplitRequest,
  left: Map<string, string>,
): Promise<SplitPlan> {
  const { site, locale } = request;
  const changes = new Changes(site, [locale]);
  const project = site.project({ locales: [locale], overlay: new Overlay() });
  const files = site.scripts().map((path) => project.file(path));
  const modules = await chooseModules(request, files, left);
  if (modules.length === 0) return { changes, modules: [], moves: [], redirects: [], toDo: [] };

  const pages = modules.filter((module) => pageOf(module));
  const routes =
    pages.length > 0 ? planRoutes(project, pages, locale) : findRoutes(project, locale);
  const job = new SplitJob(project, locale, modules, routes, files);

  const factories = makeFactories(job);
  if (pages.length > 0) {
    useOwnRouter(job, factories);
    prefixUrls(job);
  }
  followViews(job);
  for (const source of job.sources.values()) {
    rewriteAppCode(job, source);
    repointPaths(job, source);
  }
  const written = modules.map((module) => writeLocaleModule(job, module, factories));
  for (const source of job.sources.values()) editImports(job, source);

  for (const { path, text, original } of [...written, ...supportFiles(job)])
    changes.create(path, text, original);
  const edited = new Map([...job.sources].map(([path, source]) => [path, source.result()]));
  for (const [{ path, text }, edits] of job.entryEdits)
    edited.set(path, applyEdits(text, edits).slice(JSON_PREFIX.length));
  for (const [from, to] of routes?.moves ?? []) {
    changes.move(from, to, edited.get(from) ?? repointStyles(job, from));
    edited.delete(from);
  }
  for (const [path, text] of edited) if (text !== undefined) changes.replace(path, text);
  checkImports(job, site.project(changes.draft));

  return {
    changes,
    modules: written.map(({ path }) => path),
    moves: [...(routes?.moves.values() ?? [])],
    redirects: routes ? redirectsFor(routes, pages) : [],
    toDo: await whatIsLeft(job, site, changes),
  };
}

/** A last guard: each import that leads somewhere today must do so afterwards. */
function checkImports(job: SplitJob, after: Project): void {
  const broken = (file: ValFile): string[] => {
    const { facts, project } = file;
    const specifiers = [
      ...(facts?.imports.map(({ specifier }) => specifier.value) ?? []),
      ...(facts?.dynamicImports ?? []),
    ];
    return specifiers.filter((specifier) => facts && !project.imported(specifier, facts));
  };
  for (const { file } of job.sources.values()) {
    const isSplit = job.isSplit(file);
    for (const path of [job.newPath(file.path), ...(isSplit ? [job.localePath(file)] : [])]) {
      const wereBroken = broken(file).map((specifier) => posix.basename(specifier));
      const lost = broken(after.file(path)).find(
        (specifier) => !wereBroken.includes(posix.basename(specifier)),
      );
      if (lost !== undefined)
        throw new Unsafe(job.modules, `the import "${lost}" in ${file.label} would lead nowhere`);
    }
  }
}
