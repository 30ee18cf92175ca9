import { addressesIn } from "../../analysis/identity/addresses.js";
import { type Piece, piecesOf } from "../../analysis/translations/pieces.js";
import { nullEntriesOf } from "../../analysis/translations/null-entries.js";
import { needsTranslation } from "../../analysis/translations/state.js";
import type { Translation } from "../../analysis/translations/translation.js";
import { type Neighbours, neighboursAmong } from "../../module/content/alignment.js";
import type { TextPair } from "../../module/content/pairs.js";
import { placeOfPart } from "../../module/content/parts.js";
import type { Gap } from "../../module/content/place.js";
import { fieldIn, isBlank, isBlock, wordedBlocksOf } from "../../module/content/rich-text.js";
import { allowsKey } from "../../module/schema/navigate.js";
import type { ArrayExpr, Expr } from "../../module/syntax/expr.js";
import { isIgnored } from "../../names/key-paths.js";

/** What a translation lacks. An `unsure` page may be there under another slug. */
export function gapsOf(
  { objects }: Translation,
  ignore: string[],
): { gaps: Gap[]; unsure: string[] } {
  const [gaps, unsure] = [new Array<Gap>(), new Array<string>()];
  for (const { lacking, place, schema, gaps: places } of objects) {
    // The items of an array may differ, as far as their schema lets them.
    if (place.list && schema.kind !== "object") continue;
    for (const pair of lacking) {
      const { name, source } = pair;
      if (
        isIgnored([...place.path, name], ignore) ||
        (name !== source.key.value && !allowsKey(schema, name))
      )
        continue;
      const gap = places.get(pair);
      if (gap) gaps.push(gap);
      else unsure.push(name);
    }
  }
  return { gaps, unsure };
}

/** The `null` entries whose source has no text. No unit of an export would ever fill them. */
export function gapsWithoutText(translation: Translation): Gap[] {
  const { own, texts } = translation;
  const nulls = own ? nullEntriesOf(own) : [];
  if (nulls.length === 0) return [];
  const withText = new Set(
    texts
      .filter((pair) => needsTranslation(pair, translation))
      .map(({ place }) => place.gap?.holder),
  );
  return nulls.flatMap(({ part, original }) => {
    if (!original || withText.has(part.content)) return [];
    return placeOfPart(part, translation.locale).gapFor(part.content, original);
  });
}

/** Where each block that a rich text lacks would go. One in a new list brings the list along. */
export function blockGaps(pair: TextPair, translation: Translation): Map<Piece, Gap[]> {
  const { source, own, place } = pair;
  const gaps = new Map<Piece, Gap[]>();
  if (source.kind !== "array" || typeof own === "string" || own.kind !== "array") return gaps;
  const byNode = new Map(piecesOf(pair, translation).map((piece) => [piece.source, piece]));
  const blocksIn = (item: Expr): ArrayExpr[] =>
    wordedBlocksOf({ ...source, kind: "array", items: [item] }).map(({ children }) => children);
  const piecesIn = (item: Expr): Piece[] =>
    blocksIn(item).flatMap((node) => byNode.get(node) ?? []);
  if (isBlank(own)) {
    const whole = { ...place.gapFor(own, source), isReplacement: true };
    return new Map([...byNode.values()].map((piece) => [piece, [whole]]));
  }

  const known = new Set(addressesIn(own, String).map(({ url }) => url));
  /** When a caption is copied, its image is copied with it. */
  const isNewImage = (item: Expr): boolean =>
    blocksIn(item).length === 0 &&
    addressesIn(fieldIn(item, "children"), String).some(({ url }) => !known.has(url));
  const byItem = new Map<Expr, Gap>();
  const gapOf = (item: Expr, holder: ArrayExpr, neighbours: Neighbours | undefined): Gap => {
    const gap = byItem.get(item) ?? place.gapFor(holder, item, "", neighbours);
    byItem.set(item, gap);
    return gap;
  };

  const visit = (from: ArrayExpr, to: ArrayExpr): void => {
    const holders = new Map<Expr | undefined, Expr>(
      to.items.flatMap((item) => blocksIn(item).map((node) => [node, item])),
    );
    const partners = from.items.map((item) =>
      piecesIn(item)
        .map((piece) => holders.get(piece.own))
        .find(Boolean),
    );
    const neighbours = neighboursAmong(partners, [...new Set(holders.values())]);
    for (const [index, item] of from.items.entries()) {
      const lacking = piecesIn(item).filter((piece) => !piece.own);
      if (lacking.length === 0) continue;
      const [inner, ownInner] = [item, partners[index]].map((node) => fieldIn(node, "children"));
      if (!partners[index]) {
        const together = [index - 1, index, index + 1].flatMap((at) => {
          const entry = from.items[at];
          return entry && (at === index || isNewImage(entry))
            ? gapOf(entry, to, neighbours[at])
            : [];
        });
        for (const piece of lacking) gaps.set(piece, together);
      } else if (
        inner?.kind === "array" &&
        ownInner?.kind === "array" &&
        ownInner.items.some(isBlock)
      ) {
        visit(inner, ownInner);
      }
    }
  };
  visit(source, own);
  return gaps;
}
