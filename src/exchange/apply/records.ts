import { textHash } from "../../analysis/identity/hashes.js";
import { sameLanguage } from "../../names/locales.js";
import { type Flag, type LinkRecord, NONE, type TextRecord } from "../../project/record-format.js";
import { fullRecordOf } from "../../workspace/records/next-record.js";
import { elementsIn, textOfInline } from "../inline.js";
import { isFinished } from "../types.js";
import type { Placed } from "./update.js";

/** The record of a piece once its target is written. */
export function recordOfUpdate({ unit, update: { target, entry } }: Placed): TextRecord {
  const { judged, links } = unit;
  const kept = new Set(elementsIn(target).map(({ id }) => id));
  const linkRecords = [...links].flatMap(([id, { source, own, change, isGuess }]): LinkRecord[] => {
    if (!kept.has(id)) return source ? [{ source: source.hash, own: NONE, isGuess }] : [];
    // It stays outdated until a person has seen to the address.
    const former =
      change === "ask"
        ? judged.history?.record?.links?.find((link) => link.own === own?.hash)
        : undefined;
    const address = change === "follow" ? source : (own ?? source);
    return [former ?? { source: source?.hash ?? NONE, own: address?.hash ?? NONE, isGuess }];
  });
  const record = {
    ...fullRecordOf(judged, []),
    translation: textHash(textOfInline(target)),
    links: linkRecords,
  };
  if (entry.standing === "unfinished") return { ...record, flags: ["review"] };
  const flags: Flag[] = entry.standing === "machine" ? ["machine"] : [];
  if (
    record.source !== record.translation ||
    sameLanguage(judged.translation.locale, judged.translation.source.locale)
  )
    return { ...record, flags };
  return isFinished(entry.standing)
    ? { ...record, flags: ["accepted", ...flags] }
    : { ...record, source: NONE };
}
