// CSV and workbooks, as spreadsheet programs save them.
import fs from "node:fs";
import path from "node:path";
import { strToU8, unzipSync, zipSync } from "fflate";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { importUnits } from "../../src/api.js";
import { readProposals } from "../../src/exchange/formats/index.js";
import { CHECKOUT } from "../support/folders.js";
import { createProject } from "../support/project.js";
import { site, translated } from "../support/sites.js";

const ENGLISH = { pay: "Check out", sale: "-20% on\nbeans", odd: "'=A _x0041_ b" };
const FRENCH = { pay: "Payer l’œuvre en €", sale: "-20 % sur le\ncafé", odd: "'=Un _x0041_ b" };

function open(locale = "fr_fr", content = {}) {
  const [en_us, own] = [ENGLISH, content].map((texts) => JSON.stringify(texts));
  return createProject(
    site(translated("ui", { schema: "s.record(s.string())", en_us, [locale]: own })),
  );
}

async function exported(project, locale, name, ...flags) {
  await project.must("export", locale, "--out", name, ...flags);
  return fs.readFileSync(path.join(project.cwd, name));
}

/** The rows of an export, with a target for each key. */
async function rowsOf(project, targets, locale = "fr_fr") {
  const text = (await exported(project, locale, "out.csv")).toString().trim();
  const [header, ...rows] = Papa.parse(text).data;
  return [
    header,
    ...rows.map((row) => row.with(2, (targets[row[0].slice(3)] ?? "").replace(/^'/, "''"))),
  ];
}

const CODES = { "’": "\x92", œ: "\x9C", "€": "\x80" };
const csv = (rows, delimiter = ",") => Papa.unparse(rows, { delimiter });
const inCodePage = (text) =>
  Buffer.from(
    text.replace(/[’œ€]/g, (char) => CODES[char]),
    "latin1",
  );

test.each([
  ["as it was sent", csv],
  ["in Windows-1252, with semicolons", (rows) => inCodePage(csv(rows, ";"))],
  ["in UTF-16, with tabs", (rows) => Buffer.from(`\uFEFF${csv(rows, "\t")}`, "utf16le")],
  ["with a space after each comma", (rows) => csv(rows, ", ")],
  ["with bars, below a title", (rows) => `sep=|\nFor the shop\n\n${csv(rows, "|")}\n||`],
  [
    "with its columns turned round",
    ([header, ...rows]) =>
      csv([header.map((name) => name.toUpperCase()), ...rows].map((row) => row.toReversed())),
  ],
])("CSV comes back %s", async (_, save) => {
  const project = open();
  expect(await project.import(save(await rowsOf(project, FRENCH)))).toMatchObject({ status: 0 });
  expect(project.content("ui.fr_fr.val.ts")).toEqual(FRENCH);
});

test.each([
  ["fr_fr", "#NOM?", "the error"],
  ["fr_fr", "VRAI", "a boolean"],
  ["fr_fr", "02/01/2026", "a date"],
  ["fr_fr", "RÃ©gler", "encoding"],
  ["pl_pl", "Zap?a?", "code page"],
  ["ru_ru", "????????", "code page"],
  ["ru_ru", "\xCE\xEF\xEB\xE0\xF2\xE0", "code page"],
])("a cell of %s that reads %s is skipped", async (locale, pay, cause) => {
  const project = open(locale);
  const content = Buffer.from(
    csv(await rowsOf(project, { pay }, locale)),
    locale === "fr_fr" ? "utf8" : "latin1",
  );
  const { written, skipped } = await importUnits({ dir: project.cwd, content });
  expect([written, skipped]).toMatchObject([[], [{ message: expect.stringContaining(cause) }]]);
});

test("a row whose source is not its id's is skipped", async () => {
  const project = open();
  const [header, first, second] = await rowsOf(project, FRENCH);
  const { stderr } = await project.import(csv([header, first.with(6, second[6])]));
  expect([stderr, project.content("ui.fr_fr.val.ts")]).toEqual([
    expect.stringContaining("its source is not"),
    {},
  ]);
});

test.each(["csv", "xlsx"])("no text changes on its way through %s", async (ending) => {
  const project = open("fr_fr", FRENCH);
  const proposals = readProposals(await exported(project, "fr_fr", `all.${ending}`, "--all"));
  expect(proposals.map(({ source, target }) => [source, target])).toEqual(
    Object.keys(ENGLISH).map((key) => [ENGLISH[key], FRENCH[key]]),
  );
});

test("no cell of a CSV starts a formula", async () => {
  const text = (await exported(open("fr_fr", FRENCH), "fr_fr", "all.csv", "--all")).toString();
  expect(text).toContain(`"'-20 %`);
  expect(
    Papa.parse(text)
      .data.flat()
      .filter((cell) => /^[=+@-]/.test(cell)),
  ).toEqual([]);
});

test.each([
  ["ar_eg", true],
  ["fr_fr", false],
])("a workbook for %s runs from right to left: %s", async (locale, isRightToLeft) => {
  const styles = unzipSync(await exported(open(locale), locale, "out.xlsx"))["xl/styles.xml"];
  expect(Buffer.from(styles).includes('readingOrder="2"')).toBe(isRightToLeft);
});

function workbook(cell, shared = "") {
  const text = (words) => `<c t="inlineStr"><is><t>${words}</t></is></c>`;
  const rows = `<row>${["id", "source", "note", "target"].map(text).join("")}</row><row>${text("x")}${text("Pay")}${cell}</row>`;
  return zipSync({
    "xl/worksheets/sheet7.xml": strToU8(`<worksheet><sheetData>${rows}</sheetData></worksheet>`),
    "xl/sharedStrings.xml": strToU8(`<sst><si/>${shared}</sst>`),
  });
}

test("a cell's runs are joined, without the phonetic ones", () => {
  const shared =
    "<si><r><t>支払</t></r><r><rPr/><t>う_x000D_\n今</t></r><rPh><t>シハラ</t></rPh></si>";
  expect(readProposals(workbook(`<c r="D2" t="s"><v>1</v></c>`, shared))).toMatchObject([
    { target: "支払う\n今", fault: undefined },
  ]);
});

test.each([
  [`t="b"`, "a boolean"],
  [`t="e"`, "an error"],
  [`s="3"`, "a date"],
])("a cell with %s is a fault", (type, cause) => {
  expect(readProposals(workbook(`<c r="D2" ${type}><v>1</v></c>`))[0].fault).toContain(cause);
});

test("a workbook that is cut off, or unpacks to too much, is refused", () => {
  expect(() => readProposals(workbook("").subarray(0, 100))).toThrow("cut off");
  const large = zipSync({ "xl/sharedStrings.xml": new Uint8Array(65 * 2 ** 20) }, { level: 1 });
  expect(() => readProposals(large)).toThrow("64 MiB");
});

// Each was exported from the site of format 3, and the second was then saved by LibreOffice.
test.each(["all.csv", "all.xlsx"])("the sample %s keeps opening", (name) => {
  const folder = path.join(CHECKOUT, "tests/fixtures/formats");
  const { units } = JSON.parse(fs.readFileSync(path.join(folder, "2-site/all.json"), "utf8"));
  expect(readProposals(fs.readFileSync(path.join(folder, "sheets", name)))).toMatchObject(
    units.map(({ id, source, target }) => ({ id, source, target })),
  );
});
