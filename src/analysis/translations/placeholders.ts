// Which texts of a translation do not have the placeholders of their source.
import { keysOf } from "../../module/content/keys.js";
import type { TextPair } from "../../module/content/pairs.js";
import { isOldSingular } from "../../module/content/plural-keys.js";
import { isBlank } from "../../module/content/rich-text.js";
import type { Expr } from "../../module/syntax/expr.js";
import { once } from "../../names/derive.js";
import { groupBy } from "../../names/lists.js";
import { type Mismatch, mismatchOf, unknownTo } from "../../text/difference.js";
import { faultOf } from "../../text/message.js";
import type { Fault, Message } from "../../text/types.js";
import { countIn, countsLostInOne } from "../../text/plurals.js";
import { isRecordedPair } from "./history.js";
import {
  isOnGuessedPage,
  messageOf,
  type MessagePair,
  messagePairsOf,
  readAs,
} from "./messages.js";
import type { Translation } from "./translation.js";

export interface WrongPlaceholders extends Mismatch {
  text: MessagePair;
}

export function wrongPlaceholders(translation: Translation): WrongPlaceholders[] {
  const texts = messagePairsOf(translation).filter(
    (text) =>
      !isBlank(text.node) &&
      !faultIn(text, translation) &&
      !isOnGuessedPage(text.pair, translation),
  );
  const wrong = texts.flatMap((text) => {
    const mismatch = text.source && mismatchIn(text.pair, text.source, text.own, translation);
    return mismatch ? { text, ...mismatch } : [];
  });
  const inLists = [
    ...wrong.map(({ text }) => text),
    ...texts.filter(({ source }) => !source),
  ].filter(({ pair }) => pair.place.list);
  if (inLists.length === 0) return wrong;
  return [
    ...wrong.filter(({ text }) => !text.pair.place.list),
    ...wrongInLists(inLists, translation),
  ];
}

function mismatchIn(
  { place }: TextPair,
  source: Message,
  own: Message,
  translation: Translation,
): Mismatch | undefined {
  const plural = place.key?.plural;
  if (!plural) {
    const mismatch = mismatchOf(source, own);
    const lost =
      mismatch || own.plurals.length === 0 ? [] : countsLostInOne(source, own, translation.locale);
    if (lost.length > 0) return { missing: lost, unexpected: [], selectKeys: [] };
    const siblings = mismatch && place.parent?.keys;
    const isSingular = siblings && isOldSingular(place.key?.name ?? "", siblings);
    return isSingular ? mismatchOf(source, own, { forms: [], count: "optional" }) : mismatch;
  }
  const { group, form } = plural;
  const forms = [...group.forms.values()].flatMap(({ value }) =>
    value.kind === "string" || value.kind === "array" ? (messageOf(value, translation) ?? []) : [],
  );
  return mismatchOf(source, own, {
    forms,
    count: countIn(form, translation.locale, group.isOrdinal),
  });
}

/** The texts at one place in all items of an array. */
export interface Column {
  sources: TextPair[];
  /** Every text has a partner on the other side. */
  isEven: boolean;
  results: Map<unknown, unknown>;
}

export const columnsOf = once(({ texts, surplus }: Translation) => {
  const byList = groupBy(
    [...texts, ...surplus].filter(({ place }) => place.list),
    ({ place }) => place.list,
  );
  const fieldOfPair = ({ place }: TextPair): string =>
    JSON.stringify(
      place.names(
        ({ name, plural }) => plural?.group.prefix ?? name,
        () => "*",
      ),
    );
  const unpaired = new Set(surplus);
  const columns = new Map<TextPair, Column>();
  for (const column of [...byList.values()].flatMap((list) => [
    ...groupBy(list, fieldOfPair).values(),
  ])) {
    const sources = column.filter((pair) => !unpaired.has(pair));
    const isEven =
      sources.length === column.length &&
      sources.every(({ own, place }) => typeof own !== "string" || place.key?.plural);
    const shared = { sources, isEven, results: new Map() };
    for (const pair of column) columns.set(pair, shared);
  }
  return columns;
});

