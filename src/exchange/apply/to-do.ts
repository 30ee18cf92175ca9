import { isRevision } from "../../analysis/identity/likeness.js";
import type { Piece } from "../../analysis/translations/pieces.js";
import type { Place } from "../../module/content/place.js";
import { plainTextOf } from "../../module/content/rich-text.js";
import { groupBy } from "../../names/lists.js";
import { excerpt } from "../../text/wording.js";
import { textOfInline } from "../inline.js";
import type { Look } from "../delivery.js";

// What a person should check after items have been added.

const MAX_COMPARED = 100_000;

/** A new item that reads like one which only the translation has may be that one, with a price of its own. */
export function possibleTwins({ updates, translation: { surplus } }: Look): string[] {
  const added = updates.filter(({ unit }) => !unit.own && unit.judged.piece.pair.place.list);
  const byList = groupBy(surplus, ({ place }) => place.list);
  return (added.length * surplus.length > MAX_COMPARED ? [] : added).flatMap(
    ({ unit, label, target }) => {
      const { place } = unit.judged.piece.pair;
      const twin = byList
        .get(place.list)
        ?.find(
          (other) =>
            other.place.key?.name === place.key?.name &&
            isRevision(plainTextOf(other.source) ?? "", textOfInline(target)),
        );
      return twin
        ? `${label} was added beside "${excerpt(plainTextOf(twin.source) ?? "")}". If they are the same, remove one.`
        : [];
    },
  );
}

/** Where the other items are paired by a guess, the new one may be there already. */
export function orderToCheck({ updates, pieces, translation }: Look): string[] {
  const listOf = ({ pair }: Piece): Place => pair.place.list ?? pair.place;
  const guessed = new Set(
    pieces.filter(({ piece }) => piece.isGuess).map(({ piece }) => listOf(piece)),
  );
  return updates
    .filter(({ unit }) => !unit.own && guessed.has(listOf(unit.judged.piece)))
    .map(
      ({ label }) =>
        `Check that ${label} is what ${translation.locale} lacked: its neighbours are paired by their order alone.`,
    );
}
