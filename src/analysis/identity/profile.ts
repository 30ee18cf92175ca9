import { type Entry, entrySpecifierOf } from "../../module/content/entries.js";
import { keysOf, narrow, textOf } from "../../module/content/keys.js";
import { isUrlKey } from "../../module/content/pair-keys.js";
import { fieldIn, isBlock, wordedBlocksOf } from "../../module/content/rich-text.js";
import { isMedia, itemSchema, schemaAt } from "../../module/schema/navigate.js";
import { type Schema, TEXT } from "../../module/schema/values.js";
import type { ArrayExpr, Expr, StringExpr } from "../../module/syntax/expr.js";
import { placeHash } from "./hashes.js";

// A profile is the texts and values of an item, page or block, used to tell it from its neighbours.

export interface ProfileText {
  node: Expr;
  text: string;
  path: readonly string[];
  /** It is inside a nested array or page. */
  isInner: boolean;
  /** A whole rich text, as format 1 recorded it. Its blocks are there too. */
  isWhole?: boolean;
}

/** A non-text value. A `name`, such as an id or an image, is usually unique to one item. */
export interface Fact {
  field: string;
  value: string;
  isName: boolean;
  isInner: boolean;
}

export interface Profile {
  /** The tag of a union's member. Only items of one kind are partners. */
  kind: string | undefined;
  texts: ProfileText[];
  facts: Fact[];
}

export interface ProfileOptions {
  /** A URL without its locale. */
  sharedUrl: (url: string) => string;
  readEntry: (specifier: StringExpr) => Entry | undefined;
}

const MAX_DEPTH = 20;
const NO_WORDS = /^(?:[a-z][a-z\d+.-]*:|www\.|\.{0,2}\/|#)\S+$/i;

export function profileOf(
  item: Expr,
  schema: Schema,
  path: readonly string[],
  options: ProfileOptions,
): Profile {
  const kind = schema.kind === "union" ? textOf(fieldIn(item, schema.tag ?? "")) : undefined;
  const profile: Profile = { kind, texts: [], facts: [] };

  function visit(node: Expr, at: Schema, here: readonly string[], isInner: boolean): void {
    if (here.length - path.length > MAX_DEPTH) return;
    const addFact = (value: string, isName: boolean): void => {
      profile.facts.push({ field: here.slice(path.length).join("."), value, isName, isInner });
    };
    if (node.kind === "string") {
      const { value } = node;
      const isString = at.kind === "string" || at.kind === "unknown";
      if (isString && !("isRaw" in at && at.isRaw) && !NO_WORDS.test(value)) {
        if (value !== "") profile.texts.push({ node, text: value, path: here, isInner });
      } else if (value !== "") addFact(options.sharedUrl(value), isString || at.kind === "route");
    } else if (node.kind === "constant") {
      if (typeof node.value === "number")
        addFact(String(node.value), /^id$/i.test(here.at(-1) ?? ""));
    } else if (node.kind === "array") {
      const first = at.kind === "unknown" ? node.items[0] : undefined;
      if (at.kind === "richtext" || (first && isBlock(first))) addRichText(node, here, isInner);
      else for (const inner of node.items) visit(inner, itemSchema(at), [...here, "*"], true);
    } else if (node.kind === "object") {
      const keys = keysOf(node);
      const narrowed = narrow(at, keys);
      for (const [name, { value }] of keys.properties) {
        // The size of an image says nothing that its path does not.
        if (isMedia(at) && name !== "alt" && name !== "path") continue;
        const isPage = isUrlKey(name, narrowed);
        visit(
          value,
          schemaAt(narrowed, name),
          [...here, isPage ? "/" : name.normalize()],
          isInner || isPage,
        );
      }
    } else if (node.kind === "call") {
      const specifier = entrySpecifierOf(node);
      const entry = specifier && options.readEntry(specifier);
      if (entry) visit(entry.content, at, here, isInner);
      else
        for (const argument of node.args)
          visit(argument, argument.kind === "string" ? TEXT : at, here, isInner);
    }
  }

  function addRichText(node: ArrayExpr, here: readonly string[], isInner: boolean): void {
    const blocks = wordedBlocksOf(node);
    for (const { children, text } of blocks)
      profile.texts.push({ node: children, text, path: here, isInner });
    if (blocks.length > 1)
      profile.texts.push({
        node,
        text: blocks.map(({ text }) => text).join("\n"),
        path: here,
        isInner,
        isWhole: true,
      });
  }

  visit(item, schema, path, false);
  return profile;
}

/** Hashes the source item's non-text fields. Rewording it, or a market's own prices, do not change the hash. */
export function factsHash({ facts }: Profile): string | undefined {
  const own = facts
    .filter(({ isInner }) => !isInner)
    .map(({ field, value }) => `${field}=${value}`);
  return own.length === 0 ? undefined : placeHash(own.sort().join("\n"));
}