/** Items may stand in another order, and in another number. */
function wrongInLists(suspects: MessagePair[], translation: Translation): WrongPlaceholders[] {
  const columns = columnsOf(translation);
  return [...groupBy(suspects, ({ pair }) => columns.get(pair))].flatMap(([column, texts]) => {
    if (column?.isEven) return withoutFittingOrder(texts, translation);
    const sources = (column?.sources ?? []).flatMap(
      ({ source }) => messageOf(source, translation) ?? [],
    );
    if (sources.length === 0 || sources.some(({ fault }) => fault)) return [];
    const unknownIn = unknownTo(sources);
    // Read in the syntax of an item that has placeholders.
    const example = sources.find((source) => source.arguments.size > 0);
    return texts.flatMap((text) => {
      if (text.source && isRecordedPair(text.pair, translation)) {
        const mismatch = mismatchIn(text.pair, text.source, text.own, translation);
        return mismatch ? { text, ...mismatch } : [];
      }
      const unexpected = unknownIn(
        example ? readAs(text.own.text, example, translation) : text.own,
      );
      return unexpected.length > 0 ? { text, missing: [], unexpected, selectKeys: [] } : [];
    });
  });
}

/** Each text here misfits its own source. Those that fit another's source are only out of order. */
function withoutFittingOrder(texts: MessagePair[], translation: Translation): WrongPlaceholders[] {
  const against = ({ own }: MessagePair, { pair, source }: MessagePair): Mismatch | undefined =>
    source && mismatchIn(pair, source, readAs(own.text, source, translation), translation);
  // Sources with the same placeholders give the same result, so try only one of each kind.
  const kinds = groupBy(texts, ({ source }) =>
    JSON.stringify([
      [...(source?.arguments.keys() ?? [])].sort(),
      [...(source?.tags ?? [])].sort(),
    ]),
  );
  let budget = 100_000;
  const misfits = texts.filter((text) => {
    for (const sources of kinds.values()) {
      const [candidate] = sources;
      if (budget-- < 0) return false;
      if (candidate && !against(text, candidate)) return !sources.shift();
    }
    return true;
  });
  const free = new Set([...kinds.values()].flat());
  const partners = misfits.map((text) => (free.delete(text) ? text : undefined));
  const rest = [...free];
  return misfits.flatMap((text, index) => {
    const mismatch = against(text, partners[index] ?? rest.shift() ?? text);
    return mismatch ? { text, ...mismatch } : [];
  });
}

/** The keys in a text's `$t(…)` that neither its source nor the module has. */
export function unknownReferences(
  { own, source }: Pick<MessagePair, "own" | "source">,
  translation: Translation,
): string[] {
  const content = (translation.own ?? translation.source).file.definition?.content;
  const known = source?.references ?? [];
  const namespaceOf = (key: string): string => key.slice(0, key.indexOf(":") + 1);
  return own.references.filter((key) => {
    if (!source || known.includes(key) || key.includes("{")) return false;
    // A key in another namespace is in another module. Report it only if it replaces a key of the source.
    const namespace = namespaceOf(key);
    const isChanged = known.some(
      (other) => namespaceOf(other) === namespace && !own.references.includes(other),
    );
    return (namespace === "" || isChanged) && !hasKey(content, key.slice(namespace.length));
  });
}

function hasKey(node: Expr | undefined, key: string): boolean {
  if (node?.kind !== "object") return node?.kind === "array";
  const { properties, isComplete } = keysOf(node);
  if (!isComplete || [key, `${key}_other`, `${key}_one`].some((name) => properties.has(name)))
    return true;
  return [...key.matchAll(/\./g)].some(({ index }) =>
    hasKey(properties.get(key.slice(0, index))?.value, key.slice(index + 1)),
  );
}

/** What is broken in a text. In an array that differs from the source's, its partner may be any item. */
export function faultIn(
  { pair, own, source }: MessagePair,
  translation: Translation,
): Fault | undefined {
  const fault = faultOf(own, source);
  const column =
    !fault && own.unpairedTag && pair.place.list ? columnsOf(translation).get(pair) : undefined;
  return column && !column.isEven && tagsPairUpIn(column, translation) ? own.unpairedTag : fault;
}

function tagsPairUpIn(column: Column, translation: Translation): boolean {
  const sources = (): Message[] =>
    column.sources.flatMap(({ source }) => messageOf(source, translation) ?? []);
  const known =
    column.results.get(tagsPairUpIn) ??
    (sources().some(({ tags }) => tags.size > 0) &&
      sources().every(({ unpairedTag }) => !unpairedTag));
  column.results.set(tagsPairUpIn, known);
  return known === true;
}
