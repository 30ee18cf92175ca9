// The links in a module's content, and the pages that they lead to.
import { textOf } from "../../module/content/keys.js";
import type { TypedString } from "../../module/content/typed-strings.js";
import { once } from "../../names/derive.js";
import { namesLocale } from "../../names/fallbacks.js";
import { findLocale } from "../../names/locales.js";
import { contentStrings } from "../../project/content.js";
import { localeOf, modulesOf, sourceModule, withFallbacks } from "../../project/family-locales.js";
import type { Family, LocaleModule, ValFile } from "../../project/val-file.js";
import { expectedModule } from "../references/references.js";
import { translationOf } from "../translations/translation.js";
import { pageIdOf, someLocaleHasNoPrefix } from "./locale-segments.js";
import { pageFamiliesFor } from "./page-search.js";
import { hasPage, mayHavePage, pageOf } from "./pages.js";

export interface Link extends TypedString {
  /** The value without its query and fragment. */
  url: string;
  /** Val checks it: an `s.route()`, or a rich text's link that counts as one. */
  isRoute: boolean;
}

export interface ForeignLink {
  /** The module of another locale that has the page. */
  owner: ValFile;
  /** The URL of the same page in this locale. */
  samePage: string | undefined;
}

/** Each string that is, or may be, the URL of a page of the site. */
export const linksIn = once((module: ValFile): Link[] => linksAmong(contentStrings(module)));

export function linksAmong(strings: readonly TypedString[]): Link[] {
  return strings.flatMap((string) => {
    const { node, schema, keyIn, isHref, field } = string;
    if (keyIn || !node.value.startsWith("/") || node.value.startsWith("//")) return [];
    const isRoute = schema.kind === "route";
    // A lone slash is more often a separator than the home page.
    const isText = schema.kind === "string" && (node.value !== "/" || isLinkField(field));
    if (!isRoute && !isHref && !isText) return [];
    return { ...string, url: node.value.replace(/[?#].*/s, ""), isRoute };
  });
}

export function isLinkField(field: string | undefined): boolean {
  return /^to$|(?:href|url|link)$/i.test(field ?? "");
}

/** The link with another page, and the query and fragment that it had. */
export function relinked({ node, url }: Link, page: string): string {
  return page + node.value.slice(url.length);
}

/** Says so if `url` is a page of another locale and certainly not of that of `module`. */
export function foreignLink(module: LocaleModule, url: string): ForeignLink | undefined {
  const families = pageFamiliesFor(module.project, url, someLocaleHasNoPrefix(module.project));
  const candidates = families.map((family) => ({ family, own: pageModuleFor(module, family) }));
  if (candidates.some(({ own }) => own && mayHavePage(own, url))) return undefined;

  for (const { family, own } of candidates) {
    const owner = modulesOf(family).find((other) => hasPage(other, url));
    if (!owner) continue;
    const samePage = own && samePageIn(own, owner, url);
    const isFallback = findLocale(withFallbacks(module, module.locale), localeOf(owner) ?? "");
    return isFallback && !samePage ? undefined : { owner, samePage };
  }
  return undefined;
}

/** In a language switcher, a key or a value beside the link names the locale that it leads to. */
export function isSwitch({ siblings, node }: Link, owner: ValFile): boolean {
  const isOwners = (word: string | undefined): boolean =>
    namesLocale(word ?? "", localeOf(owner) ?? "", owner.project.settings.segments);
  return [...(siblings?.properties.values() ?? [])].some(({ key, value }) =>
    isOwners(value === node ? key.value : textOf(value)),
  );
}

/** The URL in `own` of the page that `owner` has at `url`. A command also follows a translated slug. */
export function samePageIn(own: ValFile, owner: ValFile, url: string): string | undefined {
  const id = pageIdOf(owner, url);
  const same = pageOf(own)?.urls.find(({ key }) => pageIdOf(own, key.value) === id)?.key.value;
  if (same !== undefined || !own.project.draft || !own.isLocaleModule()) return same;
  const translation = translationOf(own);
  const pages =
    translation?.source === owner ? translation.texts.map(({ place }) => place.page?.key) : [];
  return pages.find((page) => page?.name === url)?.own?.key.value;
}

/** The module of a page that readers of `module` should get. A page without translations is shared. */
export function pageModuleFor(module: ValFile, family: Family): ValFile | undefined {
  const [first] = family.members;
  if (!first) return family.base;
  const member = family.file(first);
  return module.isLocaleModule()
    ? expectedModule(member, module)
    : (sourceModule(member) ?? member);
}
