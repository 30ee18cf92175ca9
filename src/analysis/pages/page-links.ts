// The field `translationOf`, by which a page names the source page that it translates.
import { entrySpecifierOf } from "../../module/content/entries.js";
import { keysOf } from "../../module/content/keys.js";
import { TRANSLATION_OF } from "../../module/content/pair-keys.js";
import { WHOLE } from "../../module/content/parts.js";
import type { Place } from "../../module/content/place.js";
import { fieldIn } from "../../module/content/rich-text.js";
import { insertItems } from "../../module/edit/lists.js";
import { type Edit, quote, quoteMarkOf } from "../../module/edit/strings.js";
import { schemaAt } from "../../module/schema/navigate.js";
import type { Expr, NamedProperty } from "../../module/syntax/expr.js";
import type { FileFacts } from "../../module/syntax/facts.js";
import { once } from "../../names/derive.js";
import type { Edition } from "../../project/edition.js";
import { entryPath, readEntry } from "../../project/entries.js";
import type { ValFile } from "../../project/val-file.js";
import { translationOf } from "../translations/translation.js";
import { urlsOf } from "./pages.js";

export interface PageLink {
  page: NamedProperty;
  /** The module, or the JSON file that the page is in. */
  facts: FileFacts;
  content: Expr;
  /** The field's value, if the page has the field. */
  value: Expr | undefined;
}

export function hasLinkField({ schema }: ValFile): boolean {
  const item = schema.kind === "record" ? schema.item() : undefined;
  const members = item?.kind === "union" ? item.members.map((member) => member()) : [item];
  return members.every((member) => member && schemaAt(member, TRANSLATION_OF).kind === "route");
}

export function pageLinksOf(edition: Edition): PageLink[] {
  const { file, parts } = edition;
  const pages = parts?.find(({ slot }) => slot === WHOLE)?.content;
  if (pages?.kind !== "object" || !file.facts || urlsOf(edition).length === 0) return [];
  const module = file.facts;
  return [...keysOf(pages).properties.values()].flatMap((page) => {
    const specifier = entrySpecifierOf(page.value);
    const entry = specifier
      ? readEntry(file, entryPath(file, specifier))
      : { facts: module, content: page.value };
    return "cause" in entry
      ? []
      : { page, ...entry, value: fieldIn(entry.content, TRANSLATION_OF) };
  });
}

/** A `null` may say that the page is the locale's own, so being left over is not enough to replace it. */
export function isUnsure({ isGuess, key }: Place): boolean {
  return (
    isGuess ||
    key?.page === "unsure" ||
    (key?.isByOrder === true && fieldIn(key.own?.value, TRANSLATION_OF)?.kind === "constant")
  );
}

/** For each page whose pairing is sure, the URL of its source page. */
export const sourceUrlsOf = once((edition: Edition): Map<NamedProperty | undefined, string> => {
  const pages = translationOf(edition)?.pages.filter(
    (place) => !isUnsure(place) && place.depth === 1,
  );
  return new Map(pages?.map(({ key }) => [key?.own, key?.name ?? ""]));
});

/** Undefined for a page that is not written as an object. */
export function linkEdits(
  { facts, content, value }: PageLink,
  url: string | undefined,
): Edit[] | undefined {
  const isJson = facts.path.endsWith(".json");
  const mark = isJson ? '"' : quoteMarkOf(facts);
  const text = url === undefined ? "null" : quote(url, mark);
  if (value) return [{ start: value.start, end: value.end, text }];
  if (content.kind !== "object") return undefined;
  const last = content.entries.at(-1);
  const key =
    isJson || facts.text[last?.start ?? -1] === '"' ? `"${TRANSLATION_OF}"` : TRANSLATION_OF;
  return insertItems(facts.text, content, last, [{ code: `${key}: ${text}`, indent: "" }]);
}
