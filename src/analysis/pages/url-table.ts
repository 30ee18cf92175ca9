// What answers at each URL of a Next.js site.
import { join } from "node:path";
import { once } from "../../names/derive.js";
import { isValFile } from "../../names/file-names.js";
import { groupBy } from "../../names/lists.js";
import { childPath, pathBelow, withoutExtension } from "../../names/paths.js";
import {
  bySpecificity,
  decodeSegment,
  fitsRoute,
  type Route,
  routeOf,
  segmentsOf,
} from "../../names/routes.js";
import { foldersBelow } from "../../project/disk/walk.js";
import { routeOfFolder } from "../../project/layouts/locale-folders.js";
import type { Project } from "../../project/project.js";
import { appFoldersOf } from "./page-search.js";

export interface SiteUrl {
  /** `image` is a metadata image, which belongs to its folder's pages. `file` is in `public/`. */
  kind: "page" | "studio" | "handler" | "image" | "file";
  route: Route;
  path: string;
}

const PAGE = /^page\.(?:[jt]sx?|mdx?)$/;
const HANDLER = /^route\.[jt]sx?$/;
const IMAGE =
  /^(?:opengraph-image|twitter-image|icon|apple-icon)\d?\.(?:[jt]sx?|png|jpe?g|gif|svg|ico)$/;
const SITE_FILES: Record<string, string> = {
  sitemap: "sitemap.xml",
  robots: "robots.txt",
  manifest: "manifest.webmanifest",
};

/** What a file of the App Router serves. */
export function servedBy(project: Project, folder: string, name: string): SiteUrl | undefined {
  const path = childPath(folder, name);
  const title = withoutExtension(name);
  const own = /^(?:favicon\.ico|sitemap\.xml|robots\.txt|manifest\.(?:json|webmanifest))$/.test(
    name,
  )
    ? name
    : title !== name && Object.hasOwn(SITE_FILES, title)
      ? SITE_FILES[title]
      : undefined;
  if (own === undefined && ![PAGE, HANDLER, IMAGE].some((pattern) => pattern.test(name)))
    return undefined;
  const route = routeOfFolder(project, folder);
  if (!route) return undefined;
  if (PAGE.test(name)) return { kind: isStudio(project, path) ? "studio" : "page", route, path };
  if (HANDLER.test(name)) return { kind: "handler", route, path };
  const read = title === name ? undefined : project.disk.read(path);
  // These serve several files, each with an id.
  const hasIds = read && "text" in read && /\bgenerate(?:Sitemaps|ImageMetadata)\b/.test(read.text);
  const last: Route = hasIds
    ? [
        { kind: "static", text: title },
        { kind: "parameter", name: "id" },
      ]
    : [{ kind: "static", text: own ?? title }];
  return { kind: own === undefined ? "image" : "handler", route: [...route, ...last], path };
}

function isStudio({ disk }: Project, path: string): boolean {
  const file = disk.read(path);
  return path.includes("[[...val]]") || ("text" in file && /\bValApp\b/.test(file.text));
}

/** Those of the App Router and the Pages Router. */
export const routesOfSite = once((project: Project): SiteUrl[] => {
  const { disk, root = "" } = project;
  const ofApp = [...foldersBelow(appFoldersOf(project).slice(0, 1), disk)].flatMap((folder) =>
    [...disk.list(folder).files].flatMap((name) => servedBy(project, folder, name) ?? []),
  );
  const ofPages = ["pages", "src/pages"].flatMap((top) =>
    filesBelow(project, join(root, top)).flatMap(({ path, below }): SiteUrl[] => {
      const title = withoutExtension(below);
      const route =
        title === below || isValFile(path)
          ? undefined
          : routeOf(`/app/${title.replace(/(?:^|\/)index$/, "")}/page`.replace("//", "/"));
      return route ? [{ kind: "handler", route, path }] : [];
    }),
  );
  return [...ofApp, ...ofPages];
});

/** The whole table. A rule asks `answerAt`, which reads less of it. */
export function urlsOfSite(project: Project): SiteUrl[] {
  const files = filesBelow(project, join(project.root ?? "", "public")).map(
    ({ path, below }): SiteUrl => ({
      kind: "file",
      route: below.split("/").map((text) => ({ kind: "static", text })),
      path,
    }),
  );
  return [...routesOfSite(project), ...files];
}

function filesBelow({ disk }: Project, top: string): { path: string; below: string }[] {
  const folders = [top];
  const found: { path: string; below: string }[] = [];
  for (const folder of folders) {
    const listing = disk.list(folder);
    for (const name of listing.folders)
      if (!listing.files.has(name)) folders.push(childPath(folder, name));
    for (const name of listing.files)
      found.push({
        path: childPath(folder, name),
        below: pathBelow(top, childPath(folder, name)) ?? name,
      });
  }
  return found;
}

const byFirstPart = once((project: Project) =>
  groupBy(routesOfSite(project), ({ route: [first] }) =>
    first?.kind === "static" ? first.text : "",
  ),
);

/** What Next.js serves at a URL: a file before a route, and a fixed part before a parameter. */
export function answerAt(project: Project, url: string): SiteUrl | undefined {
  const segments = segmentsOf(url)?.map(decodeSegment);
  if (!segments || project.root === undefined || segments.includes("..")) return undefined;
  const path = join(project.root, "public", ...segments);
  if (project.disk.isFile(path))
    return { kind: "file", route: segments.map((text) => ({ kind: "static", text })), path };
  const index = byFirstPart(project);
  const candidates = [...new Set([segments[0] ?? "", ""])].flatMap(
    (first) => index.get(first) ?? [],
  );
  return candidates
    .filter(({ route }) => fitsRoute(route, url))
    .sort((a, b) => bySpecificity(a.route, b.route))[0];
}
