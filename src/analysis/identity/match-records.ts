import { groupBy } from "../../names/lists.js";
import { NONE, type TextRecord } from "../../project/record-format.js";
import { spotOf } from "./memory.js";

// Gives each piece its record, wherever it has moved.

type Key = (record: TextRecord) => string;

const text: Key = ({ translation, source }) => translation + source;
const spot: Key = ({ page, position, block }) => page + spotOf(position, block);

/** Matches in three passes: unchanged pieces, then moved ones, then those whose source has changed. */
const KEYS: Key[] = [
  (record) => record.field + text(record) + spot(record),
  (record) => record.field + text(record) + record.page,
  (record) => record.field + text(record),
  (record) => record.field + record.translation + spot(record),
  (record) => record.field + record.translation + record.page,
  (record) => record.field + record.translation,
];

/** `wanted` has the record that each piece would get today. */
export function matchRecords<T>(
  wanted: ReadonlyMap<T, TextRecord>,
  records: readonly TextRecord[],
): Map<T, TextRecord> {
  const found = new Map<T, TextRecord>();
  let [open, free] = [[...wanted], records];
  const pass = (keyOf: Key, mayTake: (record: TextRecord) => boolean): void => {
    if (open.length === 0 || free.length === 0) return;
    const byKey = groupBy(free.filter(mayTake).reverse(), keyOf);
    const taken = new Set<TextRecord>();
    open = open.filter(([piece, today]) => {
      const record = byKey.get(keyOf(today))?.pop();
      if (record) found.set(piece, record);
      return !record || !taken.add(record);
    });
    free = free.filter((record) => !taken.has(record));
  };

  const hasText = ({ translation }: TextRecord): boolean => translation !== NONE;
  for (const [index, keyOf] of KEYS.entries())
    pass(keyOf, (record) => index < 2 || hasText(record));
  // A key that was renamed keeps its record.
  const fields = new Set(free.length > 0 ? [...wanted.values()].map(({ field }) => field) : []);
  pass(text, (record) => !fields.has(record.field));
  pass(
    ({ translation }) => translation,
    (record) => !fields.has(record.field) && hasText(record),
  );
  if (free.length > 0) settleRivals(found, wanted, free);
  return found;
}

/** A merge may leave two records of one text. An accepted one that fits it wins, and else one that finds fault. */
function settleRivals<T>(
  found: Map<T, TextRecord>,
  wanted: ReadonlyMap<T, TextRecord>,
  free: readonly TextRecord[],
): void {
  const keyOf: Key = (record) => record.field + record.translation + spot(record);
  const rivals = groupBy(
    free.filter(({ translation }) => translation !== NONE),
    keyOf,
  );
  for (const [piece, record] of found) {
    const others = rivals.get(keyOf(record));
    if (!others) continue;
    const fits = ({ source }: TextRecord): boolean => source === wanted.get(piece)?.source;
    const all = [record, ...others];
    const winner =
      all.find((one) => fits(one) && one.flags.includes("accepted")) ??
      all.find((one) => !fits(one) || one.flags.includes("review")) ??
      all.find((one) => !one.flags.includes("machine"));
    found.set(piece, winner ?? record);
  }
}
