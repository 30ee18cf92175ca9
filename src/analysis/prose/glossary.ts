import { type Slip, slipIn, termsFor } from "../../text/glossary.js";
import { needsTranslation } from "../translations/state.js";
import type { Translation } from "../translations/translation.js";
import { type ProsePair, prosePairs } from "./pairs.js";

/** The texts that misspell a name of the glossary, or have a word that it says to avoid. */
export function glossarySlips(translation: Translation): (ProsePair & Slip)[] {
  const terms = termsFor(translation.source.file.project.settings.glossary, translation.locale);
  if (terms.length === 0) return [];
  const starts = terms.map(({ term }) => /[\p{L}\p{N}]+/u.exec(term.toLowerCase())?.[0] ?? "");
  const mayHaveTerm = (source: string): boolean => {
    const lower = source.toLowerCase();
    return starts.some((start) => lower.includes(start));
  };
  return prosePairs(translation, mayHaveTerm).flatMap((text) => {
    const slip =
      needsTranslation(text.pair, translation) && slipIn(text.source.words, text.own.words, terms);
    return slip ? { ...text, ...slip } : [];
  });
}
