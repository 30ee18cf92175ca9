// Reads a text once, into the one description that all rules and commands use.
import { proseOf } from "./details.js";
import { hasTypedArgument, readIcu } from "./icu.js";
import { markdownFault } from "./markdown.js";
import { readPlain } from "./plain.js";
import { splitTag } from "./tags.js";
import type { Argument, Dialect, Fault, Message } from "./types.js";

const NO_FILLED_TAGS = new Map<string, string>();
const NO_ARGUMENTS = new Map<string, Argument>();
/** Matches anything beyond simple `{name}` placeholders: `<`, `%`, `$`, ICU quoting, or another brace. */
const NOT_SIMPLE = /[<%$]|'\{|\{(?![a-z]\w{0,40}\})|\}(?<!\{\w{1,41}\})/i;
const NO_TAGS = new Set<string>();

export function mayHaveSyntax(text: string): boolean {
  return /[{}<%$]/.test(text);
}

/** Nearly all texts with syntax: the source's `{name}`s in the source's order. No rule can object to them. */
export function hasSameSimpleSyntax(text: string, source: string | undefined): boolean {
  if (source === undefined || NOT_SIMPLE.test(text) || NOT_SIMPLE.test(source)) return false;
  for (let [at, from] = [-1, -1]; ;) {
    at = text.indexOf("{", at + 1);
    from = source.indexOf("{", from + 1);
    if (at < 0 || from < 0) return at === from;
    if (!text.startsWith(source.slice(from, source.indexOf("}", from) + 1), at)) return false;
  }
}

/** Reads a source text, or one that has no source. */
export function readMessage(text: string, { format, hasIcu, usesIcu }: Dialect): Message {
  if (!mayHaveSyntax(text))
    return wordsAlone(text, format === undefined ? hasIcu : format === "icu");
  if (format === "icu" || (format === undefined && hasTypedArgument(text))) return readIcu(text);
  const asIcu =
    format === undefined && (hasIcu || (usesIcu && !/\{\{|[%$]\{|%[sd]/.test(text)))
      ? readIcu(text)
      : undefined;
  return asIcu && !asIcu.fault ? asIcu : readPlain(text);
}

/** Reads a text in the syntax of its source. */
export function readTranslation(text: string, source: Message, { format }: Dialect): Message {
  if (!mayHaveSyntax(text)) return wordsAlone(text, source.isIcu);
  const isIcu = source.isIcu || (format === undefined && hasTypedArgument(text));
  return isIcu ? readIcu(text, source) : readPlain(text, source);
}

/** What is wrong with a text, given its source if it has one. */
export function faultOf(message: Message, source?: Message): Fault | undefined {
  if (message.fault || !source || source.fault) return message.fault;
  const tagsPairUp = source.tags.size > 0 && !source.unpairedTag;
  const hasStray = !source.strayBrace && message.references.length === 0;
  const syntax =
    (tagsPairUp ? (splitTag(message.text, source.tags) ?? message.unpairedTag) : undefined) ??
    (hasStray ? message.strayBrace : undefined);
  const original = syntax ? undefined : proseOf(source).markdown;
  const own = original && proseOf(message, source).markdown;
  return syntax ?? (original && own && markdownFault(message.text, own, original));
}

function wordsAlone(text: string, isIcu: boolean): Message {
  return {
    text,
    isIcu,
    arguments: NO_ARGUMENTS,
    tags: NO_TAGS,
    filledTags: NO_FILLED_TAGS,
    plurals: [],
    references: [],
    words: text,
  };
}
