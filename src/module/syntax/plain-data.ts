// Reads content that is literals alone, straight from the text. Such content is nearly all of a
// site, and a syntax tree of it costs several times as much. Anything else is left to the parser.
import { COMMENT_PATTERN } from "./comments.js";
import type { ArrayExpr, Expr, ObjectExpr, Property, StringExpr } from "./expr.js";
import { beginsWithWord, isPlainArray } from "./plain-array.js";

const MAX_DEPTH = 100;
const MAX_ATTEMPTS = 8;
const ESCAPES: Partial<Record<string, string>> = {
  n: "\n",
  t: "\t",
  "\\": "\\",
  '"': '"',
  "'": "'",
};
const CONSTANT = /true|false|null|(?:0|[1-9]\d*)(?:\.\d+)?/y;
const KEY = /[A-Za-z_$][\w$]*/y;
const COMMENT = new RegExp(COMMENT_PATTERN, "y");

/** The object that seems to be the last argument of the file's `c.define`. The parser must confirm that. */
export function findPlainContent(text: string): ObjectExpr | undefined {
  const end = text.lastIndexOf("}") + 1;
  const opening = /,\s*\{/g;
  opening.lastIndex = text.indexOf("define(");
  if (opening.lastIndex < 0) return undefined;
  for (let attempt = 0; attempt < MAX_ATTEMPTS && opening.test(text); attempt++) {
    const found = new Reader(text, opening.lastIndex - 1).value(0);
    if (found?.kind === "object" && found.end === end) return found;
  }
  return undefined;
}

/** Each method gives undefined where the text is not plain. */
class Reader {
  constructor(
    private readonly text: string,
    private at: number,
  ) {}

  value(depth: number): Expr | undefined {
    const char = this.text[this.at];
    if (char === '"' || char === "'") return this.#string(char);
    if (depth > MAX_DEPTH) return undefined;
    if (char === "{") return this.#object(depth);
    if (char === "[") return this.#array(depth);
    const start = this.at;
    const written = this.#take(CONSTANT);
    return written === undefined
      ? undefined
      : {
          kind: "constant",
          value: JSON.parse(written) as number | boolean | null,
          start,
          end: this.at,
        };
  }

  #object(depth: number): ObjectExpr | undefined {
    const start = this.at++;
    const entries: Property[] = [];
    while (this.#next() !== "}") {
      const key = this.#key();
      if (!key || this.#next() !== ":") return undefined;
      this.at++;
      this.#next();
      const value = this.value(depth + 1);
      if (!value || !this.#endItem("}")) return undefined;
      entries.push({
        kind: "property",
        key,
        isComputed: false,
        value,
        start: key.start,
        end: value.end,
      });
    }
    return { kind: "object", entries, isData: true, keys: undefined, start, end: ++this.at };
  }

  #array(depth: number): ArrayExpr | undefined {
    const start = this.at++;
    const items: Expr[] = [];
    while (this.#next() !== "]") {
      const item = this.value(depth + 1);
      if (!item || !this.#endItem("]")) return undefined;
      items.push(item);
    }
    const end = ++this.at;
    const { text } = this;
    return {
      kind: "array",
      items,
      isData: true,
      isPlain: isPlainArray(text, start, end),
      hasWords: beginsWithWord(text, start),
      start,
      end,
    };
  }

  #key(): StringExpr | undefined {
    const start = this.at;
    const char = this.text[start];
    if (char === '"' || char === "'") return this.#string(char);
    const value = this.#take(KEY);
    return value === undefined ? undefined : { kind: "string", value, start, end: this.at };
  }

  #string(mark: string): StringExpr | undefined {
    const { text } = this;
    const start = this.at;
    let value = "";
    let from = start + 1;
    for (let at = from; at < text.length; at++) {
      const char = text[at];
      if (char === mark)
        return {
          kind: "string",
          value: value + text.slice(from, at),
          start,
          end: (this.at = at + 1),
        };
      if (char === "\n" || char === "\r") break;
      if (char !== "\\") continue;
      const escaped = ESCAPES[text.charAt(at + 1)];
      if (escaped === undefined) break;
      value += text.slice(from, at) + escaped;
      from = ++at + 1;
    }
    return undefined;
  }

  #endItem(closing: string): boolean {
    const char = this.#next();
    if (char === ",") this.at++;
    return char === "," || char === closing;
  }

  /** Skips white space and comments, and gives the character that follows. */
  #next(): string | undefined {
    for (;;) {
      const char = this.text[this.at];
      if (char === " " || char === "\n" || char === "\r" || char === "\t") this.at++;
      else if (char !== "/" || this.#take(COMMENT) === undefined) return char;
    }
  }

  #take(pattern: RegExp): string | undefined {
    const start = (pattern.lastIndex = this.at);
    if (!pattern.test(this.text)) return undefined;
    this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }
}
