// Images and files, written as `c.image(path, details)` or as a plain object.
import type { ArrayExpr, Expr, NamedProperty } from "../syntax/expr.js";
import { keysOf, textOf } from "./keys.js";
import { fieldIn, plainTextOf } from "./rich-text.js";

export function mediaPathOf(media: Expr | undefined): string | undefined {
  return textOf(media?.kind === "call" ? media.args[0] : (fieldIn(media, "path") ?? media));
}

export function detailsOf(media: Expr | undefined): Expr | undefined {
  return media?.kind === "call" ? media.args[1] : media;
}

export function altOf(media: Expr | undefined): NamedProperty | undefined {
  const details = detailsOf(media);
  return details?.kind === "object" ? keysOf(details).properties.get("alt") : undefined;
}

/** An image in a rich text. */
interface Image {
  src: Expr;
  /** Its block has no words. */
  isAlone: boolean;
}

export function imagesIn(richText: ArrayExpr): Image[] {
  return richText.items.flatMap((node) => {
    const [src, children] = [fieldIn(node, "src"), fieldIn(node, "children")];
    if (src && textOf(fieldIn(node, "tag")) === "img")
      return { src, isAlone: !/[\p{L}\p{N}]/u.test(plainTextOf(richText) ?? "") };
    return children?.kind === "array" ? imagesIn(children) : [];
  });
}

/** For each of the source's images, the translation's: by its path, or by order if equally many are left. */
export function pairImages(
  sources: Image[],
  owns: Image[],
): ({ src: Expr; isGuess: boolean } | undefined)[] {
  const free = new Set(owns);
  const same = sources.map(({ src }) => {
    const own = [...free].find((other) => mediaPathOf(other.src) === mediaPathOf(src));
    return own && free.delete(own) ? own : undefined;
  });
  const rest = sources.length === owns.length ? [...free] : [];
  return same.map((own) => {
    const src = (own ?? rest.shift())?.src;
    return src && { src, isGuess: !own && free.size > 1 };
  });
}
