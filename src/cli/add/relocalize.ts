// What a copy must change that no rule can know: the places where the source names its own locale.
import { claimedSegments } from "../../analysis/pages/locale-segments.js";
import { redirectImport } from "../../analysis/references/redirect.js";
import { type Edit, editString } from "../../module/edit/strings.js";
import { type Expr, type StringExpr, partsOf } from "../../module/syntax/expr.js";
import { languageOf, sameLocale, writeLike } from "../../names/locales.js";
import { contentStrings } from "../../project/content.js";
import { localeOf, moduleFor } from "../../project/family-locales.js";
import type { Module } from "../../project/val-file.js";

/** Calls whose strings list all locales, not the module's own. */
const LISTS = new Set(["locale", "locales", "enum", "union"]);

/** Points each import of the source's locale at the new one. `source` must see the draft. */
export function redirectImports(source: Module, locale: string): Edit[] {
  return source.facts.imports.flatMap((from) => {
    const target = source.project.imported(from.specifier.value, source.facts);
    if (!target || !sameLocale(target.locale, localeOf(source))) return [];
    const next = moduleFor(target, locale);
    return (next && redirectImport(source, from, next)) ?? [];
  });
}

/** Changes `createSchema("en_us")` and `.segments(…)`, and the content that must equal such a literal. */
export function renameOwnLocale(source: Module, locale: string): Edit[] {
  const { facts, definition } = source;
  const constants = [...facts.bindings.values()].filter((expr) => expr !== definition.call);
  const strings = new Set([definition.schema ?? [], constants].flat().flatMap(literalsIn));
  const renames = new Map<string, string>();
  for (const { value } of strings) {
    const renamed = rename(value, source, locale);
    if (renamed !== undefined) renames.set(value, renamed);
  }
  for (const { node, schema } of contentStrings(source))
    if (schema.kind === "literal") strings.add(node);

  return [...strings].flatMap((node) => {
    const renamed = renames.get(node.value);
    return renamed === undefined ? [] : editString(facts, node, renamed);
  });
}

function rename(value: string, source: Module, locale: string): string | undefined {
  const old = localeOf(source);
  if (sameLocale(value, old)) return writeLike(locale, value);
  const claimed = claimedSegments(source);
  const isSegment = value !== "" && Array.isArray(claimed) && claimed.includes(value);
  if (old !== undefined && value === languageOf(old)) {
    const isShared = source.family.locales.some(
      (other) => other !== locale && languageOf(other) === languageOf(locale),
    );
    return isSegment && isShared ? locale : languageOf(locale);
  }
  if (!isSegment) return undefined;
  return old !== undefined && value.includes(old) ? value.replace(old, () => locale) : locale;
}

function literalsIn(expr: Expr): StringExpr[] {
  if (expr.kind === "string") return [expr];
  if (expr.kind === "operation") return [];
  const name = expr.kind === "call" && expr.callee.kind === "member" ? expr.callee.key : undefined;
  const isList = expr.kind === "array" || (name?.kind === "string" && LISTS.has(name.value));
  return isList ? [] : partsOf(expr).flatMap(literalsIn);
}
