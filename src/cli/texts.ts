// The state of each text of a family in one locale, as the project's config has it.
import { type UntranslatedOptions, type Verdict, judge } from "../analysis/translations/state.js";
import { type Translation, compare } from "../analysis/translations/translation.js";
import type { TextPair } from "../module/content/pairs.js";
import type { Edition } from "../project/edition.js";
import { editionFor } from "../project/editions.js";
import { withFallbacks } from "../project/family-locales.js";
import type { FileConfig } from "./config/lookup.js";
import type { Site } from "./site.js";

export interface JudgedText {
  pair: TextPair;
  /** The locale's own, or that of the fallback that has the text. */
  translation: Translation;
  verdict: Verdict;
}

/** A text is judged in the first locale of the fallback chain that has it. */
export async function judgeTexts(
  source: Edition,
  locale: string,
  site: Site,
): Promise<JudgedText[]> {
  let texts: JudgedText[] | undefined;
  for (const candidate of withFallbacks(source.file, locale)) {
    const own = editionFor(source, candidate);
    const judged = await judgeEdition(source, own, candidate, site);
    const covering =
      texts &&
      new Map(
        judged
          .filter(({ verdict }) => verdict.state !== "missing")
          .map((text) => [text.pair.source, text]),
      );
    texts =
      texts?.map(
        (text) =>
          (text.verdict.state === "missing" ? covering?.get(text.pair.source) : undefined) ?? text,
      ) ?? judged;
    // What a broken file lacks is not known, so no fallback can cover it.
    if (own && !own.parts) break;
  }
  return texts ?? [];
}

export async function judgeEdition(
  source: Edition,
  own: Edition | undefined,
  locale: string,
  site: Site,
): Promise<JudgedText[]> {
  const { translation, verdictOf } = await judgeOf(source, own, locale, site);
  return translation.texts.flatMap((pair) => {
    const verdict = verdictOf(pair);
    return verdict ? { pair, translation, verdict } : [];
  });
}

export async function judgeOf(
  source: Edition,
  own: Edition | undefined,
  locale: string,
  site: Site,
): Promise<{ translation: Translation; verdictOf: (pair: TextPair) => Verdict | undefined }> {
  const config = await site.configFor((own ?? source).file.path);
  const options = {
    ...optionsOf(config, "no-untranslated"),
    ignoreOutdated: optionsOf(config, "no-outdated").ignore,
  };
  const { ignore = [] } = optionsOf(config, "no-missing-keys");
  const translation = compare(source, own, locale);
  const verdictOf = (pair: TextPair): Verdict | undefined => {
    const verdict = judge(pair, translation, options);
    return verdict?.state === "missing" && pair.place.isIn(ignore) ? undefined : verdict;
  };
  return { translation, verdictOf };
}

export function optionsOf({ rules }: FileConfig, rule: string): UntranslatedOptions {
  return rules[rule]?.[1] ?? {};
}
