import { lazyImportIn } from "./content/entries.js";
import type { ArrayExpr, Expr, Span, StringExpr } from "./syntax/expr.js";
import { type FileFacts, exportedExpr, followNames } from "./syntax/facts.js";

/** One `{ def: () => import("…") }`. */
export interface ModuleEntry extends Span {
  specifier: StringExpr;
}

export interface ModuleList {
  array: ArrayExpr;
  entries: ModuleEntry[];
}

/** The list in `val.modules`; undefined when any part of it is computed. */
export function readModuleList(file: FileFacts): ModuleList | undefined {
  const call = followNames(file, exportedExpr(file, "default"));
  const list = call?.kind === "call" ? call.args[1] : undefined;
  if (list?.kind === "name" && file.mutated.has(list.name)) return undefined;
  const array = followNames(file, list);
  if (array?.kind !== "array") return undefined;

  const entries: ModuleEntry[] = [];
  for (const item of array.items) {
    const specifier = specifierOf(item);
    if (!specifier) return undefined;
    entries.push({ specifier, start: item.start, end: item.end });
  }
  return { array, entries };
}

function specifierOf(entry: Expr): StringExpr | undefined {
  if (entry.kind !== "object") return undefined;
  const def = entry.entries.findLast(
    (part) => part.kind === "spread" || (part.key.kind === "string" && part.key.value === "def"),
  );
  return def?.kind === "property" ? lazyImportIn(def.value) : undefined;
}
