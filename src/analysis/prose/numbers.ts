import type { Text } from "../../module/content/rich-text.js";
import { proseOf } from "../../text/details.js";
import { numberChange, type NumberChange } from "../../text/number-change.js";
import type { WrittenNumber } from "../../text/types.js";
import { messageOf } from "../translations/messages.js";
import { isTracked } from "../translations/state.js";
import type { Translation } from "../translations/translation.js";
import { type ProsePair, prosePairs, searchInOtherItems } from "./pairs.js";

// The texts of a translation that have another number than their source.

export function wrongNumbers(translation: Translation): (ProsePair & NumberChange)[] {
  const digits = (text: Text): string[] => {
    const message = messageOf(text, translation);
    return message ? proseOf(message).numbers.flatMap(({ forms }) => forms) : [];
  };
  const isInOtherItem = searchInOtherItems(translation, digits);
  return prosePairs(translation, mayHaveOtherNumbers).flatMap((text) => {
    const { pair, source, own } = text;
    // An id or an address is no prose, and a plural form may be for another number.
    if (
      !isTracked(pair, translation) ||
      pair.place.key?.plural ||
      /^[\w-]*[a-z][\w-]*$/i.test(source.text)
    )
      return [];
    const change = numberChange(proseOf(source), proseOf(own, source), translation.locale);
    const isElsewhere = (side: "source" | "own", { forms }: WrittenNumber): boolean =>
      forms.some((form) => isInOtherItem(pair, side, form));
    return change && !(isElsewhere("own", change.lost) && isElsewhere("source", change.found))
      ? { ...text, ...change }
      : [];
  });
}

const DIGITS = /[-−]?\p{Nd}+(?:\s?[¼½¾⅓⅔])?/gu;

function mayHaveOtherNumbers(source: string, own: string): boolean {
  const digits = source.match(DIGITS);
  return digits !== null && digits.join() !== own.match(DIGITS)?.join();
}
