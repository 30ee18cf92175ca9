// Gives each locale its own copy of a `c.json` file, and makes the links in it right.
import { dirname, join } from "node:path";
import { foreignLink, isSwitch, linksOf, relinked } from "../../analysis/pages/links.js";
import { foreignItems } from "../../analysis/references/foreign-items.js";
import { JSON_PREFIX } from "../../module/content/entries.js";
import type { TypedString } from "../../module/content/typed-strings.js";
import { type Edit, editString } from "../../module/edit/strings.js";
import { contains } from "../../module/syntax/expr.js";
import type { FileFacts } from "../../module/syntax/facts.js";
import { namesLocale } from "../../names/fallbacks.js";
import { addTo } from "../../names/lists.js";
import { languageOf, writeLike } from "../../names/locales.js";
import { isRelative, pathBelow, relativeSpecifier } from "../../names/paths.js";
import type { Edition } from "../../project/edition.js";
import { editionsIn, localesOfFamily, sharedEntries } from "../../project/editions.js";
import { type EntryFile, entryPath, readEntry } from "../../project/entries.js";
import { failIfUnreadable } from "../problems.js";
import type { Site } from "../site.js";
import { type Changes, WHOLE_FILE } from "./changes.js";

/** For the entries in the fresh parts of a module that still name another locale's file. */
export async function copyEntryFiles(site: Site, changes: Changes, path: string): Promise<void> {
  if (!changes.draft.overlay.read(path)?.text.includes(".json")) return;
  const module = await site.file(path, changes.draft);
  if (!module.isModule()) return;
  const spans = changes.fresh.get(path) ?? [];
  const edits: Edit[] = [];
  for (const edition of editionsIn(module)) {
    for (const entry of sharedEntries(
      edition,
      ({ file }) => changes.fresh.get(path) === WHOLE_FILE && !changes.fresh.has(file.path),
    )) {
      if (!spans.some((span) => contains(span, entry.specifier))) continue;
      const specifier = ownSpecifier(entry, entry.owner, edition);
      const target = entryPath(module, { ...entry.specifier, value: specifier });
      const read = readEntry(module, entry.path);
      if ("cause" in read) failIfUnreadable(module.project.file(entry.path));
      edits.push(editString(module.facts, entry.specifier, specifier));
      // Never overwrite an existing file: it is someone's translation.
      if ("cause" in read || module.project.disk.isFile(target)) continue;
      changes.create(target, read.facts.text.slice(JSON_PREFIX.length), entry.path);
      changes.fresh.set(target, WHOLE_FILE);
    }
  }
  if (edits.length > 0) changes.edit(module.facts, edits);
}

/** No rule fixes a JSON file, so the fresh links and references in one are fixed here. */
export async function relinkEntries(site: Site, changes: Changes, path: string): Promise<void> {
  const editsByFile = new Map<FileFacts, Edit[]>();
  const fixString = ({ node, entry }: TypedString, value: string | undefined): void => {
    const isFresh =
      entry && changes.fresh.get(entry.facts.path)?.some((span) => contains(span, node));
    if (isFresh && value !== undefined)
      addTo(editsByFile, entry.facts, editString(entry.facts, node, value));
  };
  for (const edition of editionsIn(await site.file(path, changes.draft))) {
    for (const link of linksOf(edition).filter(({ entry }) => entry)) {
      const { locale = "", samePage } = foreignLink(edition, link.url) ?? {};
      if (samePage && !isSwitch(link, locale, edition.file.project))
        fixString(link, relinked(link, samePage));
    }
    for (const { string, counterpart } of foreignItems(edition)) fixString(string, counterpart);
  }
  for (const [facts, edits] of editsByFile) changes.edit(facts, edits);
}

/** Swaps the locale in the file's path. A path with no locale gets one, unless the copy is in another folder. */
function ownSpecifier({ specifier, path }: EntryFile, owner: Edition, edition: Edition): string {
  const { locale, file } = edition;
  const [ownersFolder, folder] = [dirname(owner.file.path), dirname(file.path)];
  const beside = ownersFolder === folder ? undefined : pathBelow(ownersFolder, path);
  const asWritten = isRelative(specifier.value) ? specifier.value : relativeSpecifier(folder, path);
  const written =
    beside === undefined ? asWritten : relativeSpecifier(folder, join(folder, beside));
  const parts = written.split(/(?=[./])|(?<=[./])/);
  const at = parts.findLastIndex((part) => namesLocale(part, owner.locale));
  const example = parts[at];
  if (example === undefined) {
    return beside === undefined
      ? written.replace(/(?:\.val)?\.json$|$/, (ending) => `.${locale}${ending}`)
      : written;
  }
  const isLanguageFree =
    localesOfFamily(edition).filter((other) => languageOf(other) === languageOf(locale)).length ===
    1;
  return parts.with(at, isLanguageFree ? writeLike(locale, example) : locale).join("");
}
