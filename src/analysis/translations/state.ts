// The one judge of a text, for the rules and for the commands.
import { textOf } from "../../module/content/keys.js";
import { type TextPair, isAddedForm } from "../../module/content/pairs.js";
import type { Place } from "../../module/content/place.js";
import { needFor } from "../../module/content/plural-keys.js";
import {
  type Block,
  type Text,
  blocksOf,
  isBlank,
  plainTextOf,
} from "../../module/content/rich-text.js";
import type { Expr } from "../../module/syntax/expr.js";
import { derive, once } from "../../names/derive.js";
import { sameLanguage } from "../../names/locales.js";
import type { Module } from "../../project/val-file.js";
import { isProse, visibleText } from "../../text/prose.js";
import { historyOf } from "./history.js";
import { messageOf, readPart } from "./messages.js";
import { type Column, columnsOf } from "./placeholders.js";
import { type Translation, textsOfModule } from "./translation.js";

/** The options of `no-untranslated`. */
export interface UntranslatedOptions {
  ignore?: string[];
  allow?: string[];
}

export interface JudgeOptions extends UntranslatedOptions {
  /** The option `ignore` of `no-outdated`. */
  ignoreOutdated?: string[] | undefined;
}

export type Verdict =
  | { state: "done" }
  | { state: "missing" }
  /** What the translation has here cannot be told from what is no text, or cannot be read. */
  | { state: "unchecked" }
  | { state: "outdated"; source: Text }
  | {
      state: "untranslated";
      /** `stale`: it is a copy of what the source said before. */
      reason: "empty" | "equal" | "stale";
      /** Those of a rich text that is partly translated. */
      blocks?: Block[];
    };

const DONE: Verdict = { state: "done" };

/** Undefined for what needs no translation, and is not counted. */
export function judge(
  pair: TextPair,
  translation: Translation,
  options: JudgeOptions,
): Verdict | undefined {
  const { own, place } = pair;
  const history = historyOf(translation).get(pair);
  if (history?.state === "outdated" && !place.isIn(options.ignoreOutdated))
    return { state: "outdated", source: history.source };
  if (own === "other" || !needsTranslation(pair, translation)) return undefined;
  if (own === "absent") return isDue(place) ? { state: "missing" } : undefined;
  if (translation.own === translation.source) return DONE;
  if ([translation.source, translation.own].every((side) => side?.file.schema.kind === "unknown"))
    return { state: "unchecked" };
  const text = own === "computed" ? undefined : plainTextOf(own);
  if (own === "computed" || text === undefined) return { state: "unchecked" };

  const { ignore = [], allow = [] } = options;
  if (place.isIn(ignore)) return DONE;
  if (isBlank(own)) return { state: "untranslated", reason: "empty" };
  if (history?.state === "current" && history.record.isAccepted) return DONE;
  if (sameLanguage(translation.locale, translation.source.locale)) return DONE;

  const originals = originalsOf(pair, translation);
  const isAllowed = (part: string): boolean =>
    allow.some((allowed) => visibleText(allowed) === visibleText(part));
  const isCopy = (part: string): boolean =>
    originals.has(visibleText(part)) && !isAllowed(part) && isProse(readPart(part, translation));
  const blocks = blocksOf(own);
  const copied = blocks.filter((block) => isCopy(block.text));
  if (isAllowed(text)) return DONE;
  if (blocks.length > 0 ? copied.length === 0 : !isCopy(text)) {
    const isStale =
      history?.state === "copy" &&
      !originals.has(visibleText(text)) &&
      !blocks.some((block) => isAllowed(block.text));
    return isStale ? { state: "untranslated", reason: "stale" } : DONE;
  }
  return originals.has(visibleText(text))
    ? { state: "untranslated", reason: "equal" }
    : { state: "untranslated", reason: "equal", blocks: copied };
}

export function needsTranslation(
  { schema, source, place }: TextPair,
  translation: Translation,
): boolean {
  const plural = place.key?.plural;
  if (schema.kind === "string" && (schema.isRaw || schema.isCode)) return false;
  if (
    plural &&
    needFor(plural, translation.locale) === "unused" &&
    translation.own !== translation.source
  )
    return false;
  const message = messageOf(source, translation);
  return message !== undefined && isProse(message);
}

/** Whether a text gets a record. A price such as "$14" has no words, and can be outdated all the same. */
export function isTracked(pair: TextPair, translation: Translation): boolean {
  const { schema, source } = pair;
  if (needsTranslation(pair, translation)) return true;
  const isText = schema.kind === "string" && !schema.isRaw && !schema.isCode;
  return isText && /^[^\p{L}/#]*$/u.test(textOf(source) ?? "") && /\d/.test(textOf(source) ?? "");
}

export function hasText(module: Module): boolean {
  const translation = textsOfModule(module);
  return translation.texts.some((pair) => needsTranslation(pair, translation));
}

function isDue(place: Place | undefined): boolean {
  return (
    !place || (((place.key?.isDue ?? true) || place.key?.own !== undefined) && isDue(place.parent))
  );
}

const textsInColumn = once(
  ({ sources }: Column) => new Set(sources.flatMap(({ source }) => [...partsOfText(source)])),
);

/** The source's texts and blocks that a copy may be of: in an array, those of any item. */
function originalsOf(pair: TextPair, translation: Translation): ReadonlySet<string> {
  const column = pair.place.list && columnsOf(translation).get(pair);
  if (column) return textsInColumn(column);
  const { key } = pair.place;
  if (!key?.plural || !isAddedForm(key)) return partsOfText(pair.source);
  return new Set(
    [...key.plural.group.forms.values()].flatMap(({ value }) => [...partsOfText(value)]),
  );
}

/** Kept with the source, for all of its translations. */
const partsOfText = derive(
  (node: Expr): ReadonlySet<string> =>
    new Set([plainTextOf(node) ?? "", ...blocksOf(node).map(({ text }) => text)].map(visibleText)),
);
