// XML, for XLIFF and workbooks. The parser expands no entity of a DTD.
import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import { Unreadable } from "../types.js";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
/** What XML 1.0 cannot hold, even as a reference. */
export const NOT_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** A parser would turn a bare carriage return into a line feed. */
export function escaped(text: string): string {
  return text.replace(/[&<>\r]/g, reference);
}

export function attribute(text: string): string {
  return text.replace(NOT_XML, "").replace(/[&<>"\t\n\r]/g, reference);
}

function reference(char: string): string {
  return ENTITIES[char] ?? `&#${String(char.charCodeAt(0))};`;
}

export function localName({ name }: XmlElement): string {
  return name.slice(name.indexOf(":") + 1);
}

export function childrenNamed(parent: XmlElement, ...names: string[]): XmlElement[] {
  return parent.children.filter(
    (node): node is XmlElement => node instanceof XmlElement && names.includes(localName(node)),
  );
}

/**
 * A whole tree takes many times the memory of its text. So each element called `name` is left empty
 * in `root`, and `open` parses one of them.
 */
export function parseLazily(
  text: string,
  name: string,
): { root: XmlElement; open: (stub: XmlElement) => XmlElement } {
  const tokens = new RegExp(
    String.raw`<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<(/?)(?:\w+:)?${name}(?=[\s/>])(?:"[^"<]*"|'[^'<]*'|[^<>"'])*>`,
    "g",
  );
  const [spans, rest] = [new Array<[number, number]>(), new Array<string>()];
  let [done, start] = [0, -1];
  for (const { 0: tag, 1: slash, index } of text.matchAll(tokens)) {
    if (slash === "" && start < 0) start = index;
    if (slash === undefined || start < 0 || (slash === "" && !tag.endsWith("/>"))) continue;
    // The lines stay, for the place of an error.
    const lines = text.slice(start, index).replace(/[^\n]+/g, "");
    rest.push(text.slice(done, start), `<${name} n="${String(spans.length)}"${lines}/>`);
    spans.push([start, (done = index + tag.length)]);
    start = -1;
  }
  return {
    root: parse(rest.join("") + text.slice(done), () => 0),
    open(stub) {
      const [from, to] = spans[Number(stub.attributes.n)] ?? [];
      return from === undefined
        ? stub
        : parse(text.slice(from, to), () => text.slice(0, from).split("\n").length - 1);
    },
  };
}

function parse(text: string, linesBefore: () => number): XmlElement {
  try {
    const { root } = parseXml(text);
    if (root) return root;
    throw new Unreadable("it has no XML element");
  } catch (error) {
    if (error instanceof RangeError) throw new Unreadable("it is nested too deeply");
    if (!(error instanceof XmlError)) throw error;
    const reason = `${error.message.replace(/ \(line \d+.*/s, "")} (line ${String(error.line + linesBefore())})`;
    throw new Unreadable(
      reason.includes("entity")
        ? `it uses an entity, and those of a DTD are never expanded: ${reason}`
        : `it is not whole XML, and may be cut off: ${reason}`,
    );
  }
}
