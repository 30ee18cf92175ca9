import { isRightToLeft } from "../../../names/locales.js";
import { CommandError } from "../../../workspace/errors.js";
import { instructionsIn } from "../../guidance.js";
import type { Document } from "../../types.js";
import { COLUMNS, HOW_TO, toRows } from "../sheet.js";
import { escaped, NOT_XML } from "../xml.js";

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATION = `${SCHEMAS}/officeDocument/2006/relationships`;
const MAX_CELL = 32_767;

/** `font` and `fill` are indexes into the lists in `styles`. */
interface Column {
  width: number;
  font?: number;
  fill?: number;
  isRightToLeft?: boolean;
  /** It is not wrapped, and makes no row taller. */
  isOneLine?: boolean;
}

const [BOLD, GREY, HEADER_FILL, TARGET_FILL] = [1, 2, 2, 3];

export function workbookFiles(document: Document): Record<string, string> {
  const [source = "", target] = [document.families[0]?.sourceLanguage, document.targetLanguage];
  const [from, to] = [
    { isRightToLeft: isRightToLeft(source) },
    { isRightToLeft: isRightToLeft(target) },
  ];
  const columns: Column[] = [
    { width: 26, font: GREY },
    { width: 50, ...from },
    { width: 50, ...to, fill: TARGET_FILL },
    { width: 24, ...from, font: GREY },
    { width: 24, ...to, font: GREY },
    { width: 32 },
    { width: 10, font: GREY, isOneLine: true },
  ];
  const [header, page]: [Column, Column] = [
    { width: 0, font: BOLD, fill: HEADER_FILL },
    { width: 110 },
  ];
  const all = [page, header, ...columns];
  const instructions = [`From ${source} into ${target}`, ...instructionsIn(document), ...HOW_TO];
  const parts = [
    ["worksheets/sheet1.xml", "worksheet"],
    ["worksheets/sheet2.xml", "worksheet"],
    ["styles.xml", "styles"],
  ];
  const override = ([path = "", type = ""]: string[]): string =>
    `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  const files = {
    "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${[["workbook.xml", "sheet.main"], ...parts].map(override).join("")}</Types>`,
    "_rels/.rels": relations([["xl/workbook.xml", "officeDocument"]]),
    "xl/_rels/workbook.xml.rels": relations(parts),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATION}"><bookViews><workbookView/></bookViews><sheets><sheet name="Texts" sheetId="1" r:id="r0"/><sheet name="Instructions" sheetId="2" r:id="r1"/></sheets></workbook>`,
    "xl/styles.xml": styles(all),
    "xl/worksheets/sheet1.xml": sheet([COLUMNS, ...toRows(document)], columns, all),
    "xl/worksheets/sheet2.xml": sheet(
      instructions.map((line) => [line]),
      [page],
      all,
    ),
  };
  return Object.fromEntries(
    Object.entries(files).map(([name, xml]) => [
      name,
      `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`,
    ]),
  );
}

function relations(parts: string[][]): string {
  const items = parts.map(
    ([path = "", type = ""], index) =>
      `<Relationship Id="r${String(index)}" Type="${RELATION}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join("")}</Relationships>`;
}

/** Number format 49 is text, so that nothing that is typed becomes a formula or a date. */
function styles(all: Column[]): string {
  const fonts = ["", "<b/>", ""].map(
    (bold, index) =>
      `<font>${bold}<sz val="11"/><color rgb="${index === GREY ? "FF595959" : "FF000000"}"/><name val="Calibri"/></font>`,
  );
  const fills = [
    ...["none", "gray125"].map((type) => `<patternFill patternType="${type}"/>`),
    ...["FFD9E1F2", "FFFFF8DC"].map(
      (color) => `<patternFill patternType="solid"><fgColor rgb="${color}"/></patternFill>`,
    ),
  ].map((fill) => `<fill>${fill}</fill>`);
  const lines = ["left", "right", "top", "bottom"].map(
    (side) => `<${side} style="thin"><color rgb="FFD0D0D0"/></${side}>`,
  );
  const formats = all.map(({ font = 0, fill = 0, isRightToLeft: isRight, isOneLine }) => {
    const across = isOneLine
      ? ""
      : `wrapText="1"${isRight ? ' horizontal="right" readingOrder="2"' : ""}`;
    return `<xf numFmtId="49" fontId="${String(font)}" fillId="${String(fill)}" borderId="1" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"><alignment vertical="top" ${across}/></xf>`;
  });
  const list = (name: string, items: string[]): string =>
    `<${name} count="${String(items.length)}">${items.join("")}</${name}>`;
  const plain = '<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>';
  return `<styleSheet ${MAIN}>${list("fonts", fonts)}${list("fills", fills)}${list("borders", ["<border/>", `<border>${lines.join("")}</border>`])}${list("cellStyleXfs", [plain])}${list("cellXfs", [plain, ...formats])}</styleSheet>`;
}

/** The first row is frozen, and has the second of all styles. */
function sheet(rows: string[][], columns: Column[], all: Column[]): string {
  const widths = columns.map(
    ({ width }, at) =>
      `<col min="${String(at + 1)}" max="${String(at + 1)}" width="${String(width)}" customWidth="1"/>`,
  );
  const data = rows.map((row, index) => {
    const number = String(index + 1);
    const cells = columns.map((column, at) => {
      const text = row[at] ?? "";
      if (text.length > MAX_CELL)
        throw new CommandError(
          `The text ${row[0] ?? ""} is longer than a cell can be. Use XLIFF or JSON. Nothing was changed.`,
        );
      const start = `<c r="${String.fromCharCode(65 + at)}${number}" s="${String(index === 0 ? 2 : all.indexOf(column) + 1)}"`;
      return text === ""
        ? `${start}/>`
        : `${start} t="inlineStr"><is><t xml:space="preserve">${cellText(text)}</t></is></c>`;
    });
    return `<row r="${number}" ht="${String(heightOf(row, columns))}">${cells.join("")}</row>`;
  });
  return `<worksheet ${MAIN}><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><cols>${widths.join("")}</cols><sheetData>${data.join("")}</sheetData><pageSetup orientation="landscape" fitToHeight="0"/></worksheet>`;
}

/** In points. Not every program fits a row to its text when it opens a file. */
function heightOf(row: string[], columns: Column[]): number {
  const lines = columns.map(({ width, isOneLine }, at) =>
    (isOneLine ? [""] : (row[at] ?? "").split("\n")).reduce(
      (sum, line) => sum + Math.max(Math.ceil(line.length / (width * 0.9)), 1),
      0,
    ),
  );
  return Math.min(Math.max(...lines) * 15 + 4, 409);
}

function cellText(text: string): string {
  const asCode = (char: string): string =>
    `_x${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  return escaped(text.replace(/_(?=x[\da-f]{4}_)/gi, asCode).replace(NOT_XML, asCode));
}
