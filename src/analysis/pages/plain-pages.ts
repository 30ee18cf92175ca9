// Links to pages that have no module, such as a contact form. Each is there in every locale.
import { dirname } from "node:path";
import { namesLocale } from "../../names/fallbacks.js";
import {
  findLocale,
  isRealLocale,
  languageOf,
  sameLocale,
  writeLike,
} from "../../names/locales.js";
import { pathBelow } from "../../names/paths.js";
import { hasFileExtension, prefixed, segmentsOf, withoutSegment } from "../../names/routes.js";
import type { Edition } from "../../project/edition.js";
import { localesOfFamily } from "../../project/editions.js";
import { withFallbacks } from "../../project/family-locales.js";
import { knownPrefixOf, localeFolderOf, prefixOf } from "./locale-route.js";
import { pageEditionsOf, urlsOf } from "./pages.js";
import { answerAt, type SiteUrl } from "./url-table.js";

/** If `url` is such a page in another locale than the reader's: that locale, and the reader's URL of it. */
export function plainPageElsewhere(
  reader: Edition,
  url: string,
): { locale: string; samePage: string } | undefined {
  const { project } = reader.file;
  const folder = localeFolderOf(project);
  const first = segmentsOf(url)?.[0] ?? "";
  if (folder === undefined || hasFileExtension(url) || !isRealLocale(reader.locale))
    return undefined;
  const locales = localesOfFamily(reader);
  const own = knownPrefixOf(project, reader.locale);
  if (own ? first === own : own === undefined && namesLocale(first, reader.locale))
    return undefined;

  const fits = (locale: string): boolean => {
    const known = knownPrefixOf(project, locale);
    return known === undefined ? namesLocale(first, locale) : known !== "" && known === first;
  };
  const named = locales.find(fits);
  const locale = named ?? locales.find((other) => knownPrefixOf(project, other) === "");
  if (
    locale === undefined ||
    findLocale(withFallbacks(reader.file, reader.locale), locale) ||
    (own === "" && !named)
  )
    return undefined;

  const bare = named ? withoutSegment(url, 0) : url;
  const isPage = ({ kind, path }: SiteUrl): boolean =>
    kind === "page" && pathBelow(folder, path) !== undefined;
  const [page, other] = [
    answerAt(project, named ? url : prefixed("_", url)),
    named ? undefined : answerAt(project, url),
  ];
  if (!page || !isPage(page) || (other && !isPage(other))) return undefined;
  // Skip routes whose pages a module lists, and catch-alls, which may exist only to show the 404 page.
  if (
    page.route[1]?.kind === "catchAll" ||
    pageEditionsOf(project.familyIn(dirname(page.path), "page"))?.all.some(
      (edition) => urlsOf(edition).length > 0,
    )
  )
    return undefined;
  const isBare = named === undefined || sameLocale(first, languageOf(locale));
  return {
    locale,
    samePage: prefixed(
      own ?? (isBare ? prefixOf(project, reader.locale, locales) : writeLike(reader.locale, first)),
      bare,
    ),
  };
}
