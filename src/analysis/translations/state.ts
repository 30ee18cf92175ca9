// Decides the state of a text, such as missing or outdated, for both the rules and the commands.
import { isAddedForm, type TextPair } from "../../module/content/pairs.js";
import type { Place } from "../../module/content/place.js";
import { needFor } from "../../module/content/plural-keys.js";
import {
  type Block,
  blocksOf,
  isBlank,
  plainTextOf,
  wordedBlocksOf,
} from "../../module/content/rich-text.js";
import type { Expr } from "../../module/syntax/expr.js";
import { derive, once } from "../../names/derive.js";
import { sameLanguage } from "../../names/locales.js";
import type { Module } from "../../project/val-file.js";
import { withoutInnerLinks } from "../../text/inner-links.js";
import { isProse, visibleText } from "../../text/prose.js";
import { type Piece, piecesOf } from "./pieces.js";
import { type History, historyOf, isOutdated, type Outdated } from "./history.js";
import { messageOf, readPart } from "./messages.js";
import { type Column, columnsOf } from "./placeholders.js";
import { textsOfModule, type Translation } from "./translation.js";
import { isUnchanged } from "./unchanged.js";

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
  | {
      state: "outdated";
      /** Why each outdated piece is outdated. */
      pieces: Map<Piece, Outdated>;
      /** The verdict on the pieces that are not outdated. */
      rest: Verdict | undefined;
    }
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
  const rest = judgeWords(pair, translation, options);
  const pieces = outdatedPieces(pair, translation);
  return pieces && !pair.place.isIn(options.ignoreOutdated)
    ? { state: "outdated", pieces, rest }
    : rest;
}

export function outdatedPieces(
  pair: TextPair,
  translation: Translation,
): Map<Piece, Outdated> | undefined {
  if (isUnchanged(translation)) return undefined;
  let outdated: Map<Piece, Outdated> | undefined;
  for (const [piece, { state }] of historiesIn(pair, translation)) {
    if (isOutdated(state)) (outdated ??= new Map()).set(piece, state);
  }
  return outdated;
}

const droppedNodes = once(
  (translation: Translation) =>
    new Set(
      translation.surplus.flatMap(
        (pair) => (outdatedPieces(pair, translation) ? pair.place.surplus?.node : undefined) ?? [],
      ),
    ) as ReadonlySet<Expr | undefined>,
);

function historiesIn(pair: TextPair, translation: Translation): [Piece, History][] {
  const { ofPiece } = historyOf(translation);
  return (ofPiece.size > 0 ? piecesOf(pair, translation) : []).flatMap((piece) => {
    const history = ofPiece.get(piece);
    return history ? [[piece, history]] : [];
  });
}

function judgeWords(
  pair: TextPair,
  translation: Translation,
  options: UntranslatedOptions,
): Verdict | undefined {
  const { own, place } = pair;
  if (!needsTranslation(pair, translation)) return undefined;
  // A locale may choose another union member. It is missing only if the source used to have that member.
  if (own === "other")
    return droppedNodes(translation).has(place.rival) ? { state: "missing" } : undefined;
  if (own === "absent") return isDue(place) ? { state: "missing" } : undefined;
  if (translation.own === translation.source) return DONE;
  if ([translation.source, translation.own].every((side) => side?.file.schema.kind === "unknown"))
    return { state: "unchecked" };
  const text = own === "computed" ? undefined : plainTextOf(own);
  if (own === "computed" || text === undefined) return { state: "unchecked" };

  const { ignore = [], allow = [] } = options;
  if (place.isIn(ignore)) return DONE;
  if (isBlank(own)) return { state: "untranslated", reason: "empty" };
  if (sameLanguage(translation.locale, translation.source.locale)) return DONE;

  const originals = originalsOf(pair, translation);
  const isAllowed = (part: string): boolean =>
    allow.some((allowed) => visibleText(allowed) === visibleText(part));
  const isCopy = (part: string): boolean =>
    originals.has(asCopied(part)) && !isAllowed(part) && isProse(readPart(part, translation));
  if (isAllowed(text)) return DONE;
  let histories: Map<Expr | undefined, History> | undefined;
  const reasonFor = (node: Expr, part: string): "equal" | "stale" | undefined => {
    if (isUnchanged(translation) && !isCopy(part)) return undefined;
    histories ??= new Map(
      historiesIn(pair, translation).map(([piece, history]) => [piece.own, history]),
    );
    const { state, record } = histories.get(node) ?? {};
    if (state === "current" && record?.flags.includes("accepted")) return undefined;
    if (isCopy(part)) return "equal";
    return state === "copy" && !originals.has(asCopied(part)) && !isAllowed(part)
      ? "stale"
      : undefined;
  };
  if (own.kind === "string") {
    const reason = reasonFor(own, text);
    return reason ? { state: "untranslated", reason } : DONE;
  }
  const all = wordedBlocksOf(own);
  const blocks = all.filter((block) => reasonFor(block.children, block.text));
  if (blocks.length === 0)
    return all.length === 0 && isCopy(text) ? { state: "untranslated", reason: "equal" } : DONE;
  const reason = blocks.some((block) => isCopy(block.text)) ? "equal" : "stale";
  const isWhole = reason === "equal" ? originals.has(asCopied(text)) : blocks.length === all.length;
  return isWhole ? { state: "untranslated", reason } : { state: "untranslated", reason, blocks };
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
  const isText =
    schema.kind === "string" ? !schema.isRaw && !schema.isCode : schema.kind === "richtext";
  const text = isText ? (plainTextOf(source) ?? "") : "";
  return /^[^\p{L}/#]*$/u.test(text) && /\d/.test(text);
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

function asCopied(text: string): string {
  return visibleText(withoutInnerLinks(text));
}

/** Kept with the source, for all of its translations. */
const partsOfText = derive(
  (node: Expr): ReadonlySet<string> =>
    new Set([plainTextOf(node) ?? "", ...blocksOf(node).map(({ text }) => text)].map(asCopied)),
);

/** The source's words that an outdated text must now agree with. */
export function changedSource(pair: TextPair, pieces: readonly Piece[]): string {
  const changed = pieces.flatMap(({ source }) => source ?? []);
  return (changed.length > 0 ? changed : [pair.source])
    .map((node) => plainTextOf(node)?.trim() ?? "")
    .join("\n");
}
