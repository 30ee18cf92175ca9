// XLIFF 1.2, as text.
import { notesOf } from "../../guidance.js";
import { type Inline, kindOfId } from "../../inline.js";
import type { Document, Unit } from "../../types.js";
import { attribute, escaped, NOT_XML } from "../xml.js";

const STANDARD_TYPES = new Set(["bold", "italic", "link", "lb", "image"]);

export function formatXliff(
  { families, targetLanguage }: Document,
  { copySource }: { copySource: boolean },
): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">',
    ...families.flatMap(({ name, sourceLanguage, instructions, units }) => [
      `  <file original="${attribute(name)}" source-language="${sourceLanguage}" target-language="${targetLanguage}" datatype="plaintext">`,
      ...(instructions.length > 0
        ? [`    <header>${instructions.map(formatNote).join("")}</header>`]
        : []),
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
  const { id, key, source, isDone, previousSource, maxLength } = unit;
  const width = maxLength === undefined ? "" : ` maxwidth="${String(maxLength)}" size-unit="char"`;
  const target = unit.target ?? (copySource && !isDone ? source : undefined);
  const state = isDone
    ? "translated"
    : unit.target
      ? "needs-review-translation"
      : "needs-translation";
  const notes = [
    ...notesOf(unit),
    ...(previousSource === undefined ? [] : [`The source was: ${previousSource}`]),
  ];
  return [
    // The id stands twice, since some tools give the units numbers of their own.
    `      <trans-unit id="${attribute(id)}" resname="${attribute(key)}" extradata="${attribute(id)}"${width} xml:space="preserve">`,
    `        <source>${formatInline(source)}</source>`,
    ...(target ? [`        <target state="${state}">${formatInline(target)}</target>`] : []),
    ...notes.map((note) => `        ${formatNote(note)}`),
    "      </trans-unit>",
  ].join("\n");
}

function formatNote(note: string): string {
  return `<note>${escaped(note.replace(NOT_XML, ""))}</note>`;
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
