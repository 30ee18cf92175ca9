// Finds the places where a module's content says which locale it is in. Val calls each a scope.
import { isLocaleSchema, localeFieldOf, localeMeantBy } from "../schema/locales.js";
import { schemaAt } from "../schema/navigate.js";
import { type Lazy, MAX_SCHEMA_DEPTH, type Schema } from "../schema/values.js";
import type { Expr, ObjectExpr, StringExpr } from "../syntax/expr.js";
import { type Entry, entrySpecifierOf } from "./entries.js";
import { keysOf, narrow, textOf } from "./keys.js";
import { isUrlKey } from "./pair-keys.js";
import type { KeyPair } from "./key-pair.js";
import { Place } from "./place.js";
import { pluralFormOf, pluralGroupsOf } from "./plural-keys.js";

/** `s.record(s.locale(), item)`: its entries are translations of each other. */
export interface LocaleRecord {
  at: Place;
  node: ObjectExpr;
  keys: Schema;
  item: Schema;
}

/** `s.object({ language: s.locale(), … })`: it is in one locale, and has no counterpart. */
export interface LocaleItem {
  at: Place;
  node: ObjectExpr;
  schema: Schema;
  /** Undefined where the field is `null`, or holds a value that means no locale. */
  locale: string | undefined;
}

export interface Scopes {
  records: LocaleRecord[];
  items: LocaleItem[];
}

/** Scopes do not nest, so none is entered. */
export function findScopes(
  content: Expr,
  root: Schema,
  readEntry: (specifier: StringExpr) => Entry | undefined,
): Scopes {
  const scopes: Scopes = { records: [], items: [] };

  function visit(node: Expr, whole: Schema, at: Place): void {
    if (at.depth > MAX_SCHEMA_DEPTH) return;
    const specifier = at.entry ? undefined : entrySpecifierOf(node);
    const entry = specifier && readEntry(specifier);
    if (entry) {
      at.entry = { source: entry.facts, own: entry.facts, at: specifier };
      visit(entry.content, whole, at);
    } else if (node.kind === "array" && whole.kind === "array") {
      for (const [index, item] of node.items.entries())
        visit(item, whole.item(), new Place(at, index, true));
    } else if (node.kind === "object") {
      visitObject(node, narrow(whole, keysOf(node)), at);
    }
  }

  function visitObject(node: ObjectExpr, schema: Schema, at: Place): void {
    const keys = keysOf(node);
    const field = localeFieldOf(schema);
    if (field !== undefined) {
      const value = textOf(keys.properties.get(field)?.value);
      const locale =
        value === undefined ? undefined : localeMeantBy(schemaAt(schema, field), value);
      scopes.items.push({ at, node, schema, locale });
    } else if (schema.kind === "record" && isLocaleSchema(schema.key())) {
      scopes.records.push({ at, node, keys: schema.key(), item: schema.item() });
    } else if (schema.kind === "record" || schema.kind === "object" || "alt" in schema) {
      for (const [name, property] of keys.properties) {
        const inner = "alt" in schema ? galleryEntry(schema.alt) : schemaAt(schema, name);
        if (!HOLDERS.has(inner.kind)) continue;
        const step: KeyPair = {
          name,
          source: property,
          own: property,
          isDue: true,
          plural: pluralGroupsOf(keys).size > 0 ? pluralFormOf(name, keys) : undefined,
          ...(isUrlKey(name, schema) && { page: "sure" }),
        };
        visit(property.value, inner, new Place(at, step, true));
      }
    }
  }

  visit(content, root, new Place());
  return scopes;
}

const HOLDERS = new Set<Schema["kind"]>(["array", "object", "record", "union"]);

function galleryEntry(alt: Lazy<Schema>): Schema {
  return { kind: "object", fields: new Map([["alt", alt]]), rest: undefined };
}
