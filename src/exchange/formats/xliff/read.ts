// Reads XLIFF 1.2 as translation tools save it. The parser expands no entity of a DTD.
import { parseXml, type XmlElement, XmlError } from "@rgrove/parse-xml";
import { parseId } from "../../ids.js";
import { labelOf, type Proposal, type Standing, Unreadable } from "../../types.js";
import { childrenNamed, localName, readParts, readTarget } from "./read-inline.js";

export function readXliff(text: string): Proposal[] {
  try {
    const { root } = parseXml(text);
    if (!root || localName(root) !== "xliff")
      throw new Unreadable(`it is no XLIFF file, but <${root?.name ?? ""}>`);
    const { version = "1.2" } = root.attributes;
    if (!version.startsWith("1."))
      throw new Unreadable(`it is XLIFF ${version}, and only 1.2 can be read`);
    return childrenNamed(root, "file").flatMap((file) =>
      unitsIn(file).map((unit) => readUnit(unit, file)),
    );
  } catch (error) {
    if (error instanceof RangeError) throw new Unreadable("it is nested too deeply");
    if (!(error instanceof XmlError)) throw error;
    const [reason = ""] = error.message.split("\n");
    throw new Unreadable(
      reason.includes("entity")
        ? `it uses an entity, and those of a DTD are never expanded: ${reason}`
        : `it is not whole XML, and may be cut off: ${reason}`,
    );
  }
}

function unitsIn(parent: XmlElement): XmlElement[] {
  return childrenNamed(parent, "body", "group", "trans-unit").flatMap((child) =>
    localName(child) === "trans-unit" ? child : unitsIn(child),
  );
}

function readUnit(unit: XmlElement, { attributes: file }: XmlElement): Proposal {
  const { id = "", extradata = "", resname, approved } = unit.attributes;
  const [[source], [segmented], [target]] = [
    childrenNamed(unit, "source"),
    childrenNamed(unit, "seg-source"),
    childrenNamed(unit, "target"),
  ];
  const { parts, fault } = target ? readTarget(target, segmented) : {};
  // Converting to a PO file and back leaves the id in a `<context>`, as a location.
  const contexts = childrenNamed(unit, "context-group").flatMap((group) =>
    childrenNamed(group, "context").map(({ text }) => text.trim()),
  );
  const family = file.original ?? "";
  return {
    id: [id, extradata, ...contexts].find(parseId) ?? id,
    key: resname === undefined ? undefined : labelOf(family, resname),
    place: { family, key: resname },
    language: target?.attributes["xml:lang"] ?? file["target-language"],
    source: source ? readParts(source.children) : [],
    target: parts,
    standing: standingOf(target?.attributes ?? {}, approved),
    fault,
  };
}

function standingOf(target: Record<string, string>, approved: string | undefined): Standing {
  const { state = "", "state-qualifier": qualifier = "" } = target;
  if (approved === "yes" || state === "final" || state === "signed-off") return "done";
  // A tool has taken it from another text, or someone has turned it down.
  if (/^(?:(?:fuzzy|id)-match|[mt]{2}-suggestion|leveraged-|rejected-)/.test(qualifier))
    return "unfinished";
  if (approved === "no" || /^needs-(?!translation)/.test(state)) return "unfinished";
  if (state === "translated") return "done";
  return state === "new" || state === "needs-translation" ? "untouched" : "unstated";
}
