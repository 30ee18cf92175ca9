import { missingEntriesIn } from "../../analysis/translations/missing-entries.js";
import { lineAt } from "../../module/syntax/lines.js";
import { isValFile } from "../../names/file-names.js";
import { groupBy } from "../../names/lists.js";
import { uniqueLocales } from "../../names/locales.js";
import { Disk } from "../../project/disk/disk.js";
import { hasScopes } from "../../project/scopes.js";
import type { Site } from "../site.js";
import type { Changes } from "./changes.js";

// Gives each locale record the entries that Val demands of it.

/** Adds `null` for the wanted locales. Gives the modules that got some, and what is left to do. */
export async function addNullEntries(
  site: Site,
  changes: Changes,
  isWanted: (locale: string) => boolean,
): Promise<{ added: string[]; toDo: string[] }> {
  const [added, toDo] = [new Array<string>(), new Array<string>()];
  const paths = [...site.scripts(), ...changes.paths(true)].filter(isValFile);
  if (!mayHaveRecords(site, changes)) return { added, toDo };
  for (const path of site.withProgress("Reading", paths)) {
    const module = await site.file(path, changes.draft);
    if (!module.isModule() || !hasScopes(module) || (await site.isLeftOut(module))) continue;
    const missing = missingEntriesIn(module, isWanted);
    for (const [facts, inFile] of groupBy(missing, (entries) => entries.facts)) {
      const edits = inFile.flatMap((entries) => entries.edits ?? []);
      if (edits.length > 0) changes.edit(facts, edits);
    }
    const locales = uniqueLocales(
      missing.flatMap((entries) => (entries.edits ? entries.locales : [])),
    );
    if (locales.length > 0) added.push(`${module.label}: null for ${locales.join(", ")}`);
    for (const { facts, record, locales: lacking } of missing.filter(({ edits }) => !edits)) {
      const line = String(lineAt(facts.text, record.node.start));
      toDo.push(`${site.label(facts.path)}:${line}: Add ${lacking.join(", ")} to this record.`);
    }
  }
  return { added, toDo };
}

/** Most sites have none, and their schemas need not be worked out. */
function mayHaveRecords(site: Site, { draft }: Changes): boolean {
  const disk = new Disk(draft.overlay);
  return (
    site.project().valSettings !== undefined ||
    site.scripts().some((path) => {
      const read = disk.read(path);
      return "text" in read && /\.\s*locales?\s*\(/.test(read.text);
    })
  );
}
