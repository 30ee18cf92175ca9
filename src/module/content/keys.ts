import { tagOf } from "../schema/navigate.js";
import { type Schema, UNKNOWN } from "../schema/values.js";
import type { Expr, ObjectExpr, Property, StringExpr } from "../syntax/expr.js";

export type NamedProperty = Property & { key: StringExpr };

export interface Keys {
  /** Of two properties with one key, the later counts. */
  properties: ReadonlyMap<string, NamedProperty>;
  /** False when a spread or a computed key may add more. */
  isComplete: boolean;
}

export function keysOf({ entries }: ObjectExpr): Keys {
  const properties = new Map<string, NamedProperty>();
  let isComplete = true;
  for (const entry of entries) {
    if (entry.kind === "property" && isNamed(entry)) properties.set(entry.key.value, entry);
    else isComplete = false;
  }
  return { properties, isComplete };
}

function isNamed(property: Property): property is NamedProperty {
  return !property.isComputed && property.key.kind === "string";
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
