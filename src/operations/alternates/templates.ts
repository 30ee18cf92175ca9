// The code that `alternates` writes. It goes through `fillTemplate`.

export interface AlternatesCode {
  /** The lines that import the families, and perhaps the table of locales. */
  imports: string[];
  /** The package that has `Internal`. */
  val: string;
  /** The table of locales, unless it is imported. */
  table: string;
  families: string[];
  plainPages: string[];
  site: string;
  hasTrailingSlash: boolean;
}

export function alternatesTemplate(code: AlternatesCode): string {
  const { imports, val, table, families, plainPages, site, hasTrailingSlash } = code;
  return `// Which page is which in each locale: for a language switcher, hreflang and the sitemap.
import { Internal } from "${val}";
${imports.join("\n")}
${table && `\n${table}`}
/** Where the site is served. Search engines need whole URLs. */
const SITE = process.env.SITE_URL ?? ${JSON.stringify(site)};

/** The modules of each family of pages. */
const FAMILIES«: object[]» = [${families.join(", ")}];

/** For the sitemap: the pages that have no module, and so are in every locale. */
const PLAIN_PAGES«: string[]» = [${plainPages.map((path) => JSON.stringify(path)).join(", ")}];

«export type Version = (typeof LOCALES)[number] & { url: string };
type Pages = Record<string, { translationOf?: string | null } | null>;

»/** The locale of a URL, and its path without that. */
function partsOf(url«: string») {
  const [, first, ...rest] = url.replace(/(.)\\/$/, "$1").split("/");
  const locale = LOCALES.find(({ segment, tag }) => (segment || tag.split("-")[0]) === first);
  return locale
    ? { locale, path: \`/\${rest.join("/")}\` }
    : { locale: LOCALES.find(({ segment }) => !segment), path: ["", first, ...rest].join("/") };
}

function versionIn(locale«: (typeof LOCALES)[number]», path«: string»)«: Version» {
  const url = locale.segment ? \`/\${locale.segment}\${path.replace(/\\/$/, "")}\` : path;
  return { ...locale, url${hasTrailingSlash ? ': url.replace(/\\/?$/, "/")' : ""} };
}

// The content is read raw. In draft mode, fetchVal would hide editing marks in each URL.
const pages = FAMILIES.flatMap((modules) => Object.values(modules))
  .flatMap((module) => Object.entries(Internal.getSource(module)« as Pages»))
  .map(([url, page]) => ({ ...partsOf(url), source: page?.translationOf }))
  .sort((a, b) => Number(!a.source) - Number(!b.source));

/** Each page's versions, by the path of its source page. Without translationOf, that is its own path. */
const bySource = new Map«<string, Version[]>»();
const byPage = new Map«<string, Version[]>»();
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

function placeOf(version«: Version») {
  return LOCALES.findIndex(({ tag }) => tag === version.tag);
}

/** The page at this URL, in each locale that has it. */
export function versionsOf(url«: string»)«: Version[]» {
  const { locale, path } = partsOf(decoded(url.replace(/[?#].*/, "")));
  return byPage.get(\`\${locale?.tag}\${path}\`) ?? LOCALES.map((other) => versionIn(other, path));
}

/** For \`alternates\` in a page's metadata. */
export function alternatesOf(url«: string») {
  const versions = versionsOf(url);
  const whole = (version«?: Version») => version && SITE.replace(/\\/$/, "") + encodeURI(version.url);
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

function decoded(url«: string») {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}
`;
}

export function sitemapTemplate(alternates: string): string {
  return `«import type { MetadataRoute } from "next";
»import { allVersions, alternatesOf } from "${alternates}";

export const dynamic = "force-static";

export default function sitemap()«: MetadataRoute.Sitemap» {
  return allVersions()
    .flat()
    .map(({ url }) => {
      const { canonical = url, languages } = alternatesOf(url);
      return { url: canonical, alternates: { languages } };
    });
}
`;
}
