// Adds what a translation lacks for its updates, and writes them with their records.
import { isAddedForm } from "../../module/content/pairs.js";
import type { Gap } from "../../module/content/place.js";
import { groupBy } from "../../names/lists.js";
import type { Changes } from "../../workspace/draft/changes.js";
import { fillGaps } from "../../workspace/draft/fill.js";
import { fixCopies } from "../../workspace/draft/fix-copies.js";
import { blockGaps } from "../../workspace/draft/gaps.js";
import { nextRecords, recordCopy, saveLocale, type Treat } from "../../workspace/records/update.js";
import type { Site } from "../../workspace/site.js";
import type { Comparison } from "../comparison.js";
import { writeUpdates } from "./edits.js";
import { recordOfUpdate } from "./records.js";
import { orderToCheck, possibleTwins, toDoFor } from "./to-do.js";
import type { Placed, Update } from "./update.js";

interface Work {
  updates: readonly Update[];
  contested: ReadonlySet<string>;
  /** The translation as the draft has it now. */
  first: Comparison;
  compare: () => Promise<Comparison>;
}

/** Gives the updates that the module now has. */
export async function draftUpdates(
  site: Site,
  changes: Changes,
  { updates, contested, first, compare }: Work,
): Promise<{ placed: Placed[]; toDo: string[] }> {
  let comparison = first;
  const place = (): Placed[] =>
    updates.flatMap((update) => {
      const unit = comparison.units.get(update.at);
      return unit ? { update, unit } : [];
    });
  const save = (treat: Treat): void => {
    const { translation, pieces, units } = comparison;
    const toRecord = new Set([...contested].map((key) => units.get(key)?.judged));
    const { records } = nextRecords(pieces, translation, (judged) =>
      toRecord.has(judged) ? "record" : treat(judged),
    );
    saveLocale(site, changes, translation, records);
  };
  const path = comparison.translation.own?.file.path;
  if (path === undefined) return { placed: [], toDo: [] };
  const toDo = [...orderToCheck(place(), comparison), ...possibleTwins(place(), comparison)];

  // A copy has only the source's plural forms, so the locale's own are added in a second round.
  const rounds = place().some(({ unit }) => isAddedForm(unit.judged.piece.pair.place.key)) ? 2 : 1;
  for (let round = 1; round <= rounds; round++) {
    const gaps = gapsFor(place(), comparison);
    if (gaps.length === 0) break;
    // Records come first: one of format 1 holds only until any block of its text changes.
    if (round === 1) save(() => "leave");
    fillGaps(changes, comparison.translation, gaps);
    await fixCopies(site, changes, [path]);
    comparison = await compare();
  }

  const placed = writeUpdates(changes, place());
  const records = new Map(placed.map((one) => [one.unit.judged, recordOfUpdate(one)]));
  save((judged) => records.get(judged) ?? recordCopy(judged));
  return { placed, toDo: [...toDo, ...placed.flatMap(toDoFor)] };
}

function gapsFor(placed: Placed[], { translation }: Comparison): Gap[] {
  const lacking = placed.map(({ unit }) => unit.judged.piece).filter(({ own }) => !own);
  return [...groupBy(lacking, ({ pair }) => pair)].flatMap(([pair, pieces]) => {
    if (pair.own === "absent") return pair.place.gap ?? [];
    const gaps = blockGaps(pair, translation);
    return pieces.flatMap((piece) => gaps.get(piece) ?? []);
  });
}
