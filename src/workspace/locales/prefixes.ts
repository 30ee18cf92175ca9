// The two places outside the maps where a site that was split lists the prefixes of its locales.
import { join } from "node:path";
import { localeFolderOf, prefixOf } from "../../analysis/pages/locale-route.js";
import { routesOfSite, type SiteUrl } from "../../analysis/pages/url-table.js";
import { keysOf } from "../../module/content/keys.js";
import { insertItems, removeItem } from "../../module/edit/lists.js";
import { applyEdits, quote, quoteMarkOf } from "../../module/edit/strings.js";
import type { Expr } from "../../module/syntax/expr.js";
import type { FileFacts } from "../../module/syntax/facts.js";
import { isIdentifier } from "../../names/identifiers.js";
import { languageOf, sameLocale, uniqueLocales } from "../../names/locales.js";
import type { Project } from "../../project/project.js";
import type { Site } from "../site.js";
import type { Changes } from "../draft/changes.js";
import type { Plan } from "./plan.js";

/** In a pattern of `next.config` that begins with a parameter, this keeps the locales' own URLs out. */
export function localesException(segments: readonly string[]): string {
  return `(?!(?:${segments.join("|")})(?:/|$))`;
}

/** A pattern with this parameter holds under each locale, as in `/:valLocale(en|fr)/admin`. */
export const LOCALE_PARAMETER = "valLocale";
const PARAMETER = new RegExp(`(?<=:${LOCALE_PARAMETER}\\()[\\w|-]+`, "g");
const EXCEPTION = /\(\?!\(\?:([\w|-]+)\)\(\?:\/\|\$\)\)/g;

export function nextConfigOf({ root = "", disk }: Project): string | undefined {
  return ["js", "mjs", "ts", "mts", "cjs"]
    .map((extension) => join(root, `next.config.${extension}`))
    .find((path) => disk.isFile(path));
}

/** The config's code, without the lines that are commented out. */
export function nextConfigText(project: Project): string {
  return project.file(nextConfigOf(project) ?? "").facts?.text.replace(/^\s*\/\/.*/gm, "") ?? "";
}

export function isStaticExport(project: Project): boolean {
  return /\boutput["']?\s*:\s*["']export["']/.test(nextConfigText(project));
}

/** A static site's redirects are at its host, where no command can extend them. */
export function hostRulesDue(project: Project, { added, siteLocales }: Plan): string[] {
  if (added.length === 0 || !isStaticExport(project)) return [];
  const isAtTop = ({ route: [first, second] }: SiteUrl): boolean =>
    first?.kind === "parameter" && second !== undefined && second.kind !== "static";
  if (localeFolderOf(project) === undefined || !routesOfSite(project).some(isAtTop)) return [];
  const locales = uniqueLocales([...siteLocales, ...added]);
  const exception = localesException(locales.map((locale) => prefixOf(project, locale, locales)));
  return [
    `If your host redirects URLs without a locale, its rule must now leave out the new prefix too: ${exception}`,
  ];
}

export function extendPrefixes(site: Site, changes: Changes, { added, siteLocales }: Plan): void {
  const project = site.project(changes.draft);
  if (localeFolderOf(project) === undefined) return;
  const prefixes = added.map(
    (locale) => [locale, prefixOf(project, locale, [...siteLocales, ...added])] as const,
  );

  changePrefixes(project, changes, (listed) => [
    ...new Set([...listed, ...prefixes.map(([, prefix]) => prefix).filter(Boolean)]),
  ]);

  const { helpers, table } = segmentsTableOf(project);
  if (!helpers || table?.kind !== "object") return;
  const mark = quoteMarkOf(helpers);
  const items = prefixes
    .filter(
      ([locale, prefix]) => prefix !== languageOf(locale) && !keysOf(table).properties.has(locale),
    )
    .map(([locale, prefix]) => ({
      code: `${isIdentifier(locale) ? locale : quote(locale, mark)}: ${quote(prefix, mark)}`,
      indent: "",
    }));
  const edits =
    items.length > 0 ? insertItems(helpers.text, table, table.entries.at(-1), items) : undefined;
  if (edits) changes.replace(helpers.path, applyEdits(helpers.text, edits));
}

/** `locales` are all that the site has had. */
export function removePrefix(
  site: Site,
  changes: Changes,
  locale: string,
  locales: string[],
): void {
  const project = site.project();
  if (localeFolderOf(project) === undefined) return;
  const prefix = prefixOf(project, locale, locales);
  changePrefixes(project, changes, (listed) => listed.filter((other) => other !== prefix));

  const { helpers, table } = segmentsTableOf(site.project(changes.draft));
  const entries = table?.kind === "object" ? [...keysOf(table).properties.values()] : [];
  const entry = entries.find(({ key }) => sameLocale(key.value, locale));
  if (helpers && entry) changes.edit(helpers, [removeItem(helpers.text, entry)]);
}

function changePrefixes(
  project: Project,
  changes: Changes,
  change: (listed: string[]) => string[],
): void {
  const config = project.file(nextConfigOf(project) ?? "").facts;
  const text = config?.text
    .replace(EXCEPTION, (_, listed: string) => localesException(change(listed.split("|"))))
    .replace(PARAMETER, (listed) => change(listed.split("|")).join("|"));
  if (config && text !== undefined && text !== config.text) changes.replace(config.path, text);
}

function segmentsTableOf(project: Project): {
  helpers: FileFacts | undefined;
  table: Expr | undefined;
} {
  const helpers = helpersOf(project);
  return { helpers, table: helpers?.bindings.get("SEGMENTS") };
}

/** The file `val.locales` that `split` has written. */
export function helpersOf(project: Project): FileFacts | undefined {
  return ["ts", "js"]
    .map((extension) => project.file(join(project.root ?? "", `val.locales.${extension}`)).facts)
    .find(Boolean);
}
