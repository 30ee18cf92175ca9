// What a translation holds beside its texts: prices, flags, dates, links and images.
import { altOf, mediaPathOf } from "../../module/content/media.js";
import { keysOf, narrow, textOf } from "../../module/content/keys.js";
import type { TextPair, ValuePair } from "../../module/content/pairs.js";
import type { Place } from "../../module/content/place.js";
import { isLocaleSchema } from "../../module/schema/locales.js";
import { isMedia, itemSchema, schemaAt } from "../../module/schema/navigate.js";
import type { Schema } from "../../module/schema/values.js";
import type { Expr } from "../../module/syntax/expr.js";
import { once } from "../../names/derive.js";
import { NONE, type TextRecord } from "../../project/record-format.js";
import { recordLocale } from "../../project/records.js";
import {
  anchorOf,
  fieldHashOf,
  hashOfNode,
  indexesOf,
  placeHash,
  valueHash,
} from "../identity/hashes.js";
import { localLink } from "../pages/links.js";
import { isTracked } from "../translations/state.js";
import type { Translation } from "../translations/translation.js";

type Anchors = NonNullable<TextRecord["value"]>;

export interface Value extends ValuePair {
  /** The record that it would get today, if it were shared. */
  today: TextRecord & { value: Anchors };
}

/** A list comes before the values in it. */
export const valuesOf = once((translation: Translation): Value[] => {
  const { texts, identity } = translation;
  const pairs = [...translation.values];
  const firstTexts = new Map<Place, TextPair>();
  for (const pair of texts) {
    const { source, own, place } = pair;
    if (isTracked(pair, translation)) {
      for (let at: Place | undefined = place; at && !firstTexts.has(at); at = at.parent)
        firstTexts.set(at, pair);
    } else if (source.kind === "string" && typeof own !== "string") pairs.push({ ...pair, own });
  }

  return pairs.flatMap((pair): Value[] => {
    const { place, schema, source, own } = pair;
    const holdsText = firstTexts.has(place) && (!isMedia(schema) || own.kind === "constant");
    if (holdsText || isLocaleSchema(schema) || source === own) return [];
    const [from, to] = [source, own].map((node) => formOf(node, schema, identity.source.sharedUrl));
    // A text that the source has lost is reported as a text.
    if (from === undefined || to === undefined || hasSurplusText(pair, translation)) return [];
    const today = {
      locale: recordLocale(translation.locale),
      field: fieldHashOf(place),
      page: identity.pageOf(place),
      position: NONE,
      source: valueHash(from),
      translation: valueHash(to),
      value: anchorsOf(place, firstTexts),
      flags: [],
    };
    return [{ ...pair, today }];
  });
});

/** A quick look that spares `valuesOf`: each record's field has that record's source value, and no other. */
export function hasRecordedSources({ values, identity }: Translation): boolean {
  const hashes = new Map<string, string | undefined>();
  for (const { place, schema, source } of values) {
    if (source.kind === "array") continue;
    const [field, form] = [
      fieldHashOf(place) + identity.pageOf(place),
      formOf(source, schema, identity.source.sharedUrl),
    ];
    const hash = form && valueHash(form);
    hashes.set(field, hashes.has(field) && hashes.get(field) !== hash ? undefined : hash);
  }
  return identity.memory.values.every(
    ({ field, page, source }) => source === NONE || hashes.get(field + page) === source,
  );
}

const surplusHolders = once((translation: Translation) => {
  const nodes = new Set<Expr | undefined>();
  for (const pair of translation.surplus)
    if (isTracked(pair, translation)) nodes.add(pair.place.surplus?.node);
  return nodes;
});

function hasSurplusText({ own }: ValuePair, translation: Translation): boolean {
  const holders = surplusHolders(translation);
  return holders.has(own) || (own.kind === "array" && own.items.some((item) => holders.has(item)));
}

/** A value has no words to know it by when its item moves, so it goes by the nearest text. */
function anchorsOf(place: Place, firstTexts: ReadonlyMap<Place, TextPair>): Anchors {
  let [holder, hasIndex] = [place, false];
  while (holder.parent && !firstTexts.has(holder)) {
    hasIndex ||= typeof holder.step === "number";
    holder = holder.parent;
  }
  const text = place.list || place.page ? firstTexts.get(holder) : undefined;
  const anchor = (node: TextPair["own"] | undefined): string => {
    const hash = typeof node === "object" ? hashOfNode(node) : NONE;
    // Items without a text have only their order.
    const indexes = indexesOf(place).slice(indexesOf(holder).length);
    return hasIndex ? placeHash(hash + indexes.join()) : anchorOf(hash);
  };
  return { source: anchor(text?.source), own: anchor(text?.own) };
}

/** What is compared of a value. Undefined if it is computed. */
function formOf(
  node: Expr,
  schema: Schema,
  ofString: (value: string) => string | undefined,
): string | undefined {
  if (node.kind === "constant") return String(node.value ?? null);
  if (node.kind === "operation" && node.operator === "unary -") {
    const [number] = node.operands;
    return number?.kind === "constant" ? `-${String(number.value)}` : undefined;
  }
  if (isMedia(schema)) return mediaPathOf(node);
  if (node.kind === "string") return JSON.stringify(ofString(node.value) ?? null);
  const keys = node.kind === "object" ? keysOf(node) : undefined;
  const parts =
    node.kind === "array"
      ? node.items.map((item) => inList(item, itemSchema(schema)))
      : keys?.isComplete &&
        [...keys.properties]
          .map(([key, { value }]) => {
            const form = inList(value, schemaAt(narrow(schema, keys), key));
            return form && `${key}:${form}`;
          })
          .sort();
  return parts && !parts.includes(undefined) ? `[${parts.join()}]` : undefined;

  /** A copy of the whole would lose the locale's `alt`. */
  function inList(inner: Expr, at: Schema): string | undefined {
    return isMedia(at) && textOf(altOf(inner)?.value) ? undefined : formOf(inner, at, ofString);
  }
}

/** Whether both sides say the same. Links do if they lead to the same page, each in its locale. */
export function isSame({ source, own, schema, today }: Value, translation: Translation): boolean {
  return (
    today.source === today.translation ||
    formOf(source, schema, (value) => localLink(translation.own, value)) ===
      formOf(own, schema, String)
  );
}
