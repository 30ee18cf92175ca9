import type { ArrayExpr, Expr } from "./expr.js";

/** Brackets, keys, and strings that have no message syntax and no escape. */
const PLAIN = /(?:[\s[\]{},]+|\w+:|"[^"\\{}<%$]*":?|'[^'\\{}<%$]*':?)*/y;
/** Longer arrays could exhaust the regular expression's stack. Their items still get the check. */
const MAX_LENGTH = 100_000;

/** Whether the text of an array shows that it holds no variable and no placeholder. */
export function isPlainArray(text: string, start: number, end: number): boolean {
  if (end - start > MAX_LENGTH) return false;
  PLAIN.lastIndex = 0;
  return PLAIN.test(text.slice(start, end)) && PLAIN.lastIndex === end - start;
}

/** A rich text whose first block begins with a letter. */
const BEGINS_WITH_WORD = /\[\s*\{\s*tag: ["']\w+["'],\s*children: \[\s*["']\p{L}/uy;

export function beginsWithWord(text: string, start: number): boolean {
  BEGINS_WITH_WORD.lastIndex = start;
  return BEGINS_WITH_WORD.test(text);
}

/** Most of a site is such arrays, its rich texts, and `recommended` has no need to look inside. */
export class PlainArray implements ArrayExpr {
  readonly kind = "array";
  readonly isData = true;
  readonly isPlain = true;
  #items: Expr[] | (() => Expr[]);

  constructor(
    readonly start: number,
    readonly end: number,
    readonly hasWords: boolean,
    lowerItems: () => Expr[],
  ) {
    this.#items = lowerItems;
  }

  get items(): Expr[] {
    if (typeof this.#items === "function") this.#items = this.#items();
    return this.#items;
  }
}
