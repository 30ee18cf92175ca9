import { isAddedForm } from "../module/content/pairs.js";
import type { Gap } from "../module/content/place.js";
import { groupBy } from "../names/lists.js";
import { uniqueLocales } from "../names/locales.js";
import { pathBelow } from "../names/paths.js";
import { listSome } from "../text/wording.js";
import { Changes, type FreshParts } from "../workspace/draft/changes.js";
import { fillGaps } from "../workspace/draft/fill.js";
import { blockGaps } from "../workspace/draft/gaps.js";
import { draftCopies, finishCopies } from "../workspace/locales/copies.js";
import { planMissingFiles } from "../workspace/locales/missing-files.js";
import { emptyPlan } from "../workspace/locales/plan.js";
import { fixCopies } from "../workspace/draft/fix-copies.js";
import {
  nextRecords,
  recordCopies,
  recordCopy,
  saveLocale,
  type Treat,
} from "../workspace/records/update.js";
import { printSections, section } from "../report/sections.js";
import { count, EXIT } from "../workspace/errors.js";
import { withProgress } from "../cli/progress.js";
import { Site } from "../workspace/site.js";
import { importError } from "../exchange/formats/xliff/read.js";
import { Delivery, type Look, type News } from "../exchange/delivery.js";
import { orderToCheck, possibleTwins } from "../exchange/apply/to-do.js";
import { writeUpdates } from "../exchange/apply/edits.js";
import { recordOfUpdate, toDoFor } from "../exchange/apply/records.js";

export interface ImportXliffOptions {
  file: string;
  dir: string;
  force: boolean;
  dryRun: boolean;
}

export async function importXliff({
  file,
  dir,
  force,
  dryRun,
}: ImportXliffOptions): Promise<number> {
  const site = await Site.open(dir, { writes: !dryRun });
  const delivery = new Delivery(file, force);
  const news = await delivery.check(site);
  const { skipped, untranslated } = delivery;

  const needFiles = uniqueLocales(news.flatMap(({ hasFile, locale }) => (hasFile ? [] : locale)));
  const plan = needFiles.length > 0 ? await planMissingFiles(site, needFiles) : emptyPlan();
  const changes = new Changes(site, needFiles);
  const eachTranslation = async (
    doing: string,
    some: News[],
    act: (look: Look, of: News) => void,
  ): Promise<void> => {
    for (const one of withProgress(doing, some)) {
      const look = await delivery.look(
        site,
        await site.edition(one.source, changes.draft),
        one.locale,
      );
      if (look) act(look, one);
    }
  };
  const save = ({ translation, pieces }: Look, treat: Treat): void => {
    if (translation.own)
      saveLocale(
        site,
        changes,
        translation,
        nextRecords(pieces, translation, treat, false).records,
      );
  };

  const copied = await draftCopies(site, changes, plan.copies);
  await fixCopies(site, changes, copied);
  const [toDo, needForms] = [new Array<string>(), new Array<News>()];
  await eachTranslation("Adding", news, (look, one) => {
    // Save records first: a format 1 record is valid only until any block of its text changes.
    save(look, ({ piece }) => (look.contested.has(piece) ? "record" : "leave"));
    const gaps = gapsFor(look);
    fillGaps(changes, look.translation, gaps, copied);
    toDo.push(...orderToCheck(look), ...possibleTwins(look));
    if (
      gaps.length > 0 &&
      look.updates.some(({ unit }) => isAddedForm(unit.judged.piece.pair.place.key))
    )
      needForms.push(one);
  });
  // A copy has only the source's plural forms.
  await eachTranslation("Adding", needForms, (look) =>
    fillGaps(changes, look.translation, gapsFor(look), copied),
  );
  toDo.push(...(await finishCopies(site, changes, plan, copied)));

  const written: FreshParts = new Map();
  let texts = 0;
  await eachTranslation("Writing", news, (look) => {
    const result = writeUpdates(changes, look.updates, written);
    const records = new Map(
      result.taken.map((update) => [update.unit.judged.piece, recordOfUpdate(update)]),
    );
    save(look, (judged) => records.get(judged.piece) ?? recordCopy(judged));
    texts += result.written;
    skipped.push(...result.skipped);
    toDo.push(...result.taken.flatMap(toDoFor));
  });
  // A link that comes from the source must lead to this locale's page.
  await fixCopies(site, changes, written);
  await recordCopies(site, changes, new Map(plan.copies.map(({ path }) => [path, []])));

  const paths = [...changes.paths(true), ...changes.paths(false)];
  const outside = paths.find((path) => pathBelow(site.root, path) === undefined);
  if (outside !== undefined)
    throw importError(file, `it would change ${outside}, which lies outside the project`);
  await changes.commit(dryRun);

  printSections(
    changes.isEmpty
      ? `Nothing to do: the file has no new translation${skipped.length > 0 ? " that can be taken" : ""}.`
      : section(
          `${dryRun ? "Would write" : "Wrote"} ${count(texts, "translation")}, in these files:`,
          paths.map((path) => site.label(path)),
        ),
    section("Left to do:", [
      ...(untranslated.length > 0
        ? [
            `${count(untranslated.length, "unit")} came without a new translation: ${listSome(untranslated)}.`,
          ]
        : []),
      ...toDo,
      ...(skipped.length > 0 ? ["Resolve the skipped units, which are listed below."] : []),
    ]),
  );
  for (const line of new Set(skipped)) console.error(`Skipped ${line}.`);
  return skipped.length > 0 ? EXIT.findings : EXIT.fine;
}

/** What the translation lacks for the units that are to be written. */
function gapsFor({ updates, translation }: Look): Gap[] {
  const lacking = updates.map(({ unit }) => unit.judged.piece).filter(({ own }) => !own);
  return [...groupBy(lacking, ({ pair }) => pair)].flatMap(([pair, pieces]) => {
    if (pair.own === "absent") return pair.place.gap ?? [];
    const gaps = blockGaps(pair, translation);
    return pieces.flatMap((piece) => gaps.get(piece) ?? []);
  });
}
