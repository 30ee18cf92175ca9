import { pageOf } from "../../../analysis/pages/pages.js";
import { byCodePoint } from "../../../names/paths.js";
import type { Route } from "../../../names/routes.js";
import type { Module } from "../../../project/val-file.js";
import { section } from "../../changes/summary.js";
import { type Routes, movedRoutes } from "./routes.js";

/** The lines for `next.config` that keep the old URLs alive. */
export function redirectsFor(routes: Routes, pages: Module[]): string[] {
  const moved = movedRoutes(routes);
  // A pattern that begins with a parameter would also catch the new URLs, so those are listed one by one.
  const isOpen = (route: Route | undefined): boolean => (route?.[0]?.kind ?? "static") !== "static";
  const sources = new Set([
    ...moved.filter((route) => !isOpen(route)).map(patternOf),
    ...pages
      .flatMap((module) => pageOf(module) ?? [])
      .filter(({ route }) => isOpen(route))
      .flatMap(({ urls }) => urls.map(({ key }) => escapePattern(key.value))),
  ]);
  if (moved.length === 0 || sources.size === 0) return [];

  const isRewrite = routes.prefix === "";
  const entries = [...sources].sort(byCodePoint).map((source) => {
    const destination = `/${routes.segment}${source === "/" ? "" : source}`;
    return `  { source: ${JSON.stringify(source)}, destination: ${JSON.stringify(destination)}${isRewrite ? "" : ", permanent: false"} },`;
  });
  const lines = [`${isRewrite ? "rewrites" : "redirects"}: async () => [`, ...entries, "],"];
  return section("To keep the old URLs alive, add this to the object in next.config:", lines);
}

function patternOf(route: Route): string {
  const parts = route.map((part) => {
    if (part.kind === "static") return escapePattern(part.text);
    const name = `:${part.name.replace(/\W/g, "")}`;
    return part.kind === "parameter" ? name : name + (part.isOptional ? "*" : "+");
  });
  return `/${parts.join("/")}`;
}

function escapePattern(text: string): string {
  return text.replace(/[^\0-~]+/gu, encodeURIComponent).replace(/[(){}:*+?]/g, "\\$&");
}
