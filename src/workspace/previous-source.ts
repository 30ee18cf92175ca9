import { historyOf } from "../analysis/translations/history.js";
import type { Piece } from "../analysis/translations/pieces.js";
import type { Translation } from "../analysis/translations/translation.js";
import { once } from "../names/derive.js";
import type { Project } from "../project/project.js";
import { PastTexts } from "./git.js";

const pastsIn = once<Project, Map<string, PastTexts>>(() => new Map());

/** The source text that an outdated piece was translated from, if git has it. */
export function previousSourceOf(piece: Piece, translation: Translation): string | undefined {
  const { state, record } = historyOf(translation).ofPiece.get(piece) ?? {};
  if (state !== "reworded" || !record) return undefined;
  const { file } = translation.source;
  const pasts = pastsIn(file.project);
  // Before `split`, the text was in the base file.
  for (const path of [piece.pair.place.entry?.source?.path, file.path, file.family.base?.path]) {
    if (path === undefined) continue;
    const past = pasts.get(path) ?? new PastTexts(path);
    pasts.set(path, past);
    const text = past.find(record.source);
    // A copy, since a slice of a file's text would keep all of it alive.
    if (text !== undefined)
      return Buffer.from(piece.block === undefined ? text : text.trim()).toString();
  }
  return undefined;
}
