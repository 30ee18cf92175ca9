// Writes the file that pairs the pages when the site runs, and the sitemap.
import { basename, dirname, join } from "node:path";
import {
  ALTERNATES,
  alternatesFileOf,
  isInAlternates,
} from "../../analysis/pages/alternates-file.js";
import { localeFolderOf, prefixOf } from "../../analysis/pages/locale-route.js";
import { appFoldersOf } from "../../analysis/pages/page-search.js";
import { routesOfSite } from "../../analysis/pages/url-table.js";
import { insertLineAfter, lineEndOf } from "../../module/edit/layout.js";
import { insertItems } from "../../module/edit/lists.js";
import { type Edit, quote, quoteMarkOf } from "../../module/edit/strings.js";
import { isTypeScript } from "../../names/file-names.js";
import { freeName, identifierFor } from "../../names/identifiers.js";
import { findLocale, uniqueLocales } from "../../names/locales.js";
import { pathBelow, relativeSpecifier, withExtensionLike } from "../../names/paths.js";
import { formatRoute, routeOf } from "../../names/routes.js";
import type { Edition } from "../../project/edition.js";
import { editionsOf } from "../../project/editions.js";
import type { Project } from "../../project/project.js";
import type { ReadFile } from "../../project/val-file.js";
import { fillTemplate } from "../../text/template.js";
import { listSome } from "../../text/wording.js";
import type { Changes } from "../../workspace/draft/changes.js";
import { helpersOf, nextConfigOf, nextConfigText } from "../../workspace/locales/prefixes.js";
import { localeTable, localeTableOf } from "../../workspace/locales/table.js";
import type { Site } from "../../workspace/site.js";
import { type AlternatesCode, alternatesTemplate, sitemapTemplate } from "./templates.js";

const NO_SITE = "http://localhost:3000";

/** `sources` are those of the families of pages, and `all` those of all families. Gives what is left to do. */
export function writeAlternates(
  site: Site,
  changes: Changes,
  { sources, all, url }: { sources: Edition[]; all: Edition[]; url: string | undefined },
): string[] {
  const project = site.project(changes.draft);
  const { facts: example } = (sources[0] ?? all[0])?.file ?? {};
  const isTyped = isTypeScript(example?.path ?? "");
  const existing = alternatesFileOf(project);
  const path = existing?.path ?? join(site.root, `${ALTERNATES}.${isTyped ? "ts" : "js"}`);
  const specifier = (target: string, from = site.root): string =>
    withExtensionLike(
      relativeSpecifier(from, target),
      example?.imports[0]?.specifier.value ?? "",
      target,
    );
  const create = (to: string, code: string): void => {
    changes.create(
      to,
      fillTemplate(code, isTyped).replaceAll("\n", lineEndOf(example?.text ?? "")),
    );
  };

  const [names, imports, toDo] = [new Set<string>(), new Array<string>(), new Array<string>()];
  const families = sources.flatMap((source) => {
    const { file } = source;
    if (existing && isInAlternates(existing, project.file(file.path).family)) return [];
    const importOf = (target: string, suffix: string): string => {
      const words = routeOf(file.family.base?.modulePath ?? "")?.flatMap((part) =>
        part.kind === "static" ? part.text : [],
      );
      const name = freeName(
        identifierFor(`${words?.at(-1) ?? "top"}-${suffix}`),
        (taken) => names.has(taken) || existing?.facts.bindings.has(taken) === true,
      );
      names.add(name);
      imports.push(`import ${name} from ${JSON.stringify(specifier(target))};`);
      return name;
    };
    const map = ["ts", "js"]
      .map((ending) => join(file.family.folder, `page.locales.${ending}`))
      .find((other) => project.disk.isFile(other));
    if (map !== undefined) return importOf(map, "pages");
    const modules = new Set(editionsOf(file)?.all.map((edition) => edition.file));
    if (modules.size === 1 && file.locale === undefined) return `[${importOf(file.path, "pages")}]`;
    return `{ ${[...modules].map((module) => `${identifierFor(module.locale ?? source.locale)}: ${importOf(module.path, module.locale ?? "pages")}`).join(", ")} }`;
  });

  const plainPages = plainPagesOf(project, sources);
  if (existing) return extend(changes, existing, { imports, families, plainPages }, url);

  const table = tableFor(project, changes, [...sources, ...all]);
  if ("path" in table)
    imports.unshift(`import { LOCALES } from ${JSON.stringify(specifier(table.path))};`);
  const manifest = project.disk.read(join(site.root, "package.json"));
  const hasOnlyNext =
    "text" in manifest &&
    manifest.text.includes('"@valbuild/next"') &&
    !manifest.text.includes('"@valbuild/core"');
  const config = nextConfigText(project);
  create(
    path,
    alternatesTemplate({
      imports,
      val: hasOnlyNext ? "@valbuild/next" : "@valbuild/core",
      table: "code" in table ? table.code : "",
      families,
      plainPages,
      site: (
        url ?? NO_SITE + (/\bbasePath["']?\s*:\s*["']([^"']*)/.exec(config)?.[1] ?? "")
      ).replace(/\/$/, ""),
      hasTrailingSlash: /\btrailingSlash["']?\s*:\s*true/.test(config),
    }),
  );
  if (url === undefined)
    toDo.push(`Put the site's address in ${basename(path)}, or in the variable SITE_URL.`);

  const [app = ""] = appFoldersOf(project);
  const sitemap = routesOfSite(project).find(({ route }) =>
    /^\/sitemap(?:\.xml$|\/)/.test(formatRoute(route)),
  )?.path;
  if (sitemap === undefined && !project.disk.isFile(join(site.root, "public/sitemap.xml"))) {
    create(join(app, `sitemap.${isTyped ? "ts" : "js"}`), sitemapTemplate(specifier(path, app)));
    exemptSitemap(project, changes);
  } else
    toDo.push(
      `Give your sitemap the pages of each locale. allVersions() in ${basename(path)} lists them.`,
    );
  return [
    ...toDo,
    "Use versionsOf for a language switcher, and alternatesOf in each page's metadata. The package's docs/launch.md shows how.",
  ];
}

