// Tags in a text, as in `<link>terms</link>`, `<0>sign in</0>` and `<a href="…">`.
import type { Fault, Message } from "./message.js";

const TAG = /<(\/?)([\p{L}\d][\p{L}\p{M}\d_.:-]{0,100})(\s[^<>]*|\/)?>/gu;

/** HTML's elements that have no closing tag, though some write one. */
const VOID = new Set(["br", "hr", "img", "wbr"]);

/** Emphasis and line breaks, which a translation may add or drop. */
export const OPTIONAL_TAGS: ReadonlySet<string> = new Set(["br", "b", "strong", "i", "em", "u"]);

export function readTags(text: string): Pick<Message, "tags" | "unpairedTag"> {
  const tags = new Set<string>();
  const open: { name: string; offset: number }[] = [];
  let unpairedTag: Fault | undefined;
  for (const { 1: slash, 2: name = "", 3: rest = "", index: offset } of text.includes("<")
    ? text.matchAll(TAG)
    : []) {
    if (VOID.has(name.toLowerCase())) tags.add(name.toLowerCase());
    else if (rest.endsWith("/") && !slash) tags.add(name);
    else if (!slash) open.push({ name, offset });
    else if (open.at(-1)?.name === name) tags.add(open.pop()?.name ?? name);
    else {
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
  return { tags, unpairedTag };
}

export function withoutTags(text: string): string {
  return text.includes("<") ? text.replace(TAG, " ") : text;
}

/** Numbered tags, attributes and a bare `<br>` are for a runtime that leaves tags to HTML or JSX. */
export function hasTagsOutsideIcu(text: string): boolean {
  return /<\d{1,3}\s*\/?>|<\w{1,100}\s+[\w-]{1,100}=["']|<(?:br|hr|wbr)\s*>(?!<\/)/.test(text);
}
