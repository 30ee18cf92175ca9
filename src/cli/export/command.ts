import { resolve } from "node:path";
import { blindSpotsOf, isOpaque } from "../../analysis/translations/blind-spots.js";
import { readPart } from "../../analysis/translations/messages.js";
import { blocksOf, plainTextOf } from "../../module/content/rich-text.js";
import { stringOf } from "../../module/schema/values.js";
import { findLocale } from "../../names/locales.js";
import { withoutExtension } from "../../names/paths.js";
import { Disk } from "../../project/disk/disk.js";
import { editionFor, localesOfFamily } from "../../project/editions.js";
import { withFallbacks } from "../../project/family-locales.js";
import { familyName } from "../../project/records.js";
import { describeForm } from "../../text/plurals.js";
import { countWords } from "../../text/prose.js";
import { listSome } from "../../text/wording.js";
import { failIfNotAmong } from "../add/missing-files.js";
import { Changes } from "../changes/changes.js";
import { mustReadRecords } from "../changes/record.js";
import { printSections, section } from "../changes/summary.js";
import { CommandError, EXIT, count } from "../outcome.js";
import { failIfUnreadable } from "../problems.js";
import { Site } from "../site.js";
import { judgeEdition, judgeTexts } from "../texts.js";
import { textOfInline } from "../xliff/inline.js";
import { type Unit, formatId, isExchangeable, unitsOf } from "../xliff/units.js";
import { type XliffFile, type XliffUnit, formatXliff } from "../xliff/write-xliff.js";

export interface ExportOptions {
  locale: string;
  dir: string;
  all: boolean;
  out: string | undefined;
  dryRun: boolean;
}

export async function exportXliff({
  locale,
  dir,
  all,
  out,
  dryRun,
}: ExportOptions): Promise<number> {
  if (out !== undefined && (withoutExtension(out) !== out || out.endsWith(".json"))) {
    throw new CommandError(`${out} is no name for an XLIFF file. Use one such as ${locale}.xlf.`);
  }
  const site = await Site.open(dir);
  const files: XliffFile[] = [];
  const [known, passedOver] = [new Set<string>(), new Array<string>()];
  let words = 0;

  for await (const lead of site.leads("Exporting")) {
    for (const name of localesOfFamily(lead)) known.add(name);
    const name = findLocale(localesOfFamily(lead), locale);
    const own = editionFor(lead, locale);
    if (name === undefined || own === lead) continue;
    const { file } = lead;
    for (const needed of [file, own?.file, file.family.base]) failIfUnreadable(needed);
    mustReadRecords(site, file);
    passedOver.push(...blindSpotsOf(file).map((cause) => `${file.label}: ${cause}.`));
    if (!file.isModule() || isOpaque(file)) continue;

    const covered = new Set(
      (await judgeTexts(lead, name, site))
        .filter(({ verdict }) => verdict.state === "done")
        .map(({ pair }) => pair.source),
    );
    const texts = (await judgeEdition(lead, own, name, site)).filter(
      ({ verdict, pair }) =>
        all ||
        (verdict.state !== "done" &&
          !(
            verdict.state === "missing" &&
            covered.has(pair.source) &&
            withFallbacks(file, name).length > 1
          )),
    );
    const stuck = texts
      .filter((text) => !isExchangeable(text))
      .map(({ pair }) => pair.place.path.join("."));
    if (stuck.length > 0)
      passedOver.push(`${(own ?? lead).file.label}: no sure place for ${listSome(stuck)}.`);
    const units = texts
      .filter(isExchangeable)
      .flatMap(unitsOf)
      .filter((unit) => all || isLeft(unit));
    words += units.reduce(
      (sum, { source, text }) => sum + countWords(readPart(textOfInline(source), text.translation)),
      0,
    );
    files.push({
      original: familyName(file),
      sourceLocale: lead.locale || "und",
      targetLocale: name,
      units: units.map(describe),
    });
  }
  failIfNotAmong(locale, [...known]);
  if (files.length === 0)
    throw new CommandError(
      `${locale} is not translated from another locale, so there is nothing to export.`,
    );

  const filled = files.filter(({ units }) => units.length > 0);
  const xliff = formatXliff(filled.length > 0 ? filled : files.slice(0, 1));
  const size = `${count(filled.flatMap(({ units }) => units).length, "unit")} of ${count(words, "word")}`;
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
    const changes = new Changes(site);
    changes.overwrite(new Disk().realPath(resolve(out)), xliff);
    changes.commit(dryRun);
    printSections(summary);
  }
  return EXIT.fine;
}

/** Of a rich text that is partly translated, only the blocks that are not. */
function isLeft(unit: Unit): boolean {
  return unit.text.verdict.state !== "untranslated" || !isTranslatedBlock(unit);
}

function isTranslatedBlock({ text: { verdict, pair }, block = 0, own }: Unit): boolean {
  if (verdict.state !== "untranslated" || !verdict.blocks || !own || typeof pair.own === "string")
    return false;
  const node = blocksOf(pair.own)[block]?.node;
  return !verdict.blocks.some((copied) => copied.node === node);
}

function describe(unit: Unit): XliffUnit {
  const { id, source, own, block, text } = unit;
  const { pair, verdict, translation } = text;
  const { place, schema } = pair;
  const plural = place.key?.plural;
  const isOutdated = verdict.state === "outdated";
  const hasTranslation = isOutdated || verdict.state === "done" || isTranslatedBlock(unit);
  const former =
    !own && typeof pair.own !== "string" && verdict.state !== "untranslated"
      ? plainTextOf(pair.own)?.trim()
      : undefined;
  return {
    id: formatId(id),
    key: [...place.path, ...(block === undefined ? [] : [block])].join("."),
    source,
    target:
      hasTranslation && own
        ? { state: isOutdated ? "needs-review-translation" : "translated", parts: own }
        : undefined,
    notes: [
      schema.kind === "unknown" ? undefined : stringOf(schema.description?.()),
      plural &&
        `The plural form ${describeForm(plural.form, translation.locale, plural.group.isOrdinal)}.`,
      isOutdated ? "The source has changed since this was translated." : undefined,
      former && `The translation so far, whose paragraphs differ from the source's: ${former}`,
    ].flatMap((note) => (note ? [note] : [])),
  };
}
