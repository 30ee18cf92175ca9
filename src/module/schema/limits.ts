import type { Schema } from "./values.js";

// What a schema demands of a text beyond its type.

export function lengthLimit(schema: Schema, name: "minLength" | "maxLength"): number | undefined {
  const limit = schema.kind === "unknown" ? undefined : schema.limits?.[name]?.();
  // Val takes 0 for no limit.
  return limit?.kind === "primitive" && typeof limit.value === "number" && limit.value > 0
    ? limit.value
    : undefined;
}

/** Why Val would reject a text, as a clause. */
export function whyRejected(schema: Schema, text: string): string | undefined {
  const [min = 0, max = Infinity] = [
    lengthLimit(schema, "minLength"),
    lengthLimit(schema, "maxLength"),
  ];
  const size = `the text has ${String(text.length)} characters`;
  if (text.length > max) return `${size}, and the schema allows at most ${String(max)}`;
  if (text.length < min) return `${size}, and the schema wants at least ${String(min)}`;
  const pattern = patternOf(schema);
  return pattern?.test(text) === false
    ? `it does not match the schema's pattern ${String(pattern)}`
    : undefined;
}

export function patternOf(schema: Schema): RegExp | undefined {
  const value = schema.kind === "unknown" ? undefined : schema.limits?.regexp?.();
  const written = value?.kind === "unknown" ? value.pattern : undefined;
  const end = written?.lastIndexOf("/");
  try {
    return written === undefined
      ? undefined
      : new RegExp(written.slice(1, end), written.slice((end ?? 0) + 1));
  } catch {
    // It needs a newer Node than this one.
    return undefined;
  }
}
