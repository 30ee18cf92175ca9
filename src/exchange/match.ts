import { groupBy } from "../names/lists.js";
import { familyName } from "../project/records.js";
import { visibleText } from "../text/prose.js";
import type { UnitId } from "./ids.js";
import { type Inline, sameInline, textOfInline } from "./inline.js";
import { type Entry, partsOf } from "./inbox.js";
import { withIds } from "./repair.js";
import { oldIdOf, oldSourceOf, type SiteUnit } from "./site-units.js";

// Finds the units of a file again among a translation's, after items have been inserted or moved.

export function findUnits(
  entries: readonly Entry[],
  units: readonly SiteUnit[],
): Map<Entry, SiteUnit> {
  const found = new Map<Entry, SiteUnit>();
  const taken = new Set<SiteUnit>();
  /** With `isLoose`, several with one key are paired only if it makes no difference which gets which. */
  const pass = (
    keyOf: (unit: Entry) => string | undefined,
    keyOfOwn: (unit: SiteUnit) => string,
    isLoose = false,
  ): void => {
    const groups = groupBy(
      entries.filter((unit) => !found.has(unit)),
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
        group.every(({ target }) => sameInline(partsOf(target), partsOf(group[0]?.target ?? [])));
      for (const [index, unit] of !isLoose || isClear ? group.entries() : []) {
        const own = candidates[index];
        if (own) found.set(unit, own);
        if (own) taken.add(own);
      }
    }
  };
  const sources = new Map(units.map(({ id, exactSource }) => [exactSource, id.source]));
  const byId = (parts: (id: UnitId) => unknown[], isLoose = false): void => {
    const keyOf = (id: UnitId): string =>
      [id.field, sources.get(id.source) ?? id.source, ...parts(id)].join();
    pass(
      ({ exported: id }) => (id?.version === 2 ? keyOf(id) : undefined),
      ({ id }) => keyOf(id),
      isLoose,
    );
  };
  byId(({ context, occurrence, base }) => [context, occurrence, base]);
  byId(({ context, occurrence }) => [context, occurrence]);
  byId(({ base }) => [base], true);
  byId(() => [], true);

  pass(
    ({ exported: id }) => (id?.version === 1 ? id.place + id.source : undefined),
    (unit) => {
      const { place, source } = oldIdOf(unit);
      return place + source;
    },
  );
  const byName = (shorten: (key: string) => string, isLoose: boolean): void => {
    const keyOf = (family: string, key: string, source: Inline[]): string =>
      JSON.stringify([family, shorten(key), wordsOf(source)]);
    pass(
      ({ exported: id, place, source = [] }) => {
        if (id?.version === 2 || place?.key === undefined) return undefined;
        const parts = withIds(partsOf(source));
        return id && id.source !== oldSourceOf(parts)
          ? undefined
          : keyOf(place.family, place.key, parts);
      },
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
