// Finds what a translation still has of the items, pages, keys and paragraphs that its source has dropped.
import { hashOfNode } from "../../analysis/identity/hashes.js";
import { historyOf } from "../../analysis/translations/history.js";
import { type Piece, piecesOf } from "../../analysis/translations/pieces.js";
import { isTracked } from "../../analysis/translations/state.js";
import type { Translation } from "../../analysis/translations/translation.js";
import { entrySpecifierOf } from "../../module/content/entries.js";
import type { TextPair } from "../../module/content/pairs.js";
import type { Place } from "../../module/content/place.js";
import { fieldIn, wordedBlocksOf } from "../../module/content/rich-text.js";
import type { ArrayExpr, Expr, Span } from "../../module/syntax/expr.js";
import { groupBy } from "../../names/lists.js";
import { sharedEntries } from "../../project/editions.js";
import { entryPath, readEntry } from "../../project/entries.js";
import type { Changes } from "../../workspace/draft/changes.js";
import type { Removals } from "../../workspace/draft/removals.js";

export interface Dropped {
  place: Place;
  node: Expr;
  /** The item or property to remove, or `null` to put in the node's place. */
  removal: Span | null;
  /** Why it must stay, as a clause. */
  doubt: string | undefined;
}

const GUESSED = "only its order says that it is the one that is gone";

export function findDropped(translation: Translation): Dropped[] {
  const { ofPiece } = historyOf(translation);
  const piecesIn = (pair: TextPair): Piece[] => piecesOf(pair, translation);
  const isDropped = (piece: Piece): boolean => ofPiece.get(piece)?.state === "dropped";
  const isGuess = (piece: Piece): boolean =>
    piece.isGuess || ofPiece.get(piece)?.record?.flags.includes("guessed") === true;
  const isReworded = (piece: Piece): boolean => ofPiece.get(piece)?.state === "reworded";
  if (![...ofPiece.keys()].some(isDropped)) return [];
  // Beside a text that is reworded, only the order says which of the two is gone.
  const withReworded = new Set(
    translation.texts.flatMap((pair) => (piecesIn(pair).some(isReworded) ? pair.place.parent : [])),
  );

  const lacking = new Set(
    translation.texts
      .filter(({ own }) => typeof own === "string")
      .flatMap((pair) =>
        piecesIn(pair).flatMap(({ source }) => (source ? hashOfNode(source) : [])),
      ),
  );
  const isNeeded = (piece: Piece): boolean => lacking.has(ofPiece.get(piece)?.record?.source ?? "");

  const found: Dropped[] = [];
  for (const [root, pairs] of groupBy(translation.surplus, ({ place }) => place.surplus)) {
    const pieces = pairs.filter((pair) => isTracked(pair, translation)).flatMap(piecesIn);
    if (!root || !pieces.some(isDropped)) continue;
    const { place, node } = root;
    const removal = removalOf(place, node);
    const isBare = node.kind === "string" && typeof place.step === "number";
    let doubt: string | undefined;
    if (removal === undefined) doubt = "the source has something of another kind there";
    else if (pieces.some(isGuess) || (isBare && withReworded.has(place.parent))) doubt = GUESSED;
    else if (pieces.filter(isNeeded).length * 2 > pieces.length)
      doubt = "the source has the same texts in another place, which lacks a translation";
    else if (!pieces.every(isDropped)) doubt = "it also has texts that the source never had";
    found.push({ place, node, removal: removal ?? null, doubt });
  }
  for (const pair of translation.texts) {
    const { own, place } = pair;
    if (typeof own === "string" || own.kind !== "array") continue;
    const pieces = piecesIn(pair);
    const dropped = pieces.filter(isDropped);
    const doubt = dropped.some(isGuess) || pieces.some(isReworded) ? GUESSED : undefined;
    for (const node of blocksToRemove(own, new Set(dropped.map((piece) => piece.own))))
      found.push({ place, node, removal: node, doubt });
  }
  return found;
}

function removalOf({ key, step }: Place, node: Expr): Span | null | undefined {
  if (typeof step === "number") return node;
  if (key?.source.value.kind === "constant") return null;
  return key && key.own === key.source ? key.own : undefined;
}

/** A list goes with its last item. */
function blocksToRemove(holder: ArrayExpr, dropped: ReadonlySet<Expr | undefined>): Expr[] {
  return (dropped.size === 0 ? [] : holder.items).flatMap((item) => {
    const blocks = wordedBlocksOf({ ...holder, kind: "array", items: [item] });
    if (!blocks.some(({ children }) => dropped.has(children))) return [];
    if (blocks.every(({ children }) => dropped.has(children))) return item;
    const inner = fieldIn(item, "children");
    return inner?.kind === "array" ? blocksToRemove(inner, dropped) : [];
  });
}

export function prune(
  { own }: Translation,
  dropped: readonly Dropped[],
  removals: Removals,
  changes: Changes,
): void {
  for (const { place, node, removal } of dropped) {
    const specifier = entrySpecifierOf(node);
    const facts = (specifier ? undefined : place.entry?.own) ?? own?.file.facts;
    if (!own || !facts) continue;
    removals.losing(facts, node);
    if (removal) removals.item(facts, removal);
    else removals.edit(facts, { start: node.start, end: node.end, text: "null" });

    const path = specifier && entryPath(own.file, specifier);
    if (path === undefined || sharedEntries(own).some((entry) => entry.path === path)) continue;
    const entry = readEntry(own.file, path);
    if ("cause" in entry) continue;
    removals.losing(entry.facts, entry.content);
    changes.remove(path);
  }
  removals.apply();
}
