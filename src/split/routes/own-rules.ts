import { losesPage, type ProxyGap } from "../../analysis/pages/proxy.js";
import type { SiteUrl } from "../../analysis/pages/url-table.js";
import { keysOf } from "../../module/content/keys.js";
import { fieldIn } from "../../module/content/rich-text.js";
import { insertItems, itemAt } from "../../module/edit/lists.js";
import { type Edit, editString, textWithEdits } from "../../module/edit/strings.js";
import type { ArrayExpr, ObjectExpr, StringExpr } from "../../module/syntax/expr.js";
import { lineAt } from "../../module/syntax/lines.js";
import {
  decodeSegment,
  pathOfUrl,
  prefixed,
  type RoutePart,
  segmentsOf,
} from "../../names/routes.js";
import { LOCALE_PARAMETER } from "../../workspace/locales/prefixes.js";
import type { SplitJob } from "../job.js";
import { type NextConfig, resultOf } from "./next-config.js";
import { leadsToMovedPage, movedUrls, type Routes } from "./routes.js";

// The redirects, rewrites and headers that a site's `next.config` has already.

interface OwnRule {
  node: ObjectExpr;
  list: ArrayExpr;
  source: StringExpr;
  /** `redirects`, `headers`, or when a rewrite is tried. */
  kind: string;
}

function ownRules({ object }: NextConfig): OwnRule[] {
  return ["redirects", "rewrites", "headers"].flatMap((name) => {
    const result = resultOf(fieldIn(object, name));
    const lists =
      result?.kind === "object"
        ? [...keysOf(result).properties].map(([kind, { value }]) => ({ kind, list: value }))
        : [{ kind: name === "rewrites" ? "afterFiles" : name, list: result }];
    return lists.flatMap(({ kind, list }) =>
      list?.kind !== "array"
        ? []
        : list.items.flatMap((node) => {
            const source = fieldIn(node, "source");
            return node.kind === "object" && source?.kind === "string"
              ? { node, list, source, kind }
              : [];
          }),
    );
  });
}

/** The URLs that the site rewrites. They belong in the table, as its route handlers do. */
export function rewrittenUrls(config: NextConfig): SiteUrl[] {
  return ownRules(config).flatMap(({ kind, source, node }) => {
    const parts =
      kind.endsWith("Files") && !isConditional(node) ? segmentsOf(source.value) : undefined;
    const route = parts?.map((part): RoutePart => {
      const [, name, modifier] = /^:(\w+)([*+]?)/.exec(part) ?? [];
      if (name === undefined) return { kind: "static", text: decodeSegment(part) };
      return modifier
        ? { kind: "catchAll", name, isOptional: modifier === "*" }
        : { kind: "parameter", name };
    });
    return route?.[0]?.kind === "static" ? { kind: "handler", route, path: "" } : [];
  });
}

function isConditional(rule: ObjectExpr): boolean {
  return (fieldIn(rule, "has") ?? fieldIn(rule, "missing")) !== undefined;
}

/** Makes them hold at the pages' new URLs. Gives what cannot be made to. */
export function followOwnRules(job: SplitJob, config: NextConfig, routes: Routes): ProxyGap[] {
  const { source: file, object } = config;
  if (!file) return [];
  const { facts } = file.file;
  const pages = movedUrls(job.project, routes).flatMap(({ kind, route }) =>
    kind === "page" ? [route] : [],
  );
  const rules = ownRules(config);
  const isWrittenOut = (name: string): boolean => {
    const result = resultOf(fieldIn(object, name));
    return (
      result?.kind === "object" ||
      (result?.kind === "array" &&
        result.items.every((item) => rules.some(({ node }) => node === item)))
    );
  };
  for (const name of ["redirects", "rewrites", "headers"]) {
    if (new RegExp(`\\b${name}\\b`).test(file.text) && !isWrittenOut(name))
      job.notes.push([
        facts.path,
        name,
        `These ${name} cannot be read. Let each that names a page name it under a locale too.`,
      ]);
  }

  return rules.flatMap(({ node, list, source, kind }) => {
    const destination = fieldIn(node, "destination");
    const isToPage =
      destination?.kind === "string" &&
      leadsToMovedPage(job.project, routes, pathOfUrl(destination.value));
    const leading = (prefix: string): Edit[] =>
      isToPage ? [editString(facts, destination, prefixed(prefix, destination.value))] : [];
    // A rewrite's destination is not rewritten again.
    file.edits.push(...leading(kind === "redirects" ? routes.prefix : routes.segment));
    if (kind === "fallback") {
      const place = `${file.file.label}:${String(lineAt(file.text, source.start))}`;
      const problem = `[${routes.parameter}] would take URLs that this fallback gets today. Move it to afterFiles, and list the paths that it is for.`;
      return /^\/[:(]/.test(source.value) ? { place, problem, isSelective: true } : [];
    }

    const isLost =
      kind !== "afterFiles" &&
      (kind !== "beforeFiles" || isConditional(node)) &&
      losesPage(source.value, pages, routes.segment);
    const parameter = `:${LOCALE_PARAMETER}`;
    const twin = textWithEdits(file.text, node, [
      editString(facts, source, prefixed(`${parameter}(${routes.segment})`, source.value)),
      ...leading(parameter),
    ]);
    const edits = isLost
      ? insertItems(file.text, list, node, [{ ...itemAt(file.text, node), code: twin }])
      : [];
    if (edits) file.edits.push(...edits);
    else job.notes.push([facts.path, source.value, "Let this hold under a locale too."]);
    return [];
  });
}
