import { relativeSpecifier } from "../../names/paths.js";
import { type Item, insertItems, itemAt } from "../../module/edit/lists.js";
import { type Edit, applyEdits, quote, quoteMarkOf } from "../../module/edit/strings.js";
import type { ModuleEntry } from "../../module/module-list.js";
import { modulesOf } from "../../project/family-locales.js";
import { specifierFor } from "../../analysis/references/redirect.js";
import { entryFor, moduleListIn } from "../../project/registry.js";
import type { ReadFile, ValFile } from "../../project/val-file.js";

/**
 * The text of `val.modules` with an entry for each file; undefined if its list is computed.
 * Each follows its family's last entry, so the first locale there, the default source, stays first.
 */
export function register(valModules: ReadFile, files: ValFile[]): string | undefined {
  const { facts } = valModules;
  const list = moduleListIn(facts);
  if (!list) return undefined;

  const itemsAfter = new Map<ModuleEntry | undefined, Item[]>();
  for (const file of files.filter((candidate) => !entryFor(candidate, facts))) {
    const siblings = modulesOf(file.family).flatMap((sibling) => entryFor(sibling, facts) ?? []);
    const previous = siblings.sort((a, b) => a.start - b.start).at(-1) ?? list.entries.at(-1);
    itemsAfter.set(previous, [
      ...(itemsAfter.get(previous) ?? []),
      entryLike(previous, file, valModules),
    ]);
  }

  const edits: Edit[] = [];
  for (const [previous, items] of itemsAfter) {
    const inserted = insertItems(facts.text, list.array, previous, items);
    if (!inserted) return undefined;
    edits.push(...inserted);
  }
  return applyEdits(facts.text, edits);
}

function entryLike(example: ModuleEntry | undefined, file: ValFile, valModules: ReadFile): Item {
  const { facts } = valModules;
  if (!example) {
    const specifier = quote(
      relativeSpecifier(valModules.family.folder, file.path),
      quoteMarkOf(facts),
    );
    return { code: `{ def: () => import(${specifier}) }`, indent: "" };
  }
  const { start, end, value } = example.specifier;
  const specifier = quote(specifierFor(valModules, file, value), facts.text.charAt(start));
  const code =
    facts.text.slice(example.start, start) + specifier + facts.text.slice(end, example.end);
  return { ...itemAt(facts.text, example), code };
}
