import { findLocale } from "../../names/locales.js";
import { Changes, type FileChanges } from "../../workspace/draft/changes.js";
import { formatWithPrettier } from "../../workspace/draft/prettier.js";
import { Removals } from "../../workspace/draft/removals.js";
import { CommandError } from "../../workspace/errors.js";
import { removePrefix } from "../../workspace/locales/prefixes.js";
import { removeFromTable } from "../../workspace/locales/table.js";
import { changeSite } from "../../workspace/open.js";
import type { WriteOptions } from "../../workspace/options.js";
import type { Site } from "../../workspace/site.js";
import { removeContent } from "./content.js";
import { mentionsOf, removeDeclarations, removeImports } from "./mentions.js";
import { removeRecords } from "./records.js";

export interface RemoveOptions extends WriteOptions {
  locale: string;
  /** Delete also texts that git does not have. */
  force?: boolean | undefined;
}

export interface RemoveResult extends FileChanges {
  locale: string;
  toDo: string[];
}

export function remove(options: RemoveOptions): Promise<RemoveResult> {
  return changeSite(options, (site) => removeFrom(site, options));
}

async function removeFrom(site: Site, { locale, force }: RemoveOptions): Promise<RemoveResult> {
  const changes = new Changes(site);
  const removals = new Removals(site, changes);
  const { modules, locales, toDo } = await removeContent(site, locale, changes, removals);
  const known = [...locales, ...site.project().declaredNames];
  if (findLocale(known, locale) === undefined)
    throw new CommandError(
      `This site has no locale ${locale}. It has ${[...new Set(known)].join(", ") || "none"}.`,
    );
  if (!force) removals.failIfUnsaved();

  toDo.push(...(await removeImports(site, modules, changes, removals)));
  toDo.push(...removeDeclarations(site, locale, changes, removals));
  removePrefix(site, changes, locale, locales);
  removeFromTable(site, changes, locale);
  removeRecords(site, changes, locale);
  toDo.push(...(await formatWithPrettier(site, changes)), ...mentionsOf(site, changes, locale));
  return { ...(await changes.commit()), locale, toDo };
}
