import { textHash } from "../analysis/identity/hashes.js";
import { digest } from "../project/records.js";
import { type Inline, textOfInline } from "./inline.js";

// The id of a unit, which says what was exported. docs/formats.md has its parts.

const VERSION = 2;
const ID = /^v2\.([^.]+)\.([\da-f]{12})\.([\da-f]{8})\.([\da-f]{6})-(\d+)\.(0|[\da-f]{16})(g?)$/;
const ID_1 = /^v1\.([^.]+)\.([\da-f]{16})\.([\da-f]{8})$/;
const WORDS_LENGTH = 12;

/** The `base` of a unit whose translation had nothing there. */
export const NO_BASE = "0";

export interface UnitId {
  version: 2;
  locale: string;
  /** The family, and the path in its source without the indexes. */
  field: string;
  source: string;
  /** Tells equal texts apart: their item, and their number among the equal ones there. */
  context: string;
  occurrence: number;
  /** The translation at the export. */
  base: string;
  isGuess: boolean;
}

/** A format 1 id. It identifies a text by its array indexes, and has no hash of the translation. */
export interface OldUnitId {
  version: 1;
  locale: string;
  place: string;
  source: string;
}

export function formatId({
  locale,
  field,
  source,
  context,
  occurrence,
  base,
  isGuess,
}: UnitId): string {
  return `v${String(VERSION)}.${locale}.${field}.${source}.${context}-${String(occurrence)}.${base}${isGuess ? "g" : ""}`;
}

export function parseId(id: string): UnitId | OldUnitId | "newer" | undefined {
  if (Number(/^v(\d+)\.[^.]+\.[\da-f]{8}/.exec(id)?.[1]) > VERSION) return "newer";
  const [, locale, field = "", source = "", context = "", occurrence, base = "", guess] =
    ID.exec(id) ?? [];
  if (locale !== undefined)
    return {
      version: 2,
      locale,
      field,
      source,
      context,
      occurrence: Number(occurrence),
      base,
      isGuess: guess === "g",
    };
  const [, oldLocale, place = "", oldSource = ""] = ID_1.exec(id) ?? [];
  return oldLocale === undefined
    ? undefined
    : { version: 1, locale: oldLocale, place, source: oldSource };
}

/** The text's record hash, followed by a short hash of its exact form, formatting included. */
export function baseOf(parts: readonly Inline[] | undefined): string {
  if (!parts?.length) return NO_BASE;
  return textHash(textOfInline(parts)) + digest(JSON.stringify(parts).normalize(), 4);
}

export function wordsOfBase(base: string): string {
  return base.slice(0, WORDS_LENGTH);
}
