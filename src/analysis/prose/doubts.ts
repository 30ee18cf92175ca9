import type { TextPair } from "../../module/content/pairs.js";
import { once } from "../../names/derive.js";
import { proseOf } from "../../text/details.js";
import { numberChange } from "../../text/number-change.js";
import { inContext } from "../../text/numbers.js";
import { readAs, readPart } from "../translations/messages.js";
import type { Translation } from "../translations/translation.js";
import { truncatedTexts, truncation } from "./lengths.js";
import { linkChange, wrongLinks } from "./links.js";
import { wrongNumbers } from "./numbers.js";

// What the three rules on prose say, for the commands.

/** The texts that one of them reports. */
export const doubtedTexts = once(
  (translation: Translation): ReadonlySet<TextPair> =>
    new Set(
      [
        ...wrongLinks(translation),
        ...wrongNumbers(translation),
        ...truncatedTexts(translation),
      ].map(({ pair }) => pair),
    ),
);

/** What those rules would report for a text that is not saved yet, as part of a sentence. */
export function doubtAbout(
  original: string,
  text: string,
  translation: Translation,
): string | undefined {
  const source = readPart(original, translation);
  const own = readAs(text, source, translation);
  const link = linkChange(proseOf(source).links, proseOf(own, source).links, text, translation);
  if (link)
    return link.found === undefined
      ? `lacks the link to ${link.lost}`
      : `links to ${link.found}, where the source links to ${link.lost}`;
  const number = numberChange(proseOf(source), proseOf(own, source), translation.locale);
  if (number)
    return `says "${inContext(number.found)}", where the source says "${inContext(number.lost)}"`;
  return truncation(source, own, translation) === undefined
    ? undefined
    : "is far shorter than its source";
}
