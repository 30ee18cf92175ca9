// Finds links in the app's code that take the readers of every locale to one locale's page.
import type { Span } from "../../module/syntax/expr.js";
import { type Node, spanOf } from "../../module/syntax/nodes.js";
import { keyNameOf, stringValueOf, type Tree } from "../../module/syntax/tree.js";
import { namesLocale } from "../../names/fallbacks.js";
import { pathBelow } from "../../names/paths.js";
import { hasFileExtension, pathOfUrl, prefixed, segmentsOf } from "../../names/routes.js";
import { seenLocales } from "../../project/family-locales.js";
import type { ReadFile } from "../../project/val-file.js";
import { localeFolderOf, prefixOf } from "../pages/locale-route.js";
import { pageFamiliesFor } from "../pages/page-search.js";
import { hasPage, pageEditionsOf } from "../pages/pages.js";
import { answerAt } from "../pages/url-table.js";
import { branchesAround } from "./branches.js";
import { isInLocaleRoutes } from "./reach.js";

export interface FixedLink {
  at: Span;
  url: string;
}

export function mayHaveFixedLinks(text: string): boolean {
  return /\bhref\s*[=:]\s*\{?\s*["'`]\/(?!\/)/.test(text);
}

export function fixedLinksIn(file: ReadFile): FixedLink[] {
  const { project, facts } = file;
  const folder = localeFolderOf(project);
  const locales =
    folder === undefined ? [] : ((project.declaredLocales ?? seenLocales(file))?.names ?? []);
  if (folder === undefined || locales.length < 2) return [];
  const prefixes = locales.map((locale) => prefixOf(project, locale, locales));
  const isLocale = (word: string | undefined): boolean =>
    locales.some((locale) => namesLocale(word ?? "", locale, project.settings.segments));
  const isPage = (url: string): boolean => {
    const { kind, path = "", route = [] } = answerAt(project, url) ?? {};
    if (kind !== "page" || pathBelow(folder, path) === undefined) return false;
    // A route such as `[slug]` fits any URL.
    return (
      (route[1]?.kind ?? "static") === "static" ||
      pageFamiliesFor(project, url, true).some((family) =>
        pageEditionsOf(family)?.all.some((edition) => hasPage(edition, url)),
      )
    );
  };

  const tree = project.treeOf(facts);
  const links = tree.nodes.flatMap((node) => {
    const url = stringValueOf(node);
    if (!url?.startsWith("/") || !isPlainLink(node, file, tree, isLocale)) return [];
    const path = pathOfUrl(url);
    const first = segmentsOf(path)?.[0] ?? "";
    const prefix = first !== "" && prefixes.includes(first) ? first : undefined;
    if (
      hasFileExtension(path) ||
      branchesAround(node, tree).some(({ words }) => words.some(isLocale))
    )
      return [];
    const rival = prefix === undefined ? answerAt(project, path) : undefined;
    if (rival && pathBelow(folder, rival.path) === undefined) return [];
    const candidates =
      prefix === undefined ? prefixes.map((other) => prefixed(other || "_", path)) : [path];
    return candidates.some(isPage) || (prefixes.includes("") && isPage(path) && path !== "/")
      ? { at: spanOf(node), url, prefix }
      : [];
  });
  // Links into several locales, or to a locale's front page beside others, are a language switcher.
  const isSwitcher =
    new Set(links.flatMap(({ prefix }) => prefix ?? [])).size > 1 ||
    links.some(({ url, prefix }) => url === `/${prefix ?? "/"}` && prefixes.includes(""));
  const found = links.filter(({ prefix, url }) =>
    prefix === undefined
      ? !choosesLocale(file) && !(isSwitcher && (url === "/" || prefixes.includes("")))
      : !isSwitcher,
  );
  return found.length > 0 && isInLocaleRoutes(file) ? found : [];
}

/** The `href` of an `<a>` or of Next.js's `Link`. Another component may add the locale itself. */
function isPlainLink(
  node: Node,
  { facts }: ReadFile,
  tree: Tree,
  isLocale: (word: string | undefined) => boolean,
): boolean {
  const isPlainTag = (opening: Node | undefined): boolean => {
    if (opening?.type !== "JSXOpeningElement" || opening.name.type !== "JSXIdentifier")
      return false;
    const bound = facts.bindings.get(opening.name.name);
    const names = opening.attributes.map((other) =>
      other.type === "JSXAttribute" ? other.name.name : "",
    );
    return (
      (opening.name.name === "a" ||
        (bound?.kind === "imported" && bound.from.specifier.value === "next/link")) &&
      !names.some((name) => name === "hrefLang" || name === "lang" || name === "locale")
    );
  };
  const isHref = (other: Node | undefined): other is Node =>
    other?.type === "JSXAttribute" && other.name.name === "href";
  const [parent, outer] = tree.ancestorsOf(node);
  const attribute = parent?.type === "JSXExpressionContainer" ? outer : parent;
  if (isHref(attribute)) return isPlainTag(tree.parentOf(attribute));
  if (keyNameOf(parent ?? node) !== "href" || outer?.type !== "ObjectExpression") return false;
  if (
    outer.properties.some(
      (other) => other.type === "Property" && isLocale(stringValueOf(other.value)),
    )
  )
    return false;
  // An item of a menu, in a file that uses each `href` as it is.
  const uses = tree.nodes.filter(isHref);
  return (
    uses.length > 0 &&
    uses.every(
      (use) =>
        isPlainTag(tree.parentOf(use)) &&
        /^href=(?:["']|\{\s*[\w.]+\s*\}$)/.test(facts.text.slice(...use.range)),
    ) &&
    !/locale|\blang\b/i.test(facts.text)
  );
}

/** A proxy may send a URL without a locale on to the reader's. */
function choosesLocale({ project }: ReadFile): boolean {
  return ["proxy", "middleware", "src/proxy", "src/middleware"].some((name) =>
    ["ts", "js"].some((ending) => {
      const read = project.disk.read(`${project.root ?? ""}/${name}.${ending}`);
      return (
        "text" in read && /accept-language|next-intl|i18n|NEXT_LOCALE|negotiator/i.test(read.text)
      );
    }),
  );
}
