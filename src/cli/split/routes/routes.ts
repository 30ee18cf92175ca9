// Which files of a Next.js app move under `[locale]`.
import { basename, dirname, join } from "node:path";
import { appFoldersOf } from "../../../analysis/pages/page-search.js";
import { valueForLocale } from "../../../names/fallbacks.js";
import { isRealLocale, languageOf, sameLocale } from "../../../names/locales.js";
import { pathBelow } from "../../../names/paths.js";
import { LOCALE_FOLDER, type Route, routeOf, routePartOf } from "../../../names/routes.js";
import type { Project } from "../../../project/project.js";
import { recordsPathOf } from "../../../project/records.js";
import type { Module } from "../../../project/val-file.js";
import { Unsafe } from "../unsafe.js";

export interface Routes {
  /** The `[locale]` folder, which may not exist yet. */
  folder: string;
  /** The name of its parameter. */
  parameter: string;
  /** What the source locale has as that parameter. */
  segment: string;
  /** What its URLs begin with, such as `/en`. Empty if they have no prefix. */
  prefix: string;
  /** From today's path to the new one. Empty if the site has the folder already. */
  moves: Map<string, string>;
  /** Folders of Val's Studio that lose the root layout, and need one of their own. */
  studios: string[];
}

const ROUTE_FILE =
  /^(?:page|layout|template|loading|error|not-found|forbidden|unauthorized|default|head)\./;
const PAGE_FILE = /^(?:page|default)\.(?:[jt]sx?|mdx)$/;
const HANDLER_FILE = /^route\.[jt]sx?$/;
const LAYOUT_FILE = /^layout\.[jt]sx?$/;

/** The folder for the locale, if the app has one, directly or in a group. */
export function localeFolderOf(project: Project): string | undefined {
  const { disk } = project;
  const pending = appFoldersOf(project).slice(0, 1);
  for (const folder of pending) {
    for (const name of disk.list(folder).folders) {
      if (LOCALE_FOLDER.test(name)) return join(folder, name);
      if (routePartOf(name) === "nothing") pending.push(join(folder, name));
    }
  }
  return undefined;
}

export function findRoutes(project: Project, locale: string): Routes | undefined {
  const folder = localeFolderOf(project);
  return folder === undefined ? undefined : routesIn(folder, project, locale);
}

export function planRoutes(project: Project, pages: Module[], locale: string): Routes {
  const existing = findRoutes(project, locale);
  if (existing) return existing;
  // Next.js takes `app` where there is also a `src/app`.
  const [app = ""] = appFoldersOf(project);
  const routes = routesIn(join(app, "[locale]"), project, locale);
  new Mover(project, app, routes, pages).enter(app, false);
  const stray = pages.find(({ path }) => !routes.moves.has(path));
  if (stray) throw new Unsafe(pages, `${stray.label} is not beside a page that Next.js serves`);
  const translated = [...routes.moves.keys()].find(
    (path) =>
      project.file(path).locale !== undefined &&
      project.disk.isFile(recordsPathOf(project.file(path)) ?? ""),
  );
  if (translated !== undefined) {
    throw new Unsafe(
      pages,
      `${project.file(translated).label} would move away from its records. Move both out of the routes first`,
    );
  }
  return routes;
}

function routesIn(folder: string, { settings }: Project, locale: string): Routes {
  const configured = valueForLocale(settings.segments ?? {}, locale);
  const isShared = settings.locales?.some(
    (other) => !sameLocale(other, locale) && languageOf(other) === languageOf(locale),
  );
  const usual = isShared || !isRealLocale(locale) ? locale : languageOf(locale);
  const segment = configured === undefined || configured === "" ? usual : configured;
  const parameter = basename(folder).slice(1, -1);
  return {
    folder,
    parameter,
    segment,
    prefix: configured === "" ? "" : `/${segment}`,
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
  enter(folder: string, hasLostLayout: boolean): void {
    const below = this.#filesBelow(folder);
    const own = below.filter((path) => dirname(path) === folder);
    const staying = below.filter(
      (path) => HANDLER_FILE.test(basename(path)) || this.#isStudio(path),
    );
    const hasPages = below.some(
      (path) => PAGE_FILE.test(basename(path)) && !staying.includes(path) && this.#routeOf(path),
    );
    const hasLayout = own.some((path) => LAYOUT_FILE.test(basename(path)));

    if (!hasPages) {
      const clash = staying.find(
        (path) => (this.#routeOf(path)?.[0]?.kind ?? "static") !== "static",
      );
      if (clash !== undefined)
        this.#fail(clash, "stays, and its parameter would clash with [locale]");
      const studio = staying.find((path) => this.#isStudio(path));
      const layouts = below.filter((path) => LAYOUT_FILE.test(basename(path)));
      const drawsPage = layouts.some((path) => this.#textOf(path).includes("<html"));
      if (studio === undefined || !hasLostLayout || drawsPage) return;
      if (hasLayout) this.#fail(studio, "needs the root layout, and has another in the way");
      this.routes.studios.push(folder);
    } else if (staying.length === 0 && folder !== this.app) {
      for (const path of below) this.#move(path);
    } else {
      for (const path of own)
        if (ROUTE_FILE.test(basename(path)) && !staying.includes(path)) this.#move(path);
      for (const name of this.project.disk.list(folder).folders)
        this.enter(join(folder, name), hasLostLayout || hasLayout);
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

  #isStudio(path: string): boolean {
    return (
      PAGE_FILE.test(basename(path)) &&
      (/\bValApp\b/.test(this.#textOf(path)) || basename(dirname(path)) === "[[...val]]")
    );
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

/** The routes that move, as they are today. */
export function movedRoutes({ folder, moves }: Routes): Route[] {
  return [...moves.keys()]
    .filter((path) => /^page\.(?:[jt]sx?|mdx)$/.test(basename(path)))
    .flatMap((path) => {
      const route = routeOf(`/app/${pathBelow(dirname(folder), path) ?? ""}`);
      return route ? [route] : [];
    });
}
