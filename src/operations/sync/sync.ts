import { nullEntriesOf } from "../../analysis/translations/null-entries.js";
import { compare, translationOf } from "../../analysis/translations/translation.js";
import type { Gap } from "../../module/content/place.js";
import { findLocale } from "../../names/locales.js";
import { hasFallback, translationsOf } from "../../project/editions.js";
import { listSome } from "../../text/wording.js";
import { Changes, type FileChanges } from "../../workspace/draft/changes.js";
import { fillGaps } from "../../workspace/draft/fill.js";
import { fixCopies } from "../../workspace/draft/fix-copies.js";
import { gapsOf, gapsWithoutText } from "../../workspace/draft/gaps.js";
import { addNullEntries } from "../../workspace/draft/null-entries.js";
import { formatWithPrettier } from "../../workspace/draft/prettier.js";
import {
  type CopiedFile,
  copiedFiles,
  draftCopies,
  finishCopies,
} from "../../workspace/locales/copies.js";
import { planMissingFiles } from "../../workspace/locales/missing-files.js";
import { changeSite } from "../../workspace/open.js";
import type { WriteOptions } from "../../workspace/options.js";
import { problemOf, problemsIn } from "../../workspace/problems.js";
import { recordCopies } from "../../workspace/records/update.js";
import { keyOfEdition, type Site } from "../../workspace/site.js";
import { optionsOf } from "../../workspace/states.js";
import { followRenames } from "./renames.js";

export interface SyncOptions extends WriteOptions {
  /** Without any, all locales. */
  locales?: readonly string[] | undefined;
}

export interface SyncResult extends FileChanges {
  copies: CopiedFile[];
  /** For each file, the keys that have followed the source's. */
  renamed: string[];
  /** For each file, the keys, pages and plural forms that were copied into it. */
  added: string[];
  toDo: string[];
}

export function sync(options: SyncOptions): Promise<SyncResult> {
  return changeSite(options, (site) => syncIn(site, options));
}

async function syncIn(site: Site, { locales = [] }: SyncOptions): Promise<SyncResult> {
  const plan = await planMissingFiles(site, locales);
  const changes = new Changes(site, plan.added);
  await draftCopies(site, changes, plan.copies);
  // The new files need their URLs before they can be compared.
  await fixCopies(site, changes);

  const isWanted = (locale: string): boolean =>
    locales.length === 0 || findLocale(locales, locale) !== undefined;
  const { added, toDo: left } = await addNullEntries(site, changes, isWanted);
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
      const keys = before ? await followRenames(site, changes, before) : [];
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
      const unfilled = fillGaps(changes, translation, gaps);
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
  if (!changes.isEmpty) {
    left.push(
      ...(await finishCopies(site, changes, plan, await fixCopies(site, changes))),
      ...(await formatWithPrettier(site, changes)),
    );
    await recordCopies(site, changes);
  }
  if (plan.copies.length + added.length > 0)
    left.push("Translate the copies. `val-locales status --list` shows them.");
  return {
    ...(await changes.commit()),
    copies: copiedFiles(site, plan),
    renamed,
    added,
    toDo: [...new Set(left)],
  };
}
