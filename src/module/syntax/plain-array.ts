import type { ArrayExpr, Expr } from "./expr.js";

/** Brackets, keys, and strings that have no brace and no escape. */
const PLAIN = /(?:[\s[\]{},]+|\w+:|"[^"\\{]*":?|'[^'\\{]*':?)*/y;
/** Longer arrays could exhaust the regular expression's stack. Their items still get the check. */
const MAX_LENGTH = 100_000;

/** Whether the text of an array shows that it holds no variable and no placeholder. */
export function isPlainArray(text: string, start: number, end: number): boolean {
  if (end - start > MAX_LENGTH) return false;
  PLAIN.lastIndex = 0;
  return PLAIN.test(text.slice(start, end)) && PLAIN.lastIndex === end - start;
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
    lowerItems: () => Expr[],
  ) {
    this.#items = lowerItems;
  }

  get items(): Expr[] {
    if (typeof this.#items === "function") this.#items = this.#items();
    return this.#items;
  }
}
