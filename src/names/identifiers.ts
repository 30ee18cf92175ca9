// Locales in the names of variables: `fr_fr`, `labelsFr`, `FR_LABELS`.
import { capitalize } from "./codes.js";

/** Words that say nothing of a module, and so leave `fr` in `frContent` to mean French. */
const FILLERS = new Set(
  `val module mod content data page pages messages labels texts strings translations dict
   dictionary locale lang`.split(/\s+/),
);

const WORD = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g;

function wordsOf(name: string): string[] {
  return (name.match(WORD) ?? []).map((word) => word.toLowerCase());
}

/** What is left of a name without its family's stem, as a locale key: `labelsFrFR` gives `fr_fr`. */
export function localePartOf(name: string, stem: string): string {
  const words = wordsOf(name);
  for (const word of wordsOf(stem)) if (words.includes(word)) words.splice(words.indexOf(word), 1);
  return words.filter((word) => !FILLERS.has(word)).join("_");
}

/** `name` with the words of `from` replaced by those of `to`, in the same style. */
export function renameLocale(name: string, from: string, to: string): string | undefined {
  const words = [...name.matchAll(WORD)];
  const [old, next] = [wordsOf(from), wordsOf(to)];
  const at = words.findLastIndex((_, first) =>
    old.every((word, index) => words[first + index]?.[0].toLowerCase() === word),
  );
  const [first, last] = [words[at], words[at + old.length - 1]];
  if (!first || !last) return undefined;

  const like = (word: string, example: string): string => {
    if (example === example.toUpperCase()) return word.toUpperCase();
    return example === example.toLowerCase() ? word : capitalize(word);
  };
  const written = name.slice(first.index, last.index + last[0].length);
  const isSnake = old.length > 1 ? written.includes("_") : name.includes("_");
  const parts = next.map((word, index) => {
    if (index === 0) return like(word, first[0]);
    return old.length > 1 || isSnake ? like(word, last[0]) : capitalize(word);
  });
  return (
    name.slice(0, first.index) +
    parts.join(isSnake ? "_" : "") +
    name.slice(first.index + written.length)
  );
}

/** A variable's name for any text: `link-list` gives `linkList`, and `en-US` gives `enUS`. */
export function identifierFor(text: string): string {
  const name = text.replace(/[^\p{ID_Continue}$]+(.?)/gu, (_, next: string) => next.toUpperCase());
  return /^[\p{ID_Start}_$]/u.test(name) && !/^(?:in|if|do)$/.test(name) ? name : `_${name}`;
}

export function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);
}

/** `wanted`, with a number if that is taken. */
export function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  for (let number = 2; isTaken(name); number++) name = wanted + String(number);
  return name;
}
