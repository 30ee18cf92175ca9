// Gives a new locale its own copy of each `c.json` file.
import { foreignLink, linksAmong, relinked } from "../../analysis/pages/links.js";
import { JSON_PREFIX } from "../../module/content/entries.js";
import { type Edit, applyEdits, editString } from "../../module/edit/strings.js";
import { type Span, contains } from "../../module/syntax/expr.js";
import { namesLocale } from "../../names/fallbacks.js";
import { languageOf, writeLike } from "../../names/locales.js";
import { isRelative, relativeSpecifier } from "../../names/paths.js";
import { type EntryFile, entryPath, entryStrings, sharedEntries } from "../../project/entries.js";
import { localeOf } from "../../project/family-locales.js";
import { wholeOf } from "../../project/layouts/files.js";
import type { LocaleModule } from "../../project/val-file.js";
import type { Changes } from "../changes/changes.js";
import { failIfUnreadable } from "../problems.js";
import type { Site } from "../site.js";

/** For the entries in the fresh parts of a module that still name another locale's file. */
export async function copyEntryFiles(
  site: Site,
  changes: Changes,
  path: string,
  fresh: Span[],
): Promise<void> {
  if (!changes.draft.overlay.read(path)?.text.includes(".json")) return;
  const module = await site.file(path, changes.draft);
  if (!module.isLocaleModule()) return;
  const edits: Edit[] = [];
  for (const entry of sharedEntries(module).filter(({ specifier }) =>
    fresh.some((span) => contains(span, specifier)),
  )) {
    const specifier = ownSpecifier(entry, localeOf(entry.owner) ?? "", module);
    const target = entryPath(module, { ...entry.specifier, value: specifier });
    const read = entryStrings(module, entry);
    if (!read) failIfUnreadable(module.project.file(entry.path));
    edits.push(editString(module.facts, entry.specifier, specifier));
    // A file that is there is someone's translation.
    if (!read || module.project.disk.isFile(target)) continue;

    const links = linksAmong(read.strings).flatMap((link) => {
      const samePage = foreignLink(wholeOf(module), link.url)?.samePage;
      return samePage ? editString(read.facts, link.node, relinked(link, samePage)) : [];
    });
    changes.create(
      target,
      applyEdits(read.facts.text, links).slice(JSON_PREFIX.length),
      entry.path,
    );
  }
  changes.replace(path, applyEdits(module.facts.text, edits));
}

/** The source's locale in the path becomes the new one. Where it has none, the file's name gets it. */
function ownSpecifier(
  { specifier, path }: EntryFile,
  from: string,
  { locale, family }: LocaleModule,
): string {
  const isLanguageFree =
    family.locales.filter((other) => languageOf(other) === languageOf(locale)).length === 1;
  const written = isRelative(specifier.value)
    ? specifier.value
    : relativeSpecifier(family.folder, path);
  const parts = written.split(/(?=[./])|(?<=[./])/);
  const at = parts.findLastIndex((part) => namesLocale(part, from));
  const example = parts[at];
  if (example === undefined)
    return written.replace(/(?:\.val)?\.json$|$/, (ending) => `.${locale}${ending}`);
  return parts.with(at, isLanguageFree ? writeLike(locale, example) : locale).join("");
}
