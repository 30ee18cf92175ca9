import { type Translation, compare } from "../../analysis/translations/translation.js";
import type { Gap } from "../../module/content/place.js";
import { allowsKey } from "../../module/schema/navigate.js";
import { isIgnored } from "../../names/key-paths.js";
import { findLocale, uniqueLocales } from "../../names/locales.js";
import { hasFallback, translationsOf } from "../../project/editions.js";
import { listSome } from "../../text/wording.js";
import { copyLines, draftCopies, finishCopies } from "../add/copies.js";
import { planMissingFiles } from "../add/missing-files.js";
import { Changes } from "../changes/changes.js";
import { fillGaps } from "../changes/fill.js";
import { mend } from "../changes/mend.js";
import { printSections, section } from "../changes/summary.js";
import { EXIT, count } from "../outcome.js";
import { problemOf, problemsIn } from "../problems.js";
import { Site } from "../site.js";
import { optionsOf } from "../texts.js";

export interface SyncOptions {
  locales: string[];
  dir: string;
  dryRun: boolean;
}

export async function sync({ locales, dir, dryRun }: SyncOptions): Promise<number> {
  const site = await Site.open(dir);
  const plan = await planMissingFiles(site, locales);
  const changes = new Changes(site, uniqueLocales(plan.copies.map(({ suffix }) => suffix)));
  const fresh = await draftCopies(site, changes, plan.copies);
  // The new files need their URLs before they can be compared.
  await mend(site, changes, fresh);

  const [added, left] = [new Array<string>(), new Array<string>()];
  const isWanted = (locale: string): boolean =>
    locales.length === 0 || findLocale(locales, locale) !== undefined;
  for await (const lead of site.leads("Comparing", changes.draft)) {
    const problems = problemsIn(lead.file.family);
    left.push(
      ...problems.map(({ file, cause }) => `Mend ${file}, which was passed over: ${cause}.`),
    );
    if (!lead.file.isModule() || problemOf(lead.file)) continue;
    for (const own of translationsOf(lead)) {
      // With a fallback, an edition holds only what differs.
      if (!own.parts || !isWanted(own.locale) || hasFallback(own)) continue;
      const { label, path } = own.file;
      const { ignore = [] } = optionsOf(await site.configFor(path), "no-missing-keys");
      const translation = compare(lead, own, own.locale);
      const { gaps, unsure } = gapsOf(translation, ignore);
      const unfilled = fillGaps(changes, translation, gaps, fresh);
      const nameOf = ({ place, name }: Gap): string => [...place.path, name].join(".");
      const filled = gaps.filter((gap) => !unfilled.includes(gap));
      if (filled.length > 0) added.push(`${label}: ${listSome(filled.map(nameOf))}`);
      if (unfilled.length > 0)
        left.push(
          `Add ${listSome(unfilled.map(nameOf))} to ${label}: they hold code, or have no clear place.`,
        );
      if (unsure.length > 0)
        left.push(
          `Copy to ${label} what it lacks of ${listSome(unsure)}: with translated slugs and no records, it is not clear which.`,
        );
    }
  }

  if (changes.isEmpty) {
    printSections(
      "Nothing to do: there is no file, key, page or plural form to copy.",
      section("Left to do:", left),
    );
    return EXIT.fine;
  }
  const toDo = await finishCopies(site, changes, plan, fresh);
  changes.commit(dryRun);
  printSections(
    section(
      `${dryRun ? "Would create" : "Created"} ${count(plan.copies.length, "file")}:`,
      copyLines(site, plan.copies),
    ),
    section(dryRun ? "Would copy:" : "Copied:", added),
    section("Left to do:", [
      ...left,
      ...toDo,
      "Translate the copies. `val-locales status --list` shows them.",
    ]),
  );
  return EXIT.fine;
}

function gapsOf({ objects }: Translation, ignore: string[]): { gaps: Gap[]; unsure: string[] } {
  const [gaps, unsure] = [new Array<Gap>(), new Array<string>()];
  for (const { own, lacking, place, schema } of objects) {
    // The items of an array may differ, as far as their schema lets them.
    if (place.list && schema.kind !== "object") continue;
    for (const { name, source, page, newUrl } of lacking) {
      if (
        isIgnored([...place.path, name], ignore) ||
        (name !== source.key.value && !allowsKey(schema, name))
      )
        continue;
      if (page === "unsure") unsure.push(name);
      else gaps.push({ holder: own, entry: source, name: newUrl ?? name, place });
    }
  }
  return { gaps, unsure };
}
