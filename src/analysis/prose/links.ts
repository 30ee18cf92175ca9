// The links of a source text that its translation has lost, or that lead elsewhere there.
import { closest } from "fastest-levenshtein";
import type { Text } from "../../module/content/rich-text.js";
import { hasFileExtension, pathOfUrl } from "../../names/routes.js";
import { modulesOf } from "../../project/family-locales.js";
import { wholeOf } from "../../project/layouts/files.js";
import { BARE_ADDRESS, isSamePage, placeOfAddress } from "../../text/addresses.js";
import { proseOf } from "../../text/details.js";
import type { Message } from "../../text/types.js";
import { addressesIn } from "../identity/addresses.js";
import { allPageFamilies, pageFamiliesFor } from "../pages/page-search.js";
import { hasPage } from "../pages/pages.js";
import { answerAt } from "../pages/url-table.js";
import { messageOf } from "../translations/messages.js";
import type { Translation } from "../translations/translation.js";
import { type ProsePair, prosePairs, searchInOtherItems } from "./pairs.js";

const MAX_CANDIDATES = 50;

export interface LinkChange {
  lost: string;
  /** What stands in its place, if anything does. */
  found: string | undefined;
  isImage?: boolean;
}

export function wrongLinks(translation: Translation): (ProsePair & LinkChange)[] {
  const places = (text: Text): string[] => {
    const message = messageOf(text, translation);
    return message
      ? [
          ...addressesOf(text, message),
          ...(text.kind === "string" ? proseOf(message).images : []),
        ].map((address) => placeIn(translation, address))
      : [];
  };
  const isInOtherItem = searchInOtherItems(translation, places);
  return prosePairs(translation, (source) => /href|<img|\][([]/.test(source)).flatMap((text) => {
    const { pair, node, source, own } = text;
    const [sources, owns] = [addressesOf(pair.source, source), addressesOf(node, own, source)];
    const change =
      linkChange(sources, owns, own.text, translation) ??
      lostFragment(sources, owns) ??
      (node.kind === "string"
        ? imageChange(proseOf(source).images, proseOf(own, source).images, translation)
        : undefined);
    const isMoved =
      change &&
      isInOtherItem(pair, "own", placeIn(translation, change.lost)) &&
      (change.found === undefined
        ? !isInOtherItem(pair, "source", placeIn(translation, change.lost))
        : isInOtherItem(pair, "source", placeIn(translation, change.found)));
    return change && !isMoved ? { ...text, ...change } : [];
  });
}

function addressesOf(node: Text, message: Message, source?: Message): readonly string[] {
  if (node.kind === "string") return proseOf(message, source).links;
  return addressesIn(node, String).flatMap(({ tag, url }) => (tag === "a" ? url : []));
}

function placeIn({ source, locale }: Translation, address: string): string {
  return placeOfAddress(address, [source.locale, locale]);
}

/** `text` is the translation, in which an address may also stand bare. */
function linkChange(
  sources: readonly string[],
  owns: readonly string[],
  text: string,
  translation: Translation,
): LinkChange | undefined {
  const [before, after] = [sources, owns].map(
    (addresses) => new Map(addresses.map((address) => [placeIn(translation, address), address])),
  );
  const bare = new Set(
    text.match(BARE_ADDRESS)?.map((url) => placeIn(translation, url.replace(/[.,;:!?。]$/, ""))),
  );
  const added = [...(after ?? [])].flatMap(([place, address]) =>
    before?.has(place) ? [] : address,
  );
  // Slugs get translated, and the route rules judge where such a link leads.
  const isPath = (address: string): boolean =>
    /^\/(?!\/)/.test(address) && !hasFileExtension(pathOfUrl(address));

  for (const [place, lost] of before ?? []) {
    if (
      after?.has(place) ||
      bare.has(place) ||
      /^(?:#|$)|[{}]|%s/.test(lost) ||
      (lost.startsWith("mailto:") && text.includes(lost.slice("mailto:".length)))
    )
      continue;
    const page = added
      .slice(0, MAX_CANDIDATES)
      .findIndex(
        (address) =>
          isSamePage(place, placeIn(translation, address)) ||
          (isPath(address) &&
            isPath(lost) &&
            !(isPage(translation, lost) && !mayBeServed(translation, address))),
      );
    if (page >= 0) added.splice(page, 1);
    else return { lost, found: nearestTo(lost, added) };
  }
  return undefined;
}

function isPage({ source: { file } }: Translation, address: string): boolean {
  const url = pathOfUrl(address);
  return pageFamiliesFor(file.project, url, true)
    .flatMap(modulesOf)
    .some((module) => hasPage(wholeOf(module), url));
}

/** Whether a URL fits any route. With translated paths, a page need not be where its folders lead. */
function mayBeServed({ source: { file } }: Translation, address: string): boolean {
  const [{ project }, url] = [file, pathOfUrl(address)];
  return (
    answerAt(project, url) !== undefined ||
    pageFamiliesFor(project, url, true).flatMap(modulesOf).length > 0 ||
    allPageFamilies(project)
      .flatMap(modulesOf)
      .some((module) => hasPage(wholeOf(module), url))
  );
}

/** A fragment may be translated with its heading, so only their number counts. */
function lostFragment(sources: readonly string[], owns: readonly string[]): LinkChange | undefined {
  const [before = [], after = []] = [sources, owns].map((addresses) => [
    ...new Set(addresses.filter((address) => /^#[^{}%]+$/.test(address))),
  ]);
  const lost = before.find((address) => !after.includes(address));
  const isLost = lost !== undefined && after.length < before.length && owns.length < sources.length;
  return isLost ? { lost, found: undefined } : undefined;
}

/** A locale may have an image of its own, unless the site is known to lack that file. */
function imageChange(
  sources: readonly string[],
  owns: readonly string[],
  translation: Translation,
): LinkChange | undefined {
  const { project } = translation.source.file;
  const isThere = (address: string): boolean =>
    answerAt(project, pathOfUrl(address))?.kind === "file";
  const added = owns.filter((address) => !sources.includes(address));
  for (const lost of sources.filter(
    (address) => !owns.includes(address) && !/[{}]|%s|^data:/.test(address),
  )) {
    const own = added.findIndex(
      (address) => !isThere(lost) || !/^\/(?!\/)/.test(address) || isThere(address),
    );
    if (own < 0) return { lost, found: nearestTo(lost, added), isImage: true };
    added.splice(own, 1);
  }
  return undefined;
}

function nearestTo(address: string, candidates: readonly string[]): string | undefined {
  const short = candidates.slice(0, MAX_CANDIDATES).map((candidate) => candidate.slice(0, 300));
  return candidates[short.indexOf(closest(address.slice(0, 300), short))];
}
