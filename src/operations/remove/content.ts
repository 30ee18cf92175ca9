// Takes out one locale's content: its files, or its entries, pages and items in a module that holds all.
import { isNamed } from "../../module/content/keys.js";
import type { Part } from "../../module/content/parts.js";
import type { Span } from "../../module/syntax/expr.js";
import { lineAt } from "../../module/syntax/lines.js";
import { namesLocale } from "../../names/fallbacks.js";
import { isValFile } from "../../names/file-names.js";
import { sameLocale } from "../../names/locales.js";
import type { Edition } from "../../project/edition.js";
import { editionsOf, sharedEntries } from "../../project/editions.js";
import { entryFilesIn, readEntry } from "../../project/entries.js";
import type { ValFile } from "../../project/val-file.js";
import type { Changes } from "../../workspace/draft/changes.js";
import type { Removals } from "../../workspace/draft/removals.js";
import { CommandError } from "../../workspace/errors.js";
import { textsIn } from "../../workspace/git.js";
import { selfPathOf } from "../../workspace/locales/self-file.js";
import { failIfUnreadable } from "../../workspace/problems.js";
import type { Site } from "../../workspace/site.js";

/** Gives the modules that go, and the site's locales. */
export async function removeContent(
  site: Site,
  locale: string,
  changes: Changes,
  removals: Removals,
): Promise<{ modules: Set<string>; locales: string[]; toDo: string[] }> {
  const [modules, locales, toDo] = [new Set<string>(), new Set<string>(), new Array<string>()];
  for (const path of site.withProgress("Removing", site.scripts().filter(isValFile))) {
    const file = await site.file(path);
    const editions = editionsOf(file);
    for (const name of editions?.locales ?? []) locales.add(name);
    const own = editions?.for(locale);
    if (own?.file !== file || (await site.isLeftOut(file))) continue;
    if (own === editions?.source && editions.locales.length > 0)
      throw new CommandError(
        `${locale} is the source of ${file.label}, which the other locales are translated from. To remove it, first name another in the setting sourceLocale. Nothing was changed.`,
      );
    failIfUnreadable(file);

    // What the source has too is no loss.
    const inSource = textsOf(editions?.source);
    const isElsewhere = (hash: string, text: string): boolean =>
      inSource.has(hash) || namesLocale(text, locale);
    const shared = new Set(sharedEntries(own).map((entry) => entry.path));
    for (const entryFile of entryFilesIn(own)) {
      const entry = readEntry(file, entryFile.path);
      if ("cause" in entry || shared.has(entryFile.path)) continue;
      removals.losing(entry.facts, entry.content, isElsewhere);
      changes.remove(entryFile.path);
    }
    for (const part of own.parts ?? []) {
      const facts = part.at?.entry?.own ?? file.facts;
      if (!facts || !part.content) continue;
      const spans = file.locale === undefined ? spansOf(part, file) : [];
      if (spans) removals.losing(facts, part.content, isElsewhere);
      else
        toDo.push(
          `${site.label(facts.path)}:${String(lineAt(facts.text, part.content.start))}: This item is in ${locale}, and its field cannot be left out.`,
        );
      for (const span of spans ?? []) removals.item(facts, span);
    }
    removals.apply();
    if (!sameLocale(file.locale, locale)) continue;
    modules.add(file.path);
    const self = file.project.file(selfPathOf(path));
    for (const gone of self.isRead() && !self.definition ? [path, self.path] : [path])
      changes.remove(gone);
  }
  return { modules, locales: [...locales], toDo };
}

function textsOf(source: Edition | undefined): Map<string, string> {
  const texts = new Map<string, string>();
  for (const { content } of source?.parts ?? []) if (content) textsIn(content, texts);
  for (const { path } of source ? entryFilesIn(source) : []) {
    const entry = source && readEntry(source.file, path);
    if (entry && "content" in entry) textsIn(entry.content, texts);
  }
  return texts;
}

/** Undefined for an item with a locale field that is neither in a list nor in the module's record. */
function spansOf({ inRecord, content, at }: Part, { schema }: ValFile): Span[] | undefined {
  if (inRecord) return inRecord.property ? [inRecord.property] : [];
  if (content?.kind === "object" && content.partOf) return content.entries.filter(isNamed);
  if (content && typeof at?.step === "number") return [content];
  return at?.depth === 1 && schema.kind === "record" && at.key?.own ? [at.key.own] : undefined;
}
