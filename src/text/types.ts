// The description of a text, which the readers in this folder fill in.

export type MessageFormat = "icu" | "plain";

/** What decides whether a text is ICU, beside the text itself. */
export interface Dialect {
  /** The setting `messageFormat`. */
  format: MessageFormat | undefined;
  /** Some source text of the family has a typed argument. */
  hasIcu: boolean;
  /** The site depends on a library whose messages are ICU. */
  usesIcu: boolean;
}

export interface Argument {
  /** As a report should show it. */
  label: string;
  name: string;
  /** False for an ICU argument that only picks a word. */
  isPrinted: boolean;
  /** The keys of an ICU `select` on it. */
  selectKeys?: Set<string>;
}

/** Why a text is broken. */
export interface Fault {
  /** What is wrong and what to do, as sentences for a translator. */
  problem: string;
  offset: number;
}

export interface Message {
  text: string;
  isIcu: boolean;
  /** By a form that is the same for all ways to write one, such as `{{name}}` or `%1$s`. */
  arguments: ReadonlyMap<string, Argument>;
  /** The names of the tags that pair up or close themselves. */
  tags: ReadonlySet<string>;
  /** Those of `tags` that are not empty, each with the start of what is in it. */
  filledTags: ReadonlyMap<string, string>;
  /** Those that an apostrophe has made plain text in ICU. */
  quotedTags?: readonly string[] | undefined;
  plurals: readonly IcuPlural[];
  /** The keys in i18next's `$t(key)`. */
  references: readonly string[];
  /** The text without its syntax. */
  words: string;
  /** The text cannot be shown at all, and the rest of this description is not to be trusted. */
  fault?: Fault | undefined;
  // These two count as errors only if the source does not have the same problem.
  unpairedTag?: Fault | undefined;
  strayBrace?: Fault | undefined;
  /** Kept here by `proseOf`. */
  prose?: Prose;
}

export interface IcuPlural {
  name: string;
  isOrdinal: boolean;
  offset: number;
  /** For each selector, where its `{…}` stands in the text. */
  branches: ReadonlyMap<string, { start: number; end: number }>;
}

export interface Prose {
  readonly words: string;
  /** Undefined for a text that has none, and whose source has none. */
  readonly markdown: Markdown | undefined;
  /** The addresses of its links, in Markdown and in `href`. */
  readonly links: readonly string[];
  /** The addresses of its images, in Markdown and in `<img>`. */
  readonly images: readonly string[];
  readonly numbers: readonly WrittenNumber[];
  /** The length in letters. A Chinese, Japanese or Korean character counts as several, since it says more. */
  readonly length: number;
}

export interface Markdown {
  /** Each link's address, or `[label]` for one that is defined elsewhere. */
  links: string[];
  images: string[];
  codeSpans: string[];
  /** How many the parser has found of each kind of token. */
  counts: Map<string, number>;
  /** The text as readers see it. A link written as just `[label]` is replaced by a marker. */
  shown: string;
}

export interface WrittenNumber {
  /** As the text has it. */
  text: string;
  /** Its groups of digits, in ASCII. */
  groups: string[];
  /** Its digits without marks, with and without the zeros that say nothing. */
  forms: string[];
  /** The digits of all that it is joined with, as in a phone number or a date. */
  chain: string;
  /** Its marks fit no way to group one number, as in `1.2.2020`. */
  isList: boolean;
  /** It is a part of a name, as in `MP3`. */
  isInName: boolean;
  before: string;
  after: string;
}

/** How a plural form may differ from the source's text for it. */
export interface Leeway {
  /** All of the source's forms: any of their placeholders may be used. */
  forms: readonly Message[];
  /** "un article" needs no count where the form is for one number, and Russian's `one` needs it for 21. */
  count: "optional" | "needed" | "asInSource";
}

/** A string is a name that is never translated. `use` and `avoid` are by locale. */
export type GlossaryEntry =
  | string
  | {
      term: string;
      use?: Readonly<Record<string, string>>;
      avoid?: Readonly<Record<string, readonly string[]>>;
    };
