import { BARE_ADDRESS, hrefsIn, imageSourcesIn } from "./addresses.js";
import { mayHaveMarkdown, readMarkdown } from "./markdown.js";
import { numbersIn } from "./numbers.js";
import type { Markdown, Message, Prose, WrittenNumber } from "./types.js";

// The parts of a message's description that only prose needs. Each is worked out when it is first asked for.

class LazyProse implements Prose {
  #markdown: { read: Markdown | undefined } | undefined;
  #numbers: WrittenNumber[] | undefined;
  #length: number | undefined;

  constructor(
    private readonly text: string,
    readonly words: string,
    private readonly source: Prose | undefined,
  ) {}

  get markdown(): Markdown | undefined {
    const source = this.source?.markdown;
    const isWanted = this.source ? source !== undefined : mayHaveMarkdown(this.text);
    return (this.#markdown ??= { read: isWanted ? readMarkdown(this.text, source) : undefined })
      .read;
  }

  get links(): string[] {
    return [...(this.markdown?.links ?? []), ...hrefsIn(this.text)];
  }

  get images(): string[] {
    return [...(this.markdown?.images ?? []), ...imageSourcesIn(this.text)];
  }

  get numbers(): WrittenNumber[] {
    return (this.#numbers ??= numbersIn(this.words));
  }

  get length(): number {
    return (this.#length ??= lengthOf(this.words));
  }
}

/** A translation is read in the syntax of its `source`. */
export function proseOf(message: Message, source?: Message): Prose {
  return (message.prose ??= new LazyProse(message.text, message.words, source && proseOf(source)));
}

const WEIGHTS: [RegExp, number][] = [
  [/\p{sc=Han}/gu, 3.2],
  [/\p{sc=Hangul}/gu, 2.3],
  [/[\p{sc=Hiragana}\p{sc=Katakana}]/gu, 1.5],
  [/\p{sc=Ethiopic}/gu, 1.8],
  [/[\p{sc=Arabic}\p{sc=Hebrew}]/gu, 1.25],
];

function lengthOf(words: string): number {
  const letters = words
    .replace(/\]\([^\s()]{1,2000}\)|\]\[[^[\]]{1,100}\]/g, "")
    .replace(BARE_ADDRESS, "")
    .replace(/[^\p{L}\p{M}]+/gu, "");
  if (/^[a-z]*$/i.test(letters)) return letters.length;
  return WEIGHTS.reduce(
    (sum, [script, weight]) =>
      sum + (letters.length - letters.replace(script, "").length) * (weight - 1),
    letters.length,
  );
}
