// One attempt at a split, from reading the site to checking the result.
import { posix } from "node:path";
import { mayImportValFile } from "../analysis/app-code/module-imports.js";
import { localeFolderOf } from "../analysis/pages/locale-route.js";
import { pageOf } from "../analysis/pages/pages.js";
import { proxyGaps } from "../analysis/pages/proxy.js";
import { routesOfSite, urlsOfSite } from "../analysis/pages/url-table.js";
import { JSON_PREFIX } from "../module/content/entries.js";
import { applyEdits } from "../module/edit/strings.js";
import { isValFile } from "../names/file-names.js";
import { Overlay } from "../project/disk/overlay.js";
import type { TextFile } from "../project/disk/text-file.js";
import type { Project } from "../project/project.js";
import { recordsPathOf } from "../project/records.js";
import type { Module, ValFile } from "../project/val-file.js";
import { Changes } from "../workspace/draft/changes.js";
import { formatWithPrettier } from "../workspace/draft/prettier.js";
import { failOnGaps } from "../workspace/problems.js";
import { editImports } from "./app-code/imports.js";
import { keepNotFound } from "./app-code/layouts.js";
import { repointPaths, repointStyles } from "./app-code/paths.js";
import { rewriteAppCode } from "./app-code/readers.js";
import { supportFiles } from "./app-code/support-files.js";
import { type NewFile, SplitJob } from "./job.js";
import { whatIsLeft } from "./left-over.js";
import { chooseModules } from "./modules/choose.js";
import { makeFactories } from "./modules/factories.js";
import { writeLocaleModule } from "./modules/locale-module.js";
import { mendSelfImports, selfImportOf, withPlainExport } from "./modules/self-reference.js";
import type { SplitRequest } from "./request.js";
import { followViews, prefixUrls } from "./routes/content.js";
import { addUrlRules, readNextConfig, type RulesToAdd } from "./routes/next-config.js";
import { followOwnRules, rewrittenUrls } from "./routes/own-rules.js";
import { urlRulesFor } from "./routes/redirects.js";
import { findRoutes, movedUrls, planRoutes } from "./routes/routes.js";
import { textFilesOf } from "./stale/text-files.js";
import { planUpgrades, restoreRouter } from "./routes/upgrade.js";
import { Unsafe } from "./unsafe.js";

export interface SplitPlan {
  changes: Changes;
  /** The new locale modules. */
  modules: string[];
  rulesToAdd?: RulesToAdd | undefined;
  /** Why `--pages` has not moved the routes, if it has not. */
  whyNotMoved: string | undefined;
  toDo: string[];
  inComponents: string[];
}

const INTERCEPTION =
  "This route intercepts a URL without a prefix only if the rewrite for that URL comes first. In next.config, move that rewrite into `beforeFiles`.";

/** `left` has the modules to leave, with the reason, and gains those that are ruled out at sight. */
export async function planSplit(
  request: SplitRequest,
  left: Map<string, string>,
): Promise<SplitPlan> {
  const { site, locale } = request;
  const changes = new Changes(site, [locale]);
  const { project, files, modules } = await openAndChoose(request, left);
  const upgrades = request.pages ? planUpgrades(files, left) : new Map<Module, string>();
  const pages = modules.filter((module) => pageOf(module));
  const whyNotMoved = request.pages ? whyRoutesStay(project, files, modules, left) : undefined;
  const isMoving =
    request.pages && whyNotMoved === undefined && localeFolderOf(project) === undefined;
  const plan: SplitPlan = {
    changes,
    modules: [],
    whyNotMoved,
    toDo: [],
    inComponents: [],
  };
  if (modules.length + upgrades.size === 0 && !isMoving && !files.some(selfImportOf)) return plan;

  const routes = isMoving ? planRoutes(project, pages, locale) : findRoutes(project, locale, pages);
  const job = new SplitJob(project, locale, modules, routes, upgrades, files);
  if (routes && isMoving) {
    const moved = movedUrls(project, routes).flatMap(({ kind, route }) =>
      kind === "page" ? [route] : [],
    );
    const config = readNextConfig(job);
    const gaps = [
      ...proxyGaps(project, moved, "", routes.segment),
      ...followOwnRules(job, config, routes),
    ];
    if (!request.force) failOnGaps(gaps);
    plan.toDo.push(...gaps.map(({ place, problem }) => `${place}: ${problem}`));
    if (config.isExport && routes.prefix === "")
      throw new Unsafe(
        pages,
        'a locale without a prefix needs rewrites, which output: "export" does not have',
      );
    for (const { path } of routes.prefix === "" ? movedUrls(project, routes) : [])
      if (/\(\.+\)/.test(path)) job.notes.push([job.newPath(path), "export default", INTERCEPTION]);
    const kept = [
      ...urlsOfSite(project).filter(({ path }) => !routes.moves.has(path)),
      ...rewrittenUrls(config),
    ];
    plan.rulesToAdd = addUrlRules(
      job,
      config,
      urlRulesFor(job, routes, kept, config.hasTrailingSlash),
    );
  }

  const factories = makeFactories(job);
  prefixUrls(job);
  followViews(job);
  mendSelfImports(job);
  const oldRouter = restoreRouter(job);
  for (const source of job.sources.values()) {
    rewriteAppCode(job, source);
    repointPaths(job, source);
  }
  keepNotFound(job);
  const written = modules.map((module) => writeLocaleModule(job, module, factories));
  for (const source of job.sources.values()) editImports(job, source);

  const textFiles = job.moves.size > 0 ? textFilesOf(site.project()) : [];
  draftAll(job, changes, [...written, ...supportFiles(job), ...job.extraFiles], textFiles);
  if (oldRouter !== undefined) changes.remove(oldRouter);
  checkImports(job, site.project(changes.draft));
  plan.toDo.push(...(await formatWithPrettier(site, changes)));
  const { toDo, inComponents } = await whatIsLeft(job, site, changes, textFiles);
  return {
    ...plan,
    modules: written.map(({ path }) => path),
    toDo: [...plan.toDo, ...toDo],
    inComponents,
  };
}

