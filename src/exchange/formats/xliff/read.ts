// Reads XLIFF 1.2 as translation tools save it. The parser expands no entity of a DTD.
import fs from "node:fs";
import { parseXml, type XmlElement, XmlError } from "@rgrove/parse-xml";
import { Disk } from "../../../project/disk/disk.js";
import { encodingOf, errorCode } from "../../../project/disk/text-file.js";
import { CommandError } from "../../../workspace/errors.js";
import type { Inline } from "../../inline.js";
import { childrenNamed, localName, readParts, readTarget } from "./read-inline.js";

export interface IncomingUnit {
  /** Each attribute that may hold the exported id. */
  ids: string[];
  family: string;
  key: string | undefined;
  language: string | undefined;
  source: Inline[];
  /** Undefined where the translator has written nothing. */
  target: Inline[] | undefined;
  /** What the tool says of the target. `open`: it is still to be translated. */
  standing: "open" | "review" | "confirmed" | "unknown";
  /** Why the target cannot be taken, as far as the file itself shows. */
  fault: string | undefined;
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
  const { id = "", extradata = "", resname, approved } = unit.attributes;
  const [[source], [segmented], [target]] = [
    childrenNamed(unit, "source"),
    childrenNamed(unit, "seg-source"),
    childrenNamed(unit, "target"),
  ];
  const { parts = [], fault } = target ? readTarget(target, segmented) : {};
  const isEmpty = parts.every((part) => typeof part === "string" && part.trim() === "");
  return {
    // Converting to a PO file and back leaves the id in a `<context>`, as a location.
    ids: [
      id,
      extradata,
      ...childrenNamed(unit, "context-group").flatMap((group) =>
        childrenNamed(group, "context").map(({ text }) => text.trim()),
      ),
    ],
    family: file.original ?? "",
    key: resname,
    language: target?.attributes["xml:lang"] ?? file["target-language"],
    source: source ? readParts(source.children) : [],
    target: isEmpty ? undefined : parts,
    standing: standingOf(target?.attributes.state ?? "", approved),
    fault,
  };
}

function standingOf(state: string, approved: string | undefined): IncomingUnit["standing"] {
  if (approved === "yes") return "confirmed";
  if (approved === "no" || /^needs-(?!translation)/.test(state)) return "review";
  if (/^(?:translated|final|signed-off)$/.test(state)) return "confirmed";
  return state === "new" || state === "needs-translation" ? "open" : "unknown";
}
