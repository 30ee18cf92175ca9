// Which files of a Next.js app move under `[locale]`.
import { basename, dirname, join, relative } from "node:path";
import { localeFolderOf, prefixOf } from "../../analysis/pages/locale-route.js";
import { usedSegments } from "../../analysis/pages/locale-segments.js";
import { appFoldersOf } from "../../analysis/pages/page-search.js";
import { answerAt, routesOfSite, servedBy, type SiteUrl } from "../../analysis/pages/url-table.js";
import { namesLocale } from "../../names/fallbacks.js";
import { parseValName, valFileName } from "../../names/file-names.js";
import { languageOf } from "../../names/locales.js";
import { pathBelow } from "../../names/paths.js";
import { hasFileExtension, type Route, routeOf } from "../../names/routes.js";
import type { Project } from "../../project/project.js";
import type { Module } from "../../project/val-file.js";
import { Unsafe } from "../unsafe.js";

export interface Routes {
  /** The `[locale]` folder, which may not exist yet. */
  folder: string;
  /** The name of its parameter. */
  parameter: string;
  /** What the source locale has as that parameter. */
  segment: string;
  /** What its URLs begin with, such as `en`. Empty if they have no prefix. */
  prefix: string;
  /** From today's path to the new one. Empty if the site has the folder already. */
  moves: Map<string, string>;
  /** Folders of Val's Studio, and the root layout that each loses. */
  studios: { folder: string; layout: string }[];
}

const ROUTE_FILE =
  /^(?:page|layout|template|loading|error|not-found|forbidden|unauthorized|default|head)\./;
const PAGE_FILE = /^(?:page|default)\.(?:[jt]sx?|mdx)$/;
const LAYOUT_FILE = /^layout\.[jt]sx?$/;

/** Those of a site that has the folder already. The keys of its pages say what the prefix is. */
export function findRoutes(
  project: Project,
  locale: string,
  pages: readonly Module[],
): Routes | undefined {
  const folder = localeFolderOf(project);
  if (folder === undefined) return undefined;
  const routes = routesIn(folder, project, locale);
  const [used] = pages.flatMap(usedSegments);
  return used !== undefined && namesLocale(used, locale)
    ? { ...routes, segment: used, prefix: used }
    : routes;
}

/** `app/(fr_fr)/fr/blog/page.val.ts`, for a file in `app/[locale]/blog`. */
export function pathInLocaleFolder(
  localeFolder: string,
  path: string,
  locale: string,
  prefix: string,
): string {
  const name = valFileName("page", undefined, parseValName(basename(path))?.extension ?? "ts");
  return join(
    dirname(localeFolder),
    `(${locale})`,
    prefix,
    relative(localeFolder, dirname(path)),
    name,
  );
}

export function planRoutes(project: Project, pages: Module[], locale: string): Routes {
  const existing = findRoutes(project, locale, pages);
  if (existing) return existing;
  // Next.js takes `app` where there is also a `src/app`.
  const [app = ""] = appFoldersOf(project);
  const routes = routesIn(join(app, "[locale]"), project, locale);
  new Mover(project, app, routes, pages).enter(app, undefined);
  const stray = pages.find(({ path }) => !routes.moves.has(path));
  if (stray) throw new Unsafe(pages, `${stray.label} is not beside a page that Next.js serves`);
  const taken = routesOfSite(project).find(
    ({ route: [first] }) => first?.kind === "static" && first.text === routes.segment,
  );
  if (taken)
    throw new Unsafe(
      pages,
      `${project.file(taken.path).label} is at /${routes.segment}, which the locale needs`,
    );
  return routes;
}

function routesIn(folder: string, project: Project, locale: string): Routes {
  const prefix = prefixOf(project, locale, project.declaredNames);
  const segment = prefix || languageOf(locale);
  return {
    folder,
    parameter: basename(folder).slice(1, -1),
    segment,
    prefix,
    moves: new Map(),
    studios: [],
  };
}

