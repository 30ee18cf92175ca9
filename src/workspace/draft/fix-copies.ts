// Fixes copied content with the plugin's own rules, so that a command and `--fix` cannot disagree.
import { basename } from "node:path";
import type { Linter } from "eslint";
import { TRANSLATION_OF } from "../../module/content/pair-keys.js";
import { applyEdits, type Edit, shifted, withoutOverlaps } from "../../module/edit/strings.js";
import type { Span } from "../../module/syntax/expr.js";
import { offsetAt } from "../../module/syntax/lines.js";
import { furthestEnds } from "../../names/sorted.js";
import { editionsIn } from "../../project/editions.js";
import type { Site } from "../site.js";
import type { Changes } from "./changes.js";
import { copyEntryFiles, relinkEntries } from "./entry-files.js";
import { linkPages } from "./link-pages.js";
import { lintDraft, type Report } from "./lint-draft.js";

/** Suggestions that have one right answer in a fresh copy, where no one's work can be lost. */
const TAKEN_SUGGESTIONS = [
  "suggestOwn",
  "suggestKey",
  "suggestSamePage",
  "suggestCopy",
  "suggestRemove",
];

/** As in ESLint. A round can uncover more, as a link's page gets its URL. */
const MAX_ROUNDS = 10;

/** Fixes the fresh parts of these files, and gives the reports that remain in them. */
export async function fixCopies(
  site: Site,
  changes: Changes,
  files = [...changes.fresh.keys()],
): Promise<Report[]> {
  const parts = changes.fresh;
  const paths = files.filter((path) => !path.endsWith(".json"));
  for (const path of paths) await copyEntryFiles(site, changes, path);
  // Links can be made right only after the pages have their URLs.
  const pages = paths.filter((path) => basename(path).startsWith("page."));
  const reports = new Map<string, Report[]>();
  for (const path of site.withProgress("Fixing copies", [...pages, ...paths])) {
    for (let round = 1; round <= MAX_ROUNDS; round++) {
      const spans = parts.get(path) ?? [];
      if (spans.length === 0) break;
      const freshUpTo = furthestEnds(spans);
      // An insertion at the very end of a copied part is outside that part.
      const isFresh = (span: Span): boolean =>
        freshUpTo(span.start) >= Math.max(span.end, span.start + 1);
      const text = changes.draft.overlay.read(path)?.text ?? "";
      // What a text says is the source's matter in a copy, and the translator's after an import.
      const found = (await lintDraft(site, changes.draft, path)).filter(({ text }) => !text);
      const inFresh = found.filter(({ message }) => {
        const start = offsetAt(text, message);
        return isFresh({ start, end: start });
      });
      reports.set(path, inFresh);
      const edits = withoutOverlaps(
        inFresh.flatMap(({ message }) => editIn(message)).filter(isFresh),
      );
      if (edits.length === 0) break;
      changes.replace(path, applyEdits(text, edits));
      parts.set(path, shifted(spans, edits));
    }
  }
  for (const path of paths) {
    const text = changes.draft.overlay.read(path)?.text ?? "";
    if (!text.includes(TRANSLATION_OF) && !text.includes(".json")) continue;
    const freshUpTo = furthestEnds(parts.get(path) ?? []);
    const editions = editionsIn(await site.file(path, changes.draft));
    linkPages(changes, editions, ({ page }) => freshUpTo(page.start) >= page.end);
  }
  if ([...parts.keys()].some((path) => path.endsWith(".json")))
    for (const path of paths) await relinkEntries(site, changes, path);
  return [...reports.values()].flat();
}

function editIn({ fix, suggestions = [] }: Linter.LintMessage): Edit[] {
  const taken = suggestions.filter(({ messageId = "" }) => TAKEN_SUGGESTIONS.includes(messageId));
  // Apply a suggestion only if it is the only one. Two mean that the URL is ambiguous.
  const chosen = fix ?? (taken.length === 1 ? taken[0]?.fix : undefined);
  return chosen ? [editOf(chosen)] : [];
}

export function editOf({
  range: [start, end],
  text,
}: {
  range: [number, number];
  text: string;
}): Edit {
  return { start, end, text };
}
