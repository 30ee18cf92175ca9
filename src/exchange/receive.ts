// Takes proposals into a draft of the site. Every translation reaches a site this way, whatever its format.
import { uniqueLocales } from "../names/locales.js";
import { pathBelow } from "../names/paths.js";
import type { Edition } from "../project/edition.js";
import { editionFor, localesOfFamily } from "../project/editions.js";
import { familyName, recordLocale } from "../project/records.js";
import { Changes } from "../workspace/draft/changes.js";
import { fixCopies } from "../workspace/draft/fix-copies.js";
import { formatWithPrettier } from "../workspace/draft/prettier.js";
import { draftCopies, finishCopies } from "../workspace/locales/copies.js";
import { planMissingFiles } from "../workspace/locales/missing-files.js";
import { emptyPlan } from "../workspace/locales/plan.js";
import { failIfUnreadable } from "../workspace/problems.js";
import { mustReadRecords, recordCopies } from "../workspace/records/update.js";
import { keyOfEdition, type Site } from "../workspace/site.js";
import { applyBatch, type Batch } from "./apply/batch.js";
import { decideAll, decideUnfound, type Strictness } from "./decide.js";
import { parseId } from "./ids.js";
import { Inbox, skip, type Tray } from "./inbox.js";
import { hintFromSource, type Comparison, compareNow, sourceKeyOf } from "./comparison.js";
import { findUnits } from "./match.js";
import { labelOf, type Outcomes, type Proposal, Unreadable } from "./types.js";

export interface Received {
  /** For the caller to commit. */
  changes: Changes;
  outcomes: Outcomes;
  toDo: string[];
}

/** With `families`, only those are looked at. */
export async function receive(
  site: Site,
  proposals: readonly Proposal[],
  { families, ...strictness }: Strictness & { families?: ReadonlySet<string> },
): Promise<Received> {
  const inbox = new Inbox(proposals);
  const changes = new Changes(site);
  const [toDo, withoutFile, siteLocales] = [
    new Array<string>(),
    new Array<Batch>(),
    new Set<string>(),
  ];
  let [hasMatch, hasContest] = [false, false];

  for await (const lead of site.leads("Importing", changes.draft, families)) {
    for (const locale of localesOfFamily(lead)) {
      siteLocales.add(locale);
      const tray = inbox.trays.get(recordLocale(locale));
      if (!tray || editionFor(lead, locale) === lead) continue;
      // Another locale's batch may have changed the file, or the family's records.
      const source =
        inbox.trays.size > 1 ? await site.edition(keyOfEdition(lead), changes.draft) : lead;
      const checked = await check(site, source, locale, { inbox, tray, strictness });
      if (!checked) continue;
      const { batch, comparison } = checked;
      hasMatch = true;
      hasContest ||= batch.contested.size > 0;
      if (batch.updates.length + batch.contested.size === 0) continue;
      mustReadRecords(site, source.file);
      if (comparison.translation.own)
        toDo.push(...(await applyBatch(site, changes, batch, comparison)));
      else withoutFile.push(batch);
    }
  }
  if (
    !hasMatch &&
    proposals.length > 0 &&
    proposals.every(({ id, place }) => place && !parseId(id))
  )
    throw new Unreadable("none of its units comes from `val-locales export`");
  inbox.failIfOtherLanguage([...siteLocales]);

  const known = new Set([...siteLocales].map(recordLocale));
  for (const [locale, { entries }] of inbox.trays)
    for (const entry of known.has(locale) ? [] : entries.filter(({ exported }) => exported))
      inbox.settle(entry, skip("unknown", `it is for ${locale}, which this site does not have`));

  const locales = uniqueLocales(withoutFile.map(({ locale }) => locale));
  const plan = locales.length > 0 ? await planMissingFiles(site, locales) : emptyPlan();
  const copies = plan.copies.map(({ path }) => path);
  changes.draft.locales.push(...locales);
  await draftCopies(site, changes, plan.copies);
  await fixCopies(site, changes, copies);
  for (const batch of site.withProgress("Writing", withoutFile))
    toDo.push(...(await applyBatch(site, changes, batch)));

  const outcomes = inbox.outcomes(decideUnfound);
  if (outcomes.written.length === 0 && !hasContest)
    return { changes: new Changes(site), outcomes, toDo: [] };
  // Only now do all pages have their URLs, which the links that came from the source must lead to.
  toDo.push(...(await finishCopies(site, changes, plan, await fixCopies(site, changes))));
  await recordCopies(site, changes, { paths: copies });
  toDo.push(...(await formatWithPrettier(site, changes)));
  const outside = changes.texts().find(({ path }) => pathBelow(site.root, path) === undefined);
  if (outside)
    throw new Unreadable(`it would change ${outside.path}, which lies outside the project`);
  return { changes, outcomes, toDo };
}

/** Settles the entries of one translation that need no writing, and gives the others. Undefined if it has none. */
async function check(
  site: Site,
  source: Edition,
  locale: string,
  { inbox, tray, strictness }: { inbox: Inbox; tray: Tray; strictness: Strictness },
): Promise<{ batch: Batch; comparison: Comparison } | undefined> {
  const { file } = source;
  for (const needed of [file, editionFor(source, locale)?.file, file.family.base])
    failIfUnreadable(needed);
  if (!file.isModule()) return undefined;
  if (tray.lacksSources) await hintFromSource(site, source, locale, tray);
  const comparison = await compareNow(site, source, locale, tray);
  const units = [...comparison.units.values()];
  const entries = tray.entriesFor(
    familyName(file),
    units.map(({ id }) => id.field),
  );
  const found = findUnits(entries, units);
  if (found.size === 0) return undefined;

  const batch: Batch = {
    inbox,
    tray,
    source: keyOfEdition(source),
    locale,
    updates: [],
    isStrict: strictness.isStrict ?? false,
    contested: new Set(),
  };
  for (const [entry, unit] of found) {
    entry.key ??= labelOf(familyName(file), unit.key);
    if (inbox.isSettled(entry)) found.delete(entry);
  }
  for (const { entry, unit, decision } of decideAll(found, strictness)) {
    const { piece, history } = unit.judged;
    if ("target" in decision) {
      const { target, is } = decision;
      batch.updates.push({
        entry,
        at: sourceKeyOf(unit),
        target,
        seen: unit.id.base,
        isConfirmed: is === "confirm",
      });
    } else if (decision.is === "skipped") {
      const { is, reason, message } = decision;
      inbox.settle(entry, { is, reason, message });
      if (reason === "conflict" && !history && unit.own && piece.pair.place.list)
        batch.contested.add(sourceKeyOf(unit));
    } else inbox.settle(entry, decision);
  }
  return { batch, comparison };
}
