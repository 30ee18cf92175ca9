// The one judge of a text, for the rules and for the commands.
import { type TextPair, isAddedForm } from "../../module/content/pairs.js";
import type { Place } from "../../module/content/place.js";
import { needFor } from "../../module/content/plural-keys.js";
import { type Block, blocksOf, isBlank, plainTextOf } from "../../module/content/rich-text.js";
import type { Expr } from "../../module/syntax/expr.js";
import { derive } from "../../names/derive.js";
import { isIgnored } from "../../names/key-paths.js";
import { sameLanguage } from "../../names/locales.js";
import { localeOf } from "../../project/family-locales.js";
import type { Module } from "../../project/val-file.js";
import { isProse, visibleText } from "../../text/prose.js";
import { messageOf, readPart } from "./messages.js";
import { columnsOf } from "./placeholders.js";
import { type Translation, compare } from "./translation.js";

/** The options of `no-untranslated`. */
export interface UntranslatedOptions {
  ignore?: string[];
  allow?: string[];
}

export type Verdict =
  | { state: "done" | "missing" }
  /** What the translation has here cannot be told from what is no text, or cannot be read. */
  | { state: "unchecked" }
  | {
      state: "untranslated";
      reason: "empty" | "equal";
      /** Those of a rich text that is partly translated. */ blocks?: Block[];
    };

const DONE: Verdict = { state: "done" };

/** Undefined for what needs no translation, and is not counted. */
export function judge(
  pair: TextPair,
  translation: Translation,
  options: UntranslatedOptions,
): Verdict | undefined {
  const { own, place } = pair;
  if (own === "other" || !needsTranslation(pair, translation)) return undefined;
  if (own === "absent") return isDue(place) ? { state: "missing" } : undefined;
  if (translation.own === translation.source) return DONE;
  if (translation.source.schema.kind === "unknown" && translation.own?.schema.kind === "unknown")
    return { state: "unchecked" };
  const text = own === "computed" ? undefined : plainTextOf(own);
  if (own === "computed" || text === undefined) return { state: "unchecked" };

  const { ignore = [], allow = [] } = options;
  if (isIgnored(place.path, ignore)) return DONE;
  if (isBlank(own)) return { state: "untranslated", reason: "empty" };
  if (sameLanguage(translation.locale, localeOf(translation.source) ?? "")) return DONE;

  const originals = originalsOf(pair, translation);
  const isAllowed = (part: string): boolean =>
    allow.some((allowed) => visibleText(allowed) === visibleText(part));
  const isCopy = (part: string): boolean =>
    originals.has(visibleText(part)) && !isAllowed(part) && isProse(readPart(part, translation));
  const blocks = blocksOf(own);
  const copied = blocks.filter((block) => isCopy(block.text));
  if (isAllowed(text) || (blocks.length > 0 ? copied.length === 0 : !isCopy(text))) return DONE;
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

export function hasText(module: Module): boolean {
  const translation = compare(module, module, "");
  return translation.texts.some((pair) => needsTranslation(pair, translation));
}

function isDue(place: Place | undefined): boolean {
  return (
    !place || (((place.key?.isDue ?? true) || place.key?.own !== undefined) && isDue(place.parent))
  );
}

const textsInColumn = derive(
  ({ sources }: { sources: TextPair[] }) =>
    new Set(sources.flatMap(({ source }) => partsOfText(source))),
);

/** The source's texts and blocks that a copy may be of: in an array, those of any item. */
function originalsOf(pair: TextPair, translation: Translation): ReadonlySet<string> {
  const column = pair.place.list && columnsOf(translation).get(pair);
  if (column) return textsInColumn(column);
  const forms = [...(pair.place.key?.plural?.group.forms.values() ?? [])].map(({ value }) => value);
  return new Set([pair.source, ...(isAddedForm(pair.place.key) ? forms : [])].flatMap(partsOfText));
}

function partsOfText(node: Expr): string[] {
  return [plainTextOf(node) ?? "", ...blocksOf(node).map(({ text }) => text)].map(visibleText);
}
