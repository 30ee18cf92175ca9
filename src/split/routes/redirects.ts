// The redirects and rewrites that keep a site's old URLs alive.
import { extname } from "node:path";
import { pageOf } from "../../analysis/pages/pages.js";
import type { SiteUrl } from "../../analysis/pages/url-table.js";
import { byCodePoint } from "../../names/paths.js";
import {
  bySpecificity,
  hasFileExtension,
  overlaps,
  prefixed,
  type Route,
  withoutSegment,
} from "../../names/routes.js";
import { localesException } from "../../workspace/locales/prefixes.js";
import type { SplitJob } from "../job.js";
import { movedUrls, type Routes } from "./routes.js";

/** Sites keep adding media files, so the redirect pattern excludes them by extension, not one by one. */
const MEDIA = /\.(?:png|jpe?g|gif|webp|avif|svg|ico|pdf|mp[34]|webm|mov|woff2?|zip)$/i;

const NOT_AN_IMAGE = String.raw`(?!(?:.*/)?(?:opengraph-image|twitter-image|(?:apple-)?icon)\d?(?:[-.]\w+)*(?:/|$))`;

export interface UrlRule {
  source: string;
  destination: string;
}

export interface UrlRules {
  redirects: UrlRule[];
  rewrites: UrlRule[];
}

/** Without a prefix the old URLs stay the only ones: they are rewritten, and those with the locale redirect to them. */
export function urlRulesFor(
  { project, pages }: SplitJob,
  routes: Routes,
  kept: readonly SiteUrl[],
  hasTrailingSlash: boolean,
): UrlRules {
  const { segment, prefix } = routes;
  // A rewrite is tried only once no file has answered.
  const rivals = prefix === "" ? kept.filter(({ kind }) => kind !== "file") : kept;
  const keys = pages.flatMap((module) => pageOf(module)?.urls.map(({ key }) => key.value) ?? []);
  const slash = (url: string): string =>
    hasTrailingSlash && !hasFileExtension(url) ? url.replace(/\/?$/, "/") : url;

  const patterns = [
    ...movedUrls(project, routes).flatMap(({ route }) => patternsOf(route, rivals, segment)),
    // The patterns leave out what looks like a file.
    ...keys
      .filter(hasFileExtension)
      .map((url) => ({ source: escapePattern(url), destination: escapePattern(url) })),
  ];
  const forward = [
    ...new Map(patterns.map(({ source, destination }) => [source, prefixed(segment, destination)])),
  ]
    .sort(([a], [b]) => byCodePoint(a, b))
    .map(([source, destination]) => ({ source, destination }));
  if (prefix !== "")
    return {
      redirects: forward.map((rule) => ({ ...rule, destination: slash(rule.destination) })),
      rewrites: [],
    };

  const back = patternsOf(
    [
      { kind: "static", text: segment },
      { kind: "catchAll", name: "path", isOptional: true },
    ],
    kept,
    segment,
    // Next.js links to these with the locale, and not every crawler follows a redirect.
    movedUrls(project, routes).some(({ kind }) => kind === "image") ? NOT_AN_IMAGE : "",
  );
  return {
    redirects: back.map(({ source, destination }) => ({
      source,
      destination: slash(withoutSegment(destination, 0)),
    })),
    rewrites: forward,
  };
}

/** Next.js applies a redirect before it looks for a file, so the pattern must leave out what stays. */
function patternsOf(
  route: Route,
  kept: readonly SiteUrl[],
  segment: string,
  exception = "",
): UrlRule[] {
  const last = route.at(-1);
  if (last?.kind === "catchAll" && last.isOptional)
    return [route.slice(0, -1), route.with(-1, { ...last, isOptional: false })].flatMap((form) =>
      patternsOf(form, kept, segment, exception),
    );

  const first = route.findIndex(({ kind }) => kind !== "static");
  const rivals = kept.filter(
    (other) => overlaps(other.route, route) && bySpecificity(other.route, route) <= 0,
  );
  if (first < 0 && rivals.length > 0) return [];
  const isTyped = ({ kind, path }: SiteUrl): boolean => kind === "file" && MEDIA.test(path);
  const extensions = new Set(rivals.filter(isTyped).map(({ path }) => extname(path).slice(1)));
  const exceptions = [
    exception,
    ...(first === 0 ? [localesException([segment]), "(?!_next/)"] : []),
    ...(extensions.size > 0 ? [`(?!.*\\.(?:${[...extensions].sort().join("|")})$)`] : []),
    ...new Set(
      rivals
        .filter((other) => !isTyped(other))
        .map((other) => `(?!${regexOf(other.route.slice(first))}/?$)`),
    ),
  ].join("");

  const names = route.map((part) =>
    part.kind === "static" ? escapePattern(part.text) : `:${part.name.replace(/\W/g, "")}`,
  );
  const isRest = (index: number): boolean => route[index]?.kind === "catchAll";
  const source = names.map((name, index) => {
    if (index === first && exceptions !== "")
      return `${name}(${exceptions}${isRest(index) ? ".*[^/]" : "[^/]+"})`;
    return isRest(index) ? `${name}+` : name;
  });
  const destination = names.map((name, index) =>
    source[index] === `${name}+` ? source[index] : name,
  );
  return [{ source: `/${source.join("/")}`, destination: `/${destination.join("/")}` }];
}

function regexOf(parts: Route): string {
  const regex = parts.map((part) => {
    if (part.kind === "static") return `/${encodeURI(part.text).replace(/[^\w/%-]/g, "\\$&")}`;
    return part.kind === "parameter" ? "/[^/]+" : part.isOptional ? "(?:/.*)?" : "/.+";
  });
  return regex.join("").slice(1);
}

function escapePattern(text: string): string {
  return text.replace(/[^\0-~]+| /gu, encodeURIComponent).replace(/[(){}:*+?]/g, "\\$&");
}
