import { type LinkPair, linkRecordsOf, pairLinks } from "../../analysis/translations/link-pairs.js";
import { itemHashOf, recordOf } from "../../analysis/translations/pieces.js";
import { isExtraKey } from "../../analysis/translations/dropped.js";
import { hasRecordedLinks, isUnreviewed } from "../../analysis/translations/history.js";
import { isTracked } from "../../analysis/translations/state.js";
import { isBlank } from "../../module/content/rich-text.js";
import { type Flag, NONE, type TextRecord } from "../../project/record-format.js";
import type { JudgedPiece } from "../states.js";

// The record that a piece gets.

/** What to do with a piece: record it as it stands, do so also where it is outdated or equal, or leave it. To accept a change of the source is not to read a translation. */
export type Treatment = "record" | "accept" | "accept unread" | "leave";

export function nextRecord(judged: JudgedPiece, treatment: Treatment): TextRecord | undefined {
  const { piece, translation, history, state, isCounted } = judged;
  if (treatment === "accept unread") {
    const record = nextRecord(judged, "accept");
    return record && isUnreviewed(history) ? { ...record, flags: ["machine"] } : record;
  }
  const { pair, source, own } = piece;
  const old = history?.record;
  if (!source) return recordOfSurplus(judged, treatment);
  if (!own) {
    const isDoneWithout = treatment === "accept" || (treatment === "record" && state === "done");
    const canLack = piece.block !== undefined && typeof pair.own !== "string" && isCounted;
    return old ?? (isDoneWithout && canLack ? recordOf(piece, translation) : undefined);
  }
  if (isBlank(own) || state === "unchecked") return old;

  const isKept = old && (history.state !== "copy" || state === "untranslated");
  if (
    treatment === "leave" ||
    (treatment === "record" && isKept) ||
    !(isCounted || treatment === "accept" || isTracked(pair, translation))
  )
    return old && refreshed(old, judged);
  const record = fullRecordOf(judged, pairLinks(piece, translation, old?.links));
  if (treatment === "accept") return { ...record, flags: ["accepted"] };
  const flags: Flag[] = piece.isGuess ? ["guessed"] : [];
  return { ...record, flags, source: state === "untranslated" ? NONE : record.source };
}

export function fullRecordOf(
  { piece, translation }: JudgedPiece,
  links: readonly LinkPair[],
): TextRecord {
  return {
    ...recordOf(piece, translation),
    item: itemHashOf(piece, translation),
    links: linkRecordsOf(links),
  };
}

/** Keeps the source hash, and the old position too, so that inserting an item changes no other record. */
function refreshed(old: TextRecord, judged: JudgedPiece): TextRecord {
  const { piece, translation } = judged;
  const hasSameLinks = old.links !== undefined && hasRecordedLinks(piece, old, translation);
  const { field, page, item, links } = fullRecordOf(
    judged,
    hasSameLinks ? [] : pairLinks(piece, translation, old.links),
  );
  // Drop `accepted` if the links have changed since the text was accepted.
  const flags = old.flags.filter(
    (flag) => flag !== "dropped" && (flag !== "accepted" || hasSameLinks || !old.links),
  );
  return { ...old, field, page, item, flags, links: hasSameLinks ? old.links : links };
}

function recordOfSurplus(
  { piece, translation, history }: JudgedPiece,
  treatment: Treatment,
): TextRecord | undefined {
  const { pair } = piece;
  const old = history?.record;
  const root = pair.place.surplus?.place;
  // An extra key may have been renamed, and `sync` needs its record to tell.
  if (root && isExtraKey(root) && treatment !== "accept") return old;
  const asOwn: TextRecord = { ...recordOf(piece, translation), flags: ["own"] };
  if (old && treatment !== "accept" && !old.flags.includes("own"))
    return {
      ...old,
      field: asOwn.field,
      flags: [...old.flags.filter((flag) => flag === "guessed"), "dropped"],
    };
  if (old || treatment === "accept") return asOwn;
  const hasNeighbours = !root || root.list !== undefined || root.key?.page !== undefined;
  // It may be a page of the source under another slug.
  const isUndecided =
    root?.key?.page &&
    translation.objects.some(({ lacking }) => lacking.some(({ page }) => page === "unsure"));
  return treatment !== "leave" && hasNeighbours && !isUndecided && isTracked(pair, translation)
    ? asOwn
    : undefined;
}
