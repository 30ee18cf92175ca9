// The routes of Next.js's App Router.
import { sameText } from "./paths.js";

export type RoutePart =
  | { kind: "static"; text: string }
  | { kind: "parameter"; name: string }
  | { kind: "catchAll"; name: string; isOptional: boolean };

export type Route = readonly RoutePart[];

export const APP_FOLDERS = ["/app", "/src/app"];

/** `(.)`, `(..)`, `(..)(..)` or `(...)`: the folder stands in for a route at another level. */
const INTERCEPTION = /^(?:\(\.\)|\(\.\.\.\)|(?:\(\.\.\))+)(?=.)/;

/** What a folder adds to the URL. A group or slot adds nothing, and a private folder has no URL. */
export function routePartOf(folder: string): RoutePart | "nothing" | "private" {
  if (folder.startsWith("_")) return "private";
  if (folder.startsWith("@") || /^\(.*\)$/.test(folder)) return "nothing";
  const [, brackets, dots, name] = /^(\[\[?)(\.\.\.)?([^\]]+)\]\]?$/.exec(folder) ?? [];
  if (name === undefined) return { kind: "static", text: decodeSegment(folder) };
  const isOptional = brackets === "[[";
  return dots || isOptional ? { kind: "catchAll", name, isOptional } : { kind: "parameter", name };
}

/** The route of a page at a path such as `/app/[lang]/page.val.ts`, if Next.js gives it one. */
export function routeOf(modulePath: string): Route | undefined {
  const app = APP_FOLDERS.find((folder) => modulePath.startsWith(`${folder}/`));
  if (app === undefined) return undefined;
  let route: RoutePart[] = [];
  for (const folder of modulePath.slice(app.length).split("/").slice(1, -1)) {
    const marker = INTERCEPTION.exec(folder)?.[0] ?? "";
    const levelsUp = marker === "(...)" ? route.length : marker.split("(..)").length - 1;
    route = route.slice(0, Math.max(route.length - levelsUp, 0));
    const part = routePartOf(folder.slice(marker.length));
    if (part === "nothing") continue;
    // Next.js refuses anything after a catch-all.
    if (part === "private" || route.at(-1)?.kind === "catchAll") return undefined;
    route.push(part);
  }
  return route;
}

/** The segments of a URL path as written. Next.js gives a trailing slash no meaning of its own. */
export function segmentsOf(url: string): string[] | undefined {
  if (!url.startsWith("/")) return undefined;
  const segments = url.slice(1).split("/");
  if (segments.at(-1) === "") segments.pop();
  return segments.includes("") ? undefined : segments;
}

/** With `isTranslated`, the fixed parts may have any text. */
export function fitsRoute(route: Route, url: string, isTranslated = false): boolean {
  const segments = segmentsOf(url);
  if (!segments) return false;
  const isTooLong = segments.length > route.length && route.at(-1)?.kind !== "catchAll";
  return (
    !isTooLong &&
    route.every((part, index) => {
      const segment = segments[index];
      if (segment === undefined) return part.kind === "catchAll" && part.isOptional;
      return isTranslated || part.kind !== "static" || sameText(part.text, decodeSegment(segment));
    })
  );
}

export function withSegment(url: string, index: number, segment: string): string {
  const parts = url.split("/");
  return index + 1 < parts.length ? parts.with(index + 1, segment).join("/") : url;
}

export function withoutSegment(url: string, index: number): string {
  return (
    url
      .split("/")
      .toSpliced(index + 1, 1)
      .join("/") || "/"
  );
}

export function insertSegment(url: string, index: number, segment: string): string {
  return (url === "/" ? [""] : url.split("/")).toSpliced(index + 1, 0, segment).join("/");
}

export function formatRoute(route: Route): string {
  const parts = route.map((part) => {
    if (part.kind === "static") return part.text;
    if (part.kind === "parameter") return `[${part.name}]`;
    return part.isOptional ? `[[...${part.name}]]` : `[...${part.name}]`;
  });
  return `/${parts.join("/")}`;
}

export function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment).normalize();
  } catch {
    return segment;
  }
}

export function isExternalUrl(text: string): boolean {
  return /^[a-z][a-z\d+.-]*:\/\//i.test(text);
}
