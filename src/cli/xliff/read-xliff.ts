// Reads XLIFF 1.2 as translation tools save it. The parser expands no entity of a DTD.
import fs from "node:fs";
import { XmlElement, XmlError, type XmlNode, XmlText, parseXml } from "@rgrove/parse-xml";
import { Disk } from "../../project/disk/disk.js";
import { encodingOf, errorCode } from "../../project/disk/text-file.js";
import { CommandError } from "../outcome.js";
import { type Inline, joinTexts } from "./inline.js";

export interface IncomingUnit {
  id: string;
  /** What a person knows it by. */
  label: string;
  language: string | undefined;
  /** Undefined where the translator has written nothing. */
  target: Inline[] | undefined;
  /** What the tool says of the target. */
  standing: "pending" | "confirmed" | "unknown";
}

const MAX_BYTES = 64 * 1024 * 1024;

export function readXliff(path: string): IncomingUnit[] {
  try {
    const { root } = parseXml(decode(readBytes(path), path));
    if (!root || localName(root) !== "xliff")
      throw importError(path, `it is no XLIFF file, but <${root?.name ?? ""}>`);
    const { version = "1.2" } = root.attributes;
    if (!version.startsWith("1."))
      throw importError(path, `it is XLIFF ${version}, and only 1.2 can be read`);
    return childrenNamed(root, "file").flatMap((file) =>
      unitsIn(file).map((unit) => readUnit(unit, file)),
    );
  } catch (error) {
    if (error instanceof RangeError) throw importError(path, "it is nested too deeply");
    if (!(error instanceof XmlError)) throw error;
    const [reason = ""] = error.message.split("\n");
    throw importError(
      path,
      reason.includes("entity")
        ? `it uses an entity, and those of a DTD are never expanded: ${reason}`
        : `it is not whole XML, and may be cut off: ${reason}`,
    );
  }
}

export function importError(path: string, cause: string): CommandError {
  return new CommandError(`Cannot import ${path}: ${cause}. Nothing was changed.`);
}

function readBytes(path: string): Buffer {
  const stats = new Disk().stat(path);
  if (!stats?.isFile()) throw importError(path, stats ? "it is not a file" : "it does not exist");
  if (stats.size > MAX_BYTES) throw importError(path, "it is larger than 64 MiB");
  try {
    return fs.readFileSync(path);
  } catch (error) {
    throw importError(path, `reading it failed with ${errorCode(error)}`);
  }
}

/** By its first bytes, else as it declares. A tool may save UTF-8 and leave "UTF-16" standing. */
function decode(bytes: Buffer, path: string): string {
  const marked = encodingOf(bytes);
  const declared = /^<\?xml[^>]*encoding=["']([\w.-]+)/.exec(bytes.toString("latin1", 0, 200))?.[1];
  const encoding =
    marked === "utf-8" && declared !== undefined && !/^utf/i.test(declared) ? declared : marked;
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw importError(path, `it is cut off, or not in the encoding ${encoding}`);
  }
}

function unitsIn(parent: XmlElement): XmlElement[] {
  return childrenNamed(parent, "body", "group", "trans-unit").flatMap((child) =>
    localName(child) === "trans-unit" ? child : unitsIn(child),
  );
}

function readUnit(unit: XmlElement, { attributes: file }: XmlElement): IncomingUnit {
  const { id = "", resname, approved } = unit.attributes;
  const [target] = childrenNamed(unit, "target");
  const parts = target ? withoutIndent(readParts(target.children)) : [];
  const state = target?.attributes.state ?? "";
  const isConfirmed = approved === "yes" || /^(?:translated|final|signed-off)$/.test(state);
  return {
    id,
    label: resname === undefined ? id : `${file.original ?? ""} ${resname}`.trim(),
    language: file["target-language"],
    target: parts.every((part) => typeof part === "string" && part.trim() === "")
      ? undefined
      : parts,
    standing: isConfirmed ? "confirmed" : /^(?:new|needs-)/.test(state) ? "pending" : "unknown",
  };
}

function readParts(nodes: readonly XmlNode[]): Inline[] {
  return joinTexts(
    nodes.flatMap((node): Inline[] => {
      if (node instanceof XmlText) return [node.text];
      if (!(node instanceof XmlElement)) return [];
      const [name, { id = "" }] = [localName(node), node.attributes];
      if (name === "mrk") return readParts(node.children);
      const code = /^char([\da-f]{1,4})-\d+$/.exec(id)?.[1];
      if (code !== undefined) return [String.fromCharCode(Number.parseInt(code, 16))];
      if (name === "g") return [{ id, children: readParts(node.children) }];
      return [{ id: name === "x" || name === "ph" ? id : `<${name}>`, children: undefined }];
    }),
  );
}

/** A tool that indents XML may put a target's text on lines of its own. */
function withoutIndent(parts: Inline[]): Inline[] {
  const [first, last] = [parts[0], parts.at(-1)];
  const inner = typeof first === "string" ? /^\n[ \t]+/.exec(first)?.[0] : undefined;
  const outer = typeof last === "string" ? last.slice(last.trimEnd().length) : "";
  if (inner === undefined || !/^\n[ \t]+$/.test(outer) || outer.length >= inner.length)
    return parts;
  return joinTexts(
    parts.map((part, index) => {
      if (typeof part !== "string") return part;
      const text = index === parts.length - 1 ? part.trimEnd() : part;
      return (index === 0 ? text.trimStart() : text).replaceAll(inner, " ");
    }),
  );
}

function childrenNamed({ children }: XmlElement, ...names: string[]): XmlElement[] {
  return children.filter(
    (child): child is XmlElement => child instanceof XmlElement && names.includes(localName(child)),
  );
}

function localName({ name }: XmlElement): string {
  return name.slice(name.indexOf(":") + 1);
}
