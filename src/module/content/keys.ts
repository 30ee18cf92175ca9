import { tagOf } from "../schema/navigate.js";
import { type Schema, UNKNOWN } from "../schema/values.js";
import type {
  Expr,
  Keys,
  NamedProperty,
  ObjectExpr,
  Property,
  SpreadExpr,
} from "../syntax/expr.js";

export function keysOf(object: ObjectExpr): Keys {
  if (object.keys) return object.keys;
  const properties = new Map<string, NamedProperty>();
  let isComplete = true;
  let hasOther = false;
  for (const entry of object.entries) {
    if (isNamed(entry)) {
      properties.set(entry.key.value, entry);
      hasOther ||= entry.key.value.endsWith("other");
    } else isComplete = false;
  }
  return (object.keys = { properties, isComplete, hasOther });
}

export function isNamed(entry: Property | SpreadExpr): entry is NamedProperty {
  return entry.kind === "property" && !entry.isComputed && entry.key.kind === "string";
}

export function textOf(expr: Expr | undefined): string | undefined {
  return expr?.kind === "string" ? expr.value : undefined;
}

/** The schema of an object with these keys: for a tagged union, the member that its tag names. */
export function narrow(schema: Schema, { properties }: Keys): Schema {
  if (schema.kind !== "union" || schema.tag === undefined) return schema;
  const { tag, members } = schema;
  const value = textOf(properties.get(tag)?.value);
  if (value === undefined) return UNKNOWN;
  return members.find((member) => tagOf(member(), tag) === value)?.() ?? UNKNOWN;
}
