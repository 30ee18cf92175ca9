import { type Part, hasContent, isNullEntry } from "../../module/content/parts.js";
import type { Expr } from "../../module/syntax/expr.js";
import type { Edition } from "../../project/edition.js";
import { translationsOf } from "../../project/editions.js";

export interface NullEntry {
  part: Part & { content: Expr };
  /** The source's entry. Undefined where it is the source's own that is `null`. */
  original: Expr | undefined;
}

/** The entries of locale records that wait for this locale's content. */
export function nullEntriesOf(edition: Edition): NullEntry[] {
  const nulls = edition.parts?.filter(isNullEntry) ?? [];
  if (nulls.length === 0) return [];
  const others = edition.source ? [edition.source] : translationsOf(edition);
  const filled = new Map(
    others.flatMap(({ parts = [] }) =>
      parts.filter(hasContent).map(({ slot, content }) => [slot, content]),
    ),
  );
  return nulls.flatMap((part) => {
    const [{ content, schema, slot }, isSource] = [part, !edition.source];
    const other = filled.get(slot);
    // A source may leave out what is optional, while a translation has it.
    if (!content || !other || (isSource && (schema.kind === "unknown" || schema.nullable)))
      return [];
    return { part: { ...part, content }, original: isSource ? undefined : other };
  });
}
