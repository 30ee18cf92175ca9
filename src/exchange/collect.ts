import { piecesOf } from "../analysis/translations/pieces.js";
import { isBlank } from "../module/content/rich-text.js";
import { lengthLimit, patternOf } from "../module/schema/limits.js";
import { stringOf } from "../module/schema/values.js";
import { describeForm } from "../text/plurals.js";
import type { JudgedPiece } from "../workspace/states.js";
import { formatId } from "./ids.js";
import type { Unit } from "./slots.js";
import type { XliffUnit } from "./formats/xliff/write.js";

// A unit as the translator gets it.

export function describeUnit(unit: Unit, copySource: boolean): XliffUnit {
  const { id, key, source, own, judged } = unit;
  const { piece, state, translation } = judged;
  const { place, schema } = piece.pair;
  const plural = place.key?.plural;
  const hasTranslation = own && state !== "untranslated";
  const limit = lengthLimit(schema, "maxLength");
  const isWhole = piecesOf(piece.pair, translation).length === 1;
  const pattern = patternOf(schema);
  const open =
    copySource && state !== "done"
      ? { state: "needs-translation" as const, parts: source }
      : undefined;
  const notes = [
    schema.kind === "unknown" ? undefined : stringOf(schema.description?.()),
    plural &&
      `The plural form ${describeForm(plural.form, translation.locale, plural.group.isOrdinal)}.`,
    NOTES[state],
    hasTranslation &&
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
    source,
    target: hasTranslation
      ? { state: state === "done" ? "translated" : "needs-review-translation", parts: own }
      : open,
    maxLength: isWhole ? limit : undefined,
    notes: notes.flatMap((note) => (note ? [note] : [])),
  };
}

const NOTES: Partial<Record<JudgedPiece["state"], string>> = {
  reworded: "The source has changed since this was translated.",
  relinked: "A link in the source has changed since this was translated.",
  review: "This translation is still to be checked.",
};
