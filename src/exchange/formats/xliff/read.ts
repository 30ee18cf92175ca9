// Reads XLIFF 1.2 as translation tools save it.
import type { XmlElement } from "@rgrove/parse-xml";
import { parseId } from "../../ids.js";
import { labelOf, type Proposal, type Standing, Unreadable } from "../../types.js";
import { decode } from "../decode.js";
import { childrenNamed, localName, parseLazily } from "../xml.js";
import { readParts, readTarget } from "./read-inline.js";

export function readXliff(bytes: Buffer): Proposal[] {
  const { root, open } = parseLazily(decode(bytes), "trans-unit");
  if (localName(root) !== "xliff") throw new Unreadable(`it is no XLIFF file, but <${root.name}>`);
  const { version = "1.2" } = root.attributes;
  if (!version.startsWith("1."))
    throw new Unreadable(`it is XLIFF ${version}, and only 1.2 can be read`);
  try {
    return childrenNamed(root, "file").flatMap((file) =>
      unitsIn(file).map((unit) => readUnit(open(unit), file)),
    );
  } catch (error) {
    throw error instanceof RangeError ? new Unreadable("it is nested too deeply") : error;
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
  if (approved === "yes" || state === "final" || state === "signed-off") return "approved";
  if (qualifier === "mt-suggestion" || qualifier === "leveraged-mt") return "machine";
  // A tool has taken it from another text, or someone has turned it down.
  if (/^(?:(?:fuzzy|id)-match|tm-suggestion|leveraged-|rejected-)/.test(qualifier))
    return "unfinished";
  if (approved === "no" || /^needs-(?!translation)/.test(state)) return "unfinished";
  if (state === "translated") return "done";
  return state === "new" || state === "needs-translation" ? "untouched" : "unstated";
}