class Mover {
  constructor(
    private readonly project: Project,
    private readonly app: string,
    private readonly routes: Routes,
    private readonly pages: Module[],
  ) {}

  /** A folder of pages alone moves whole. Where something must stay, only the route's own files go. */
  enter(folder: string, lostLayout: string | undefined): void {
    const below = this.#filesBelow(folder);
    const own = below.filter((path) => dirname(path) === folder);
    const staying = below.filter(
      (path) => this.#kindOf(path) === "handler" || this.#isStudio(path),
    );
    const hasPages = below.some(
      (path) => PAGE_FILE.test(basename(path)) && !staying.includes(path) && this.#routeOf(path),
    );
    const layout = own.find((path) => LAYOUT_FILE.test(basename(path)));

    if (!hasPages) {
      const clash = staying.find(
        (path) => (this.#routeOf(path)?.[0]?.kind ?? "static") !== "static",
      );
      if (clash !== undefined)
        this.#fail(clash, "stays, and its parameter would clash with [locale]");
      const studio = staying.find((path) => this.#isStudio(path));
      const layouts = below.filter((path) => LAYOUT_FILE.test(basename(path)));
      const drawsPage = layouts.some((path) => this.#textOf(path).includes("<html"));
      if (studio === undefined || lostLayout === undefined || drawsPage) return;
      if (layout) this.#fail(studio, "needs the root layout, and has another in the way");
      this.routes.studios.push({ folder, layout: lostLayout });
    } else if (staying.length === 0 && folder !== this.app) {
      for (const path of below) this.#move(path);
    } else {
      for (const path of own) {
        // An icon directly in `app` covers all routes. A layout's `openGraph` would hide an image above it.
        const isImage =
          (folder !== this.app || /^(?:opengraph|twitter)-image/.test(basename(path))) &&
          (this.#kindOf(path) === "image" || path.endsWith("-image.alt.txt"));
        if ((isImage || ROUTE_FILE.test(basename(path))) && !staying.includes(path))
          this.#move(path);
      }
      for (const name of this.project.disk.list(folder).folders)
        this.enter(join(folder, name), lostLayout ?? layout);
    }
  }

  #move(path: string): void {
    const below = pathBelow(this.app, path) ?? "";
    if (below.includes("(...)"))
      this.#fail(path, "intercepts a route from the root, which would miss the locale");
    if (this.project.disk.realPath(path) !== path) this.#fail(path, "is a symbolic link");
    this.routes.moves.set(path, join(this.routes.folder, below));
  }

  #filesBelow(folder: string): string[] {
    const { files, folders } = this.project.disk.list(folder);
    const inner = [...folders].filter((name) => !files.has(name));
    return [
      ...[...files].map((name) => join(folder, name)),
      ...inner.flatMap((name) => this.#filesBelow(join(folder, name))),
    ];
  }

  #kindOf(path: string): SiteUrl["kind"] | undefined {
    return servedBy(this.project, dirname(path), basename(path))?.kind;
  }

  #isStudio(path: string): boolean {
    return this.#kindOf(path) === "studio";
  }

  #routeOf(path: string): Route | undefined {
    return routeOf(this.project.file(path).modulePath ?? "");
  }

  #textOf(path: string): string {
    const file = this.project.disk.read(path);
    return "text" in file ? file.text : "";
  }

  #fail(path: string, why: string): never {
    throw new Unsafe(this.pages, `${this.project.file(path).label} ${why}`);
  }
}

/** What moves, at the URLs that it has today. */
export function movedUrls(project: Project, { moves }: Routes): SiteUrl[] {
  return routesOfSite(project).filter(({ path }) => moves.has(path));
}

/** Whether a link leads to a page that moves. A file keeps its URL, also one that is not there yet. */
export function leadsToMovedPage(project: Project, { moves }: Routes, url: string): boolean {
  const answer = answerAt(project, url);
  return (
    answer?.kind === "page" &&
    moves.has(answer.path) &&
    (!hasFileExtension(url) || answer.route.at(-1)?.kind === "static")
  );
}
