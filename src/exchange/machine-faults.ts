// What a person may do on purpose, and a machine does by mistake.
import { readPart } from "../analysis/translations/messages.js";
import { languageOf, sameLanguage } from "../names/locales.js";
import { NONE } from "../project/record-format.js";
import { isSentence, visibleText } from "../text/prose.js";
import { elementsIn, type Inline, textOfInline } from "./inline.js";
import type { SiteUnit } from "./site-units.js";

/** A translation has these only if its source has. */
const STRAY =
  /<\/?think(?:ing)?>|```|\uFFFD|\p{Cc}|&#?\w+;|\\u[\da-f]{4}|\\n|^(?:null|undefined)$|https?:\/\/[!-'*-~]*\w|[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)+/gu;
const REFUSAL = /\b(?:I['’]m sorry|I can(?:not|['’]t) (?:help|assist|translate)|as an AI)\b/i;
const FORMATTING = /\*\*|<\/\w+>/g;

export function whyNoAnswer(unit: SiteUnit, target: Inline[]): string | undefined {
  const { translation, state } = unit.judged;
  // A copy of the source is no earlier translation.
  const own = state === "untranslated" ? undefined : unit.own;
  const [source = "", text = "", old = ""] = [unit.source, target, own ?? []].map((parts) =>
    visibleText(textOfInline(parts)),
  );
  const letters = (words: string): string => words.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
  const isEcho =
    letters(text) === letters(source) &&
    !sameLanguage(translation.locale, translation.source.locale);
  if (
    isEcho &&
    (isSentence(readPart(source, translation)) || (own && letters(old) !== letters(source)))
  )
    return "it came back untranslated";
  const isRefusal =
    REFUSAL.test(text) && !REFUSAL.test(source) && languageOf(translation.locale) !== "en";
  if (isRefusal || (letters(text) === "" && letters(source) !== "")) return "it is no translation";
  if (text.length > source.length * 5 + 60) return "it is far longer than its source";
  if (/^"[^"]*"$/.test(text) && !/^\p{P}/u.test(source))
    return "it is in quotation marks, and its source is not";
  const stray = text.match(STRAY)?.find((found) => !source.includes(found) && !old.includes(found));
  if (stray !== undefined)
    return `it has ${JSON.stringify(stray)}, which is no part of a translation of this source`;
  const lost = source.match(FORMATTING)?.find((mark) => !text.includes(mark));
  return lost === undefined
    ? (markFault(unit.source, own, target) ?? lostOwnLink(unit, target))
    : `it lacks the ${lost} of its source`;
}

function markFault(
  source: Inline[],
  own: Inline[] | undefined,
  target: Inline[],
): string | undefined {
  const idsIn = (parts: Inline[]): string[] => elementsIn(parts).map(({ id }) => id);
  const [inSource, ids, old] = [idsIn(source), idsIn(target), own && idsIn(own)];
  const doubled = ids.find((id, index) => ids.indexOf(id) !== index);
  // The earlier translation may have done without a mark.
  const lost = inSource.find((id) => !ids.includes(id) && (old?.includes(id) ?? true));
  return doubled ? `it has the mark <${doubled}> twice` : lost && `it lacks the mark <${lost}>`;
}

/** A link or an image that a person has added to the translation. */
function lostOwnLink({ links, judged }: SiteUnit, target: Inline[]): string | undefined {
  const ids = elementsIn(target).map(({ id }) => id);
  const wasOfSource = (hash: string): boolean =>
    judged.history?.record?.links?.some((link) => link.own === hash && link.source !== NONE) ??
    false;
  const [id] =
    [...links].find(
      ([name, { source, own }]) => !source && own && !wasOfSource(own.hash) && !ids.includes(name),
    ) ?? [];
  return id && `it lacks the mark <${id}>, which a person has added to the previous translation`;
}
