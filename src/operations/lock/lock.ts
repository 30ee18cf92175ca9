import { blindSpotsOf, isOpaque } from "../../analysis/translations/blind-spots.js";
import { groupBy } from "../../names/lists.js";
import { Disk } from "../../project/disk/disk.js";
import type { TextRecord } from "../../project/record-format.js";
import {
  readRecords,
  recordFilesIn,
  RECORDS_FOLDER,
  recordsPathOf,
} from "../../project/records.js";
import { Changes } from "../../workspace/draft/changes.js";
import { mustReadRecords, saveRecords } from "../../workspace/records/update.js";
import { printSections, section } from "../../report/sections.js";
import { count, EXIT } from "../../workspace/errors.js";
import { problemOf, problemsIn } from "../../workspace/problems.js";
import { type EditionKey, keyOfEdition, Site } from "../../workspace/site.js";
import { type Locked, lockFamily } from "./family.js";

export interface LockOptions {
  dir: string;
  check: boolean;
  dryRun: boolean;
}

export async function lock({ dir, check, dryRun }: LockOptions): Promise<number> {
  const isPlan = check || dryRun;
  const site = await Site.open(dir, { writes: !isPlan });
  const [inUse, passedOver] = [new Set<string | undefined>(), new Array<string>()];
  const families = new Map<EditionKey, Locked>();
  for await (const source of site.leads("Recording")) {
    const lead = source.file;
    inUse.add(recordsPathOf(lead));
    mustReadRecords(site, lead);
    passedOver.push(...problemsIn(lead.family).map(({ file, cause }) => `${file}: ${cause}.`));
    if (isOpaque(lead))
      passedOver.push(...blindSpotsOf(lead).map((cause) => `${lead.label}: ${cause}.`));
    else if (lead.isModule() && !problemOf(lead))
      families.set(keyOfEdition(source), await lockFamily(site, source));
  }

  // A text that has moved to another family takes its record along.
  const orphans = orphansOf(site, inUse);
  const claimable = [
    ...[...orphans.values()].flat(),
    ...[...families.values()].flatMap(({ gone }) => gone),
  ];
  const byLocale = groupBy(claimable, ({ locale }) => locale);
  const hashes = new Set(claimable.map(({ translation }) => translation));
  const changes = new Changes(site);
  let hasNews = false;
  for (const [key, first] of families) {
    const source = await site.edition(key);
    const mayClaim = [...first.unrecorded].some((hash) => hashes.has(hash));
    const locked = mayClaim ? await lockFamily(site, source, byLocale) : first;
    families.set(key, locked);
    const before = changes.size;
    saveRecords(site, changes, source, locked.records, true);
    hasNews ||= changes.size > before && !locked.isUpgradeOnly;
  }
  // If a family could not be read, keep the orphaned records: they may be its own.
  const removed = passedOver.length > 0 ? [] : [...orphans.keys()];
  for (const path of removed) changes.remove(path);
  if (check && !hasNews && removed.length === 0) {
    printSections(
      "The records are up to date.",
      section("Passed over, with their records kept:", passedOver),
    );
    return EXIT.fine;
  }
  await changes.commit(isPlan);

  const sum = (of: (locked: Locked) => number): number =>
    [...families.values()].reduce((total, locked) => total + of(locked), 0);
  const outdated = sum((locked) => locked.outdated);
  const [added, gone] = [sum((locked) => locked.added), sum((locked) => locked.gone.length)];
  const outcome = [
    `${isPlan ? "Would record" : "Recorded"} ${count(added, "text")}`,
    ...(gone > 0 ? [`${isPlan ? "drop" : "dropped"} ${count(gone, "old record")}`] : []),
  ].join(" and ");
  printSections(
    changes.isEmpty
      ? "The records are up to date."
      : section(
          `${outcome} in:`,
          [...changes.paths(true), ...changes.paths(false)].map((path) => site.label(path)),
        ),
    section(
      `${isPlan ? "Would remove" : "Removed"}, since their families are gone. Texts that have moved keep their records:`,
      removed.map((path) => site.label(path)),
    ),
    section("Passed over, with their records kept:", passedOver),
    section(
      "Paired by their order alone, which may be wrong. Check the order, and `accept` them. Until then `import` only revises them:",
      [...families.values()].flatMap(({ guessed }) => guessed),
    ),
    section("Left to do:", [
      ...(outdated > 0
        ? [
            `Update or accept ${count(outdated, "outdated text")}. \`val-locales status --list\` shows which.`,
          ]
        : []),
      ...(changes.isEmpty
        ? []
        : [isPlan ? "Run `val-locales lock`." : `Commit ${RECORDS_FOLDER}.`]),
    ]),
  );
  return check ? EXIT.findings : EXIT.fine;
}

/** The records of the files that no family has. What cannot be read may be a newer version's. */
function orphansOf(site: Site, inUse: ReadonlySet<string | undefined>): Map<string, TextRecord[]> {
  const disk = new Disk();
  return new Map(
    recordFilesIn(site.root, disk)
      .filter((path) => !inUse.has(path.normalize()) && !inUse.has(path))
      .flatMap((path) => {
        const records = readRecords(path, disk);
        return "cause" in records ? [] : [[path, [...records.byLocale.values()].flat()]];
      }),
  );
}
