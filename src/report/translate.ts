import type { TranslateResult } from "../operations/translate/translate.js";
import { count } from "../text/wording.js";
import { lines, noteLines, type Output, paragraphs, section } from "./sections.js";

export function reportTranslate(result: TranslateResult): Output {
  const { dryRun, locales, tokens } = result;
  const summaries = locales.map(({ locale, texts, words, written, overLimit }) => {
    const size = `${count(texts, "text")} (${count(words, "word")})`;
    if (texts === 0 && overLimit > 0) return `${locale}: no text fits in --limit. Raise it.`;
    if (texts === 0) return `${locale}: nothing to translate.`;
    return `${locale}: ${dryRun ? "would translate" : `translated ${String(written)} of`} ${size}.`;
  });
  const toDo = locales.flatMap(({ locale, written, withheld, overLimit }) => [
    ...(overLimit > 0
      ? [
          `Run this again for ${count(overLimit, "more text")} in ${locale}, which --limit has left out.`,
        ]
      : []),
    ...(withheld > 0
      ? [
          `Update ${count(withheld, "outdated text")} that a person has written in ${locale}, or add --outdated.`,
        ]
      : []),
    ...(written > 0
      ? [
          `Have a person read the new texts: \`val-locales export ${locale} --unreviewed --out ${locale}.xlsx\`.`,
        ]
      : []),
  ]);
  const out = paragraphs(
    result.notes,
    [...summaries, ...(tokens > 0 ? [`Used ${count(tokens, "token")}.`] : [])].join("\n"),
    section("Not translated in full:", noteLines(result.passedOver)),
    section("Left to do:", [
      ...(result.isStopped ? ["This run was stopped. A new one sends only the rest."] : []),
      ...result.toDo,
      ...toDo,
    ]),
  );
  const err = lines(
    result.skipped.map(({ locale, key, message }) => `Not written: ${locale} ${key}: ${message}`),
  );
  return { out, err };
}
