import type { Schema } from "../schema/values.js";
import type { Expr, NamedProperty, ObjectExpr } from "../syntax/expr.js";
import { Place } from "./place.js";
import { needFor } from "./plural-keys.js";

/** A piece of a module's content that is in one locale. */
export interface Part {
  /** Parts with the same slot are translations of each other. Without one, it has no counterpart. */
  slot: unknown;
  schema: Schema;
  /** Undefined where a locale record lacks the locale. */
  content: Expr | undefined;
  /** Where it lies in its module. Undefined at the top. */
  at?: Place | undefined;
  inRecord?: RecordEntry;
}

/** A locale's place in a record that is keyed by locale. */
export interface RecordEntry {
  record: ObjectExpr;
  /** The key that the locale has, or must get. */
  key: string;
  property: NamedProperty | undefined;
}

/** The slot of a part that is all of its module. */
export const WHOLE = Symbol("whole");

/** Val's mark for an entry that is not translated yet. */
export function isNullEntry({ inRecord, content }: Part): boolean {
  return inRecord !== undefined && content?.kind === "constant" && (content.value ?? null) === null;
}

export function hasContent(part: Part | undefined): part is Part & { content: Expr } {
  return part?.content !== undefined && !isNullEntry(part);
}

/** A new place for one walk through a part, as a locale sees it. */
export function placeOfPart({ at, inRecord }: Part, locale: string): Place {
  const key = at?.key;
  const step = key?.plural ? { ...key, isDue: needFor(key.plural, locale) === "due" } : at?.step;
  const place = new Place(at?.parent, step, true);
  place.entry = at?.entry;
  place.localeKey = inRecord?.property?.key;
  return place;
}
