// A block as one string, for formats that have no elements: `See <link-1>our prices</link-1>.<lb-1/>`
import { type Inline, type InlineElement, joinTexts } from "./inline.js";

const ID = String.raw`[a-z_]\w*-\d+`;
const MARK = new RegExp(String.raw`<(/?)(${ID})\s*(/?)>`, "gi");
/** Only what would be read as a mark or an entity is escaped, so that `a < b & c` stays as it is. */
const MISREAD = new RegExp(String.raw`<(?=/?${ID}\s*/?>)|&(?=(?:lt|amp);)`, "gi");

export function toMarks(parts: readonly Inline[]): string {
  return parts
    .map((part) => {
      if (typeof part === "string")
        return part.replace(MISREAD, (char) => (char === "<" ? "&lt;" : "&amp;"));
      return part.children ? `<${part.id}>${toMarks(part.children)}</${part.id}>` : `<${part.id}/>`;
    })
    .join("");
}

/** With a `fault`, the marks are not in pairs. */
export function fromMarks(text: string): { parts: Inline[]; fault?: string } {
  const top: Inline[] = [];
  const open: (InlineElement & { children: Inline[] })[] = [];
  const add = (part: Inline): void => void (open.at(-1)?.children ?? top).push(part);
  const addWords = (words: string): void => {
    if (words)
      add(words.replace(/&(lt|amp);/gi, (_, name: string) => (/lt/i.test(name) ? "<" : "&")));
  };
  let at = 0;
  for (const { 0: mark, 1: closes, 2: id = "", 3: isEmpty, index } of text.matchAll(MARK)) {
    addWords(text.slice(at, index));
    at = index + mark.length;
    if (closes) {
      if (open.pop()?.id !== id) return { parts: [text], fault: `its mark ${mark} closes nothing` };
    } else if (isEmpty) {
      add({ id, children: undefined });
    } else {
      // Val nests two deep, and the functions that walk a block recurse.
      if (open.length > 8) return { parts: [text], fault: "its marks are nested too deeply" };
      const element = { id, children: [] };
      add(element);
      open.push(element);
    }
  }
  addWords(text.slice(at));
  const [unclosed] = open;
  return unclosed
    ? { parts: [text], fault: `its mark <${unclosed.id}> is never closed` }
    : { parts: joinTexts(top) };
}
