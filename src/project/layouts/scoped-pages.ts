// The pages of a router that has a locale parameter, sorted by locale.
import { isNamed, keysOf } from "../../module/content/keys.js";
import { localeMeantBy, localeParameterOf } from "../../module/schema/locales.js";
import type { Schema } from "../../module/schema/values.js";
import type { NamedProperty, ObjectExpr } from "../../module/syntax/expr.js";
import { once } from "../../names/derive.js";
import { findLocale, isRealLocale } from "../../names/locales.js";
import {
  type LocaleRoutes,
  type Route,
  fitsRoute,
  parametersIn,
  routeOf,
  withPrefix,
} from "../../names/routes.js";
import { tanstackRouteOf } from "../../names/tanstack-routes.js";
import { localesFor, valueFor } from "../scopes.js";
import type { ValFile } from "../val-file.js";

export interface ScopedPages {
  node: ObjectExpr;
  /** The schema of the locale parameter. */
  parameter: Schema;
  /** Undefined where the file's path gives no route with that parameter. */
  route: Route | undefined;
  /** The place of the parameter in the route. */
  index: number;
  pages: ScopedPage[];
}

export interface ScopedPage {
  property: NamedProperty;
  /** What the URL has for the parameter: empty if it leaves it out, undefined if it does not fit. */
  value: string | undefined;
  locale: string | undefined;
}

export const scopedPagesOf = once((module: ValFile): ScopedPages | undefined => {
  const { schema, definition, modulePath = "" } = module;
  const found = localeParameterOf(schema);
  const node = definition?.content;
  if (!found || node?.kind !== "object" || schema.kind !== "record") return undefined;
  const parameter = found.schema;
  const ofNext = schema.router?.name === "tanstack" ? undefined : routeOf(modulePath);
  const parts = ofNext ?? tanstackRouteOf(modulePath) ?? [];
  const index = parts.findIndex((part) => part.kind === "parameter" && part.name === found.name);
  const route = index < 0 ? undefined : parts;
  const declared = localesFor(parameter, module)?.names ?? [];
  const localeFor = (value: string): string | undefined => {
    if (value === "") return parameter.kind === "union" ? parameter.nullLocale : undefined;
    const meant = localeMeantBy(parameter, value) ?? "";
    return findLocale(declared, meant) ?? (isRealLocale(meant) ? meant : undefined);
  };

  const pages = [...keysOf(node).properties.values()].map((property): ScopedPage => {
    const values = route ? readingsOf(property.key.value, route, index, found.name) : [];
    const value = values.find((candidate) => localeFor(candidate) !== undefined) ?? values[0];
    return { property, value, locale: value === undefined ? undefined : localeFor(value) };
  });
  return { node, parameter, route, index, pages };
});

/** What a URL may have for the parameter. Under `{-$locale}/$`, `/fr/a` may be read in two ways. */
function readingsOf(url: string, route: Route, index: number, name: string): string[] {
  const part = route[index];
  const [value] =
    parametersIn(route.with(index, { kind: "parameter", name }), url)?.get(name) ?? [];
  const mayLackIt =
    part?.kind === "parameter" && part.isOptional && fitsRoute(route.toSpliced(index, 1), url);
  return [...(value === undefined ? [] : [value]), ...(mayLackIt ? [""] : [])];
}

export function routesFor(
  { route, index, parameter }: ScopedPages,
  locale: string,
): LocaleRoutes | undefined {
  if (!route) return undefined;
  const [shared, prefix] = [route.toSpliced(index, 1), valueFor(parameter, locale)];
  return { own: withPrefix(shared, index, prefix), shared, index, prefix };
}

/** The router's object as one locale sees it. A spread stays, since it may hold pages of any. */
export function viewOf({ node }: ScopedPages, pages: readonly ScopedPage[]): ObjectExpr {
  const entries = [
    ...pages.map(({ property }) => property),
    ...node.entries.filter((entry) => !isNamed(entry)),
  ];
  const { start, end, isData } = node;
  return { kind: "object", start, end, isData, entries, keys: undefined, partOf: node };
}
