import { lineEndOf } from "../../module/edit/layout.js";
import { Disk } from "../../project/disk/disk.js";
import { formatRecords } from "../../project/record-format.js";
import { readRecords, recordFilesIn, recordLocale } from "../../project/records.js";
import type { Changes } from "../../workspace/draft/changes.js";
import { CommandError } from "../../workspace/errors.js";
import { attributesPathOf } from "../../workspace/records/update.js";
import type { Site } from "../../workspace/site.js";

/** A file goes with its last record, and `.gitattributes` with the last file. */
export function removeRecords(site: Site, changes: Changes, locale: string): void {
  let isEmpty = true;
  for (const path of recordFilesIn(site.root, new Disk())) {
    const disk = new Disk();
    const [saved, file] = [readRecords(path, disk), disk.read(path)];
    if ("cause" in saved)
      throw new CommandError(
        `Cannot read ${site.label(path)}: ${saved.cause}. Nothing was changed.`,
      );
    const rest = new Map(saved.byLocale);
    const hadRecords = rest.delete(recordLocale(locale));
    isEmpty &&= hadRecords && rest.size === 0;
    if (!hadRecords || "cause" in file) continue;
    const text = formatRecords(saved.source, [...rest.values()].flat());
    if (rest.size === 0) changes.remove(file.path);
    else changes.replace(file.path, text.replaceAll("\n", lineEndOf(file.text)));
  }
  const attributes = attributesPathOf(site);
  if (isEmpty && new Disk().isFile(attributes)) changes.remove(attributes);
}
