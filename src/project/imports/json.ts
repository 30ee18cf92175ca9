import { createRequire } from "node:module";
import type * as Jsonc from "jsonc-parser";

export type JsonObject = Partial<Record<string, unknown>>;

/** JSON with comments and trailing commas. Of a broken text it gives what can be read. */
export function parseJsonc(text: string): { value: JsonObject; isBroken: boolean } {
  try {
    return { value: objectIn(JSON.parse(text)), isBroken: false };
  } catch {
    const { parse } = createRequire(import.meta.url)("jsonc-parser") as typeof Jsonc;
    const errors: Jsonc.ParseError[] = [];
    const value = objectIn(
      parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true }),
    );
    return { value, isBroken: errors.length > 0 };
  }
}

export function objectIn(value: unknown): JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value) ? value : {};
}

/** A string, or the strings of a list. */
export function stringsIn(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === "string");
}
