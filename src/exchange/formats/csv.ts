// CSV, as spreadsheet programs open and save it.
import { isUtf8 } from "node:buffer";
import { createRequire } from "node:module";
import type Papa from "papaparse";
import { languageOf } from "../../names/locales.js";
import { encodingOf } from "../../project/disk/text-file.js";
import { instructionsIn } from "../guidance.js";
import { parseId } from "../ids.js";
import { type Format, type Proposal, Unreadable } from "../types.js";
import { decode, decodeAs } from "./decode.js";
import { COLUMNS, fromRows, isHeader, toRows } from "./sheet.js";

const papa = (): typeof Papa => createRequire(import.meta.url)("papaparse") as typeof Papa;

/** What would start a formula. One that has apostrophes gets another, so that taking one away is exact. */
const FORMULA = /^(?='*[=+\-@\t\r])/;
const GUARD = /^'(?='*[=+\-@\t\r\n])/;
/** The languages whose letters Windows-1252 has. */
const WESTERN =
  /^(?:af|br|ca|da|de|en|es|et|eu|fi|fo|fr|fy|ga|gd|gl|id|is|it|lb|ms|nb|nl|nn|no|oc|pt|rm|sq|sv|sw)$/;
const SAVE_AGAIN = "Save it as CSV UTF-8, or as a workbook";

export const csv: Format = {
  name: "csv",
  extensions: [".csv"],
  start: /^/,

  serialize(document) {
    const [rows, note] = [toRows(document), COLUMNS.indexOf("note")];
    // There is no second sheet to put them on.
    if (rows[0]) rows[0][note] = [...instructionsIn(document), rows[0][note]].join(" ").trim();
    const guarded = [COLUMNS, ...rows].map((row) => row.map((text) => text.replace(FORMULA, "'")));
    // Without the mark, Excel takes the file for Windows-1252.
    return `\uFEFF${papa().unparse(guarded, { quotes: true })}\r\n`;
  },

  parse(bytes) {
    const isUnicode = encodingOf(bytes) !== "utf-8" || isUtf8(bytes);
    const text = (isUnicode ? decode(bytes) : decodeAs("windows-1252", bytes)).replace(
      /\r\n?/g,
      "\n",
    );
    const cellsOf = (row: string[]) => row.map((cell) => ({ text: cell.replace(GUARD, "") }));
    const rowsBy = (delimiter: string, preview = 0) =>
      papa().parse<string[]>(text, { delimiter, newline: "\n", preview });
    const beside = text.slice(0, 10_000).matchAll(/\b(?:key|source|target|id)"?([^\w"\n(])/gi);
    const delimiter = [
      ...new Set([", ", "; ", ",", ";", "\t", ...[...beside].map(([, char = ""]) => char)]),
    ].find((candidate) => rowsBy(candidate, 50).data.map(cellsOf).some(isHeader));
    if (delimiter === undefined)
      throw new Unreadable(
        "it is not XLIFF, JSON or a workbook, and has no row with the names source, target and id",
      );
    const { data, errors } = rowsBy(delimiter);
    const [error] = errors;
    if (error)
      throw new Unreadable(
        `it may be cut off, since row ${String((error.row ?? 0) + 1)} has a quotation mark too few or too many`,
      );

    const proposals = fromRows(data.map(cellsOf)) ?? [];
    // A file of ASCII alone may be in a code page too.
    const mayLackLetters =
      !isUnicode || text.length === bytes.toString("latin1").replace(/\r\n/g, "\n").length;
    for (const proposal of mayLackLetters ? proposals : [])
      proposal.fault ??= whyNotWhole(proposal, isUnicode);
    return proposals;
  },
};

/** A code page saves each letter that it lacks as a question mark. */
function whyNotWhole({ id, source, target }: Proposal, isAscii: boolean): string | undefined {
  const exported = parseId(id);
  if (typeof target !== "string" || typeof source !== "string" || typeof exported !== "object")
    return undefined;
  const isWestern = WESTERN.test(languageOf(exported.locale));
  // Another code page, read as this one, gives other letters.
  if (!isAscii && (isWestern ? /\p{Ll}[Ž‡ˆ‰]|[\x80-\x9F]/u : /[^\t\n -~]/).test(target))
    return `the file is in a code page that cannot be told. ${SAVE_AGAIN}`;
  const marksIn = (text: string): number =>
    text.split(isWestern ? /\?(?=[\p{L}?])|\?(?= \p{Ll})|(?<=\d ?)\?|^\?/u : "?").length;
  const hasLost =
    marksIn(target) > marksIn(source) || /\?\p{L}/u.test(target.replace(/\S*\/\S*/g, ""));
  return hasLost && target !== source
    ? `a code page has turned some of its letters into "?". ${SAVE_AGAIN}`
    : undefined;
}
