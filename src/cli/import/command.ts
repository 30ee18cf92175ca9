import { pathBelow } from "../../names/paths.js";
import type { Edition } from "../../project/edition.js";
import { editionFor } from "../../project/editions.js";
import { familyName } from "../../project/records.js";
import { draftCopies, finishCopies } from "../add/copies.js";
import { planMissingFiles } from "../add/missing-files.js";
import { emptyPlan } from "../add/plan.js";
import { Changes, type FreshParts } from "../changes/changes.js";
import { fillGaps } from "../changes/fill.js";
import { mend } from "../changes/mend.js";
import { mustReadRecords, type Treatment, updateRecords } from "../changes/record.js";
import { printSections, section } from "../changes/summary.js";
import { count, EXIT } from "../outcome.js";
import { withProgress } from "../progress.js";
import { type EditionKey, keyOfEdition, Site } from "../site.js";
import type { JudgedText } from "../texts.js";
import { importError, readXliff } from "../xliff/read-xliff.js";
import { Delivery, type Update } from "./delivery.js";
import { writeUpdates } from "./write.js";

export interface ImportXliffOptions {
  file: string;
  dir: string;
  dryRun: boolean;
}

export async function importXliff({ file, dir, dryRun }: ImportXliffOptions): Promise<number> {
  const site = await Site.open(dir);
  const delivery = new Delivery(file, readXliff(file));

  // What can be taken, and what the modules lack for it.
  const needFiles = new Set<string>();
  const leads = new Map<string, EditionKey>();
  for await (const lead of site.leads("Checking")) {
    for (const locale of delivery.localesOf(lead)) {
      const own = editionFor(lead, locale);
      const updates = await delivery.updatesFor(site, lead, locale);
      if (updates.length === 0) continue;
      mustReadRecords(site, lead.file);
      leads.set(lead.file.path, keyOfEdition(lead));
      if (!own) needFiles.add(locale);
    }
  }
  const skipped = delivery.finish();

  const plan = needFiles.size > 0 ? await planMissingFiles(site, [...needFiles]) : emptyPlan();
  const changes = new Changes(site, [...needFiles]);
  const eachTranslation = async (
    doing: string,
    act: (source: Edition, locale: string, updates: Update[]) => Promise<unknown> | undefined,
  ): Promise<void> => {
    for (const key of withProgress(doing, [...leads.values()])) {
      for (const locale of delivery.localesOf(await site.edition(key))) {
        const source = await site.edition(key, changes.draft);
        if (source.file.isModule())
          await act(source, locale, await delivery.updatesFor(site, source, locale));
      }
    }
  };

  const copied = await draftCopies(site, changes, plan.copies);
  await mend(site, changes, copied);
  await eachTranslation("Adding", (_source, _locale, updates) => {
    const [first] = updates;
    const gaps = updates.flatMap(({ text: { pair } }) =>
      pair.own === "absent" && pair.place.gap ? pair.place.gap : [],
    );
    if (first) fillGaps(changes, first.text.translation, gaps, copied);
    return undefined;
  });
  const toDo = await finishCopies(site, changes, plan, copied);

  const written: FreshParts = new Map();
  let texts = 0;
  await eachTranslation("Writing", (_source, _locale, updates) => {
    const result = writeUpdates(changes, updates, written);
    texts += result.written;
    skipped.push(...result.skipped);
    return undefined;
  });
  // A link that comes from the source must lead to this locale's page.
  await mend(site, changes, written);

  await eachTranslation("Recording", (source, locale, updates) => {
    const byPlace = new Map(
      updates.map((update) => [JSON.stringify(update.text.pair.place.path), update]),
    );
    const treat = ({ pair, verdict }: JudgedText): Treatment => {
      const update = byPlace.get(JSON.stringify(pair.place.path));
      if (!update) return "leave";
      if (verdict.state !== "untranslated") return "accept";
      if (update.isConfirmed) return "accept";
      toDo.push(
        `${familyName(source.file)} ${pair.place.path.join(".")} is still the source's text. Translate or accept it.`,
      );
      return "record";
    };
    return updateRecords(site, changes, source, { treat, locale });
  });
  const paths = [...changes.paths(true), ...changes.paths(false)];
  const outside = paths.find((path) => pathBelow(site.root, path) === undefined);
  if (outside !== undefined)
    throw importError(file, `it would change ${outside}, which lies outside the project`);
  changes.commit(dryRun);

  const changed = paths.map((path) => site.label(path));
  const untouched =
    delivery.untranslated > 0
      ? [`${count(delivery.untranslated, "unit")} came without a translation.`]
      : [];
  printSections(
    changes.isEmpty
      ? "Nothing to do: the file has no new translation."
      : section(
          `${dryRun ? "Would write" : "Wrote"} ${count(texts, "text")}, and the records:`,
          changed,
        ),
    section("Left to do:", [
      ...untouched,
      ...toDo,
      ...(skipped.length > 0 ? ["See to the units that were skipped."] : []),
    ]),
  );
  for (const line of new Set(skipped)) console.error(`Skipped ${line}.`);
  return skipped.length > 0 ? EXIT.findings : EXIT.fine;
}
