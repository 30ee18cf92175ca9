// What `export` and `import` say.
import { unitsIn } from "../exchange/types.js";
import type { Exported } from "../operations/export.js";
import type { ImportResult } from "../operations/import.js";
import { count, listSome } from "../text/wording.js";
import {
  filesIn,
  hasChanges,
  lines,
  noteLines,
  type Output,
  paragraphs,
  section,
} from "./sections.js";

/** Without `out`, the document itself goes to standard output. */
export function reportExport(
  { document, content }: Exported,
  { out, dryRun, unreviewed }: { out: string | undefined; dryRun: boolean; unreviewed: boolean },
): Output {
  const units = unitsIn(document);
  const [{ length }, words] = [units, units.reduce((sum, unit) => sum + unit.words, 0)];
  const size = `${count(length, "unit")} (${count(words, "word")})`;
  const summary = paragraphs(
    `${dryRun ? "Would export" : "Exported"} ${size}${out === undefined ? "" : ` to ${out}`}.`,
    section("Not exported in full:", noteLines(document.passedOver)),
    section(
      "Left to do:",
      length > 0
        ? [
            `Have the file ${unreviewed ? "read" : "translated"}, and run \`val-locales import${unreviewed ? " --approve" : ""}\` on it.${unreviewed ? "" : " Add --machine if a model has translated it."}`,
          ]
        : [],
    ),
  );
  return out === undefined ? { out: dryRun ? "" : content, err: summary } : { out: summary };
}

export function reportImport(result: ImportResult): Output {
  const { dryRun, written, unchanged, skipped } = result;
  const total = count(written.length + unchanged.length + skipped.length, "unit");
  const confirmed = written.filter((unit) => unit.confirmed).length;
  const asTheyWere = confirmed > 0 ? ` (${String(confirmed)} confirmed as the site had them)` : "";
  const counts = `${String(written.length)} ${dryRun ? "to write" : "written"}${asTheyWere}, ${String(unchanged.length)} unchanged and ${String(skipped.length)} skipped`;
  const open = unchanged.filter(({ isLeft }) => isLeft).map(({ id, key }) => key || id);
  const out = paragraphs(
    result.notes,
    `Read ${total}: ${counts}.${hasChanges(result) ? "" : " Nothing to do."}`,
    section(dryRun ? "Would change:" : "Changed:", filesIn(result)),
    section(
      "Written with a warning:",
      written.flatMap(({ key, warnings = [] }) => warnings.map((text) => `${key}: ${text}`)),
    ),
    section("Left to do:", [
      ...(open.length > 0
        ? [`${count(open.length, "unit")} came without a new translation: ${listSome(open)}.`]
        : []),
      ...result.toDo,
      ...(skipped.length > 0 ? ["Resolve the skipped units, which are listed below."] : []),
    ]),
  );
  const err = lines(skipped.map(({ id, key, message }) => `Skipped ${key || id}: ${message}`));
  return { out, err };
}
