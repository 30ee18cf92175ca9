import { textOf } from "../../module/content/keys.js";
import { mediaPathOf } from "../../module/content/media.js";
import { fieldIn } from "../../module/content/rich-text.js";
import type { Expr, ObjectExpr } from "../../module/syntax/expr.js";
import { addressHash } from "./hashes.js";

// The links and images in a block of a rich text.

export interface Address {
  node: ObjectExpr;
  tag: "a" | "img";
  url: string;
  hash: string;
}

export function addressesIn(
  inline: Expr | undefined,
  sharedUrl: (url: string) => string,
): Address[] {
  if (inline?.kind !== "array") return [];
  return inline.items.flatMap((node): Address[] => {
    if (node.kind !== "object") return [];
    const tag = textOf(fieldIn(node, "tag"));
    const inner = addressesIn(fieldIn(node, "children"), sharedUrl);
    if (tag !== "a" && tag !== "img") return inner;
    const target = fieldIn(node, tag === "a" ? "href" : "src");
    const url = mediaPathOf(target) ?? "";
    return [{ node, tag, url, hash: addressHash(sharedUrl(url)) }, ...inner];
  });
}
