import type { Place } from "../../module/content/place.js";
import { plainTextOf } from "../../module/content/rich-text.js";
import type { Expr } from "../../module/syntax/expr.js";
import { byName, derive } from "../../names/derive.js";
import { pathOfUrl } from "../../names/routes.js";
import { NONE } from "../../project/record-format.js";
import { digest } from "../../project/records.js";
import { visibleText } from "../../text/prose.js";

// How records and XLIFF ids name a text, a place and an address.

const TEXT_HASH = 12;
const PLACE_HASH = 8;
const MAX_CACHED = 10_000;

/** Hashes only the words, so that changing quotes, line breaks or formatting does not outdate a text. */
export function textHash(text: string): string {
  return digest(visibleText(text), TEXT_HASH);
}

export const hashOfNode = derive((node: Expr): string => textHash(plainTextOf(node) ?? ""));

const shortValueHash = byName((form) => digest(form, TEXT_HASH));

export function valueHash(form: string): string {
  return form.length < 100 ? shortValueHash(form) : digest(form, TEXT_HASH);
}

/** How a value's record names the text beside it. */
export function anchorOf(hash: string): string {
  return hash.slice(0, PLACE_HASH);
}

const placeHashes = new Map<string, string>();

/** Cached, since a family's translations have the same paths, and come one after another. */
export function placeHash(text: string): string {
  let hash = placeHashes.get(text);
  if (hash === undefined) {
    if (placeHashes.size > MAX_CACHED) placeHashes.clear();
    placeHashes.set(text, (hash = digest(text, PLACE_HASH)));
  }
  return hash;
}

/** A path with `/` for its page and `*` for each index. */
export function fieldPathOf(place: Place): string[] {
  return place.names(
    ({ name, page }) => (page ? "/" : name.normalize()),
    () => "*",
  );
}

export function fieldHash(path: readonly string[]): string {
  return placeHash(JSON.stringify(path));
}

/** A path, with the longer ones that have been seen. Finding one in this tree is faster than writing it out. */
interface Field {
  hash?: string;
  below?: Map<string, Field>;
}

let [topField, fieldCount]: [Field, number] = [{}, 0];

function fieldOf({ parent, step }: Place): Field {
  if (!parent || step === undefined) return topField;
  const name = typeof step === "number" ? "*" : step.page ? "/" : step.name;
  const below = (fieldOf(parent).below ??= new Map<string, Field>());
  let field = below.get(name);
  // A name that is cut from a file's text would keep all of that text in memory.
  if (!field) below.set(structuredClone(name), (field = {}));
  return field;
}

export function fieldHashOf(place: Place): string {
  if (place.fieldHash !== undefined) return place.fieldHash;
  const field = fieldOf(place);
  if (field.hash === undefined && ++fieldCount > MAX_CACHED) [topField, fieldCount] = [{}, 0];
  return (place.fieldHash = field.hash ??= fieldHash(fieldPathOf(place)));
}

export function indexesOf({ parent, step }: Place): string[] {
  const indexes = parent ? indexesOf(parent) : [];
  if (typeof step === "number") indexes.push(String(step));
  return indexes;
}

const PAGE_MARK = "p";

/** Takes a URL without its locale. A page's hash is marked, because the route rules check those links. */
export function addressHash(url: string): string {
  const isPage = /^\/(?!\/)/.test(url) && !/\.(?!html?$)\w{2,5}$/.test(pathOfUrl(url));
  return (isPage ? PAGE_MARK : "") + placeHash(url);
}

export function isPageHash(hash: string): boolean {
  return hash.startsWith(PAGE_MARK);
}

/** How a record names the indexes of a place. */
export function positionOf(place: Place): string {
  return indexesOf(place).join(".") || NONE;
}
