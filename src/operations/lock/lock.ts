import { blindSpotsOf, isOpaque } from "../../analysis/translations/blind-spots.js";
import { groupBy } from "../../names/lists.js";
import { Disk } from "../../project/disk/disk.js";
import { type TextRecord, withoutConflicts } from "../../project/record-format.js";
import {
  readRecords,
  recordFilesIn,
  RECORDS_FOLDER,
  recordsPathOf,
} from "../../project/records.js";
import { count } from "../../text/wording.js";
import { Changes, type FileChanges } from "../../workspace/draft/changes.js";
import { changeSite } from "../../workspace/open.js";
import type { WriteOptions } from "../../workspace/options.js";
import { type Note, problemOf, problemsIn } from "../../workspace/problems.js";
import { addAttributes, mustReadRecords } from "../../workspace/records/update.js";
import { type EditionKey, keyOfEdition, type Site } from "../../workspace/site.js";
import { type Locked, lockFamily } from "./family.js";

export interface LockOptions extends WriteOptions {
  /** As `dryRun`, but records that only have an older format count as up to date. */
  check?: boolean | undefined;
}

export interface LockResult extends FileChanges {
  /** How many texts got a new record. */
  recorded: number;
  /** How many records were of texts that are gone. */
  dropped: number;
  /** How many texts are outdated. */
  outdated: number;
  /** The lists in which only the order has paired a text. */
  guessed: string[];
  /** What could not be read. Its records are kept. */
  passedOver: Note[];
  toDo: string[];
}

export function lock({ check = false, ...options }: LockOptions): Promise<LockResult> {
  return changeSite({ ...options, dryRun: check || options.dryRun }, (site) => lockIn(site, check));
}

async function lockIn(site: Site, check: boolean): Promise<LockResult> {
  const [inUse, passedOver] = [new Set<string | undefined>(), new Array<Note>()];
  const families = new Map<EditionKey, Locked>();
  const changes = new Changes(site);
  settleConflicts(site, changes);
  // A second look at a family must see its records as they were.
  const before = { locales: [], overlay: changes.draft.overlay.copy() };
  for await (const source of site.leads("Recording", before)) {
    const lead = source.file;
    inUse.add(recordsPathOf(lead));
    mustReadRecords(site, lead);
    passedOver.push(...problemsIn(lead.family));
    if (isOpaque(lead))
      passedOver.push(...blindSpotsOf(lead).map((cause) => ({ file: lead.label, cause })));
    else if (lead.isModule() && !problemOf(lead))
      families.set(keyOfEdition(source), await lockFamily(site, changes, source, { check }));
  }

  // A text that has moved to another family takes its record along.
  const orphans = orphansOf(site, new Disk(before.overlay), inUse);
  const claimable = [
    ...[...orphans.values()].flat(),
    ...[...families.values()].flatMap(({ gone }) => gone),
  ];
  const byLocale = groupBy(claimable, ({ locale }) => locale);
  const hashes = new Set(claimable.map(({ translation }) => translation));
  for (const [key, { unrecorded }] of hashes.size > 0 ? families : []) {
    if (!unrecorded.split(",").some((hash) => hashes.has(hash))) continue;
    const source = await site.edition(key, before);
    families.set(key, await lockFamily(site, changes, source, { check, claimable: byLocale }));
  }
  if (!check && [...recordFilesIn(site.root, new Disk())].length > 0) addAttributes(site, changes);
  // If a family could not be read, keep the orphaned records: they may be its own.
  for (const path of passedOver.length > 0 ? [] : orphans.keys()) changes.remove(path);

  const all = [...families.values()];
  const sum = (of: (locked: Locked) => number): number =>
    all.reduce((total, locked) => total + of(locked), 0);
  const outdated = sum((locked) => locked.outdated);
  const toDo: string[] = [];
  if (outdated > 0)
    toDo.push(
      `Update or accept ${count(outdated, "outdated text")}. \`val-locales status --list\` shows which.`,
    );
  if (!changes.isEmpty)
    toDo.push(site.writing ? `Commit ${RECORDS_FOLDER}.` : "Run `val-locales lock`.");
  return {
    ...(await changes.commit()),
    recorded: changes.isEmpty ? 0 : sum(({ added }) => added),
    dropped: sum(({ gone }) => gone.filter(({ value }) => !value).length),
    outdated,
    guessed: [...new Set(all.flatMap(({ guessed }) => guessed))],
    passedOver,
    toDo,
  };
}

/** Keeps both sides, as git does where it heeds `.gitattributes`. */
function settleConflicts(site: Site, changes: Changes): void {
  for (const path of recordFilesIn(site.root, new Disk())) {
    const disk = new Disk();
    const read = disk.read(path);
    if ("cause" in read || !read.text.includes("<<<<<<<")) continue;
    changes.replace(disk.realPath(path), withoutConflicts(read.text));
    changes.notes.add(
      `The merge conflict in ${site.label(path)} is settled by keeping both sides.`,
    );
  }
}

/** The records of the files that no family has. What cannot be read may be a newer version's. */
function orphansOf(
  site: Site,
  disk: Disk,
  inUse: ReadonlySet<string | undefined>,
): Map<string, TextRecord[]> {
  return new Map(
    [...recordFilesIn(site.root, disk)]
      .filter((path) => !inUse.has(path.normalize()) && !inUse.has(path))
      .flatMap((path) => {
        const records = readRecords(path, disk);
        return "cause" in records ? [] : [[path, [...records.byLocale.values()].flat()]];
      }),
  );
}