/** The file is the user's by now, so this only adds to it. Gives what is left to do. */
function extend(
  changes: Changes,
  { facts, label }: ReadFile,
  { imports, families, plainPages }: Pick<AlternatesCode, "imports" | "families" | "plainPages">,
  url: string | undefined,
): string[] {
  const [edits, toDo] = [new Array<Edit>(), new Array<string>()];
  const list = facts.bindings.get("FAMILIES");
  const last = facts.statements.findLast(({ start }) => facts.text.startsWith("import", start));
  const items = families.map((code) => ({ code, indent: "" }));
  const added =
    items.length > 0 &&
    list?.kind === "array" &&
    insertItems(facts.text, list, list.items.at(-1), items);
  if (added && last)
    edits.push(...imports.map((line) => insertLineAfter(facts.text, last, line)), ...added);
  else if (items.length > 0)
    toDo.push(`Add to ${label}, which has no list FAMILIES any more: ${imports.join(" ")}`);

  // A page may have been taken out because it is private.
  const mark = quoteMarkOf(facts);
  const lacking = plainPages.filter((page) => !facts.text.includes(quote(page, mark)));
  if (lacking.length > 0)
    toDo.push(
      `The sitemap lacks ${listSome(lacking)}. Add what is public to PLAIN_PAGES in ${label}.`,
    );

  const address = /(?<=SITE_URL\s*\?\?\s*)(["']).*?\1/.exec(facts.text);
  const text = url && quote(url.replace(/\/$/, ""), mark);
  if (text && !address) toDo.push(`Put the site's address in ${label}.`);
  else if (text && address && text !== address[0])
    edits.push({ start: address.index, end: address.index + address[0].length, text });
  if (edits.length > 0) changes.edit(facts, edits);
  return toDo;
}

/** Where the table of locales is, or its code. The helpers of an earlier `split` get it. */
function tableFor(
  project: Project,
  changes: Changes,
  sources: Edition[],
): { path: string } | { code: string } {
  const found = localeTableOf(project);
  if (found) return { path: found.facts.path };
  const editions = sources.flatMap((source) => [source, ...(editionsOf(source.file)?.all ?? [])]);
  const locales = uniqueLocales(editions.map(({ locale }) => locale).filter(Boolean));
  const code = localeTable(
    locales.map((locale) => {
      const routes = editions.find(
        (other) => other.routes && findLocale([other.locale], locale),
      )?.routes;
      return [locale, routes?.prefix ?? prefixOf(project, locale, locales)];
    }),
  );
  const helpers = helpersOf(project);
  if (!helpers || helpers.bindings.has("LOCALES")) return { code };
  changes.replace(
    helpers.path,
    helpers.text + `\n${code}`.replaceAll("\n", lineEndOf(helpers.text)),
  );
  return { path: helpers.path };
}

/** The pages below the locale that have no parameter and no module. */
function plainPagesOf(project: Project, sources: Edition[]): string[] {
  const folder = localeFolderOf(project) ?? "";
  const withModules = new Set(sources.map(({ file }) => file.family.folder));
  const routes = routesOfSite(project).filter(
    ({ kind, path, route }) =>
      kind === "page" &&
      !/@|\(\.+\)/.test(pathBelow(folder, path) ?? "@") &&
      !withModules.has(dirname(path)) &&
      route.slice(1).every((part) => part.kind === "static"),
  );
  return [...new Set(routes.map(({ route }) => formatRoute(route.slice(1))))].sort();
}

/** A redirect that `split` wrote for a route such as `/[slug]` would take `/sitemap.xml` too. */
function exemptSitemap(project: Project, changes: Changes): void {
  const { facts } = project.file(nextConfigOf(project) ?? "");
  const text = facts?.text.replaceAll("(?!_next/)", () => "(?!_next/)(?!sitemap.xml$)");
  if (facts && text !== undefined && text !== facts.text) changes.replace(facts.path, text);
}
