// What a copy must change that no rule can know: the places where the source names its own locale.
import { dirname } from "node:path";
import { claimedSegments } from "../../analysis/pages/locale-segments.js";
import { redirectImport, specifierFor } from "../../analysis/references/redirect.js";
import { type Edit, editString } from "../../module/edit/strings.js";
import { type Expr, partsOf, type StringExpr } from "../../module/syntax/expr.js";
import { stringAt } from "../../module/syntax/nodes.js";
import { stringValueOf } from "../../module/syntax/tree.js";
import { languageOf, sameLocale, writeLike } from "../../names/locales.js";
import { relativeSpecifier, withExtensionLike } from "../../names/paths.js";
import { contentStrings } from "../../project/content.js";
import { entryFilesOf } from "../../project/entries.js";
import { localeOf, moduleFor } from "../../project/family-locales.js";
import type { Module } from "../../project/val-file.js";
import { relativeFrom, selfPathOf } from "./self-file.js";

/** Calls whose strings list all locales, not the module's own. */
const LISTS = new Set(["locale", "locales", "enum", "union"]);

/**
 * Points each import of the source's locale at the new one, and keeps relative paths right for a copy
 * in another folder. `source` must see the draft.
 */
export function redirectImports(
  source: Module,
  locale: string,
  copy: string,
  selfFile: string | undefined,
): Edit[] {
  const { project, facts } = source;
  const [from, to] = [dirname(facts.path), dirname(copy)];
  const moved = (specifier: string): string =>
    dirname(source.path) === to ? specifier : relativeFrom(specifier, from, to);
  const imports = facts.imports.map((statement) => {
    const { specifier } = statement;
    const target = project.imported(specifier.value, facts);
    if (target && target.path === selfFile) {
      const path = selfPathOf(copy);
      return {
        specifier,
        value: withExtensionLike(relativeSpecifier(from, path), specifier.value, path),
      };
    }
    const next = target && sameLocale(target.locale, localeOf(source)) && moduleFor(target, locale);
    const canRedirect = next && redirectImport(source, statement, next) !== undefined;
    return {
      specifier,
      value: canRedirect ? specifierFor(source, next, specifier.value) : specifier.value,
    };
  });
  const entries = entryFilesOf(source).map(({ specifier }) => ({
    specifier,
    value: specifier.value,
  }));
  // In `typeof import("…")`.
  const tree = from !== to && /\bimport\s*\(/.test(facts.text) ? project.treeOf(facts) : undefined;
  const types = (tree?.nodes ?? []).flatMap((node) => {
    const value = stringValueOf(node);
    const isType =
      value !== undefined &&
      tree
        ?.ancestorsOf(node)
        .slice(0, 2)
        .some(({ type }) => type === "TSImportType");
    return isType ? { specifier: stringAt(node, value), value } : [];
  });
  return [...imports, ...entries, ...types]
    .filter(({ specifier, value }) => moved(value) !== specifier.value)
    .map(({ specifier, value }) => editString(facts, specifier, moved(value)));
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
