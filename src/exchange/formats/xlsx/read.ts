import type { XmlElement } from "@rgrove/parse-xml";
import { type Proposal, Unreadable } from "../../types.js";
import { decode } from "../decode.js";
import { type Cell, fromRows } from "../sheet.js";
import { childrenNamed, parseLazily } from "../xml.js";

const KINDS: Partial<Record<string, string>> = {
  b: "a boolean",
  e: "an error",
  d: "a date",
  n: "a number or a date",
};
const MAX_COLUMNS = 16_384;

/** Each sheet that has the header counts, whatever its name and place. */
export function readWorkbook(files: Record<string, Uint8Array>): Proposal[] {
  const textOf = ([, bytes]: [string, Uint8Array]): string => decode(Buffer.from(bytes));
  const isShared = ([name]: [string, Uint8Array]): boolean => /sharedStrings/i.test(name);
  const shared = Object.entries(files)
    .filter(isShared)
    .flatMap((file) => {
      const { root, open } = parseLazily(textOf(file), "si");
      return childrenNamed(root, "si").map((item) => stringIn(open(item)));
    });
  const sheets = Object.entries(files).filter((file) => !isShared(file));
  if (sheets.length === 0)
    throw new Unreadable("it is a zip file, but no Excel workbook. Save it as .xlsx");
  const found = sheets.map((sheet) => fromRows(rowsIn(textOf(sheet), shared)));
  if (!found.some(Boolean))
    throw new Unreadable("none of its sheets has a row with the names source, target and id");
  return found.flatMap((proposals) => proposals ?? []);
}

function* rowsIn(xml: string, shared: readonly string[]): Generator<Cell[]> {
  const { root, open } = parseLazily(xml, "row");
  for (const row of childrenNamed(root, "sheetData").flatMap((data) =>
    childrenNamed(data, "row"),
  )) {
    const cells: Cell[] = [];
    for (const cell of childrenNamed(open(row), "c")) {
      // An empty cell is left out, so each says where it is.
      const letters = /^[A-Z]{1,3}/.exec(cell.attributes.r ?? "")?.[0];
      const column = letters
        ? Array.from(letters).reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1
        : cells.length;
      if (column < MAX_COLUMNS) cells[column] = readCell(cell, shared);
    }
    yield cells;
  }
}

function readCell(cell: XmlElement, shared: readonly string[]): Cell {
  const { t: kind = "n" } = cell.attributes;
  const [[value], [inline]] = [childrenNamed(cell, "v"), childrenNamed(cell, "is")];
  if (inline) return { text: stringIn(inline) };
  if (!value?.text) return { text: "" };
  if (kind === "s") return { text: shared[Number(value.text)] ?? "" };
  return { text: unescaped(value.text), became: KINDS[kind] };
}

/** Its styled runs, without the phonetic ones. */
function stringIn(item: XmlElement): string {
  const texts = [item, ...childrenNamed(item, "r")].flatMap((run) => childrenNamed(run, "t"));
  return texts.map(({ text }) => unescaped(text)).join("");
}

function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
    String.fromCharCode(Number.parseInt(code, 16)),
  );
}
