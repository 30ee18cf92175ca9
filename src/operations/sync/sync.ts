import { nullEntriesOf } from "../../analysis/translations/null-entries.js";
import { compare, translationOf } from "../../analysis/translations/translation.js";
import type { Gap } from "../../module/content/place.js";
import { groupBy } from "../../names/lists.js";
import { findLocale } from "../../names/locales.js";
import type { Edition } from "../../project/edition.js";
import { hasFallback, translationsOf } from "../../project/editions.js";
import { listSome } from "../../text/wording.js";
import { Changes, type FileChanges } from "../../workspace/draft/changes.js";
import { fillGaps } from "../../workspace/draft/fill.js";
import { fixCopies } from "../../workspace/draft/fix-copies.js";
import { gapsOf, gapsWithoutText } from "../../workspace/draft/gaps.js";
import { linkPages } from "../../workspace/draft/link-pages.js";
import { addNullEntries } from "../../workspace/draft/null-entries.js";
import { formatWithPrettier } from "../../workspace/draft/prettier.js";
import { Removals } from "../../workspace/draft/removals.js";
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
import { type EditionKey, keyOfEdition, type Site } from "../../workspace/site.js";
import { optionsOf } from "../../workspace/states.js";
import { findDropped, prune } from "./prune.js";
import { followRenames } from "./renames.js";
import { valueCopies } from "./values.js";

export interface SyncOptions extends WriteOptions {
  /** Without any, all locales. */
  locales?: readonly string[] | undefined;
  /** Also copy the shared values that have changed, and fill `null` entries that have no text. */
  values?: boolean | undefined;
  /** Also remove what the source has dropped. */
  prune?: boolean | undefined;
  /** Remove also texts that git does not have. */
  force?: boolean | undefined;
}

/** But for `toDo`, each line is a file, with its keys. */
interface Done {
  /** The keys that have followed the source's. */
  renamed: string[];
  /** The keys, pages and plural forms that were copied in. */
  added: string[];
  /** The values that were copied in. */
  values: string[];
  pruned: string[];
  /** The pages that have got their `translationOf`. */
  linked: string[];
  toDo: string[];
}

export interface SyncResult extends FileChanges, Done {
  copies: CopiedFile[];
}

interface Job {
  site: Site;
  options: SyncOptions;
  changes: Changes;
  removals: Removals;
  done: Done;
}

export function sync(options: SyncOptions): Promise<SyncResult> {
  return changeSite(options, (site) => syncIn(site, options));
}

async function syncIn(site: Site, options: SyncOptions): Promise<SyncResult> {
  const { locales = [] } = options;
  const plan = await planMissingFiles(site, locales);
  const changes = new Changes(site, plan.added);
  await draftCopies(site, changes, plan.copies);
  // The new files need their URLs before they can be compared.
  await fixCopies(site, changes);

  const isWanted = (locale: string): boolean =>
    locales.length === 0 || findLocale(locales, locale) !== undefined;
  const nulls = await addNullEntries(site, changes, isWanted);
  const done: Done = { ...nulls, renamed: [], values: [], pruned: [], linked: [] };
  const job = { site, options, changes, done, removals: new Removals(site, changes) };
  const withValues: EditionKey[] = [];
  for await (const lead of site.leads("Comparing", changes.draft)) {
    for (const { file, cause } of problemsIn(lead.file.family))
      done.toDo.push(`Mend ${file}, which was passed over: ${cause}.`);
    if (!lead.file.isModule() || problemOf(lead.file)) continue;
    for (const key of translationsOf(lead).map(keyOfEdition)) {
      if (!isWanted(key.locale)) continue;
      let own = await site.edition(key, changes.draft);
      for (const step of [rename, removeDropped, link])
        if (await step(job, own)) own = await site.edition(key, changes.draft);
      const translation = translationOf(own);
      if (translation && valueCopies(translation, undefined).length > 0) withValues.push(key);
      await fill(job, own, lead);
    }
  }
  if (!options.force) job.removals.failIfUnsaved();

  const reports = await fixCopies(site, changes);
  // Only now are all pages there that a link may lead to.
  for (const key of withValues) await copyValues(job, await site.edition(key, changes.draft));
  if (!changes.isEmpty) {
    done.toDo.push(
      ...(await finishCopies(site, changes, plan, reports)),
      ...(await formatWithPrettier(site, changes)),
    );
    await recordCopies(site, changes);
  }
  if (plan.copies.length + done.added.length > 0)
    done.toDo.push("Translate the copies. `val-locales status --list` shows them.");
  return {
    ...(await changes.commit()),
    copies: copiedFiles(site, plan),
    ...done,
    toDo: [...new Set(done.toDo)],
  };
}

