// The links in a module's content, and the pages that they lead to.
import { textOf } from "../../module/content/keys.js";
import type { TypedString } from "../../module/content/typed-strings.js";
import { once } from "../../names/derive.js";
import { namesLocale } from "../../names/fallbacks.js";
import { findLocale, languageNames } from "../../names/locales.js";
import { pathOfUrl } from "../../names/routes.js";
import { contentStrings, editionStrings } from "../../project/content.js";
import type { Edition } from "../../project/edition.js";
import { labelOf } from "../../project/editions.js";
import { withFallbacks } from "../../project/family-locales.js";
import { wholeOf } from "../../project/layouts/files.js";
import type { Project } from "../../project/project.js";
import type { Family, ValFile } from "../../project/val-file.js";
import { innerLinkAt, innerLinksIn } from "../../text/inner-links.js";
import { expectedEdition } from "../references/references.js";
import { translationOf } from "../translations/translation.js";
import { pageIdOf, someLocaleHasNoPrefix } from "./locale-segments.js";
import { pageFamiliesFor } from "./page-search.js";
import { hasPage, mayHavePage, pageEditionsOf, urlsOf } from "./pages.js";
import { plainPageElsewhere } from "./plain-pages.js";

export interface Link extends TypedString {
  /** The value without its query and fragment. */
  url: string;
  /** Where it begins in the string, which may be Markdown or HTML. */
  offset: number;
  /** Val checks it: an `s.route()`, or a rich text's link that counts as one. */
  isRoute: boolean;
}

export interface ForeignLink {
  /** The other locale that has the page, and how messages name its content. */
  locale: string;
  label: string;
  /** The URL of the same page in this locale. */
  samePage: string | undefined;
}

/** Each string that is, or may be, the URL of a page of the site. */
export const linksIn = once((module: ValFile): Link[] =>
  mayHaveLinks(module) ? linksAmong(contentStrings(module)) : [],
);

export function linksOf(edition: Edition): Link[] {
  return mayHaveLinks(edition.file) ? linksAmong(editionStrings(edition)) : [];
}

