// The routes of Next.js's App Router.
import { byCodePoint, sameText } from "./paths.js";

export type RoutePart =
  | { kind: "static"; text: string }
  | { kind: "parameter"; name: string; isOptional?: boolean }
  | { kind: "catchAll"; name: string; isOptional: boolean };

export type Route = readonly RoutePart[];

/** The URLs of one locale's pages, where the layout of the site fixes them. */
export interface LocaleRoutes {
  /** With the locale's prefix, as in `/fr/blog/[slug]`. */
  own: Route;
  /** What all locales have in common: `/blog/[slug]`. */
  shared: Route;
  /** Where in `shared` a prefix goes. */
  index: number;
  /** Empty if this locale has none. */
  prefix: string;
}

export const APP_FOLDERS = ["/app", "/src/app"];

/** What Next.js sites call the parameter for the locale. */
export const LOCALE_FOLDER = /^\[(?:locale|lang|lng|language)\]$/;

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
  return parametersIn(route, url, isTranslated) !== undefined;
}

/** The segments that each parameter takes; undefined if the URL does not fit. */
export function parametersIn(
  route: Route,
  url: string,
  isTranslated = false,
): Map<string, string[]> | undefined {
  const segments = segmentsOf(url);
  if (!segments) return undefined;
  const match = (index: number, at: number): Map<string, string[]> | undefined => {
    const [part, segment] = [route[index], segments[at]];
    if (!part) return segment === undefined ? new Map() : undefined;
    if (part.kind === "static") {
      const fits =
        segment !== undefined && (isTranslated || sameText(part.text, decodeSegment(segment)));
      return fits ? match(index + 1, at + 1) : undefined;
    }
    const taken = segments.slice(at, part.kind === "catchAll" ? undefined : at + 1);
    const found = taken.length > 0 && match(index + 1, at + taken.length)?.set(part.name, taken);
    if (found) return found;
    return part.isOptional ? match(index + 1, at) : undefined;
  };
  return match(0, 0);
}

/** The URL that has the same parameters on another route. */
export function moveUrl(
  url: string,
  from: Route,
  to: Route,
  isTranslated = false,
): string | undefined {
  const values = parametersIn(from, url, isTranslated);
  if (!values) return undefined;
  const segments: string[] = [];
  for (const part of to) {
    const found = part.kind === "static" ? [part.text] : values.get(part.name);
    if (!found && part.kind !== "static" && !part.isOptional) return undefined;
    segments.push(...(found ?? []));
  }
  const ending = segments.length > 0 && url !== "/" && url.endsWith("/") ? "/" : "";
  return `/${segments.join("/")}${ending}`;
}

export function withPrefix(shared: Route, index: number, prefix: string): Route {
  return prefix === "" ? shared : shared.toSpliced(index, 0, { kind: "static", text: prefix });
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
    if (part.kind === "parameter") return part.isOptional ? `[[${part.name}]]` : `[${part.name}]`;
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

const RANKS = { static: 0, parameter: 1, catchAll: 2 };

/** Of two routes that fit a URL, Next.js takes the first in this order. */
export function bySpecificity(a: Route, b: Route): number {
  const ranksOf = (route: Route): string => route.map(({ kind }) => RANKS[kind]).join("");
  return byCodePoint(ranksOf(a), ranksOf(b));
}

/** Whether some URL fits both routes. */
export function overlaps(a: Route, b: Route): boolean {
  const [[first, ...rest], [other, ...others]] = [a, b];
  if (first?.kind === "catchAll") return first.isOptional || other !== undefined;
  if (other?.kind === "catchAll") return other.isOptional || first !== undefined;
  if (!first || !other) return first === other;
  return (
    (first.kind !== "static" || other.kind !== "static" || first.text === other.text) &&
    overlaps(rest, others)
  );
}

/** A URL that fits the route. */
export function sampleUrl(route: Route): string {
  return `/${route.map((part) => (part.kind === "static" ? encodeURI(part.text) : "sample")).join("/")}`;
}

/** `/fr/about` for `/about`, and `/fr#top` for `/#top`. */
export function prefixed(prefix: string, url: string): string {
  return prefix === "" ? url : `/${prefix}${url.replace(/^\/(?=$|[?#])/, "")}`;
}

/** Whether a URL looks like that of an image, a document or the like. */
export function hasFileExtension(url: string): boolean {
  return /\.(?!html?$)[a-z][a-z\d]{1,4}$/i.test(url);
}

/** A URL without its query and its fragment. */
export function pathOfUrl(url: string): string {
  return url.replace(/[?#].*/s, "");
}