/** Says whether it has changed the edition's file, as the next two do. */
async function rename({ site, changes, done }: Job, own: Edition): Promise<boolean> {
  const translation = translationOf(own);
  const keys = translation ? await followRenames(site, changes, translation) : [];
  if (keys.length > 0) done.renamed.push(`${own.file.label}: ${listSome(keys)}`);
  return keys.length > 0;
}

async function removeDropped(job: Job, own: Edition): Promise<boolean> {
  const { options, changes, removals, done } = job;
  const translation = translationOf(own);
  if (!translation) return false;
  const ignore = await ignoredBy(job, own, "no-outdated");
  const dropped = findDropped(translation).filter(({ place }) => !place.isIn(ignore));
  let hasPruned = false;
  for (const [doubt, some] of groupBy(dropped, (one) => one.doubt)) {
    const keys = listSome([...new Set(some.map(({ place }) => place.writtenPath.join(".")))]);
    const found = `${own.file.label} has something at ${keys} that the source has dropped.`;
    if (doubt !== undefined)
      done.toDo.push(`${found} Remove or accept it yourself, since ${doubt}.`);
    else if (!options.prune) done.toDo.push(`${found} \`val-locales sync --prune\` removes it.`);
    else {
      prune(translation, some, removals, changes);
      done.pruned.push(`${own.file.label}: ${keys}`);
      hasPruned = true;
    }
  }
  return hasPruned;
}

function link({ changes, done }: Job, own: Edition): boolean {
  // A page that lacks the field is given it with the other keys.
  const urls = linkPages(changes, [own], ({ value }) => value !== undefined);
  if (urls.length > 0) done.linked.push(`${own.file.label}: ${listSome(urls)}`);
  return urls.length > 0;
}

async function fill(job: Job, own: Edition, lead: Edition): Promise<void> {
  const { options, changes, done } = job;
  // With a fallback, an edition holds only what differs.
  if (!own.parts || hasFallback(own)) return;
  const { label } = own.file;
  const translation = translationOf(own) ?? compare(lead, own, own.locale);
  const { gaps, unsure } = gapsOf(translation, await ignoredBy(job, own, "no-missing-keys"));
  const nameOf = ({ place, name }: Gap): string => [...place.path, name || own.locale].join(".");
  const wordless = gapsWithoutText(translation);
  if (nullEntriesOf(own).length > wordless.length)
    done.toDo.push(
      "Fill the entries that are null: in Studio, or with `val-locales export` and `import`.",
    );
  if (options.values) gaps.push(...wordless);
  else if (wordless.length > 0)
    done.toDo.push(
      `${label} has null at ${listSome(wordless.map(nameOf))}. \`val-locales sync --values\` copies the source's values there.`,
    );

  const unfilled = fillGaps(changes, translation, gaps);
  const filled = gaps.filter((gap) => !unfilled.includes(gap));
  if (filled.length > 0) done.added.push(`${label}: ${listSome(filled.map(nameOf))}`);
  if (unfilled.length > 0)
    done.toDo.push(
      `Add ${listSome(unfilled.map(nameOf))} to ${label}: they hold code, or have no clear place.`,
    );
  if (unsure.length > 0)
    done.toDo.push(
      `Copy to ${label} what it lacks of ${listSome(unsure)}: it has pages under other slugs, so it is not clear which, or another page has taken the slug. Give its pages a translationOf, or accept them as its own.`,
    );
}

async function copyValues(job: Job, own: Edition): Promise<void> {
  const { options, changes, done } = job;
  const translation = translationOf(own);
  const copies = translation
    ? valueCopies(translation, await ignoredBy(job, own, "no-outdated"))
    : [];
  const { label, path } = own.file;
  const groups = groupBy(copies, ({ copy }) => (typeof copy === "string" ? copy : copy.facts));
  for (const [facts, some] of groups) {
    const keys = listSome([...new Set(some.map(({ key }) => key))]);
    const found = `${label} has the source's old value at ${keys}.`;
    if (typeof facts === "string")
      done.toDo.push(`${found} Update or accept it yourself, since ${facts}.`);
    else if (!options.values)
      done.toDo.push(`${found} \`val-locales sync --values\` copies the new one.`);
    else {
      changes.edit(
        facts,
        some.flatMap(({ copy }) => (typeof copy === "string" ? [] : copy.edit)),
      );
      changes.noteModule(path);
      done.values.push(`${label}: ${keys}`);
    }
  }
}

async function ignoredBy({ site }: Job, own: Edition, rule: string): Promise<string[]> {
  return optionsOf(await site.configFor(own.file.path), rule).ignore ?? [];
}
