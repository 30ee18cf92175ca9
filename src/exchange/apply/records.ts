import { textHash } from "../../analysis/identity/hashes.js";
import { doubtAbout } from "../../analysis/prose/doubts.js";
import { sameLanguage } from "../../names/locales.js";
import { type LinkRecord, NONE, type TextRecord } from "../../project/record-format.js";
import { fullRecordOf } from "../../workspace/records/next-record.js";
import { elementsIn, type Inline, kindOfId, textOfInline } from "../inline.js";
import type { Update } from "../delivery.js";

/** The record of a piece once its target is written. */
export function recordOfUpdate({ unit, target, standing }: Update): TextRecord {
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
  if (standing === "review") return { ...record, flags: ["review"] };
  if (
    record.source !== record.translation ||
    sameLanguage(judged.translation.locale, judged.translation.source.locale)
  )
    return record;
  return standing === "confirmed"
    ? { ...record, flags: ["accepted"] }
    : { ...record, source: NONE };
}

/** What a person must still see to in a text that was written. */
export function toDoFor(update: Update): string[] {
  const { unit, standing, target } = update;
  const { piece, translation } = unit.judged;
  // As `accept` takes them.
  const label = translation.own
    ? `${translation.own.file.label} ${piece.pair.place.path.join(".")}`.trim()
    : update.label;
  const kept = new Set(elementsIn(target).map(({ id }) => id));
  const doubt = doubtAbout(textOfInline(unit.source), textOfInline(target), translation);
  const isStyled = (parts: Inline[]): boolean =>
    elementsIn(parts).some(({ id, children }) => children && kindOfId(id) !== "link");
  return [
    ...(doubt === undefined ? [] : [`${label} ${doubt}. Edit or accept it.`]),
    ...[...unit.links].flatMap(([id, { own }]) =>
      own && !kept.has(id) ? `${label} has lost the translation's own link to ${own.url}.` : [],
    ),
    ...(isStyled(unit.source) && isStyled(unit.own ?? unit.source) && !isStyled(target)
      ? [`${label} came without the source's formatting.`]
      : []),
    ...(recordOfUpdate(update).source === NONE
      ? [`${label} is still the source's text. Translate or accept it.`]
      : []),
    ...(standing === "review"
      ? [`${label} is marked as not finished. Check it, and edit or accept it.`]
      : []),
    ...[...unit.links.values()].flatMap(({ change, source, own }) =>
      change === "ask"
        ? `${label} keeps its link to ${own?.url ?? ""}, but the source's now leads to ${source?.url ?? ""}. Edit or accept it.`
        : [],
    ),
  ];
}
