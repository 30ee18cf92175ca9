// The texts that are left to do, as `status --list` and the JSON have them.
import { recordsFor } from "../../analysis/identity/saved-records.js";
import { droppedIn } from "../../analysis/translations/dropped.js";
import { historyOf, isUnreviewed, type Outdated } from "../../analysis/translations/history.js";
import { type Piece, piecesOf } from "../../analysis/translations/pieces.js";
import { readPart } from "../../analysis/translations/messages.js";
import { changedSource } from "../../analysis/translations/state.js";
import { type Translation, translationOf } from "../../analysis/translations/translation.js";
import { showValue } from "../../analysis/values/edits.js";
import { outdatedValues } from "../../analysis/values/history.js";
import { valuesOf } from "../../analysis/values/values.js";
import type { TextPair } from "../../module/content/pairs.js";
import { plainTextOf } from "../../module/content/rich-text.js";
import type { Span } from "../../module/syntax/expr.js";
import type { FileFacts } from "../../module/syntax/facts.js";
import { lineAt } from "../../module/syntax/lines.js";
import type { Edition } from "../../project/edition.js";
import { editionFor, hasFallback } from "../../project/editions.js";
import { withFallbacks } from "../../project/family-locales.js";
import { countWords } from "../../text/prose.js";
import { previousSourceOf } from "../../workspace/previous-source.js";
import type { Site } from "../../workspace/site.js";
import { type JudgedText, optionsOf } from "../../workspace/states.js";

export interface LeftText {
  locale: string;
  state: "missing" | "untranslated" | "outdated" | "unchecked" | "unreviewed";
  /** Why it is outdated. */
  reason?: Outdated | "value";
  /** Where the translation is, or where it is lacking; the source, for a locale without a file. */
  file: string;
  line: number;
  key: string;
  source: string;
  /** What the source said when this was translated, if git has it. */
  previousSource?: string;
  words: number;
}

/** Whether a text counts as translated, though no person has read all of it. */
export function awaitsReview(text: JudgedText): boolean {
  return unreviewedIn(text).length > 0;
}

function unreviewedIn({ pair, translation, verdict }: JudgedText): Piece[] {
  if (verdict.state !== "done" || !translation.identity.memory.hasUnreviewed) return [];
  const { ofPiece } = historyOf(translation);
  return piecesOf(pair, translation).filter((piece) => isUnreviewed(ofPiece.get(piece)));
}

/** With `reviewed`, a text that awaits review is left too. */
export function leftTexts(texts: JudgedText[], locale: string, reviewed = false): LeftText[] {
  return texts.flatMap((text) => {
    const { pair, translation, verdict } = text;
    const unread = reviewed ? unreviewedIn(text) : [];
    if (verdict.state === "done" && unread.length === 0) return [];
    const { place } = pair;
    const blocks = verdict.state === "untranslated" ? verdict.blocks : undefined;
    const pieces = verdict.state === "outdated" ? [...verdict.pieces.keys()] : [];
    // Then the only work is to remove a paragraph, so the line points to it.
    const gone = pieces.every((piece) => !piece.source) ? pieces[0]?.own : undefined;
    const source =
      pieces.length + unread.length > 0
        ? changedSource(pair, [...pieces, ...unread])
        : (blocks?.map(({ text }) => text).join("\n") ?? plainTextOf(pair.source)?.trimEnd() ?? "");
    const [reason] = verdict.state === "outdated" ? verdict.pieces.values() : [];
    const { facts, offset } = whereIs(
      pair,
      translation,
      gone ?? blocks?.[0]?.node ?? unread[0]?.own,
    );
    const previous = pieces.flatMap((piece) => previousSourceOf(piece, translation) ?? []);
    return {
      locale,
      state: verdict.state === "done" ? "unreviewed" : verdict.state,
      ...(reason && { reason }),
      file: translation.source.file.project.file(facts?.path ?? "").label,
      line: lineAt(facts?.text ?? "", offset),
      key: place.path.join("."),
      // A copy, since a slice of a file's text would keep all of it alive.
      source: Buffer.from(source).toString(),
      ...(previous.length > 0 && { previousSource: [...new Set(previous)].join("\n") }),
      words: gone ? 0 : countWords(readPart(source, translation)),
    };
  });
}

/** The outdated values that a locale's readers get: its own, or else those of its fallbacks. */
export async function leftValues(source: Edition, locale: string, site: Site): Promise<LeftText[]> {
  const [left, covered] = [new Array<LeftText>(), new Set<Span>()];
  for (const candidate of withFallbacks(source.file, locale)) {
    const own = editionFor(source, candidate);
    const translation = own && translationOf(own);
    if (!translation) continue;
    const { ignore } = optionsOf(await site.configFor(own.file.path), "no-outdated");
    for (const { value } of outdatedValues(translation, ignore)) {
      const facts = value.place.entry?.own ?? own.file.facts;
      if (!facts || covered.has(value.source)) continue;
      left.push({
        locale,
        state: "outdated",
        reason: "value",
        file: site.label(facts.path),
        line: lineAt(facts.text, value.own.start),
        key: value.place.path.join("."),
        source: Buffer.from(showValue(value, translation)).toString(),
        words: 0,
      });
    }
    if (hasFallback(own)) for (const value of valuesOf(translation)) covered.add(value.source);
  }
  return left;
}

function whereIs(
  { own, source, place }: TextPair,
  translation: Translation,
  block: Span | undefined,
): { facts: FileFacts | undefined; offset: number } {
  const node = block ?? (typeof own === "string" ? place.gap?.holder : own);
  const facts =
    (typeof own === "string" ? place.gap?.files : place.entry)?.own ?? translation.own?.file.facts;
  if (facts && node) return { facts, offset: node.start };
  return { facts: place.entry?.source ?? translation.source.file.facts, offset: source.start };
}

export type DroppedText = Pick<LeftText, "locale" | "file" | "line" | "key"> & { text: string };

export async function droppedTexts(own: Edition, site: Site): Promise<DroppedText[]> {
  const hasRecords = own.source && recordsFor(own.source, own, own.locale).length > 0;
  const translation = hasRecords ? translationOf(own) : undefined;
  const dropped = translation ? droppedIn(translation) : [];
  if (dropped.length === 0) return [];
  const { ignore } = optionsOf(await site.configFor(own.file.path), "no-outdated");
  return dropped
    .filter(({ place }) => !place.isIn(ignore))
    .map(({ node, place, text }) => ({
      locale: own.locale,
      file: own.file.label,
      line: lineAt(own.file.facts?.text ?? "", place.anchor(node).start),
      key: place.path.join("."),
      text: Buffer.from(text).toString(),
    }));
}
