// The state of each text of a family in one locale, as the project's config has it.
import { type UntranslatedOptions, type Verdict, judge } from "../analysis/translations/state.js";
import { type Translation, compare } from "../analysis/translations/translation.js";
import type { TextPair } from "../module/content/pairs.js";
import { isIgnored } from "../names/key-paths.js";
import { moduleFor, withFallbacks } from "../project/family-locales.js";
import type { Module, ValFile } from "../project/val-file.js";
import type { Site } from "./site.js";

export interface JudgedText {
  pair: TextPair;
  /** The locale's own, or that of the fallback that has the text. */
  translation: Translation;
  verdict: Verdict;
}

/** A text is judged in the first locale of the fallback chain that has it. */
export async function judgeTexts(
  source: Module,
  locale: string,
  site: Site,
): Promise<JudgedText[]> {
  let texts: JudgedText[] | undefined;
  for (const candidate of withFallbacks(source, locale)) {
    const file = moduleFor(source, candidate);
    const judged = await judgeModule(source, file, candidate, site);
    const covering =
      texts &&
      new Map(
        judged
          .filter(({ verdict }) => verdict.state !== "missing")
          .map((text) => [text.pair.source, text]),
      );
    texts =
      texts?.map(
        (text) => (text.verdict.state === "missing" && covering?.get(text.pair.source)) || text,
      ) ?? judged;
    // What a broken file lacks is not known, so no fallback can cover it.
    if (file && !file.definition?.content) break;
  }
  return texts ?? [];
}

export async function judgeModule(
  source: Module,
  file: ValFile | undefined,
  locale: string,
  site: Site,
): Promise<JudgedText[]> {
  const { rules } = await site.configFor((file ?? source).path);
  const optionsOf = (rule: string): UntranslatedOptions => rules[rule]?.[1] ?? {};
  const [options, { ignore = [] }] = [optionsOf("no-untranslated"), optionsOf("no-missing-keys")];
  const translation = compare(source, file, locale);
  return translation.texts.flatMap((pair) => {
    const verdict = judge(pair, translation, options);
    return !verdict || (verdict.state === "missing" && isIgnored(pair.place.path, ignore))
      ? []
      : { pair, translation, verdict };
  });
}
