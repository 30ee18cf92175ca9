// What all formats share: the units that go out, and the proposals that come back.
import type { Term } from "../text/glossary.js";
import type { Note } from "../workspace/problems.js";
import type { Inline } from "./inline.js";

/** A string, or a block of a rich text, as a translator gets it. */
export interface Unit {
  /** Says what was exported. docs/formats.md has its parts. */
  id: string;
  /** The path in its family's source. */
  key: string;
  /** A block may hold elements. A string is plain text, whatever it reads like. */
  isBlock: boolean;
  source: Inline[];
  /** The translation that the site has. */
  target: Inline[] | undefined;
  /** Nothing is left to do with it. */
  isDone: boolean;
  /** Why a translation that is there needs work. */
  change: string | undefined;
  /** The source text that it was made from, without formatting, if git has it. */
  previousSource: string | undefined;
  notes: string[];
  maxLength: number | undefined;
  /** In the source. */
  words: number;
  /** The key of the page that it lies in. */
  page: string | undefined;
  /** The glossary's entries that occur in it. */
  terms: Term[];
  /** For an engine, a few finished translations from nearby. */
  examples?: readonly { source: string; target: string }[];
}

export interface FamilyUnits {
  name: string;
  sourceLanguage: string;
  /** What the site tells its translators. */
  instructions: string[];
  units: Unit[];
}

export interface Document {
  /** A BCP 47 tag, as each `sourceLanguage` is. */
  targetLanguage: string;
  families: FamilyUnits[];
  /** What is left to do and has no unit. */
  passedOver: Note[];
}

export function unitsIn({ families }: Document): Unit[] {
  return families.flatMap(({ units }) => units);
}

/** What a person knows a unit by. */
export function labelOf(family: string, key: string): string {
  return `${family} ${key}`.trim();
}

/** What a file says of a target. `untouched`: it is still to be translated. `approved`: a person has read it. */
export type Standing = "untouched" | "unfinished" | "unstated" | "machine" | "done" | "approved";

export function isFinished(standing: Standing): boolean {
  return standing === "machine" || standing === "done" || standing === "approved";
}

/** A translation that came back. A text is a string where the format cannot tell marks from words. */
export interface Proposal {
  id: string;
  /** What to call it in messages. */
  key?: string | undefined;
  /** Finds the unit if a tool has lost its id. */
  place?: { family: string; key: string | undefined };
  language?: string | undefined;
  source?: Inline[] | string | undefined;
  /** Undefined or blank where the translator has written nothing. */
  target: Inline[] | string | undefined;
  standing: Standing;
  /** Why the target cannot be taken, as far as the file itself shows. */
  fault?: string | undefined;
}

export interface Format {
  name: string;
  /** The first is the usual one. */
  extensions: readonly string[];
  /** How its files start, after any white space. */
  start: RegExp;
  serialize: (document: Document, options: { copySource: boolean }) => string | Uint8Array;
  /** Throws an `Unreadable`. */
  parse: (bytes: Buffer) => Proposal[];
}

/** What is wrong with a whole file, as a clause. Whoever knows the file's name adds it. */
export class Unreadable extends Error {}

export type SkipReason =
  "conflict" | "invalid" | "source-changed" | "unknown" | "duplicate" | "unsure" | "no-place";

export interface Refusal {
  reason: SkipReason;
  /** One or more sentences. */
  message: string;
}

interface Named {
  id: string;
  key: string;
}

/** What became of each proposal. */
export interface Outcomes {
  /** `confirmed`: the site had these words, and now records them as up to date. */
  written: (Named & { confirmed?: true; warnings?: string[] })[];
  /** `isLeft`: it still needs a translation. */
  unchanged: (Named & { isLeft: boolean })[];
  skipped: (Named & Refusal)[];
}
