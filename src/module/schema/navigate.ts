// From a schema to the schemas of its parts.
import { GALLERY_KINDS, MEDIA_KINDS, type Schema, UNKNOWN } from "./values.js";

/** The schema of the value at `key` in an object or record. */
export function schemaAt(schema: Schema, key: string): Schema {
  if (schema.kind === "record") return schema.item();
  if (schema.kind !== "object") return UNKNOWN;
  return schema.fields.get(key)?.() ?? UNKNOWN;
}

export function itemSchema(schema: Schema): Schema {
  return schema.kind === "array" ? schema.item() : UNKNOWN;
}

/** The literal that sets a member of a union apart: itself, or its field `tag`. */
export function tagOf(member: Schema, tag: string | undefined): string | undefined {
  const literal = tag === undefined ? member : schemaAt(member, tag);
  return literal.kind === "literal" ? literal.value : undefined;
}

/** The strings that a literal or a union of literals allows. */
export function literalsOf(schema: Schema): string[] | undefined {
  const members = schema.kind === "union" ? schema.members.map((member) => member()) : [schema];
  const literals = members.map((member) => tagOf(member, undefined));
  return literals.every((literal) => literal !== undefined) ? literals : undefined;
}

/** False only for an object schema that has no such field. */
export function allowsKey(schema: Schema, key: string): boolean {
  return schema.kind !== "object" || schema.rest !== undefined || schema.fields.has(key);
}

export function isMedia({ kind }: Schema): boolean {
  return MEDIA_KINDS.some((media) => media === kind);
}

export function isGallery({ kind }: Schema): boolean {
  return GALLERY_KINDS.some((gallery) => gallery === kind);
}
