import { nullEntriesOf } from "../../analysis/translations/null-entries.js";
import { compare, translationOf } from "../../analysis/translations/translation.js";
import type { Gap } from "../../module/content/place.js";
import { isValFile } from "../../names/file-names.js";
import { findLocale } from "../../names/locales.js";
import { hasFallback, translationsOf } from "../../project/editions.js";
import { listSome } from "../../text/wording.js";
import { Changes } from "../../workspace/draft/changes.js";
import { fillGaps } from "../../workspace/draft/fill.js";
import { gapsOf, gapsWithoutText } from "../../workspace/draft/gaps.js";
import { copyLines, draftCopies, finishCopies } from "../../workspace/locales/copies.js";
import { planMissingFiles } from "../../workspace/locales/missing-files.js";
import { fixCopies } from "../../workspace/draft/fix-copies.js";
import { addNullEntries } from "../../workspace/draft/null-entries.js";
import { recordCopies } from "../../workspace/records/update.js";
import { printSections, section } from "../../report/sections.js";
import { count, EXIT } from "../../workspace/errors.js";
import { problemOf, problemsIn } from "../../workspace/problems.js";
import { keyOfEdition, Site } from "../../workspace/site.js";
import { optionsOf } from "../../workspace/states.js";
import { followRenames } from "./renames.js";

export interface SyncOptions {
  locales: string[];
  dir: string;
  dryRun: boolean;
}

export async function sync({ locales, dir, dryRun }: SyncOptions): Promise<number> {
  const site = await Site.open(dir, { writes: !dryRun });
  const plan = await planMissingFiles(site, locales);
  const changes = new Changes(site, plan.added);
  const fresh = await draftCopies(site, changes, plan.copies);
  // The new files need their URLs before they can be compared.
  await fixCopies(site, changes, fresh);

  const isWanted = (locale: string): boolean =>
    locales.length === 0 || findLocale(locales, locale) !== undefined;
  const { added, toDo: left } = await addNullEntries(site, changes, fresh, isWanted);
  let hasNulls = false;
  const renamed: string[] = [];
  for await (const lead of site.leads("Comparing", changes.draft)) {
    const problems = problemsIn(lead.file.family);
    left.push(
      ...problems.map(({ file, cause }) => `Mend ${file}, which was passed over: ${cause}.`),
    );
    if (!lead.file.isModule() || problemOf(lead.file)) continue;
    for (const key of translationsOf(lead).map(keyOfEdition)) {
      if (!isWanted(key.locale)) continue;
      // Opened anew each time, since the step before may have changed the file.
      const before = translationOf(await site.edition(key, changes.draft));
      const keys = before ? await followRenames(site, changes, fresh, before) : [];
      const own =
        keys.length === 0 && before?.own ? before.own : await site.edition(key, changes.draft);
      if (keys.length > 0) renamed.push(`${own.file.label}: ${listSome(keys)}`);
      // With a fallback, an edition holds only what differs.
      if (!own.parts || hasFallback(own)) continue;
      const { label, path } = own.file;
      const { ignore = [] } = optionsOf(await site.configFor(path), "no-missing-keys");
      const translation = translationOf(own) ?? compare(lead, own, own.locale);
      const { gaps, unsure } = gapsOf(translation, ignore);
      const wordless = gapsWithoutText(translation);
      hasNulls ||= nullEntriesOf(own).length > wordless.length;
      gaps.push(...wordless);
      const unfilled = fillGaps(changes, translation, gaps, fresh);
      const nameOf = ({ place, name }: Gap): string =>
        [...place.path, name || own.locale].join(".");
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

  if (hasNulls)
    left.push(
      "Fill the entries that are null: in Studio, or with `val-locales export` and `import`.",
    );
  if (changes.isEmpty) {
    printSections(
      "Nothing to do: there is no file, key, page or plural form to copy.",
      section("Left to do:", left),
    );
    return EXIT.fine;
  }
  const toDo = await finishCopies(site, changes, plan, fresh);
  const others = changes.paths(false).filter((path) => !isValFile(path));
  await recordCopies(site, changes, fresh);
  await changes.commit(dryRun);
  printSections(
    section(
      `${dryRun ? "Would create" : "Created"} ${count(plan.copies.length, "file")}:`,
      copyLines(site, plan.copies),
    ),
    section(dryRun ? "Would rename, as the source has:" : "Renamed, as the source has:", renamed),
    section(dryRun ? "Would copy:" : "Copied:", added),
    section(
      dryRun ? "Would also change:" : "Also changed:",
      others.map((path) => site.label(path)),
    ),
    section("Left to do:", [
      ...left,
      ...toDo,
      ...(plan.copies.length + added.length > 0
        ? ["Translate the copies. `val-locales status --list` shows them."]
        : []),
    ]),
  );
  return EXIT.fine;
}
