import type { TextPair } from "../../module/content/pairs.js";
import { once } from "../../names/derive.js";
import { addTo } from "../../names/lists.js";
import type { NumberChange } from "../../text/number-change.js";
import { inContext } from "../../text/numbers.js";
import type { Translation } from "../translations/translation.js";
import { glossarySlips } from "./glossary.js";
import { truncatedTexts } from "./lengths.js";
import { type LinkChange, wrongLinks } from "./links.js";
import { wrongNumbers } from "./numbers.js";

// What the rules on prose say, for the commands.

const TOO_SHORT = "is far shorter than its source";

/** The texts that one of them reports, with what each rule finds, as parts of a sentence. */
export const doubtedTexts = once((translation: Translation): ReadonlyMap<TextPair, string[]> => {
  const doubts = new Map<TextPair, string[]>();
  for (const wrong of wrongLinks(translation)) addTo(doubts, wrong.pair, aboutLink(wrong));
  for (const wrong of wrongNumbers(translation)) addTo(doubts, wrong.pair, aboutNumber(wrong));
  for (const { pair } of truncatedTexts(translation)) addTo(doubts, pair, TOO_SHORT);
  for (const { pair, found, term } of glossarySlips(translation))
    addTo(doubts, pair, `has "${found}" for "${term.term}"`);
  return doubts;
});

function aboutLink({ lost, found }: LinkChange): string {
  return found === undefined
    ? `lacks the link to ${lost}`
    : `links to ${found}, where the source links to ${lost}`;
}

function aboutNumber({ lost, found }: NumberChange): string {
  return `says "${inContext(found)}", where the source says "${inContext(lost)}"`;
}
