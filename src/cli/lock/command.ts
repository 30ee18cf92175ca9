import { blindSpotsOf, isOpaque } from "../../analysis/translations/blind-spots.js";
import { Disk } from "../../project/disk/disk.js";
import {
  RECORDS_FOLDER,
  readRecords,
  recordFilesIn,
  recordsPathOf,
} from "../../project/records.js";
import { Changes } from "../changes/changes.js";
import { type Recorded, mustReadRecords, updateRecords } from "../changes/record.js";
import { printSections, section } from "../changes/summary.js";
import { EXIT, count } from "../outcome.js";
import { problemOf, problemsIn } from "../problems.js";
import { Site } from "../site.js";

export interface LockOptions {
  dir: string;
  check: boolean;
  dryRun: boolean;
}

export async function lock({ dir, check, dryRun }: LockOptions): Promise<number> {
  const site = await Site.open(dir);
  const changes = new Changes(site);
  const total: Recorded = { added: 0, dropped: 0, outdated: 0 };
  const [inUse, passedOver] = [new Set<string | undefined>(), new Array<string>()];
  for await (const source of site.leads("Recording")) {
    const lead = source.file;
    inUse.add(recordsPathOf(lead));
    mustReadRecords(site, lead);
    passedOver.push(...problemsIn(lead.family).map(({ file, cause }) => `${file}: ${cause}.`));
    if (isOpaque(lead))
      passedOver.push(...blindSpotsOf(lead).map((cause) => `${lead.label}: ${cause}.`));
    if (!lead.isModule() || problemOf(lead)) continue;
    const recorded = await updateRecords(site, changes, source, { treat: () => "record" });
    for (const key of ["added", "dropped", "outdated"] as const) total[key] += recorded[key];
  }
  const orphans = removeOrphans(site, changes, inUse);

  const isPlan = check || dryRun;
  changes.commit(isPlan);
  const outcome = `${isPlan ? "Would record" : "Recorded"} ${count(total.added, "text")}, and ${isPlan ? "drop" : "dropped"} ${count(total.dropped, "record")}`;
  printSections(
    changes.isEmpty
      ? "The records are up to date."
      : section(
          `${outcome}, in:`,
          [...changes.paths(true), ...changes.paths(false)].map((path) => site.label(path)),
        ),
    section(
      `${isPlan ? "Would remove" : "Removed"}, since their families are gone. If one has moved, move its records with it:`,
      orphans,
    ),
    section("Passed over, with their records kept:", passedOver),
    section("Left to do:", [
      ...(total.outdated > 0
        ? [
            `Update or accept ${count(total.outdated, "outdated text")}. \`val-locales status --list\` shows which.`,
          ]
        : []),
      ...(changes.isEmpty
        ? []
        : [isPlan ? "Run `val-locales lock`." : `Commit ${RECORDS_FOLDER}.`]),
    ]),
  );
  return check && !changes.isEmpty ? EXIT.findings : EXIT.fine;
}

function removeOrphans(
  site: Site,
  changes: Changes,
  inUse: ReadonlySet<string | undefined>,
): string[] {
  const disk = new Disk();
  const orphans = recordFilesIn(site.root, disk)
    .filter((path) => !inUse.has(path.normalize()) && !inUse.has(path))
    // What cannot be read may be a newer version's.
    .filter((path) => !("cause" in readRecords(path, disk)));
  for (const path of orphans) changes.remove(path);
  return orphans.map((path) => site.label(path));
}
