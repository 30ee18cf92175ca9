// What `split`, `add`, `sync`, `alternates` and `remove` say.
import { posix } from "node:path";
import { isValFile } from "../names/file-names.js";
import type { AddResult } from "../operations/add/add.js";
import type { AlternatesResult } from "../operations/alternates/alternates.js";
import type { RemoveResult } from "../operations/remove/remove.js";
import type { SyncResult } from "../operations/sync/sync.js";
import type { SplitResult } from "../split/split.js";
import { count } from "../text/wording.js";
import { RECORDS_FOLDER } from "../project/records.js";
import { hasChanges, noteLines, type Output, paragraphs, section } from "./sections.js";

const RULES_TO_ADD = {
  host: 'With output: "export", Next.js applies no redirects. Have your host apply these:',
  config:
    "The old URLs answer only once you have added this to next.config, after any such entries that it has:",
};

export function reportSplit(result: SplitResult): Output {
  const { dryRun, modules, whyNotMoved, rulesToAdd } = result;
  const others = (files: string[]): string[] => files.filter((file) => !modules.includes(file));
  const out = paragraphs(
    result.notes,
    hasChanges(result) ? [] : "Nothing to do: no module is left that can be split.",
    section(
      `${dryRun ? "Would split" : "Split"} ${count(modules.length, "module")}, with the content now in:`,
      modules,
    ),
    section(
      dryRun ? "Would move to:" : "Moved to:",
      result.moved.map(({ to }) => to),
    ),
    section(dryRun ? "Would create:" : "Created:", others(result.created)),
    section(dryRun ? "Would change:" : "Changed:", others(result.changed)),
    section(dryRun ? "Would remove:" : "Removed:", result.removed),
    section("Left as they are:", noteLines(result.left)),
    whyNotMoved === undefined ? [] : `The routes were not moved, since ${whyNotMoved}.`,
    rulesToAdd ? section(RULES_TO_ADD[rulesToAdd.to], rulesToAdd.code) : [],
    section(
      "Text in components, which readers of every locale get until it is moved into a module:",
      result.inComponents,
    ),
    section("Left to do:", result.toDo),
  );
  return { out };
}

export function reportAdd(result: AddResult): Output {
  const names = result.locales.join(", ");
  const out = paragraphs(
    result.notes,
    hasChanges(result) ? [] : `Nothing to do: no family needs a module for ${names}.`,
    copies(result),
    section(result.dryRun ? "Would add:" : "Added:", result.added),
    section(result.dryRun ? "Would change:" : "Changed:", withoutRecords(result.changed)),
    section(`Left out, since ${names} is not declared for them:`, result.leftOut),
    section("Left to do:", result.toDo),
  );
  return { out };
}

export function reportSync(result: SyncResult): Output {
  const { dryRun } = result;
  const out = paragraphs(
    result.notes,
    hasChanges(result) ? [] : "Nothing to do: there is no file, key, page or plural form to copy.",
    copies(result),
    section(`${dryRun ? "Would rename" : "Renamed"}, as the source has:`, result.renamed),
    section(dryRun ? "Would copy:" : "Copied:", result.added),
    section(`${dryRun ? "Would take" : "Took"} the source's new values:`, result.values),
    section(`${dryRun ? "Would remove" : "Removed"}, as the source has:`, result.pruned),
    section(`${dryRun ? "Would fill" : "Filled"} in translationOf:`, result.linked),
    section(
      dryRun ? "Would also change:" : "Also changed:",
      withoutRecords(result.changed).filter((file) => !isValFile(file)),
    ),
    section("Left to do:", result.toDo),
  );
  return { out };
}

export function reportAlternates(result: AlternatesResult): Output {
  const { dryRun } = result;
  const out = paragraphs(
    result.notes,
    hasChanges(result)
      ? `${dryRun ? "Would link" : "Linked"} ${count(result.linked, "page")} to the source.`
      : "Nothing to do.",
    section(dryRun ? "Would create:" : "Created:", result.created),
    section(dryRun ? "Would change:" : "Changed:", result.changed),
    section("Paired by their slugs alone, without translationOf:", noteLines(result.bySlug)),
    section("Left to do:", result.toDo),
  );
  return { out };
}

export function reportRemove(result: RemoveResult): Output {
  const { dryRun } = result;
  const out = paragraphs(
    result.notes,
    hasChanges(result) ? [] : `Nothing to do: no file has content in ${result.locale}.`,
    section(dryRun ? "Would remove:" : "Removed:", withoutRecords(result.removed)),
    section(dryRun ? "Would change:" : "Changed:", withoutRecords(result.changed)),
    section("Left to do:", result.toDo),
  );
  return { out };
}

function copies({ dryRun, copies: files }: AddResult | SyncResult): string[] {
  return section(
    `${dryRun ? "Would create" : "Created"} ${count(files.length, "file")}:`,
    files.map(({ file, from }) => {
      const isBeside = posix.dirname(from) === posix.dirname(file);
      return `${file} (from ${isBeside ? posix.basename(from) : from})`;
    }),
  );
}

function withoutRecords(files: string[]): string[] {
  return files.filter((file) => !file.startsWith(RECORDS_FOLDER));
}
