import { resolve } from "node:path";
import { blindSpotsOf, isOpaque } from "../analysis/translations/blind-spots.js";
import { readPart } from "../analysis/translations/messages.js";
import { needsTranslation } from "../analysis/translations/state.js";
import type { Translation } from "../analysis/translations/translation.js";
import { isAddedForm } from "../module/content/pairs.js";
import { findLocale } from "../names/locales.js";
import { Overlay } from "../project/disk/overlay.js";
import { editionFor, localesOfFamily } from "../project/editions.js";
import { withFallbacks } from "../project/family-locales.js";
import type { Draft } from "../project/project.js";
import { familyName } from "../project/records.js";
import { countWords } from "../text/prose.js";
import { listSome } from "../text/wording.js";
import { failIfNotAmong } from "../workspace/locales/missing-files.js";
import { mustReadRecords } from "../workspace/records/update.js";
import { printSections, section } from "../report/sections.js";
import { CommandError, count, EXIT } from "../workspace/errors.js";
import { failIfUnreadable } from "../workspace/problems.js";
import { Site } from "../workspace/site.js";
import { type JudgedPiece, judgeOf, judgePieces, judgeTexts } from "../workspace/states.js";
import { textOfInline } from "../exchange/inline.js";
import { isExchangeable, unitsOf } from "../exchange/slots.js";
import { formatXliff, type XliffFile } from "../exchange/formats/xliff/write.js";
import { describeUnit } from "../exchange/collect.js";
import { failIfHoldsWork, failIfOtherFormat, writeOutFile } from "../workspace/writing/out-file.js";

export interface ExportOptions {
  locale: string;
  dir: string;
  all: boolean;
  copySource: boolean;
  force: boolean;
  out: string | undefined;
  dryRun: boolean;
}

/** With a draft, the model follows translated slugs, as it does for `import`. */
const NO_CHANGES: Draft = { locales: [], overlay: new Overlay() };

export async function exportXliff({
  locale,
  dir,
  all,
  copySource,
  force,
  out,
  dryRun,
}: ExportOptions): Promise<number> {
  if (out !== undefined) failIfOtherFormat(out, locale);
  const site = await Site.open(dir);
  const files: XliffFile[] = [];
  const [known, passedOver] = [new Set<string>(), new Array<string>()];
  let words = 0;

  for await (const lead of site.leads("Exporting", NO_CHANGES)) {
    for (const name of localesOfFamily(lead)) known.add(name);
    const name = findLocale(localesOfFamily(lead), locale);
    const own = editionFor(lead, locale);
    if (name === undefined || own === lead) continue;
    const { file } = lead;
    for (const needed of [file, own?.file, file.family.base]) failIfUnreadable(needed);
    mustReadRecords(site, file);
    passedOver.push(...blindSpotsOf(file).map((cause) => `${file.label}: ${cause}.`));
    if (!file.isModule() || isOpaque(file)) continue;

    const judge = await judgeOf(lead, own, name, site);
    const pieces = judgePieces(judge);
    const wanted = await piecesToExport(site, pieces, judge.translation, all);
    const pathsOf = (some: JudgedPiece[]): string =>
      listSome([...new Set(some.map(({ piece }) => piece.pair.place.path.join(".")))]);
    const stuck = [...wanted].filter((judged) => !isExchangeable(judged));
    const dropped = pieces.filter(({ state }) => state === "dropped");
    const { label } = (own ?? lead).file;
    if (stuck.length > 0) passedOver.push(`${label}: no sure place for ${pathsOf(stuck)}.`);
    if (dropped.length > 0)
      passedOver.push(
        `${label}: the source has dropped a text at ${pathsOf(dropped)}. Remove it from the translation, or accept it. A lint shows which.`,
      );
    const units = unitsOf(pieces).filter(
      ({ judged }) => wanted.has(judged) && isExchangeable(judged),
    );
    words += units.reduce(
      (sum, { source }) => sum + countWords(readPart(textOfInline(source), judge.translation)),
      0,
    );
    files.push({
      original: familyName(file),
      sourceLocale: lead.locale || "und",
      targetLocale: name,
      units: units.map((unit) => describeUnit(unit, copySource)),
    });
  }
  failIfNotAmong(locale, [...known]);
  if (files.length === 0)
    throw new CommandError(
      `${locale} is not translated from another locale, so there is nothing to export.`,
    );

  const filled = files.filter(({ units }) => units.length > 0);
  const xliff = formatXliff(filled.length > 0 ? filled : files.slice(0, 1));
  const size = `${count(filled.flatMap(({ units }) => units).length, "unit")} (${count(words, "word")})`;
  const summary = [
    `${dryRun ? "Would export" : "Exported"} ${size}${out === undefined ? "" : ` to ${out}`}.`,
    ...section("Not exported in full:", passedOver),
    ...section(
      "Left to do:",
      filled.length > 0 ? ["Have the file translated, and run `val-locales import` on it."] : [],
    ),
  ];
  if (out === undefined) {
    if (!dryRun) process.stdout.write(xliff);
    console.error(summary.join("\n\n"));
  } else {
    if (!force) await failIfHoldsWork(site, out);
    if (!dryRun) writeOutFile(resolve(out), xliff);
    printSections(summary);
  }
  return EXIT.fine;
}

async function piecesToExport(
  site: Site,
  pieces: JudgedPiece[],
  { source, locale }: Translation,
  all: boolean,
): Promise<Set<JudgedPiece>> {
  const hasFallback = withFallbacks(source.file, locale).length > 1;
  const inFallback = hasFallback && !all ? await judgeTexts(source, locale, site) : [];
  const covered = new Set(
    inFallback.filter(({ verdict }) => verdict.state === "done").map(({ pair }) => pair.source),
  );
  const ofSource = pieces.filter(({ piece }) => piece.source);
  const due = ofSource.filter(
    ({ piece, state, isCounted }) =>
      isCounted &&
      (all || (state !== "done" && !(state === "missing" && covered.has(piece.pair.source)))),
  );

  // Also export blocks that the translation lacks: a retranslated block may have included their text.
  const redone = new Set(due.filter(({ piece }) => piece.own).map(({ piece }) => piece.pair));
  // A plural form that the locale can do without is copied in with the others.
  const copied = new Set(
    due
      .filter(({ piece }) => piece.pair.own === "absent")
      .map(({ piece: { pair } }) =>
        pair.place.gap?.place === pair.place.parent ? undefined : pair.place.parent,
      ),
  );
  const along = ofSource.filter(
    ({ piece: { pair, own }, translation }) =>
      !own &&
      (redone.has(pair) ||
        (pair.place.key?.plural &&
          !isAddedForm(pair.place.key) &&
          copied.has(pair.place.parent) &&
          needsTranslation(pair, translation))),
  );
  return new Set([...due, ...along]);
}
