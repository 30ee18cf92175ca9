// The routes of TanStack Router, which follow from a file's path below `routes`.
import type { Route, RoutePart } from "./routes.js";

export const ROUTES_FOLDERS = ["/src/routes", "/app/routes", "/routes"];

/** The route of a module at a path such as `/src/routes/_site.{-$locale}.blog.$slug.val.ts`. */
export function tanstackRouteOf(modulePath: string): Route | undefined {
  const path = /\/routes\/(.+)\.val\.[jt]sx?$/.exec(modulePath)?.[1];
  // A dot parts segments as a slash does, except in brackets.
  const names = path?.match(/(?:\[[^\]]*\]|[^./])+/g);
  if (!names) return undefined;
  if (names.at(-1) === "lazy") names.pop();
  if (names.at(-1) === "index" || names.at(-1) === "route") names.pop();
  return names
    .filter((name) => !name.startsWith("_") && !/^\(.*\)$/.test(name))
    .map((name) => partOf(name.replace(/_$/, "")));
}

function partOf(name: string): RoutePart {
  if (name === "$" || name.includes("{$}"))
    return { kind: "catchAll", name: "_splat", isOptional: true };
  const optional = /^\{-\$(\w+)\}$/.exec(name)?.[1];
  if (optional !== undefined) return { kind: "parameter", name: optional, isOptional: true };
  const parameter = /^(?:\$(\w+)|\{\$(\w+)\})$/.exec(name);
  if (parameter) return { kind: "parameter", name: parameter[1] ?? parameter[2] ?? "" };
  // `post-{$id}` takes a whole segment, of which the parameter is a part.
  if (/\{-?\$/.test(name)) return { kind: "parameter", name };
  return { kind: "static", text: name.replace(/\[([^\]]*)\]/g, "$1") };
}
