import { isRealLocale, languageOf } from "../names/locales.js";
import { decodeSegment } from "../names/routes.js";

// Whether two links lead to the same place, each in its reader's language.

const HREF = /\bhref\s{0,5}=\s{0,5}(?:"([^"<>]{0,2000})"|'([^'<>]{0,2000})'|([^\s<>]{1,2000}))/gi;
const LOCALE_KEY = /^(?:hl|l|lang|language|lng|locale|gl|setlang|mkt|uselang)$/;
const WIKI = /(?:^|\.)(wikipedia|wiktionary|wikivoyage|wikibooks)\.org$/;

/** Scripts without spaces go on right after an address. */
export const BARE_ADDRESS =
  /(?:https?:\/\/|www\.|mailto:)[^\s"'<>)\]\u0E00-\u109F\u1780-\u17FF\u3000-\uD7AF\uFF00-\uFFEF]+/g;

export function hrefsIn(text: string): string[] {
  return [...text.matchAll(HREF)].map(([, double, single, bare]) => double ?? single ?? bare ?? "");
}

export function imageSourcesIn(text: string): string[] {
  const found = text.matchAll(
    /<img\s(?:[^<>]{0,2000}\s)?src\s{0,5}=\s{0,5}(["']?)([^\s"'<>]{1,2000})\1/gi,
  );
  return [...found].map(([, , address = ""]) => address);
}

/** What is left of an address without its scheme, its fragment and anything that names a locale. */
export function placeOfAddress(address: string, locales: readonly string[]): string {
  const url = decodeSegment(address.trim().replaceAll("&amp;", "&")).replace(/#.*/s, "");
  if (/^tel:/i.test(url)) return `tel:${url.replace(/\D/g, "").slice(-7)}`;
  if (url.startsWith("[")) return url;
  const [, host = "", path = "", query = ""] =
    /^(?:(?:https?:)?\/\/([^/?]*))?([^?]*)\??(.*)$/is.exec(url) ?? [];
  const wiki = WIKI.exec(host.toLowerCase())?.[1];
  if (wiki !== undefined) return wiki;

  const names = namesOf(locales);
  const withoutLocales = (text: string): string =>
    text
      .split(/[/._-]+/)
      .filter(
        (word) =>
          word !== "" &&
          !names.has(word.toLowerCase()) &&
          !/^(?:[a-z]{2}|han[st]|latn|cyrl|419|intl)$/i.test(word),
      )
      .join(" ");
  // A market may have a domain of its own.
  const site = withoutLocales(
    host
      .toLowerCase()
      .replace(/^www\./, "")
      .replace(/\.(?:com|org|net)(?=(?:\.[a-z]{2})?$)/, ""),
  );
  const parameters = /^mailto:/i.test(path)
    ? []
    : query
        .split("&")
        .filter(
          (part) =>
            part !== "" &&
            !LOCALE_KEY.test(part.replace(/=.*/s, "").toLowerCase()) &&
            !part.startsWith("utm_"),
        );
  return [
    site,
    withoutLocales(path).replace(/(?: ?\bindex)?(?: (?:html?|php))?$/, ""),
    ...parameters.map((part) => withoutLocales(part.replace("=", "/"))).sort(),
  ].join("|");
}

/** Whether two places are one page: with and without its host, or at an older and a newer path. */
export function isSamePage(place: string, other: string): boolean {
  const [[site, path = "", ...query], [otherSite, otherPath = "", ...otherQuery]] = [
    place.split("|"),
    other.split("|"),
  ];
  if (query.join() !== otherQuery.join() || path === "" || otherPath === "") return false;
  if (site !== otherSite) return (site === "" || otherSite === "") && path === otherPath;
  const [fewer = [], more = []] = [path, otherPath]
    .map((words) => words.split(" "))
    .sort((a, b) => a.length - b.length);
  return (
    fewer.length > 1 &&
    fewer.length < more.length &&
    more.filter((word) => fewer.includes(word)).join() === fewer.join() &&
    fewer.at(-1) === more.at(-1)
  );
}

const namesByLocales = new Map<string, Set<string>>();

/** `fil`, `french` and `français`. Any two letters are taken for a language or a country anyway. */
function namesOf(locales: readonly string[]): Set<string> {
  const known = namesByLocales.get(locales.join());
  if (known) return known;
  const languages = locales.filter(isRealLocale).map(languageOf);
  const names = new Set(
    languages.flatMap((language) => [
      language,
      ...["en", language].map(
        (reader) =>
          new Intl.DisplayNames(reader, { type: "language" }).of(language)?.toLowerCase() ?? "",
      ),
    ]),
  );
  namesByLocales.set(locales.join(), names);
  return names;
}
