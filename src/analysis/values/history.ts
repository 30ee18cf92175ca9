// Compares each value with its record, to find those that the source has left behind.
import type { Place } from "../../module/content/place.js";
import { once } from "../../names/derive.js";
import { groupBy } from "../../names/lists.js";
import { NONE, type TextRecord } from "../../project/record-format.js";
import type { Translation } from "../translations/translation.js";
import { hasRecordedSources, isSame, type Value, valuesOf } from "./values.js";

export interface ValueHistory {
  value: Value;
  record: TextRecord | undefined;
  /** `own`: it differs from the source's on purpose. `outdated`: it was shared, and the source's has changed. */
  state: "shared" | "own" | "outdated";
  /** Only an order says which of the source's values it stands for. */
  isGuess: boolean;
}

/** A list that is shared as a whole stands for the values in it. */
export const valueHistoryOf = once((translation: Translation): ValueHistory[] => {
  const values = valuesOf(translation);
  const { found, guessed } = matchValues(values, translation.identity.memory.values);
  const wholes = new Set<Place>();
  const isInWhole = ({ parent }: Place): boolean =>
    parent !== undefined && (wholes.has(parent) || isInWhole(parent));
  return values.flatMap((value) => {
    if (wholes.size > 0 && isInWhole(value.place)) return [];
    const record = found.get(value);
    const isLeft = record && record.source !== NONE && record.source !== value.today.source;
    const isShared =
      !record?.flags.includes("accepted") &&
      (record?.source === value.today.source || isSame(value, translation));
    const state = isShared ? "shared" : isLeft ? "outdated" : "own";
    if (state !== "own" && value.source.kind === "array") wholes.add(value.place);
    const isGuess =
      value.place.isGuess || guessed.has(value) || record?.flags.includes("guessed") === true;
    return { value, record, state, isGuess };
  });
});

export function outdatedValues(
  translation: Translation,
  ignore: readonly string[] | undefined,
): ValueHistory[] {
  if (translation.identity.memory.values.length === 0 || hasRecordedSources(translation)) return [];
  return valueHistoryOf(translation).filter(
    ({ state, value }) => state === "outdated" && !value.place.isIn(ignore),
  );
}

type Key = (record: TextRecord) => string;

const inPage: Key = ({ field, page, translation }) => field + page + translation;
const own: Key = ({ value }) => value?.own ?? "";
const source: Key = ({ value }) => value?.source ?? "";

/** A value keeps its record while the text beside it stays on one side. */
const KEYS: Key[] = [
  (record) => inPage(record) + own(record) + source(record),
  (record) => inPage(record) + own(record),
  (record) => inPage(record) + source(record),
  // Its page has been renamed.
  (record) => record.field + record.translation + own(record),
];

function matchValues(
  values: readonly Value[],
  records: readonly TextRecord[],
): { found: Map<Value, TextRecord>; guessed: Set<Value> } {
  const [found, guessed, free] = [new Map<Value, TextRecord>(), new Set<Value>(), new Set(records)];
  const pass = (keyOf: Key, mayTake: (some: Value[], others: TextRecord[]) => boolean): void => {
    if (free.size === 0) return;
    const byKey = groupBy(free, keyOf);
    const open = values.filter((value) => !found.has(value));
    for (const [key, alike] of groupBy(open, ({ today }) => keyOf(today))) {
      const candidates = byKey.get(key) ?? [];
      if (candidates.length === 0 || !mayTake(alike, candidates)) continue;
      for (const record of candidates) free.delete(record);
      assign(alike, candidates, found, guessed);
    }
  };
  for (const keyOf of KEYS) pass(keyOf, () => true);

  // Both texts have changed, or the key has. Too many flags and nulls are equal to go by one in a list.
  const isTelling = ([value, other]: Value[], candidates: TextRecord[]): boolean =>
    !other && candidates.length === 1 && value !== undefined && !isFlag(value);
  pass(inPage, (alike, candidates) => !alike[0]?.place.list || isTelling(alike, candidates));
  const fields = new Set(values.map(({ today }) => today.field));
  for (const record of free) if (fields.has(record.field)) free.delete(record);
  pass((record) => record.page + record.translation + own(record), isTelling);
  return { found, guessed };
}

function isFlag({ own: node, schema }: Value): boolean {
  return schema.kind === "union" || (node.kind === "constant" && typeof node.value !== "number");
}

function assign(
  values: Value[],
  records: TextRecord[],
  found: Map<Value, TextRecord>,
  guessed: Set<Value>,
): void {
  const [only, other] = values;
  if (only && !other) {
    // A merge may have left two records. As for a text, an accepted one wins, and else one that finds fault.
    const record =
      records.find(({ flags }) => flags.includes("accepted")) ??
      records.find(({ source: hash }) => hash !== NONE && hash !== only.today.source) ??
      records[0];
    if (record) found.set(only, record);
    return;
  }
  const bySource = groupBy(records, (record) => record.source);
  const rest = values.filter((value) => {
    const record = bySource.get(value.today.source)?.pop();
    return !record || !found.set(value, record);
  });
  const left = [...bySource.values()].flat();
  // Which of these was the market's own cannot be told, so none is reported.
  const ownRecord = left.find((record) => record.source === NONE);
  for (const [index, value] of rest.entries()) {
    const record = ownRecord ?? left[index];
    if (record) found.set(value, record);
    if (rest.length !== left.length) guessed.add(value);
  }
}
