import { itemSchema, schemaAt } from "../schema/navigate.js";
import { MAX_SCHEMA_DEPTH, type Schema } from "../schema/values.js";
import type { Expr, Keys, StringExpr } from "../syntax/expr.js";
import { keysOf, narrow } from "./keys.js";
import { fieldIn } from "./rich-text.js";

/** A string in a module's content, with the schema that it must fit. */
export interface TypedString {
  node: StringExpr;
  schema: Schema;
  /** Its name, if it is a field of an object. */
  field: string | undefined;
  /** The record, if the string is one of its keys. */
  keyIn: Keys | undefined;
  /** The object or record, if the string is one of its values. */
  siblings: Keys | undefined;
  /** It is the target of a link in a rich text. */
  isHref: boolean;
}

/** The one walk that pairs a schema with its content. Of a rich text it gives only the links. */
export function typedStrings(content: Expr, root: Schema, text: string): TypedString[] {
  const found: TypedString[] = [];

  function visit(node: Expr, schema: Schema, depth: number, field?: string, siblings?: Keys): void {
    if (depth > MAX_SCHEMA_DEPTH || schema.kind === "leaf") return;
    if (node.kind === "string") {
      found.push({ node, schema, field, keyIn: undefined, siblings, isHref: false });
    } else if (schema.kind === "view") {
      const path = fieldIn(node, "view");
      if (path) visit(path, schema, depth + 1, "view");
    } else if (schema.kind === "richtext") {
      if (text.slice(node.start, node.end).includes("href")) visitLinks(node, schema.link());
    } else if (node.kind === "array") {
      for (const item of node.items) visit(item, itemSchema(schema), depth + 1);
    } else if (node.kind === "object") {
      const keys = keysOf(node);
      const parent = narrow(schema, keys);
      const isRecord = parent.kind === "record";
      for (const { key, value } of keys.properties.values()) {
        const name = key.value;
        if (isRecord)
          found.push({
            node: key,
            schema: parent.key(),
            field: undefined,
            keyIn: keys,
            siblings: undefined,
            isHref: false,
          });
        visit(value, schemaAt(parent, name), depth + 1, isRecord ? undefined : name, keys);
      }
    }
  }

  function visitLinks(node: Expr | undefined, schema: Schema): void {
    if (node?.kind === "array") for (const item of node.items) visitLinks(item, schema);
    if (node?.kind !== "object") return;
    const { properties } = keysOf(node);
    const href = properties.get("href")?.value;
    if (href?.kind === "string")
      found.push({
        node: href,
        schema,
        field: undefined,
        keyIn: undefined,
        siblings: undefined,
        isHref: true,
      });
    visitLinks(properties.get("children")?.value, schema);
  }

  visit(content, root, 0);
  return found;
}
