import { itemSchema, schemaAt } from "../schema/navigate.js";
import { MAX_SCHEMA_DEPTH, type Schema } from "../schema/values.js";
import type { Expr, Keys, Span, StringExpr } from "../syntax/expr.js";
import type { FileFacts } from "../syntax/facts.js";
import { keysOf, narrow } from "./keys.js";
import { fieldIn } from "./rich-text.js";

/** A string in a module's content, with the schema that it must fit. */
export interface TypedString {
  node: StringExpr;
  schema: Schema;
  /** Its name, if it is a field of an object. */
  field: string | undefined;
  /** The name of the nearest field that it is in, through arrays and records. */
  within: string | undefined;
  /** The record, if the string is one of its keys. */
  keyIn: Keys | undefined;
  /** The object or record, if the string is one of its values. */
  siblings: Keys | undefined;
  /** It is the target of a link in a rich text. */
  isHref: boolean;
  /** The JSON file that it is in, and the module's mention of that. */
  entry?: { facts: FileFacts; at: Span };
}

/** The one walk that pairs a schema with its content. Of a rich text it gives only the links. */
export function typedStrings(content: Expr, root: Schema, text: string): TypedString[] {
  const found: TypedString[] = [];
  let within: string | undefined;

  function visit(node: Expr, schema: Schema, depth: number, field?: string, siblings?: Keys): void {
    if (depth > MAX_SCHEMA_DEPTH || schema.kind === "leaf") return;
    if (node.kind === "string") {
      found.push({ node, schema, field, within, keyIn: undefined, siblings, isHref: false });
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
      const outer = within;
      for (const { key, value } of keys.properties.values()) {
        const name = key.value;
        if (isRecord)
          found.push({
            node: key,
            schema: parent.key(),
            field: undefined,
            within,
            keyIn: keys,
            siblings: undefined,
            isHref: false,
          });
        within = isRecord ? outer : name;
        visit(value, schemaAt(parent, name), depth + 1, isRecord ? undefined : name, keys);
        within = outer;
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
        within,
        keyIn: undefined,
        siblings: undefined,
        isHref: true,
      });
    visitLinks(properties.get("children")?.value, schema);
  }

  visit(content, root, 0);
  return found;
}
