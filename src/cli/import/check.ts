// Whether a translator's text can be written as it is.
import { readAs, readPart } from "../../analysis/translations/messages.js";
import { mismatchIn, unknownReferences } from "../../analysis/translations/placeholders.js";
import { faultOf } from "../../text/message.js";
import { listSome } from "../../text/wording.js";
import { type Inline, elementsIn, kindOfId, sameInline, textOfInline } from "../xliff/inline.js";
import { type Unit, isExchangeable, unitsOf } from "../xliff/units.js";

/** `delivered` is how many blocks of the unit's text have come with a translation. */
export function whyRefused(
  unit: Unit,
  target: Inline[],
  delivered: number,
  ignore: readonly string[],
): string | undefined {
  const { text, block, own } = unit;
  const { pair } = text;
  if (!isExchangeable(text) || pair.own === "other")
    return "the translation has no sure place for it";
  if (sameInline(own, target)) return undefined;
  if (block !== undefined && !own && pair.own !== "absent" && delivered < unitsOf(text).length) {
    return "the translation has other paragraphs than the source, so all of them must come at once";
  }
  return (
    elementProblem(unit, target) ??
    (pair.place.isIn(ignore) ? undefined : messageProblem(unit, target))
  );
}

function elementProblem({ source, own = [] }: Unit, target: Inline[]): string | undefined {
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
  const lost = elementsIn(source).find(
    ({ id }) => /^(?:link|image)-/.test(id) && !found.some((element) => element.id === id),
  );
  return lost && `it lacks the element ${lost.id}`;
}

function messageProblem(
  { text: { pair, translation }, source: parts }: Unit,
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
