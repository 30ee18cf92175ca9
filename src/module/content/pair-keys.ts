// Which key of a translation's object belongs to which key of the source's.
import { isExternalUrl } from "../../names/routes.js";
import type { Schema } from "../schema/values.js";
import { textOf } from "./keys.js";
import type { Keys, NamedProperty } from "../syntax/expr.js";

/** For each side, a URL without its locale. */
export interface PageIds {
  source: (url: string) => string;
  own: (url: string) => string;
}

export interface KeyPairs {
  /** The keys that only one side has. URL keys are left out, since slugs get translated. */
  missing: NamedProperty[];
  extra: NamedProperty[];
  /** For URL keys of the source, the same page; `unseen` if it may be one with another slug. */
  pages: Map<string, NamedProperty | "unseen" | undefined> | undefined;
}

const IDENTIFIER = /^[a-z][\w-]*$/;

export function pairKeys(source: Keys, own: Keys, schema: Schema, ids: PageIds): KeyPairs {
  const pairs: KeyPairs = { missing: [], extra: [], pages: undefined };
  const urls: string[] = [];
  for (const property of source.properties.values()) {
    const key = property.key.value;
    if (isUrlKey(key, schema)) urls.push(key);
    else if (own.isComplete && !own.properties.has(key)) pairs.missing.push(property);
  }
  const ownPages: NamedProperty[] = [];
  for (const property of own.properties.values()) {
    const key = property.key.value;
    if (isUrlKey(key, schema)) ownPages.push(property);
    else if (source.isComplete && !source.properties.has(key)) pairs.extra.push(property);
  }
  if (urls.length > 0) pairs.pages = pairPages(urls, ownPages, ids);
  return pairs;
}

/** Whether two objects may be different members of a tagged union. */
export function tagsDiffer(schema: Schema, source: Keys, own: Keys): boolean {
  if (schema.kind === "union") {
    const tag = textAt(source, schema.tag ?? "");
    return tag === "" || tag !== textAt(own, schema.tag ?? "");
  }
  if (schema.kind !== "unknown") return false;
  // Any field that holds an identifier may be the tag.
  for (const key of source.properties.keys()) {
    const [a, b] = [textAt(source, key), textAt(own, key)];
    if (a !== b && IDENTIFIER.test(a) && IDENTIFIER.test(b)) return true;
  }
  return false;
}

function isUrlKey(key: string, schema: Schema): boolean {
  if (schema.kind === "object") return false;
  return (schema.kind === "record" && !!schema.router) || key.startsWith("/") || isExternalUrl(key);
}

function pairPages(urls: string[], ownPages: NamedProperty[], ids: PageIds): KeyPairs["pages"] {
  const unpaired = new Map(ownPages.map((page) => [ids.own(page.key.value), page]));
  const pages: KeyPairs["pages"] = new Map();
  for (const url of urls) {
    const id = ids.source(url);
    pages.set(url, unpaired.get(id));
    unpaired.delete(id);
  }
  const leftOver = urls.filter((url) => !pages.get(url));
  for (const url of leftOver.slice(0, unpaired.size)) pages.set(url, "unseen");
  return pages;
}

function textAt({ properties }: Keys, key: string): string {
  return textOf(properties.get(key)?.value) ?? "";
}
