// The parser's errors, in words for someone who has never heard of ICU.
import type { Fault } from "./types.js";

const CASES = "Each case is a keyword with its text in braces, as in `one {…} other {…}`.";

/** The first pattern that fits the name of an error gives its words. */
const PROBLEMS: [RegExp, string][] = [
  [
    /^MISSING_OTHER/,
    "A plural or select lacks its case `other {…}`, or a brace is missing before it. The word `other` stays in English.",
  ],
  [
    /^EXPECT_ARGUMENT_CLOSING_BRACE/,
    "A { is never closed, or a placeholder has more in it than it should. Give each { its }.",
  ],
  [
    /^(?:MALFORMED|EMPTY)_ARGUMENT/,
    "Braces must hold a placeholder's name, in one word, as in {name}. Write it as the source does.",
  ],
  [
    /ARGUMENT_TYPE$/,
    "The word after a placeholder's comma must be plural, select, selectordinal, number, date or time, and stays in English.",
  ],
  [/^DUPLICATE/, "A case stands twice. Keep one of the two."],
  [/OFFSET/, "`offset:` needs a whole number."],
  [
    /SELECTOR|OPTIONS/,
    `A plural or select has a case that is not whole, or lacks a comma. ${CASES}`,
  ],
  [/^UNCLOSED_TAG/, "A tag is never closed. Put its </…> after the words that it is for."],
  [
    /^UNMATCHED_CLOSING_TAG/,
    "A closing tag does not match the tag before it. Write both names as the source does.",
  ],
  [/^INVALID_TAG/, "A tag is not whole, or has a space in its name. Write it as the source does."],
  [/^Maximum call stack/, "Braces or tags are nested too deeply to be read."],
];

const FORMAT_PROBLEM = "The format of a number or date is not valid. Write it as the source does.";

export function icuFault(error: unknown, text: string): Fault {
  const { message, location } = error as Error & { location?: { start: { offset: number } } };
  const problem = PROBLEMS.find(([name]) => name.test(message))?.[1] ?? FORMAT_PROBLEM;
  return { problem, offset: Math.min(location?.start.offset ?? 0, text.length) };
}