/** Opens the project with the chosen modules rewritten to a plain `export default`. Other files are as saved. */
async function openAndChoose(
  request: SplitRequest,
  left: Map<string, string>,
): Promise<{ project: Project; files: ValFile[]; modules: Module[] }> {
  const { site, locale } = request;
  const paths = site.scripts();
  const saved = site.project();
  const plain = new Map(
    paths.filter(isValFile).map((path) => [path, withPlainExport(saved.file(path))]),
  );
  for (;;) {
    const overlay = new Overlay();
    for (const [path, text] of plain) if (text !== undefined) overlay.add(path, text);
    const project = site.project({ locales: [locale], overlay });
    const files = paths.map((path) => project.file(path));
    const modules = await chooseModules(request, files, left);
    const unchosen = [...plain].filter(
      ([path, text]) => text !== undefined && !modules.some((module) => module.path === path),
    );
    if (unchosen.length === 0) return { project, files, modules };
    for (const [path] of unchosen) plain.delete(path);
  }
}

function whyRoutesStay(
  project: Project,
  files: ValFile[],
  modules: Module[],
  left: ReadonlyMap<string, string>,
): string | undefined {
  if (localeFolderOf(project) !== undefined) return undefined;
  if (
    !routesOfSite(project).some(({ kind }) => kind === "page") &&
    !modules.some((module) => pageOf(module))
  )
    return "the site has no page of Next.js's App Router";
  const page = files.find(
    (file) => file.isModule() && pageOf(file) && (left.has(file.path) || file.member?.routes),
  );
  if (page) return `${page.label} cannot move with them`;
  const hasContent =
    modules.length > 0 ||
    files.some(
      (file) => /\.locales\.[jt]s$/.test(file.name) && mayImportValFile(file.facts?.text ?? ""),
    );
  return hasContent ? undefined : "no module is split, so there is nothing to pick by locale";
}

function draftAll(
  job: SplitJob,
  changes: Changes,
  created: NewFile[],
  textFiles: readonly TextFile[],
): void {
  const edited = new Map([
    ...textFiles.map((file) => [file.path, repointStyles(job, file)] as const),
    ...[...job.sources].map(([path, source]) => [path, source.result()] as const),
    ...[...job.entryEdits].map(
      ([{ path, text }, edits]) =>
        [path, applyEdits(text, edits).slice(JSON_PREFIX.length)] as const,
    ),
  ]);
  for (const [from, to] of job.moves) {
    changes.move(from, to, edited.get(from));
    edited.delete(from);
  }
  for (const [path, text] of edited) if (text !== undefined) changes.replace(path, text);
  for (const { path, text, original } of created) {
    // The layout and the 404 page at the top take the places of those that have moved.
    if (job.moves.has(path)) changes.refill(path, text);
    else changes.create(path, text, original);
  }

  // A family that moves with the routes takes its records along.
  for (const { file } of job.sources.values()) {
    const [from, to] = [
      recordsPathOf(file),
      job.routes?.moves.has(file.path)
        ? recordsPathOf(job.future.file(job.newPath(file.path)))
        : undefined,
    ];
    if (
      from !== undefined &&
      to !== undefined &&
      file.family.firstModule === file &&
      job.project.disk.isFile(from)
    )
      changes.move(from, to);
  }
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
