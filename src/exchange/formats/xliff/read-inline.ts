// The inside of a `<source>` or `<target>`, in any of the forms that XLIFF 1.2 has for it.
import { XmlElement, type XmlNode, XmlText } from "@rgrove/parse-xml";
import { type Inline, type InlineElement, joinTexts, textOfInline } from "../../inline.js";
import { localName } from "../xml.js";

/** A tool's own marks are unwrapped, and a pair of codes becomes one element. */
export function readParts(
  nodes: readonly XmlNode[],
  textBefore?: (mark: XmlElement) => string,
): Inline[] {
  const top: Inline[] = [];
  const open: { key: string; element: InlineElement; children: Inline[] }[] = [];
  const add = (part: Inline): number => (open.at(-1)?.children ?? top).push(part);

  const visit = (node: XmlNode): void => {
    if (node instanceof XmlText) add(node.text);
    if (!(node instanceof XmlElement)) return;
    const [name, { id = "", rid = id, ctype: type, mtype }] = [localName(node), node.attributes];
    if (name === "mrk") {
      add(textBefore?.(node) ?? "");
      if (mtype !== "x-sdl-deleted") node.children.forEach(visit);
    } else if (name === "g") {
      add({ id, type, children: readParts(node.children, textBefore) });
    } else if (name === "bpt" || name === "bx") {
      const element: InlineElement = { id, type, children: undefined };
      add(element);
      open.push({ key: rid, element, children: [] });
    } else if (
      (name === "ept" || name === "ex") &&
      [open.at(-1)?.key, open.at(-1)?.element.id].includes(rid)
    ) {
      const pair = open.pop();
      if (pair) pair.element.children = joinTexts(pair.children);
    } else {
      add({ id: name === "x" || name === "ph" ? id : `<${name}>`, type, children: undefined });
    }
  };
  nodes.forEach(visit);
  for (const { element, children } of open) Object.assign(element, { id: "<bpt>", children });
  return joinTexts(top);
}

/** A sentence of these scripts ends without a space. */
const NEEDS_NO_SPACE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3000-\u303F\uFF00-\uFFEF]$/u;

/** `segmented` is the source as the tool has cut it into sentences. */
export function readTarget(
  target: XmlElement,
  segmented: XmlElement | undefined,
): { parts: Inline[]; fault: string | undefined } {
  const [segments, originals] = [segmentsIn(target), segmented ? segmentsIn(segmented) : []];
  const byId = new Map(originals.map((original) => [original.id, original]));
  const spaces = new Map<XmlElement, string>();
  for (const [index, { id, mark, between, text }] of segments.entries()) {
    const previous = segments[index - 1]?.text;
    const original = byId.get(id)?.between ?? (/[.!?…]$/.test(previous ?? "") ? " " : "");
    if (
      previous &&
      between === "" &&
      original.trim() === "" &&
      !/\s$/.test(previous) &&
      !/^\s/.test(text) &&
      !NEEDS_NO_SPACE.test(previous)
    )
      spaces.set(mark, original.includes("\n") && /[ \t]$/.test(original) ? " " : original);
  }
  const filled = new Set(segments.filter(({ isEmpty }) => !isEmpty).map(({ id }) => id));
  const due =
    originals.length > 0 ? originals.filter(({ text }) => /[\p{L}\p{N}]/u.test(text)) : segments;
  const isHalfDone = segments.length > 0 && due.some(({ id }) => !filled.has(id));
  const parts = readParts(target.children, (mark) => spaces.get(mark) ?? "");
  return { parts, fault: isHalfDone ? "one of its sentences is not translated" : undefined };
}

interface Segment {
  id: string;
  mark: XmlElement;
  text: string;
  isEmpty: boolean;
  /** What stands between it and the one before. */
  between: string;
}

function segmentsIn(parent: XmlElement): Segment[] {
  const segments: Segment[] = [];
  let between = "";
  const visit = (node: XmlNode): void => {
    if (node instanceof XmlText) between += node.text;
    if (!(node instanceof XmlElement)) return;
    if (localName(node) === "mrk" && node.attributes.mtype === "seg") {
      const text = textOfInline(readParts(node.children));
      segments.push({
        id: node.attributes.mid ?? String(segments.length),
        mark: node,
        text,
        isEmpty: text.trim() === "",
        between,
      });
      between = "";
    } else if (["x", "ph"].includes(localName(node))) between += "\uFFFC";
    else if (["g", "mrk"].includes(localName(node))) node.children.forEach(visit);
  };
  parent.children.forEach(visit);
  return segments;
}
