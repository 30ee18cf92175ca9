import { groupBy } from "../names/lists.js";
import { familyName } from "../project/records.js";
import { visibleText } from "../text/prose.js";
import type { OldUnitId, UnitId } from "./ids.js";
import { type Inline, sameInline, textOfInline } from "./inline.js";
import type { IncomingUnit } from "./formats/xliff/read.js";
import { oldIdOf, oldSourceOf, type Unit } from "./slots.js";
import { withIds } from "./repair.js";

// Finds the units of a file again among a translation's, after items have been inserted or moved.

/** A unit of a file that has a target. */
export interface Delivered extends IncomingUnit {
  target: Inline[];
  /** Undefined where a tool has lost it. */
  id: UnitId | OldUnitId | undefined;
  locale: string;
}

export function findUnits(
  delivered: readonly Delivered[],
  units: readonly Unit[],
): Map<Delivered, Unit> {
  const found = new Map<Delivered, Unit>();
  const taken = new Set<Unit>();
  /** With `isLoose`, several with one key are paired only if it makes no difference which gets which. */
  const pass = (
    keyOf: (unit: Delivered) => string | undefined,
    keyOfOwn: (unit: Unit) => string,
    isLoose = false,
  ): void => {
    const groups = groupBy(
      delivered.filter((unit) => !found.has(unit)),
      keyOf,
    );
    groups.delete(undefined);
    if (groups.size === 0) return;
    for (const [key, candidates] of groupBy(
      units.filter((unit) => !taken.has(unit)),
      keyOfOwn,
    )) {
      const group = groups.get(key) ?? [];
      const isClear =
        group.length === candidates.length &&
        group.every(({ target }) => sameInline(target, group[0]?.target));
      for (const [index, unit] of !isLoose || isClear ? group.entries() : []) {
        const own = candidates[index];
        if (own) found.set(unit, own);
        if (own) taken.add(own);
      }
    }
  };
  const byId = (parts: (id: UnitId) => unknown[], isLoose = false): void => {
    const keyOf = (id: UnitId): string => [id.field, id.source, ...parts(id)].join();
    pass(
      ({ id }) => (id?.version === 2 ? keyOf(id) : undefined),
      ({ id }) => keyOf(id),
      isLoose,
    );
  };
  byId(({ context, occurrence, base }) => [context, occurrence, base]);
  byId(({ context, occurrence }) => [context, occurrence]);
  byId(({ base }) => [base], true);
  byId(() => [], true);

  pass(
    ({ id }) => (id?.version === 1 ? id.place + id.source : undefined),
    (unit) => {
      const { place, source } = oldIdOf(unit);
      return place + source;
    },
  );
  const byName = (shorten: (key: string) => string, isLoose: boolean): void => {
    const keyOf = (family: string, key: string, source: Inline[]): string =>
      JSON.stringify([family, shorten(key), wordsOf(source)]);
    pass(
      ({ id, family, key, source }) =>
        id?.version === 2 || key === undefined || (id && id.source !== oldSourceOf(withIds(source)))
          ? undefined
          : keyOf(family, key, withIds(source)),
      ({ judged, key, source }) => keyOf(familyName(judged.translation.source.file), key, source),
      isLoose,
    );
  };
  byName((key) => key, false);
  byName((key) => key.replace(/(?<=^|\.)\d+(?=\.|$)/g, "*"), true);
  return found;
}

/** For telling two sources apart, whatever a tool has done to their white space. */
export function wordsOf(parts: readonly Inline[]): string {
  return visibleText(textOfInline(parts)).replace(/[\s\p{Cc}]/gu, "");
}
