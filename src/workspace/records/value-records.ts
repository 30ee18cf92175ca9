import type { Translation } from "../../analysis/translations/translation.js";
import { type ValueHistory, valueHistoryOf } from "../../analysis/values/history.js";
import { NONE, type TextRecord } from "../../project/record-format.js";

/** The records of a translation's values, and the old ones that no value has. */
export function nextValueRecords(
  translation: Translation,
  isAccepted: (history: ValueHistory) => boolean = () => false,
): { records: TextRecord[]; unused: TextRecord[] } {
  const histories = valueHistoryOf(translation);
  const records = histories.map((history): TextRecord => {
    const { value, record: old, state } = history;
    const { today } = value;
    if (state === "outdated" && isAccepted(history))
      return { ...today, source: NONE, flags: ["accepted"] };
    const source = state === "shared" ? today.source : (old?.source ?? NONE);
    const next = {
      ...today,
      source,
      flags: old?.flags ?? (value.place.isByNumber ? ["guessed" as const] : []),
    };
    // Rewording the source changes no record.
    const isKept =
      old?.source === source &&
      state !== "outdated" &&
      old.field + old.page === today.field + today.page &&
      old.value?.own === today.value.own;
    return isKept ? old : next;
  });
  const used = new Set(histories.map(({ record }) => record));
  return { records, unused: translation.identity.memory.values.filter((old) => !used.has(old)) };
}
