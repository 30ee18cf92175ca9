// The state of each text of a family in one locale, as the project's config has it.
import { type Piece, piecesOf } from "../analysis/translations/pieces.js";
import { type History, historyOf, type Outdated } from "../analysis/translations/history.js";
import { judge, type UntranslatedOptions, type Verdict } from "../analysis/translations/state.js";
import {
  compare,
  type CompareOptions,
  type Translation,
  translationOf,
} from "../analysis/translations/translation.js";
import type { TextPair } from "../module/content/pairs.js";
import type { Expr } from "../module/syntax/expr.js";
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

async function judgeEdition(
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

export interface Judge {
  translation: Translation;
  /** Undefined for what needs no translation. */
  verdictOf: (pair: TextPair) => Verdict | undefined;
}

export async function judgeOf(
  source: Edition,
  own: Edition | undefined,
  locale: string,
  site: Site,
  compareOptions?: CompareOptions,
): Promise<Judge> {
  const config = await site.configFor((own ?? source).file.path);
  const options = {
    ...optionsOf(config, "no-untranslated"),
    ignoreOutdated: optionsOf(config, "no-outdated").ignore,
  };
  const { ignore = [] } = optionsOf(config, "no-missing-keys");
  const isPlain = !compareOptions && own?.source === source && own.locale === locale;
  const translation =
    (isPlain ? translationOf(own) : undefined) ?? compare(source, own, locale, compareOptions);
  const verdictOf = (pair: TextPair): Verdict | undefined => {
    const verdict = judge(pair, translation, options);
    return verdict?.state === "missing" && pair.place.isIn(ignore) ? undefined : verdict;
  };
  return { translation, verdictOf };
}

export function optionsOf({ rules }: FileConfig, rule: string): UntranslatedOptions {
  return rules[rule]?.[1] ?? {};
}

export interface JudgedPiece {
  piece: Piece;
  translation: Translation;
  history: History | undefined;
  state: Exclude<Verdict["state"], "outdated"> | Outdated;
  /** It is a text that `status` counts. */
  isCounted: boolean;
}

/** Each string and block of a translation, also those that only it has. */
export function judgePieces({ translation, verdictOf }: Judge): JudgedPiece[] {
  const { ofPiece } = historyOf(translation);
  return [...translation.texts, ...translation.surplus].flatMap((pair) => {
    const verdict = pair.place.surplus ? undefined : verdictOf(pair);
    const words = verdict?.state === "outdated" ? verdict.rest : verdict;
    const copied =
      words?.state === "untranslated" && words.blocks
        ? new Set<Expr>(words.blocks.map(({ children }) => children))
        : undefined;
    const stateOf = (piece: Piece, history: History | undefined): JudgedPiece["state"] => {
      if (pair.place.surplus && history?.state === "dropped") return "dropped";
      const outdated = verdict?.state === "outdated" ? verdict.pieces.get(piece) : undefined;
      if (outdated) return outdated;
      if (!verdict || !piece.source || history?.state === "alone") return "done";
      if (words?.state === "unchecked") return "unchecked";
      if (!piece.own) return verdict.state === "done" ? "done" : "missing";
      return words?.state === "untranslated" && (copied?.has(piece.own) ?? true)
        ? "untranslated"
        : "done";
    };
    return piecesOf(pair, translation).map((piece) => {
      const history = ofPiece.get(piece);
      return {
        piece,
        translation,
        history,
        state: stateOf(piece, history),
        isCounted: verdict !== undefined,
      };
    });
  });
}
