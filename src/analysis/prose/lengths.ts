import { plainTextOf } from "../../module/content/rich-text.js";
import { once } from "../../names/derive.js";
import { proseOf } from "../../text/details.js";
import type { Message } from "../../text/types.js";
import { columnsOf } from "../translations/placeholders.js";
import type { Translation } from "../translations/translation.js";
import { type ProsePair, prosePairs } from "./pairs.js";

// The texts of a translation that are far shorter than their source.

const MIN_SOURCE = 100;
/** Shorter texts vary too much to say what is usual. */
const MIN_SAMPLE = 30;
const MIN_SAMPLES = 8;
/** The length ratio to assume without samples. `Prose.length` evens out scripts; this allows for terseness. */
const USUAL = 0.9;

const measured = once((translation: Translation) =>
  prosePairs(translation, (source) => source.length >= MIN_SAMPLE / 3).flatMap((text) => {
    const ratio = ratioOf(text.source, text.own);
    return ratio === undefined ? [] : { ...text, ratio };
  }),
);

function ratioOf(source: Message, own: Message): number | undefined {
  // Skip plurals and selects: their length depends on how many cases the language needs.
  const hasCases =
    source.plurals.length > 0 ||
    [...source.arguments.values()].some(({ selectKeys }) => selectKeys);
  const { length } = proseOf(source);
  return hasCases || length < MIN_SAMPLE || source.text === own.text
    ? undefined
    : proseOf(own, source).length / length;
}

const usualRatio = once((translation: Translation): number => {
  const ratios = measured(translation)
    .map(({ ratio }) => ratio)
    .sort((a, b) => a - b);
  const median = ratios.length >= MIN_SAMPLES ? ratios[Math.floor(ratios.length / 2)] : undefined;
  // Where most of a module is cut short, its median says nothing.
  return Math.max(median ?? USUAL, USUAL * 0.75);
});

/** The share of the usual length that a translation has, if that is under half. */
function truncation(source: Message, own: Message, translation: Translation): number | undefined {
  const ratio = proseOf(source).length >= MIN_SOURCE ? ratioOf(source, own) : undefined;
  const share = ratio === undefined ? 1 : ratio / usualRatio(translation);
  return share < 0.5 ? share : undefined;
}

export function truncatedTexts(translation: Translation): (ProsePair & { share: number })[] {
  return measured(translation).flatMap(({ ratio, ...text }) => {
    const share = ratio < 1 ? truncation(text.source, text.own, translation) : undefined;
    const column =
      share === undefined || !text.pair.place.list
        ? undefined
        : columnsOf(translation).get(text.pair);
    // Array items may be reordered. If another item's translation is far too long, the two are likely swapped.
    const isSwapped = column?.sources.some(
      ({ source, own }) =>
        typeof own !== "string" &&
        (plainTextOf(own)?.length ?? 0) > 2 * (plainTextOf(source)?.length ?? 0) + MIN_SAMPLE,
    );
    return share === undefined || isSwapped ? [] : { ...text, share };
  });
}
