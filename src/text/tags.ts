// Tags in a text, as in `<link>terms</link>`, `<0>sign in</0>` and `<a href="…">`.
import type { Fault, Message } from "./types.js";

const TAG = /<(\/?)([\p{L}\d][\p{L}\p{M}\d_.:-]{0,100})(\s[^<>]{0,5000}|\/)?>/gu;

const MAX_INSIDE = 200;

/** HTML's elements that have no closing tag, though some write one. */
const VOID = new Set(["br", "hr", "img", "wbr"]);

/** Emphasis and line breaks, which a translation may add or drop. */
export const OPTIONAL_TAGS: ReadonlySet<string> = new Set(["br", "b", "strong", "i", "em", "u"]);

export function readTags(
  text: string,
): Pick<Message, "tags" | "filledTags" | "unpairedTag"> & { voidTags: string[] } {
  const [filledTags, voidTags] = [new Map<string, string>(), new Array<string>()];
  const tags = new Set<string>();
  const open: { name: string; offset: number; end: number }[] = [];
  let unpairedTag: Fault | undefined;
  for (const { 0: written, 1: slash, 2: name = "", 3: rest = "", index: offset } of text.includes(
    "<",
  )
    ? text.matchAll(TAG)
    : []) {
    if (VOID.has(name.toLowerCase())) voidTags.push(name.toLowerCase());
    else if (rest.endsWith("/") && !slash) voidTags.push(name);
    else if (!slash) open.push({ name, offset, end: offset + written.length });
    else if (open.at(-1)?.name === name) {
      tags.add(name);
      const start = open.pop()?.end ?? offset;
      const inside = text.slice(start, Math.min(offset, start + MAX_INSIDE)).trim();
      if (inside !== "") filledTags.set(name, inside);
    } else {
      const expected = open.at(-1)?.name;
      const problem =
        expected === undefined
          ? `</${name}> closes a tag that was not opened. Put <${name}> before the words that it is for.`
          : `<${expected}> is closed by </${name}>. Close it with </${expected}>.`;
      unpairedTag ??= { offset, problem };
    }
  }
  const [left] = open;
  if (left)
    unpairedTag ??= {
      offset: left.offset,
      problem: `<${left.name}> is never closed. Put </${left.name}> after the words that it is for.`,
    };
  return { tags: new Set([...tags, ...voidTags]), filledTags, voidTags, unpairedTag };
}

/** `<Pa ge>` or `< b>`, for a tag that the source has. */
export function splitTag(text: string, known: ReadonlySet<string>): Fault | undefined {
  for (const { 0: written, 1: inside = "", index: offset } of text.matchAll(
    /<([^<>="']{1,100})>/g,
  )) {
    const name = inside.replace(/[\s/]/g, "");
    if (known.has(name) && /^\/?\s|\S\s+[^\s/]/.test(inside))
      return {
        offset,
        problem: `${written} has a space in it, so it is no tag. Write it as <${inside.replace(/\s/g, "")}>.`,
      };
  }
  return undefined;
}

export function withoutTags(text: string): string {
  return text.includes("<") ? text.replace(TAG, " ") : text;
}

/** Numbered tags, attributes and a bare `<br>` are for a runtime that leaves tags to HTML or JSX. */
export function hasTagsOutsideIcu(text: string): boolean {
  return /<\d{1,3}\s*\/?>|<\w{1,100}\s+[\w-]{1,100}=["']|<(?:br|hr|wbr)\s*>(?!<\/)/.test(text);
}
