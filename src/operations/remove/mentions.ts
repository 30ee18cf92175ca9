// Takes out what names a locale: imports of its modules, Val's settings and locale enums.
import { type ModuleUse, moduleUsesIn } from "../../analysis/app-code/choices.js";
import { mayImportValFile } from "../../analysis/app-code/module-imports.js";
import { declaredTagsIn } from "../../analysis/references/tags.js";
import { keysOf, textOf } from "../../module/content/keys.js";
import { fieldIn } from "../../module/content/rich-text.js";
import { removeSpan } from "../../module/edit/layout.js";
import { localeEnumsIn } from "../../module/schema/locale-enums.js";
import type { Expr, NamedProperty } from "../../module/syntax/expr.js";
import { lineAt } from "../../module/syntax/lines.js";
import { type Node, spanOf } from "../../module/syntax/nodes.js";
import { isValModules } from "../../names/file-names.js";
import { groupBy } from "../../names/lists.js";
import { sameLocale } from "../../names/locales.js";
import { Disk } from "../../project/disk/disk.js";
import { moduleListIn } from "../../project/registry.js";
import type { ReadFile } from "../../project/val-file.js";
import type { Changes } from "../../workspace/draft/changes.js";
import type { Removals } from "../../workspace/draft/removals.js";
import type { Site } from "../../workspace/site.js";

/** From `val.modules` and the app's maps. Gives the imports that a person must see to. */
export async function removeImports(
  site: Site,
  modules: ReadonlySet<string>,
  changes: Changes,
  removals: Removals,
): Promise<string[]> {
  const toDo: string[] = [];
  for (const path of site.withProgress("Reading the app", modules.size > 0 ? site.scripts() : [])) {
    const read = new Disk(changes.draft.overlay).read(path);
    if ("cause" in read || !mayImportValFile(read.text)) continue;
    // Without the draft, where the modules are gone.
    const file = await site.file(path);
    if (!file.isRead()) continue;
    const { facts, project } = file;
    const isGone = (specifier: string): boolean =>
      modules.has(project.imported(specifier, facts)?.path ?? "");
    const list = isValModules(path) ? moduleListIn(facts) : undefined;
    for (const entry of list?.entries ?? [])
      if (isGone(entry.specifier.value)) removals.item(facts, entry);
    const specifiers = [
      ...facts.imports.map(({ specifier }) => specifier.value),
      ...facts.dynamicImports,
    ];
    const gone = list ? [] : specifiers.filter(isGone);
    const removed =
      gone.length > 0 && facts.text === read.text ? removeUses(file, modules, removals) : [];
    for (const specifier of new Set(gone))
      if (countOf(specifier, removed) < countOf(specifier, gone))
        toDo.push(
          `${file.label}: Remove the import of ${specifier} and its uses. That module is gone.`,
        );
    removals.apply();
  }
  return toDo;
}

function countOf(specifier: string, among: string[]): number {
  return among.filter((other) => other === specifier).length;
}

/** Gives the specifiers of the imports that are removed. */
function removeUses(file: ReadFile, modules: ReadonlySet<string>, removals: Removals): string[] {
  const { facts } = file;
  const tree = file.project.treeOf(facts);
  const entryOf = ({ node, branch, from }: ModuleUse): Node | undefined => {
    const parent = tree.parentOf(node);
    if (!branch) return parent?.type === "ArrayExpression" ? node : undefined;
    const isListed = ["ObjectExpression", "ArrayExpression"].includes(branch.choice.type);
    // Another locale may fall back to this module.
    const isOwn = branch.locales.some((locale) => sameLocale(locale, from.locale));
    return isListed && isOwn ? branch.node : undefined;
  };
  const uses = moduleUsesIn(file).filter(({ from }) => modules.has(from.module.path));
  return [...groupBy(uses, ({ from }) => from)].flatMap(([{ statement, specifier }, some]) => {
    const entries = some.flatMap((use) => entryOf(use) ?? []);
    const isAlone = !statement || ("specifiers" in statement && statement.specifiers.length === 1);
    if (entries.length < some.length || !isAlone) return [];
    for (const entry of entries) removals.item(facts, spanOf(entry));
    if (statement) removals.edit(facts, removeSpan(facts.text, spanOf(statement)));
    return specifier.value;
  });
}

/** Gives the enums that a person must see to. */
export function removeDeclarations(
  site: Site,
  locale: string,
  changes: Changes,
  removals: Removals,
): string[] {
  const isIt = (node: Expr | undefined): boolean => sameLocale(textOf(node), locale);
  const propertiesOf = (node: Expr | undefined): NamedProperty[] =>
    node?.kind === "object" ? [...keysOf(node).properties.values()] : [];
  const settings = site.project(changes.draft).valSettings?.file;
  if (settings) {
    const notes = fieldIn(fieldIn(settings.definition.content, "assistant"), "translation");
    const tags = declaredTagsIn(settings)?.items.filter(isIt) ?? [];
    for (const span of [...tags, ...propertiesOf(notes).filter(({ key }) => isIt(key))])
      removals.item(settings.facts, span);
    removals.apply();
  }

  const toDo: string[] = [];
  for (const path of site.scripts()) {
    const read = new Disk(changes.draft.overlay).read(path);
    if ("cause" in read || !/\.\s*locales\s*\(/.test(read.text)) continue;
    const { facts } = site.project(changes.draft).file(path);
    if (!facts) continue;
    for (const { values, map, tags } of localeEnumsIn(facts)) {
      if (!tags.some(isIt)) continue;
      const entry = propertiesOf(map).find(({ value }) => isIt(value));
      const value = values.args.find((arg) => textOf(arg) === entry?.key.value);
      if (entry && value && values.args.length > 1)
        for (const span of [entry, value]) removals.item(facts, span);
      else
        toDo.push(
          `${site.label(path)}:${String(lineAt(facts.text, values.start))}: Take ${locale} out of this enum.`,
        );
    }
    removals.apply();
  }
  return toDo;
}

/** The code that still has the locale's full name, such as the ESLint config. */
export function mentionsOf(site: Site, { draft }: Changes, locale: string): string[] {
  const name = locale.replace(/[^a-z\d]/gi, "[-_]");
  const pattern = new RegExp(`["'\`]${name}["'\`]|\\b${name}\\s*:`, "i");
  return site.scripts().flatMap((path) => {
    const read = new Disk(draft.overlay).read(path);
    const found = "text" in read ? pattern.exec(read.text) : null;
    if (!found) return [];
    return `${site.label(path)}:${String(lineAt(found.input, found.index))}: This still names ${locale}.`;
  });
}
