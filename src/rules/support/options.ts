import type { JSONSchema } from "@typescript-eslint/utils";

export function stringList(description: string): JSONSchema.JSONSchema4 {
  return { description, type: "array", items: { type: "string" } };
}

/** The option `ignore` of the rules on translations. */
export const IGNORE = stringList(
  "Dotted paths to leave alone, such as `legal.*`, where `*` is one key.",
);
