// Whether a translation can be put in its place: the elements of a block, and the schema's limits.
// What its words say is for the rules to judge, in validate.ts.
import { isRevision } from "../analysis/identity/likeness.js";
import { type Piece, piecesOf } from "../analysis/translations/pieces.js";
import type { Translation } from "../analysis/translations/translation.js";
import type { TextPair } from "../module/content/pairs.js";
import { plainTextOf } from "../module/content/rich-text.js";
import { whyRejected } from "../module/schema/limits.js";
import { visibleText } from "../text/prose.js";
import { elementsIn, type Inline, kindOfId, readInline, textOfInline } from "./inline.js";
import { wordsOf } from "./match.js";
import { toolMarkIn } from "./repair.js";
import type { SiteUnit } from "./site-units.js";

/** `source` is the one that came back with the target. */
export function whyDamaged(unit: SiteUnit, source: Inline[], target: Inline[]): string | undefined {
  if (wordsOf(source) !== wordsOf(unit.source))
    return "its source is not the one that was exported, so a tool may have cut it";
  const mark = toolMarkIn(target, unit.source);
  if (mark) return `it has the mark ${mark} of a translation tool`;
  const { pair, block } = unit.judged.piece;
  return (
    elementProblem(unit, target) ??
    (block === undefined ? whyRejected(pair.schema, textOfInline(target)) : undefined)
  );
}

/** The limits of a rich text hold for all its blocks together. */
export function whyTooLong(
  pair: TextPair,
  translation: Translation,
  targets: ReadonlyMap<Piece, Inline[]>,
): string | undefined {
  if (pair.source.kind === "string") return undefined;
  const texts = piecesOf(pair, translation).map((piece) => {
    const [target, node] = [
      targets.get(piece),
      typeof pair.own === "string" ? piece.source : piece.own,
    ];
    return target ? textOfInline(target) : ((node && plainTextOf(node)) ?? "");
  });
  return whyRejected(pair.schema, texts.join("").replaceAll("\n", ""));
}

export function elementProblem(
  { source, own = [], links, judged }: SiteUnit,
  target: Inline[],
): string | undefined {
  const known = new Map(
    [...elementsIn(own), ...elementsIn(source)].map((element) => [element.id, element]),
  );
  const found = elementsIn(target);
  for (const { id, children } of found) {
    const original = known.get(id);
    if (original?.children && hasWords(original.children) && !hasWords(children ?? []))
      return `its element ${id} is empty`;
    if (!original || !original.children !== !children)
      return `it has the element ${id}, which the source lacks`;
    const inner = elementsIn(children ?? []).map((element) => kindOfId(element.id));
    const isLink = kindOfId(id) === "link";
    if (isLink ? inner.includes("link") : inner.length > 0)
      return `its element ${id} holds another, which Val does not allow`;
  }
  // A locale may have chosen to do without a link.
  const isDue = (id: string): boolean =>
    own.length === 0 || judged.state === "relinked" || links.get(id)?.own !== undefined;
  const lost = elementsIn(source).find(
    ({ id }) =>
      /^(?:link|image)-/.test(id) && isDue(id) && !found.some((element) => element.id === id),
  );
  return lost && `it lacks the element ${lost.id}`;
}

function hasWords(parts: Inline[]): boolean {
  return parts.some((part) => typeof part !== "string" || visibleText(part) !== "");
}

/** A tool that knows no inline elements joins the words on both sides. */
export function lostBreaks({ source, own }: SiteUnit, target: Inline[]): string | undefined {
  const hasBreak = (parts: Inline[]): boolean =>
    elementsIn(parts).some(({ id }) => kindOfId(id) === "lb");
  return hasBreak(source) && hasBreak(own ?? source) && !hasBreak(target)
    ? "it has lost its line breaks"
    : undefined;
}

function linkIdsIn(parts: Inline[] | undefined): string[] {
  return elementsIn(parts ?? [])
    .map(({ id }) => id)
    .filter((id) => kindOfId(id) === "link");
}

/** Format 1 numbered a translation's links by their own order. */
export function inOwnOrder({ judged: { piece } }: SiteUnit): Inline[] | undefined {
  return piece.own?.kind === "array" ? readInline(piece.own).parts : undefined;
}

export function linkDoubt(
  unit: SiteUnit,
  target: Inline[],
  isOldFormat: boolean,
): string | undefined {
  const [before, after] = [linkIdsIn(unit.own), linkIdsIn(target)];
  const isGuess = (id: string): boolean => unit.links.get(id)?.isGuess === true;
  const isReordered = before.filter(isGuess).join() !== after.filter(isGuess).join();
  const old = linkIdsIn(inOwnOrder(unit)).join();
  const mayKeepOldIds =
    isOldFormat &&
    before.length > 1 &&
    old !== before.join() &&
    old === after.join() &&
    unit.judged.state !== "untranslated";
  // A link that was paired by a guess must still have roughly the same words.
  const wordsIn = (parts: Inline[] | undefined, id: string): string =>
    textOfInline(elementsIn(parts ?? []).filter((element) => element.id === id));
  const isUnclear =
    unit.judged.state !== "untranslated" &&
    before.filter(isGuess).some((id) => !isRevision(wordsIn(unit.own, id), wordsIn(target, id)));
  return isReordered || isUnclear || mayKeepOldIds ? "its links might trade addresses" : undefined;
}
