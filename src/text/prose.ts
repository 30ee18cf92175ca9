import type { Message } from "./types.js";

const URL_OR_PATH = /^(?:[a-z][a-z\d+.-]*:\/\/|mailto:|tel:|www\.|\.{0,2}\/|#)\S*$/i;
const EMAIL = /^[^\s@]+@[^\s@.]+\.[^\s@]+$/;
const INVISIBLE = /[\p{Cf}\p{Variation_Selector}]/gu;
/** Enough for three words. The segmenter slows down on long texts. */
const SAMPLE_LENGTH = 300;

let segmenter: Intl.Segmenter | undefined;

/** Whether a text has words to translate. A URL, an address, a number or `{name}` has none. */
export function isProse({ text, words }: Message): boolean {
  const trimmed = text.trim();
  return /\p{L}/u.test(words) && !URL_OR_PATH.test(trimmed) && !EMAIL.test(trimmed);
}

/** A text as readers see it, for telling whether two are the same. */
export function visibleText(text: string): string {
  const visible = /^[ -~]*$/.test(text) ? text : text.replace(INVISIBLE, "").normalize();
  return visible.replace(/\s{2,}|[^\S ]/g, " ").trim();
}

export function countWords({ words }: Pick<Message, "words">): number {
  const text = visibleText(words);
  // These scripts have no spaces between words.
  if (
    !/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u.test(
      text,
    )
  ) {
    return text.split(" ").filter((word) => /\p{L}/u.test(word)).length;
  }
  segmenter ??= new Intl.Segmenter("und", { granularity: "word" });
  let count = 0;
  for (let start = 0; start < text.length; start += SAMPLE_LENGTH) {
    for (const { segment } of segmenter.segment(text.slice(start, start + SAMPLE_LENGTH))) {
      if (/\p{L}/u.test(segment)) count++;
    }
  }
  return count;
}

/** Whether a text is too long to be a name, and so cannot be the same in another language. */
export function isSentence(message: Message): boolean {
  const words = countWords(message);
  const isTitle = !/(?:^|\s)[\p{Ll}\p{Lo}]/u.test(message.words);
  return words >= (/[.!?。！？]\s*$/.test(message.words) ? 3 : 4) && (!isTitle || words > 6);
}
