import { isRevision } from "../../analysis/identity/likeness.js";
import type { Piece } from "../../analysis/translations/pieces.js";
import type { Place } from "../../module/content/place.js";
import { plainTextOf } from "../../module/content/rich-text.js";
import { groupBy } from "../../names/lists.js";
import { excerpt } from "../../text/wording.js";
import { NONE } from "../../project/record-format.js";
import { elementsIn, type Inline, kindOfId, textOfInline } from "../inline.js";
import type { Comparison } from "../comparison.js";
import { recordOfUpdate } from "./records.js";
import type { Placed } from "./update.js";

// What a person should check after an import.

const MAX_COMPARED = 100_000;

/** A new item that reads like one which only the translation has may be that one, with a price of its own. */
export function possibleTwins(
  updates: Placed[],
  { translation: { surplus } }: Comparison,
): string[] {
  const added = updates.filter(({ unit }) => !unit.own && unit.judged.piece.pair.place.list);
  const byList = groupBy(surplus, ({ place }) => place.list);
  return (added.length * surplus.length > MAX_COMPARED ? [] : added).flatMap(
    ({ unit, update: { entry, target } }) => {
      const { place } = unit.judged.piece.pair;
      const twin = byList
        .get(place.list)
        ?.find(
          (other) =>
            other.place.key?.name === place.key?.name &&
            isRevision(plainTextOf(other.source) ?? "", textOfInline(target)),
        );
      return twin
        ? `${entry.key ?? ""} was added beside "${excerpt(plainTextOf(twin.source) ?? "")}". If they are the same, remove one.`
        : [];
    },
  );
}

/** Where the other items are paired by a guess, the new one may be there already. */
export function orderToCheck(updates: Placed[], { pieces, translation }: Comparison): string[] {
  const listOf = ({ pair }: Piece): Place => pair.place.list ?? pair.place;
  const guessed = new Set(
    pieces.filter(({ piece }) => piece.isGuess).map(({ piece }) => listOf(piece)),
  );
  return updates
    .filter(({ unit }) => !unit.own && guessed.has(listOf(unit.judged.piece)))
    .map(
      ({ update }) =>
        `Check that ${update.entry.key ?? ""} is what ${translation.locale} lacked: its neighbours are paired by their order alone.`,
    );
}

/** What a person must still see to in a text that was written. */
export function toDoFor({ unit, update }: Placed): string[] {
  const { entry, target } = update;
  const { piece, translation } = unit.judged;
  // As `accept` takes them.
  const label = `${translation.own?.file.label ?? ""} ${piece.pair.place.path.join(".")}`.trim();
  const kept = new Set(elementsIn(target).map(({ id }) => id));
  const isStyled = (parts: Inline[]): boolean =>
    elementsIn(parts).some(({ id, children }) => children && kindOfId(id) !== "link");
  return [
    ...[...unit.links].flatMap(([id, { own }]) =>
      own && !kept.has(id) ? `${label} has lost the translation's own link to ${own.url}.` : [],
    ),
    ...(isStyled(unit.source) && isStyled(unit.own ?? unit.source) && !isStyled(target)
      ? [`${label} came without the source's formatting.`]
      : []),
    ...(recordOfUpdate({ unit, update }).source === NONE
      ? [`${label} is still the source's text. Translate or accept it.`]
      : []),
    ...(entry.standing === "unfinished"
      ? [`${label} is marked as not finished. Check it, and edit or accept it.`]
      : []),
    ...[...unit.links.values()].flatMap(({ change, source, own }) =>
      change === "ask"
        ? `${label} keeps its link to ${own?.url ?? ""}, but the source's now leads to ${source?.url ?? ""}. Edit or accept it.`
        : [],
    ),
  ];
}
