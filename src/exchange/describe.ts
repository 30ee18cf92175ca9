// A unit as the translator gets it.
import { isUnreviewed } from "../analysis/translations/history.js";
import { readPart } from "../analysis/translations/messages.js";
import { piecesOf } from "../analysis/translations/pieces.js";
import { isBlank } from "../module/content/rich-text.js";
import { lengthLimit, patternOf } from "../module/schema/limits.js";
import { stringOf } from "../module/schema/values.js";
import { hasTerm, type Term } from "../text/glossary.js";
import { describeForm, pluralRulesOf } from "../text/plurals.js";
import { countWords } from "../text/prose.js";
import { previousSourceOf } from "../workspace/previous-source.js";
import type { JudgedPiece } from "../workspace/states.js";
import { formatId } from "./ids.js";
import { textOfInline } from "./inline.js";
import type { SiteUnit } from "./site-units.js";
import type { Unit } from "./types.js";

const CHANGES: Partial<Record<JudgedPiece["state"], string>> = {
  reworded: "The source has changed since this was translated.",
  relinked: "A link in the source has changed since this was translated.",
  review: "This translation is still to be checked.",
};

export function describeUnit({ id, key, source, own, judged }: SiteUnit, terms: Term[]): Unit {
  const { piece, state, translation } = judged;
  const { place, schema } = piece.pair;
  const plural = place.key?.plural;
  const target = state === "untranslated" ? undefined : own;
  const limit = lengthLimit(schema, "maxLength");
  const isWhole = piecesOf(piece.pair, translation).length === 1;
  const pattern = patternOf(schema);
  const text = textOfInline(source);
  const message = readPart(text, translation);
  const forms = (isOrdinal: boolean): string =>
    [...(pluralRulesOf(translation.locale, isOrdinal)?.numbers.keys() ?? [])]
      .filter((form) => form !== "other")
      .map((form) => `${describeForm(form, translation.locale, isOrdinal)}, `)
      .join("");
  const notes = [
    schema.kind === "unknown" ? undefined : stringOf(schema.description?.()),
    plural &&
      `The plural form ${describeForm(plural.form, translation.locale, plural.group.isOrdinal)}.`,
    ...[...new Set(message.plurals.map(({ isOrdinal }) => isOrdinal))].map(
      (isOrdinal) =>
        `Give each ${isOrdinal ? "selectordinal" : "plural"} these forms: ${forms(isOrdinal)}other.`,
    ),
    state === "done" && isUnreviewed(judged.history) && "Translated by a machine.",
    target &&
      piece.isGuess &&
      "The target was paired with this source by its position, and may belong to another.",
    !own &&
      state !== "added" &&
      typeof piece.pair.own !== "string" &&
      !isBlank(piece.pair.own) &&
      "The translation has no paragraph for this. Leave it empty if another one covers it.",
    !isWhole &&
      limit &&
      `All paragraphs of this text together may have ${String(limit)} characters.`,
    pattern && `It must match ${String(pattern)}.`,
  ];
  return {
    id: formatId(id),
    key,
    isBlock: piece.block !== undefined,
    source,
    target,
    isDone: state === "done",
    change: CHANGES[state],
    previousSource: state === "reworded" ? previousSourceOf(piece, translation) : undefined,
    notes: notes.flatMap((note) => (note ? [note] : [])),
    maxLength: isWhole ? limit : undefined,
    words: countWords(message),
    page: place.page?.key?.name,
    terms: terms.filter((term) => hasTerm(text, term)),
  };
}
