// XLIFF 1.2, as text.
import { type Inline, kindOfId } from "../../inline.js";
import type { Document, Unit } from "../../types.js";

const STANDARD_TYPES = new Set(["bold", "italic", "link", "lb", "image"]);
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
/** What XML 1.0 cannot hold, even as a reference. */
const NOT_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

export function formatXliff(
  { families, targetLanguage }: Document,
  { copySource }: { copySource: boolean },
): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">',
    ...families.flatMap(({ name, sourceLanguage, units }) => [
      `  <file original="${attribute(name)}" source-language="${sourceLanguage}" target-language="${targetLanguage}" datatype="plaintext">`,
      "    <body>",
      ...units.map((unit) => formatUnit(unit, copySource)),
      "    </body>",
      "  </file>",
    ]),
    "</xliff>",
    "",
  ].join("\n");
}

function formatUnit(unit: Unit, copySource: boolean): string {
  const { id, key, source, isDone, change, previousSource, maxLength } = unit;
  const width = maxLength === undefined ? "" : ` maxwidth="${String(maxLength)}" size-unit="char"`;
  const target = unit.target ?? (copySource && !isDone ? source : undefined);
  const state = isDone
    ? "translated"
    : unit.target
      ? "needs-review-translation"
      : "needs-translation";
  const before = previousSource === undefined ? "" : ` It was: ${previousSource}`;
  const notes = change === undefined ? unit.notes : [change + before, ...unit.notes];
  return [
    // The id stands twice, since some tools give the units numbers of their own.
    `      <trans-unit id="${attribute(id)}" resname="${attribute(key)}" extradata="${attribute(id)}"${width} xml:space="preserve">`,
    `        <source>${formatInline(source)}</source>`,
    ...(target ? [`        <target state="${state}">${formatInline(target)}</target>`] : []),
    ...notes.map((note) => `        <note>${escaped(note.replace(NOT_XML, ""))}</note>`),
    "      </trans-unit>",
  ].join("\n");
}

function formatInline(top: Inline[]): string {
  let characters = 0;
  const asElement = (char: string): string =>
    `<x id="char${char.charCodeAt(0).toString(16)}-${String(++characters)}" ctype="x-char"/>`;
  const format = (parts: Inline[]): string =>
    parts
      .map((part) => {
        if (typeof part === "string") return escaped(part).replace(NOT_XML, asElement);
        const kind = kindOfId(part.id);
        const attributes = `id="${part.id}" ctype="${STANDARD_TYPES.has(kind) ? kind : `x-${kind}`}"`;
        return part.children
          ? `<g ${attributes}>${format(part.children)}</g>`
          : `<x ${attributes}/>`;
      })
      .join("");
  return format(top);
}

/** A parser would turn a bare carriage return into a line feed. */
function escaped(text: string): string {
  return text.replace(/[&<>\r]/g, reference);
}

function attribute(text: string): string {
  return text.replace(NOT_XML, "").replace(/[&<>"\t\n\r]/g, reference);
}

function reference(char: string): string {
  return ENTITIES[char] ?? `&#${String(char.charCodeAt(0))};`;
}
