import { visibleText } from "./prose.js";
import { excerpt, MAX_QUOTE } from "./wording.js";

const CONTEXT = 4;

/** "Returns within [14 → 30] days": all from the first changed word to the last, with a few words around it. */
export function changedWords(before: string, after: string): string {
  const [old = [], now = []] = [before, after].map((text) => visibleText(text).split(" "));
  const shortest = Math.min(old.length, now.length);
  let [head, tail] = [0, 0];
  while (head < shortest && old[head] === now[head]) head++;
  while (tail < shortest - head && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  const changed = (words: string[]): string =>
    excerpt(words.slice(head, words.length - tail).join(" "), MAX_QUOTE);
  return [
    ...(head > CONTEXT ? ["…"] : []),
    ...now.slice(Math.max(head - CONTEXT, 0), head),
    `[${`${changed(old)} → ${changed(now)}`.trim()}]`,
    ...now.slice(now.length - tail).slice(0, CONTEXT),
    ...(tail > CONTEXT ? ["…"] : []),
  ].join(" ");
}
