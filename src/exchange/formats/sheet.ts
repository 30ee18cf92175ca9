// Units as the rows of a spreadsheet, for both CSV and workbooks.
import { notesOf } from "../guidance.js";
import { type Document, type Proposal, Unreadable } from "../types.js";
import { toJsonUnit } from "./json.js";

export const COLUMNS = [
  "key",
  "source",
  "target",
  "previous source",
  "previous target",
  "note",
  "id",
];

export const HOW_TO = [
  'Write each translation in the column "target". Where it has a text already, correct that if needed.',
  'If "previous target" is still right, copy it into "target". An empty target is left for later.',
  "Keep placeholders such as {name} exactly as they are.",
  "Marks such as <link-1>…</link-1> and <lb-1/> stand for links, formatting and line breaks. Keep each, around the words that it belongs to.",
  'Do not change "source" or "id". You may sort whole rows, and add columns.',
];

export interface Cell {
  text: string;
  /** What a spreadsheet program has made of it, such as "a date". */
  became?: string | undefined;
}

/** Without the header. */
export function toRows({ families }: Document): string[][] {
  return families.flatMap(({ name, units }) =>
    units.map((unit) => {
      const { id, key, source, target, previous, maxLength } = toJsonUnit(unit, name);
      const limit = maxLength === undefined ? [] : [`At most ${String(maxLength)} characters.`];
      const note = [...notesOf(unit), ...limit].join(" ");
      return [key, source, target, previous?.source ?? "", previous?.target ?? "", note, id];
    }),
  );
}

/** "Target (French)" is the column `target`. */
function nameOf(cell: Cell | undefined): string {
  return (cell?.text ?? "")
    .toLowerCase()
    .replace(/\(.*\)/, "")
    .replace(/\s+/g, " ")
    .trim();
}

export function isHeader(row: readonly (Cell | undefined)[]): boolean {
  return row.filter((cell) => COLUMNS.includes(nameOf(cell))).length >= 2;
}

/** Undefined for a sheet without a header, which may stand below a title. */
export function fromRows(rows: Iterable<readonly (Cell | undefined)[]>): Proposal[] | undefined {
  const proposals: Proposal[] = [];
  let names: string[] | undefined;
  for (const row of rows) {
    if (!names) {
      if (isHeader(row)) names = checked(Array.from(row, nameOf));
      continue;
    }
    const [id, key, source, target] = ["id", "key", "source", "target"].map(
      (name) => row[names?.indexOf(name) ?? -1],
    );
    // A row without an id or a source is someone's own.
    if (!id?.text.trim() && !source?.text.trim()) continue;
    const [from, to] = [source, target].map((cell) => cell?.text.replace(/\r\n?/g, "\n"));
    const became =
      target?.became ?? (to && to !== from ? becameOf(to.trim(), from ?? "") : undefined);
    proposals.push({
      id: id?.text.trim() ?? "",
      key: key?.text,
      source: from,
      target: to,
      standing: "done",
      fault:
        became && `its cell has become ${became}. Format the column as text, and write it again`,
    });
  }
  return names && proposals;
}

function checked(names: string[]): string[] {
  for (const name of ["id", "source", "target"]) {
    const { length } = names.filter((other) => other === name);
    if (length > 1) throw new Unreadable(`it has two columns called ${name}`);
    if (length === 0) throw new Unreadable(`it lacks the column ${name}, which the export has`);
  }
  return names;
}

const ERROR = /^(?:#[\p{Lu}/0¡¿_ .]{2,}[!?]|#N\/?[ADV]|#{3,}|Err:\d{3})$/u;
const BOOLEAN =
  /^(?:TRUE|FALSE|VRAI|FAUX|WAHR|FALSCH|VERDADERO|VERDADEIRO|FALSO|VERO|WAAR|ONWAAR|SANN|USANN|SANT|FALSKT|PRAWDA|FAŁSZ|ИСТИНА|ЛОЖЬ)$/;
const DATE =
  /^(?:\d{1,4}[-./]\d{1,2}[-./]\d{1,4}(?: [\d:]+)?|\d{1,2}-\p{L}{3,4}(?:-\d+)?|\p{L}{3,4}-\d\d)$/u;

/** CSV has no types, so only a cell's text shows this. */
function becameOf(target: string, source: string): string | undefined {
  if (ERROR.test(target)) return `the error ${target}`;
  if (BOOLEAN.test(target) && source !== source.toUpperCase()) return "a boolean";
  if (DATE.test(target) && !DATE.test(source.trim()) && !/\d{4}/.test(source)) return "a date";
  return /\p{L}Ã[\x80-\xBF]|Ã[©¨¤¶¼]|â€/u.test(target) ? "garbled by a wrong encoding" : undefined;
}
