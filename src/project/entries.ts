// The JSON files of a module's `c.json` entries.
import { dirname, resolve } from "node:path";
import { type Entry, entrySpecifierOf } from "../module/content/entries.js";
import { keysOf } from "../module/content/keys.js";
import { type TypedString, typedStrings } from "../module/content/typed-strings.js";
import { schemaAt } from "../module/schema/navigate.js";
import type { Schema } from "../module/schema/values.js";
import type { Expr, StringExpr } from "../module/syntax/expr.js";
import { type FileFacts, exportedExpr } from "../module/syntax/facts.js";
import type { Unreadable } from "../module/syntax/parse.js";
import { once } from "../names/derive.js";
import { isRelative } from "../names/paths.js";
import type { Edition } from "./edition.js";
import type { ValFile } from "./val-file.js";

export interface EntryFile {
  specifier: StringExpr;
  /** Its real path, whether or not it exists. */
  path: string;
  schema: Schema;
}

export const entryFilesOf = once((module: ValFile): EntryFile[] =>
  entryFilesBelow(module, module.definition?.content, () => module.schema),
);

export const entryFilesIn = once((edition: Edition): EntryFile[] => {
  const { file } = edition;
  const parts = file.facts?.dynamicImports.length ? edition.parts : undefined;
  return (parts ?? []).flatMap(({ content, schema, at }) =>
    at?.entry ? [] : entryFilesBelow(file, content, () => schema),
  );
});

function entryFilesBelow(
  module: ValFile,
  top: Expr | undefined,
  schema: () => Schema,
): EntryFile[] {
  if (!top || !module.facts?.dynamicImports.length) return [];
  const found: EntryFile[] = [];
  const visit = (expr: Expr, at: Schema): void => {
    const specifier = entrySpecifierOf(expr);
    if (specifier) found.push({ specifier, path: entryPath(module, specifier), schema: at });
    else if (expr.kind === "object" && !expr.isData) {
      for (const [name, { value }] of keysOf(expr).properties) visit(value, schemaAt(at, name));
    }
  };
  visit(top, schema());
  return found;
}

export function entryPath({ project, facts, path }: ValFile, { value }: StringExpr): string {
  const importer = facts?.path ?? path;
  const aliased = isRelative(value) ? undefined : project.resolver.resolve(value, importer);
  return aliased ?? project.disk.realPath(resolve(dirname(importer), value));
}

export function readEntry({ project }: ValFile, path: string): Entry | Unreadable {
  const facts = project.read(path);
  if ("cause" in facts) return facts;
  const content = exportedExpr(facts, "default");
  return content ? { facts, content } : { cause: "it is not JSON" };
}

/** The strings in an entry's file. */
export function entryStrings(
  module: ValFile,
  { path, schema }: EntryFile,
): { facts: FileFacts; strings: TypedString[] } | undefined {
  const entry = readEntry(module, path);
  return "cause" in entry
    ? undefined
    : { facts: entry.facts, strings: typedStrings(entry.content, schema, entry.facts.text) };
}
