// Whether a translator's text can be written as it is.
import { type Piece, piecesOf } from "../analysis/translations/pieces.js";
import { readAs, readPart } from "../analysis/translations/messages.js";
import { mismatchIn, unknownReferences } from "../analysis/translations/placeholders.js";
import type { Translation } from "../analysis/translations/translation.js";
import type { TextPair } from "../module/content/pairs.js";
import { plainTextOf } from "../module/content/rich-text.js";
import { whyRejected } from "../module/schema/limits.js";
import { faultOf } from "../text/message.js";
import { listSome } from "../text/wording.js";
import { elementsIn, type Inline, kindOfId, textOfInline } from "./inline.js";
import { isExchangeable, type Unit } from "./slots.js";

export function whyRefused(
  unit: Unit,
  target: Inline[],
  ignore: readonly string[],
): string | undefined {
  const { judged } = unit;
  const { pair, block } = judged.piece;
  if (!isExchangeable(judged)) return "the translation has no sure place for it";
  return (
    elementProblem(unit, target) ??
    (pair.place.isIn(ignore) ? undefined : messageProblem(unit, target)) ??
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
  { source, own = [], links, judged }: Unit,
  target: Inline[],
): string | undefined {
  const known = new Map(
    [...elementsIn(own), ...elementsIn(source)].map((element) => [element.id, element]),
  );
  const found = elementsIn(target);
  for (const { id, children } of found) {
    const original = known.get(id);
    if (!original || !original.children !== !children)
      return `it has the element ${id}, which the source lacks`;
    const inner = elementsIn(children ?? []).map((element) => kindOfId(element.id));
    const isLink = kindOfId(id) === "link";
    if (isLink ? inner.includes("link") : inner.length > 0)
      return `its element ${id} holds another, which Val does not allow`;
    if (children?.length === 0 && original.children?.length) return `its element ${id} is empty`;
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

function messageProblem(
  {
    judged: {
      piece: { pair },
      translation,
    },
    source: parts,
  }: Unit,
  target: Inline[],
): string | undefined {
  const source = readPart(textOfInline(parts), translation);
  const own = readAs(textOfInline(target), source, translation);
  const fault = faultOf(own, source);
  if (fault) return `it is broken. ${fault.problem.slice(0, -1)}`;
  const {
    missing = [],
    unexpected = [],
    selectKeys = [],
  } = mismatchIn(pair, source, own, translation) ?? {};
  const added = [
    ...unexpected,
    ...selectKeys,
    ...unknownReferences({ own, source }, translation).map((key) => `$t(${key})`),
  ];
  const problems = [
    ...(missing.length > 0 ? [`lacks ${listSome(missing)}`] : []),
    ...(added.length > 0 ? [`has ${listSome(added)}, which the source lacks`] : []),
  ];
  return problems.length > 0 ? `it ${problems.join(", and ")}` : undefined;
}
