// Units as JSON, for scripts and language models. docs/formats.md describes it.
import type { Term } from "../../text/glossary.js";
import type { Note } from "../../workspace/problems.js";
import { instructionsIn } from "../guidance.js";
import { textOfInline } from "../inline.js";
import { toMarks } from "../marks.js";
import {
  type Document,
  type Format,
  labelOf,
  type Proposal,
  type Unit,
  Unreadable,
  unitsIn,
} from "../types.js";
import { decode } from "./decode.js";

const VERSION = 1;
const MAX_EXAMPLES = 5;

export interface JsonUnit {
  id: string;
  key: string;
  source: string;
  /** Empty where a translation is left to do. */
  target: string;
  /** The translation that the site has, where it needs work, and the source that it was made from. */
  previous?: { source?: string; target: string };
  /** Only where it differs from the document's. */
  sourceLanguage?: string;
  note?: string;
  maxLength?: number;
  /** For an engine: why its last answer was refused. */
  problem?: string;
}

export interface JsonDocument {
  version: typeof VERSION;
  sourceLanguage: string;
  targetLanguage: string;
  instructions: string;
  /** The glossary's entries that occur in the units. */
  glossary?: Term[];
  /** For an engine: finished translations from nearby. */
  examples?: { source: string; target: string }[];
  units: JsonUnit[];
  /** What is left to do and has no unit. */
  passedOver?: Note[];
}

export const json: Format = {
  name: "json",
  extensions: [".json"],
  start: /^[[{]/,
  serialize: (document) => `${JSON.stringify(toJson(document), null, 2)}\n`,
  parse(bytes) {
    const text = decode(bytes);
    let value: unknown;
    try {
      value = JSON.parse(text);
    } catch (error) {
      throw new Unreadable(`it is not whole JSON, and may be cut off: ${(error as Error).message}`);
    }
    return fromJson(value);
  },
};

export function toJson(document: Document): JsonDocument {
  const { families, targetLanguage, passedOver } = document;
  const units = unitsIn(document);
  const glossary = [
    ...new Map(units.flatMap(({ terms }) => terms.map((term) => [term.term, term]))).values(),
  ];
  const examples = [...new Set(units.flatMap((unit) => unit.examples ?? []))].slice(
    0,
    MAX_EXAMPLES,
  );
  const sourceLanguage = families[0]?.sourceLanguage ?? "und";
  return {
    version: VERSION,
    sourceLanguage,
    targetLanguage,
    instructions: [howTo(targetLanguage, glossary.length > 0), ...instructionsIn(document)].join(
      "\n",
    ),
    ...(glossary.length > 0 && { glossary }),
    ...(examples.length > 0 && { examples }),
    units: families.flatMap((family) =>
      family.units.map((unit) => ({
        ...toJsonUnit(unit, family.name),
        ...(family.sourceLanguage !== sourceLanguage && { sourceLanguage: family.sourceLanguage }),
      })),
    ),
    ...(passedOver.length > 0 && { passedOver }),
  };
}

export function toJsonUnit(unit: Unit, family: string): JsonUnit {
  const { id, key, source, isDone, previousSource, notes, maxLength } = unit;
  const format = unit.isBlock ? toMarks : textOfInline;
  const target = format(unit.target ?? []);
  return {
    id,
    key: labelOf(family, key),
    source: format(source),
    target: isDone ? target : "",
    ...(!isDone &&
      target !== "" && {
        previous: { ...(previousSource !== undefined && { source: previousSource }), target },
      }),
    ...(notes.length > 0 && { note: notes.join(" ") }),
    ...(maxLength !== undefined && { maxLength }),
  };
}

function howTo(language: string, hasGlossary: boolean): string {
  return [
    `Translate each unit's "source" into ${language}, and write it in "target". Change nothing else.`,
    "Keep placeholders such as {name}, {{count}} and %s exactly as they are.",
    "In a text such as {count, plural, one {…} other {…}}, translate only the words inside the branches.",
    "Keep product names, numbers, addresses and Markdown syntax.",
    "Marks such as <link-1>…</link-1> and <lb-1/> stand for links, formatting and line breaks. Keep each, around the words that it belongs to.",
    '"previous" has an earlier translation that needs work. Keep what is still right in it.',
    'Follow "note", and use no more characters than "maxLength".',
    ...(hasGlossary
      ? [
          'In "glossary", a term with "keep" stays as it is. For another, write "use", inflected as needed, and never a word from "avoid".',
        ]
      : []),
    'Leave "target" empty where you cannot translate.',
  ].join(" ");
}

/** Takes a whole document, or its units alone. */
export function fromJson(value: unknown): Proposal[] {
  const {
    version = VERSION,
    units,
    targetLanguage,
  } = Array.isArray(value)
    ? ({ units: value as unknown[] } as Record<string, unknown>)
    : fieldsOf(value);
  if (typeof version === "number" && version > VERSION)
    throw new Unreadable("it comes from a newer version of this plugin");
  if (!Array.isArray(units))
    throw new Unreadable(
      'it has no list of "units", so it does not come from `val-locales export`',
    );
  return units.map((unit: unknown, index) => {
    const { id, key, source, target } = fieldsOf(unit);
    if (typeof id !== "string")
      throw new Unreadable(`number ${String(index + 1)} of its "units" has no "id"`);
    const isText = typeof target === "string" || target === undefined || target === null;
    return {
      id,
      key: textOr(key),
      language: textOr(targetLanguage),
      source: textOr(source),
      target: isText ? (target ?? undefined) : JSON.stringify(target),
      standing: "done",
      fault: isText ? undefined : 'its "target" is not a string',
    };
  });
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === "object" && value !== null ? (value as Record<string, unknown>) : {};
}

function textOr(value: unknown): string | undefined {
  return typeof value === "string" ? value : undefined;
}