/** Whether a string may begin with a slash, written out or escaped, here or in a JSON file. */
const mayHaveLinks = once(({ facts, definition }: ValFile): boolean => {
  const { start, end } = definition?.content ?? {};
  return (
    !facts ||
    facts.dynamicImports.length > 0 ||
    /["'`(<][/\\]|\]: ?\//.test(facts.text.slice(start, end))
  );
});

function linksAmong(strings: readonly TypedString[]): Link[] {
  return strings.flatMap((string): Link | Link[] => {
    const { node, schema, isHref, field, keyIn } = string;
    if (keyIn) return [];
    if (!node.value.startsWith("/"))
      return innerLinksOf(string).map((link) => ({ ...string, ...link, isRoute: false }));
    if (node.value.startsWith("//")) return [];
    const isRoute = schema.kind === "route";
    // A lone slash is more often a separator than the home page.
    const isText = schema.kind === "string" && (node.value !== "/" || isLinkField(field));
    if (!isRoute && !isHref && !isText) return [];
    return { ...string, url: pathOfUrl(node.value), offset: 0, isRoute };
  });
}

export function innerLinksOf({
  node,
  schema,
  keyIn,
}: TypedString): ReturnType<typeof innerLinksIn> {
  return schema.kind === "string" && !schema.isCode && !keyIn ? innerLinksIn(node.value) : [];
}

export function isLinkField(field: string | undefined): boolean {
  return /^to$|(?:href|url|link)$/i.test(field ?? "");
}

/** The link's string with another page, and the query and fragment that it had. */
export function relinked({ node, url, offset }: Link, page: string): string {
  return node.value.slice(0, offset) + page + node.value.slice(offset + url.length);
}

/** Says so if `url` is a page of another locale and certainly not of the reader's. */
export function foreignLink(
  reader: Edition,
  url: string,
  followsSlugs?: boolean,
): ForeignLink | undefined {
  const { project } = reader.file;
  const families = pageFamiliesFor(project, url, someLocaleHasNoPrefix(project));
  const candidates = families.map((family) => ({ family, own: pagesFor(reader, family) }));
  if (candidates.some(({ own }) => own && mayHavePage(own, url))) return undefined;

  for (const { family, own } of candidates) {
    const editions = pageEditionsOf(family);
    const owner = editions?.all.find((other) => hasPage(other, url));
    if (!owner) continue;
    // This family is not required in the reader's locale, so there is no better page to link to.
    if (!own && editions?.required && !findLocale(editions.required.names, reader.locale))
      return undefined;
    const samePage = own && samePageIn(own, owner, url, followsSlugs);
    const isFallback = findLocale(withFallbacks(reader.file, reader.locale), owner.locale);
    return isFallback && !samePage
      ? undefined
      : { locale: owner.locale, label: labelOf(owner), samePage };
  }
  const plain = plainPageElsewhere(reader, url);
  return plain && { ...plain, label: plain.locale };
}

/** A value of the source as the reader should have it. Undefined for a link to a page that the reader lacks. */
export function localLink(reader: Edition | undefined, value: string): string | undefined {
  const page = pathOfUrl(value);
  const foreign = reader && /^\/(?!\/)/.test(page) ? foreignLink(reader, page, true) : undefined;
  return foreign ? foreign.samePage && foreign.samePage + value.slice(page.length) : value;
}

/**
 * Whether a link or a reference is meant to leave its locale. In a language switcher a key or a value
 * beside it names the locale that it leads to, and a field such as `translationOf` says so itself.
 */
export function isSwitch(
  { siblings, node, within, offset }: TypedString & { offset?: number },
  locale: string,
  { settings }: Project,
): boolean {
  if (/translat|alternat|original|canonical|hreflang/i.test(within ?? "")) return true;
  if (offset && namesLanguage(innerLinkAt(node.value, offset), locale)) return true;
  const isOwners = (word: string | undefined): boolean =>
    namesLocale(word ?? "", locale, settings.segments);
  return [...(siblings?.properties.values() ?? [])].some(({ key, value }) =>
    isOwners(value === node ? key.value : textOf(value)),
  );
}

/** As "English", "In English" and "English version" do, and "Learn English" does not. */
function namesLanguage(link: string, locale: string): boolean {
  const words = /[[>](?:\p{L}{2,3} )?(.*?)(?: version)?(?:\]|$)/iu.exec(link)?.[1] ?? "";
  return /hreflang/i.test(link) || languageNames(locale).includes(words.toLowerCase());
}

const urlsById = once(
  (edition: Edition) =>
    new Map(
      urlsOf(edition)
        .map((url) => [pageIdOf(edition, url), url] as const)
        .reverse(),
    ),
);

const urlsBySourceUrl = once((edition: Edition) => {
  const pages = translationOf(edition)?.texts.flatMap(({ place }) => place.page?.key ?? []);
  return new Map(pages?.map(({ source, own }) => [source.key.value, own?.key.value]));
});

/** The URL in `own` of the page that `owner` has at `url`. A command also follows a translated slug. */
export function samePageIn(
  own: Edition,
  owner: Edition,
  url: string,
  followsSlugs = own.file.project.draft !== undefined,
): string | undefined {
  const same = urlsById(own).get(pageIdOf(owner, url));
  if (same !== undefined || !followsSlugs || own.source !== owner) return same;
  return urlsBySourceUrl(own).get(url);
}

/** The pages of a family that a reader should get. Those without translations are shared. */
export function pagesFor(reader: Edition | undefined, family: Family): Edition | undefined {
  const editions = pageEditionsOf(family);
  if (!editions) return family.base && wholeOf(family.base);
  if (!reader) return editions.source ?? editions.all[0];
  return expectedEdition(editions, reader);
}
