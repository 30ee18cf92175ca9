// Finds a glossary's terms in a text, and the slips that a translation has made with them.
import { distance } from "fastest-levenshtein";
import { byName } from "../names/derive.js";
import { valueForLanguage } from "../names/fallbacks.js";
import { BARE_ADDRESS } from "./addresses.js";
import { visibleText } from "./prose.js";
import type { GlossaryEntry } from "./types.js";

/** An entry for one locale. */
export interface Term {
  term: string;
  /** It is a name, and stays as it is. */
  keep?: true;
  use?: string;
  avoid?: readonly string[];
}

export interface Slip {
  term: Term;
  found: string;
}

/** In these, a name may have any spelling: code, link targets, domains, handles and paths. */
const NOT_PROSE =
  /`[^`]*`|\]\([^\s()]*\)|(?<!\S)[@#/]\S+|(?<![\w.@/-])[\w-]{1,60}(?:[.@/_][\w-]+)*(?:[.@_][a-z][\w-]+)(?:\/\S*)?/g;
/** Of a script that has spaces between its words. */
const LETTER = String.raw`[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Armenian}\p{M}\p{N}]`;
const WORD = new RegExp(`${LETTER}+`, "gu");
const MIN_LETTERS = 5;

export function termsFor(glossary: readonly GlossaryEntry[] | undefined, locale: string): Term[] {
  return (glossary ?? []).flatMap((entry): Term[] => {
    if (typeof entry === "string") return [{ term: entry, keep: true }];
    const [use, avoid] = [
      valueForLanguage(entry.use, locale),
      valueForLanguage(entry.avoid, locale),
    ];
    return use || avoid?.length
      ? [{ term: entry.term, ...(use && { use }), ...(avoid?.length && { avoid }) }]
      : [];
  });
}

function patternOf(words: string, ending: string, flags: string): RegExp {
  const escaped = visibleText(words).replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
  const edge = (char: string | undefined, guard: string): string =>
    new RegExp(LETTER, "u").test(char ?? "") ? guard : "";
  const [start, end] = [
    edge(words[0], `(?<!${LETTER})`),
    edge(words.at(-1), `${ending}(?!${LETTER})`),
  ];
  return new RegExp(start + escaped + end, flags);
}

const asName = byName((name) => patternOf(name, "s?", "gu"));
const asTerm = byName((term) => patternOf(term, "(?:e?s)?", "giu"));
/** A short word with two more letters is another word. */
const asAvoided = byName((word) =>
  patternOf(word, word.length < MIN_LETTERS ? "s?" : "(?:e?[snx]|e)?", "giu"),
);

export function hasTerm(text: string, { term, keep }: Term): boolean {
  return visibleText(text).search((keep ? asName : asTerm)(term)) >= 0;
}

/** That a name or a term is absent is no slip: languages inflect and paraphrase. */
export function slipIn(
  sourceWords: string,
  ownWords: string,
  terms: readonly Term[],
): Slip | undefined {
  const [source = "", own = ""] = [sourceWords, ownWords].map((text) =>
    visibleText(text).replace(BARE_ADDRESS, "|").replace(NOT_PROSE, "|"),
  );
  for (const term of terms.filter((other) => hasTerm(source, other))) {
    const found = term.keep ? misspelt(term.term, source, own, terms) : avoided(term, source, own);
    if (found !== undefined) return { term, found };
  }
  return undefined;
}

function avoided({ use, avoid = [] }: Term, source: string, own: string): string | undefined {
  const rest = use === undefined ? own : own.replace(asTerm(use), "|");
  // A word that the source has too may mean something else.
  return avoid
    .filter((word) => source.search(asAvoided(word)) < 0)
    .map((word) => rest.match(asAvoided(word))?.[0])
    .find(Boolean);
}

function misspelt(
  name: string,
  source: string,
  own: string,
  terms: readonly Term[],
): string | undefined {
  if (own.split(name).length >= source.split(name).length) return undefined;
  const words = [...own.matchAll(WORD)];
  const size = name.match(WORD)?.length ?? 1;
  const bare = (text: string): string => text.toLowerCase().replaceAll(" ", "");
  const isLong = name.replace(/\P{L}/gu, "").length >= MIN_LETTERS;
  for (const [at, { index: start }] of words.entries()) {
    for (const last of words.slice(at + Math.max(size - 2, 0), at + size + 1)) {
      const found = own.slice(start, last.index + last[0].length);
      // A heading may be in capitals.
      if (found.includes(name) || found === name.toUpperCase() || source.includes(found)) continue;
      if (terms.some(({ term }) => term === found)) continue;
      // A short name in small letters is likely a word of the language.
      if (bare(found) === bare(name) && (isLong || found !== found.toLowerCase())) return found;
      if (isLong && isOneLetterOff(found, name)) return found;
    }
  }
  return undefined;
}

/** Another last letter is an ending, another first letter is another word, and a hyphen joins a compound. */
function isOneLetterOff(found: string, name: string): boolean {
  if (distance(found, name) !== 1 || !found.startsWith(name.charAt(0))) return false;
  const letters = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, "");
  const isEnding = (a: string, b: string): boolean => a.startsWith(b.slice(0, -1));
  const [ours, theirs] = [found.split(" "), name.split(" ")];
  return (
    letters(found) !== letters(name) &&
    theirs.some((word, at) => !isEnding(ours[at] ?? "", word) && !isEnding(word, ours[at] ?? ""))
  );
}
