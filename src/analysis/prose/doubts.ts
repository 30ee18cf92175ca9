import type { TextPair } from "../../module/content/pairs.js";
import { once } from "../../names/derive.js";
import { addTo } from "../../names/lists.js";
import { proseOf } from "../../text/details.js";
import { type NumberChange, numberChange } from "../../text/number-change.js";
import { inContext } from "../../text/numbers.js";
import { readAs, readPart } from "../translations/messages.js";
import type { Translation } from "../translations/translation.js";
import { truncatedTexts, truncation } from "./lengths.js";
import { type LinkChange, linkChange, wrongLinks } from "./links.js";
import { wrongNumbers } from "./numbers.js";

// What the three rules on prose say, for the commands.

const TOO_SHORT = "is far shorter than its source";

/** The texts that one of them reports, with what each rule finds, as parts of a sentence. */
export const doubtedTexts = once((translation: Translation): ReadonlyMap<TextPair, string[]> => {
  const doubts = new Map<TextPair, string[]>();
  for (const wrong of wrongLinks(translation)) addTo(doubts, wrong.pair, aboutLink(wrong));
  for (const wrong of wrongNumbers(translation)) addTo(doubts, wrong.pair, aboutNumber(wrong));
  for (const { pair } of truncatedTexts(translation)) addTo(doubts, pair, TOO_SHORT);
  return doubts;
});

/** What those rules would report for a text that is not saved yet, as part of a sentence. */
export function doubtAbout(
  original: string,
  text: string,
  translation: Translation,
): string | undefined {
  const source = readPart(original, translation);
  const own = readAs(text, source, translation);
  const link = linkChange(proseOf(source).links, proseOf(own, source).links, text, translation);
  if (link) return aboutLink(link);
  const number = numberChange(proseOf(source), proseOf(own, source), translation.locale);
  if (number) return aboutNumber(number);
  return truncation(source, own, translation) === undefined ? undefined : TOO_SHORT;
}

function aboutLink({ lost, found }: LinkChange): string {
  return found === undefined
    ? `lacks the link to ${lost}`
    : `links to ${found}, where the source links to ${lost}`;
}

function aboutNumber({ lost, found }: NumberChange): string {
  return `says "${inContext(found)}", where the source says "${inContext(lost)}"`;
}
