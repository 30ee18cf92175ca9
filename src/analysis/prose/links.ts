// The links of a source text that its translation has lost, or that lead elsewhere there.
import { closest } from "fastest-levenshtein";
import type { Text } from "../../module/content/rich-text.js";
import { hasFileExtension, pathOfUrl } from "../../names/routes.js";
import { BARE_ADDRESS, isSamePage, placeOfAddress } from "../../text/addresses.js";
import { proseOf } from "../../text/details.js";
import type { Message } from "../../text/types.js";
import { addressesIn } from "../identity/addresses.js";
import { messageOf } from "../translations/messages.js";
import type { Translation } from "../translations/translation.js";
import { type ProsePair, prosePairs, searchInOtherItems } from "./pairs.js";

const MAX_CANDIDATES = 50;

export interface LinkChange {
  lost: string;
  /** What stands in its place, if anything does. */
  found: string | undefined;
}

export function wrongLinks(translation: Translation): (ProsePair & LinkChange)[] {
  const places = (text: Text): string[] => {
    const message = messageOf(text, translation);
    return message
      ? addressesOf(text, message).map((address) => placeIn(translation, address))
      : [];
  };
  const isInOtherItem = searchInOtherItems(translation, places);
  return prosePairs(translation, (source) => /href|\][([]/.test(source)).flatMap((text) => {
    const { pair, node, source, own } = text;
    const change = linkChange(
      addressesOf(pair.source, source),
      addressesOf(node, own, source),
      own.text,
      translation,
    );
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
          isSamePage(place, placeIn(translation, address)) || (isPath(address) && isPath(lost)),
      );
    if (page >= 0) added.splice(page, 1);
    else return { lost, found: nearestTo(lost, added) };
  }
  return undefined;
}

function nearestTo(address: string, candidates: readonly string[]): string | undefined {
  const short = candidates.slice(0, MAX_CANDIDATES).map((candidate) => candidate.slice(0, 300));
  return candidates[short.indexOf(closest(address.slice(0, 300), short))];
}
