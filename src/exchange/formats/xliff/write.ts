// XLIFF 1.2, as text.
import { isRealLocale, spellLike } from "../../../names/locales.js";
import { type Inline, kindOfId } from "../../inline.js";

export interface XliffFile {
  original: string;
  sourceLocale: string;
  targetLocale: string;
  units: XliffUnit[];
}

export interface XliffUnit {
  id: string;
  key: string;
  source: Inline[];
  target:
    | { state: "translated" | "needs-review-translation" | "needs-translation"; parts: Inline[] }
    | undefined;
  notes: string[];
  maxLength: number | undefined;
}

const STANDARD_TYPES = new Set(["bold", "italic", "link", "lb", "image"]);
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
/** What XML 1.0 cannot hold, even as a reference. */
const NOT_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

export function formatXliff(files: XliffFile[]): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">',
    ...files.flatMap(({ original, sourceLocale, targetLocale, units }) => [
      `  <file original="${attribute(original)}" source-language="${languageTag(sourceLocale)}" target-language="${languageTag(targetLocale)}" datatype="plaintext">`,
      "    <body>",
      ...units.map(formatUnit),
      "    </body>",
      "  </file>",
    ]),
    "</xliff>",
    "",
  ].join("\n");
}

function languageTag(locale: string): string {
  if (isRealLocale(locale)) return spellLike(locale, ["en-US"]);
  return `x-${(locale.match(/[a-z\d]{1,8}/gi) ?? ["locale"]).join("-")}`;
}

function formatUnit({ id, key, source, target, notes, maxLength }: XliffUnit): string {
  const width = maxLength === undefined ? "" : ` maxwidth="${String(maxLength)}" size-unit="char"`;
  return [
    // The id stands twice, since some tools give the units numbers of their own.
    `      <trans-unit id="${attribute(id)}" resname="${attribute(key)}" extradata="${attribute(id)}"${width} xml:space="preserve">`,
    `        <source>${formatInline(source)}</source>`,
    ...(target
      ? [`        <target state="${target.state}">${formatInline(target.parts)}</target>`]
      : []),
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
