// The table of locales in the code that `split` and `alternates` write.
import { join } from "node:path";
import { localeFolderOf, prefixOf } from "../../analysis/pages/locale-route.js";
import { textOf } from "../../module/content/keys.js";
import { fieldIn } from "../../module/content/rich-text.js";
import { insertItems, removeItem } from "../../module/edit/lists.js";
import { quote, quoteMarkOf } from "../../module/edit/strings.js";
import type { ArrayExpr, Expr } from "../../module/syntax/expr.js";
import type { FileFacts } from "../../module/syntax/facts.js";
import { withoutExtension } from "../../names/paths.js";
import {
  canonicalTag,
  isRealLocale,
  isRightToLeft,
  languageOf,
  sameLocale,
  uniqueLocales,
} from "../../names/locales.js";
import { foldersBelow } from "../../project/disk/walk.js";
import type { Project } from "../../project/project.js";
import type { Changes } from "../draft/changes.js";
import type { Site } from "../site.js";
import type { Plan } from "./plan.js";

const NAME = "LOCALES";

/** From each locale and its prefix, the source first. */
export function localeTable(prefixes: readonly (readonly [string, string])[]): string {
  const locales = prefixes.map(([locale]) => locale);
  return `/** The source comes first. A segment is what a locale's URLs begin with. */
export const ${NAME} = [
${prefixes.map(([locale, prefix]) => `  ${rowOf(locale, prefix, locales, '"')},\n`).join("")}];
`;
}

function rowOf(locale: string, segment: string, all: readonly string[], mark: string): string {
  const tag = isRealLocale(locale) ? canonicalTag(locale) : undefined;
  const isShared = all.some(
    (other) => other !== locale && languageOf(other) === languageOf(locale),
  );
  const name =
    tag && new Intl.DisplayNames(tag, { type: "language" }).of(isShared ? tag : languageOf(locale));
  const row = {
    locale,
    segment,
    tag: tag ?? "und",
    name: name?.replace(/^\p{Ll}/u, (first) => first.toLocaleUpperCase(tag)) ?? locale,
    dir: isRightToLeft(locale) ? "rtl" : "ltr",
  };
  return `{ ${Object.entries(row)
    .map(([key, value]) => `${key}: ${quote(value, mark)}`)
    .join(", ")} }`;
}

export function localeTableOf(
  project: Project,
): { facts: FileFacts; table: ArrayExpr } | undefined {
  for (const name of ["locales.ts", "locales.js", "alternates.ts", "alternates.js"]) {
    const { facts } = project.file(join(project.root ?? "", `val.${name}`));
    const table = facts?.bindings.get(NAME);
    if (facts && table?.kind === "array" && table.items.every(localeIn)) return { facts, table };
  }
  return undefined;
}

function localeIn(row: Expr): string | undefined {
  return textOf(fieldIn(row, "locale"));
}

/** Gives what is left to do. */
export function extendTable(site: Site, changes: Changes, { added, siteLocales }: Plan): string[] {
  const project = site.project(changes.draft);
  const { facts, table } = localeTableOf(project) ?? {};
  if (facts && table) {
    const all = uniqueLocales([...siteLocales, ...added]);
    const items = added
      .filter((locale) => !table.items.some((row) => sameLocale(localeIn(row), locale)))
      .map((locale) => ({
        code: rowOf(locale, prefixOf(project, locale, all), all, quoteMarkOf(facts)),
        indent: "",
      }));
    const edits =
      items.length > 0 ? insertItems(facts.text, table, table.items.at(-1), items) : undefined;
    if (edits) changes.edit(facts, edits);
  }
  return added
    .filter((locale) => isRightToLeft(locale) && !hasDirection(project))
    .map(
      (locale) =>
        `${locale} runs from right to left. In your layout, give <html> dir="rtl" for it.`,
    );
}

function hasDirection(project: Project): boolean {
  const { disk } = project;
  const top = localeFolderOf(project);
  return [...foldersBelow(top === undefined ? [] : [top], disk)].some((folder) =>
    [...disk.list(folder).files].some((name) => {
      const read = withoutExtension(name) === "layout" ? disk.read(join(folder, name)) : {};
      return "text" in read && /\bdir=(?:\{|["']rtl)/.test(String(read.text));
    }),
  );
}

export function removeFromTable(site: Site, changes: Changes, locale: string): void {
  const { facts, table } = localeTableOf(site.project(changes.draft)) ?? {};
  const row = table?.items.find((other) => sameLocale(localeIn(other), locale));
  if (facts && row) changes.edit(facts, [removeItem(facts.text, row)]);
}
