// Holds a translation's texts against their records.
import type { Evidence } from "../../module/content/align.js";
import type { TextPair } from "../../module/content/pairs.js";
import type { Place } from "../../module/content/place.js";
import { type Text, plainTextOf } from "../../module/content/rich-text.js";
import { derive, once } from "../../names/derive.js";
import { groupBy } from "../../names/lists.js";
import { NONE, type TextRecord, digest, recordLocale, recordsOf } from "../../project/records.js";
import { visibleText } from "../../text/prose.js";
import { pageIdOf } from "../pages/locale-segments.js";
import type { Translation } from "./translation.js";

export interface History {
  record: TextRecord;
  /** `copy`: it is still the untranslated text that was copied in. */
  state: "current" | "outdated" | "copy";
  /** The source text that it must now agree with. */
  source: Text;
}

const TEXT_HASH = 12;
const PLACE_HASH = 8;

const hashOfNode = derive((node: Text): string => textHash(plainTextOf(node) ?? ""));
const fieldHashes = new Map<string, string>();

/** Of the words alone, so that other quotes, line breaks or formatting outdate nothing. */
function textHash(text: string): string {
  return digest(visibleText(text), TEXT_HASH);
}

/** A source beside itself has none. */
export function recordsFor({
  source,
  own,
  locale,
}: Pick<Translation, "source" | "own" | "locale">): readonly TextRecord[] {
  if (own === source) return [];
  const records = recordsOf(source.file);
  return "cause" in records ? [] : (records.get(recordLocale(locale)) ?? []);
}

/** A translated text tells which source text, and which page, it was made from. */
export const evidenceFrom = derive((records: readonly TextRecord[]): Evidence => {
  let byTranslation: Map<string, TextRecord[]> | undefined;
  return {
    ofSource: textHash,
    ofSourcePage: (id) => digest(id, PLACE_HASH),
    ofOwn(text) {
      const hash = textHash(text);
      byTranslation ??= groupBy(records, ({ translation }) => translation);
      return [
        hash,
        ...(byTranslation.get(hash) ?? []).flatMap(({ source, page }) => [source, page]),
      ];
    },
  };
});

/** The record that a text would get today. */
export function recordOf(pair: TextPair, own: Text, { source, locale }: Translation): TextRecord {
  const { place } = pair;
  const page = place.page?.key?.source.key.value;
  return {
    locale: recordLocale(locale),
    field: fieldHashOf(place),
    page: page === undefined ? NONE : digest(pageIdOf(source, page), PLACE_HASH),
    position:
      place
        .names(() => "", String)
        .filter(Boolean)
        .join(".") || NONE,
    source: hashOfNode(pair.source),
    translation: hashOfNode(own),
    isAccepted: false,
  };
}

/** The record of each text that has one. A record serves one text. */
export const historyOf = once((translation: Translation): ReadonlyMap<TextPair, History> => {
  const histories = new Map<TextPair, History>();
  const records = recordsFor(translation);
  if (records.length === 0) return histories;
  const byField = groupBy(records, ({ field }) => field);
  for (const [field, pairs] of groupBy(translation.texts, ({ place }) => fieldHashOf(place))) {
    matchField(pairs, byField.get(field) ?? [], translation, histories);
  }
  return histories;
});

/** The records that no text has, but that are of a text which only lacks its partner for now. */
export function recordsOfSurplus(
  translation: Translation,
  unused: readonly TextRecord[],
): TextRecord[] {
  const keys = new Set(
    translation.surplus.map(({ place, source }) => fieldHashOf(place) + hashOfNode(source)),
  );
  return unused.filter(({ field, translation: hash }) => keys.has(field + hash));
}

/** First the texts that agree with a record, then those that only moved. What is left has changed. */
function matchField(
  pairs: TextPair[],
  records: TextRecord[],
  translation: Translation,
  histories: Map<TextPair, History>,
): void {
  const free = groupBy(records, (record) => record.translation);
  const take = (pair: TextPair, fits: (record: TextRecord) => boolean): TextRecord | undefined => {
    const { own } = pair;
    const candidates = typeof own === "string" ? undefined : free.get(hashOfNode(own));
    if (!candidates || typeof own === "string") return undefined;
    let index = candidates.findIndex(fits);
    if (index >= 0 && candidates.length > 1) {
      const here = recordOf(pair, own, translation);
      index = Math.max(
        index,
        candidates.findIndex(
          (other) => other.page === here.page && other.position === here.position && fits(other),
        ),
      );
    }
    return index < 0 ? undefined : candidates.splice(index, 1)[0];
  };

  const open = pairs.filter((pair) => {
    const record = take(pair, ({ source }) => source === hashOfNode(pair.source));
    if (record) histories.set(pair, { record, state: "current", source: pair.source });
    return !record;
  });
  const unclaimed = new Set(open.map(({ source }) => source));
  const byHash = groupBy(unclaimed, hashOfNode);
  const changed = open.filter((pair) => {
    const record = pair.place.isInDoubt
      ? take(pair, ({ source }) => Boolean(byHash.get(source)?.length))
      : undefined;
    const source = record && byHash.get(record.source)?.pop();
    if (!record || !source) return true;
    unclaimed.delete(source);
    histories.set(pair, { record, state: "current", source });
    return false;
  });
  for (const pair of changed) {
    const source = unclaimed.has(pair.source) ? pair.source : unclaimed.values().next().value;
    const record = source && take(pair, () => true);
    if (!record) continue;
    unclaimed.delete(source);
    histories.set(pair, { record, state: record.source === NONE ? "copy" : "outdated", source });
  }
}

function fieldHashOf(place: Place): string {
  const path = JSON.stringify(
    place.names(
      ({ name, page }) => (page ? "/" : name.normalize()),
      () => "*",
    ),
  );
  let hash = fieldHashes.get(path);
  if (hash === undefined) {
    // A family's translations have the same paths, and come one after another.
    if (fieldHashes.size > 10_000) fieldHashes.clear();
    fieldHashes.set(path, (hash = digest(path, PLACE_HASH)));
  }
  return hash;
}
