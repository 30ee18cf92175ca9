// Which page is which in each locale: for a language switcher, hreflang and the sitemap.
import { Internal } from "@valbuild/core";
import topPages from "./app/[locale]/[slug]/page.locales";

/** The source comes first. A segment is what a locale's URLs begin with. */
export const LOCALES = [
  { locale: "en_us", segment: "en", tag: "en-US", name: "English", dir: "ltr" },
  { locale: "fr_fr", segment: "fr", tag: "fr-FR", name: "Français", dir: "ltr" },
  { locale: "nb_no", segment: "nb", tag: "nb-NO", name: "Norsk bokmål", dir: "ltr" },
];

/** Where the site is served. Search engines need whole URLs. */
const SITE = process.env.SITE_URL ?? "http://localhost:3000";

/** The modules of each family of pages. */
const FAMILIES: object[] = [topPages];

/** For the sitemap: the pages that have no module, and so are in every locale. */
const PLAIN_PAGES: string[] = ["/"];

export type Version = (typeof LOCALES)[number] & { url: string };
type Pages = Record<string, { translationOf?: string | null } | null>;

/** The locale of a URL, and its path without that. */
function partsOf(url: string) {
  const [, first, ...rest] = url.replace(/(.)\/$/, "$1").split("/");
  const locale = LOCALES.find(({ segment, tag }) => (segment || tag.split("-")[0]) === first);
  return locale
    ? { locale, path: `/${rest.join("/")}` }
    : { locale: LOCALES.find(({ segment }) => !segment), path: ["", first, ...rest].join("/") };
}

function versionIn(locale: (typeof LOCALES)[number], path: string): Version {
  const url = locale.segment ? `/${locale.segment}${path.replace(/\/$/, "")}` : path;
  return { ...locale, url };
}

// The content is read raw. In draft mode, fetchVal would hide editing marks in each URL.
const pages = FAMILIES.flatMap((modules) => Object.values(modules))
  .flatMap((module) => Object.entries(Internal.getSource(module) as Pages))
  .map(([url, page]) => ({ ...partsOf(url), source: page?.translationOf }))
  .sort((a, b) => Number(!a.source) - Number(!b.source));

/** Each page's versions, by the path of its source page. Without translationOf, that is its own path. */
const bySource = new Map<string, Version[]>();
const byPage = new Map<string, Version[]>();
for (const { locale, path, source } of pages) {
  if (!locale || byPage.has(locale.tag + path)) continue;
  const shared = source && locale !== LOCALES[0] ? partsOf(source).path : path;
  const isTaken = bySource.get(shared)?.some(({ tag }) => tag === locale.tag);
  const key = isTaken ? locale.tag + path : shared;
  const versions = bySource.get(key) ?? [];
  versions.push(versionIn(locale, path));
  versions.sort((a, b) => placeOf(a) - placeOf(b));
  bySource.set(key, versions);
  byPage.set(locale.tag + path, versions);
}

function placeOf(version: Version) {
  return LOCALES.findIndex(({ tag }) => tag === version.tag);
}

/** The page at this URL, in each locale that has it. */
export function versionsOf(url: string): Version[] {
  const { locale, path } = partsOf(decoded(url.replace(/[?#].*/, "")));
  return byPage.get(`${locale?.tag}${path}`) ?? LOCALES.map((other) => versionIn(other, path));
}

/** For `alternates` in a page's metadata. */
export function alternatesOf(url: string) {
  const versions = versionsOf(url);
  const whole = (version?: Version) => version && SITE.replace(/\/$/, "") + encodeURI(version.url);
  const languages = Object.fromEntries(versions.map((version) => [version.tag, whole(version)]));
  return {
    canonical: languages[partsOf(url).locale?.tag ?? ""],
    languages: { ...languages, "x-default": whole(versions[0]) },
  };
}

/** The versions of every page. */
export function allVersions() {
  const plain = PLAIN_PAGES.map((path) => LOCALES.map((locale) => versionIn(locale, path)));
  return [...plain, ...Array.from(bySource.values())];
}

function decoded(url: string) {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}
