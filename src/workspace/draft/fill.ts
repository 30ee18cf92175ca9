// Copies what the source has into the gaps of a translation.
import type { Translation } from "../../analysis/translations/translation.js";
import type { Gap } from "../../module/content/place.js";
import { variablesIn } from "../../module/content/variables.js";
import { lineEndOf, withLeadingComments } from "../../module/edit/layout.js";
import { insertItems, insertItemsBefore, itemAt, itemWithKey } from "../../module/edit/lists.js";
import type { Edit } from "../../module/edit/strings.js";
import type { FileFacts } from "../../module/syntax/facts.js";
import { addTo, groupBy } from "../../names/lists.js";
import type { Changes } from "./changes.js";

/** Gives the gaps that cannot be filled. */
export function fillGaps(
  changes: Changes,
  { source, own }: Translation,
  gaps: Iterable<Gap>,
): Gap[] {
  const editsByFile = new Map<FileFacts, Edit[]>();
  const unfilled: Gap[] = [];
  for (const together of groupBy(
    new Set(gaps),
    ({ after, before, holder }) => after ?? before ?? holder,
  ).values()) {
    const entry = together[0]?.files;
    const [from, to] = [entry?.source ?? source.file.facts, entry?.own ?? own?.file.facts];
    if (!from) continue;
    // The source's variables do not exist in the translation.
    const isPlain = ({ entry: part }: Gap): boolean =>
      variablesIn(part.kind === "property" ? part.value : part, from, source.file.project.evaluator)
        .length === 0;
    const edits = to && editsFor(together.filter(isPlain), from, to.text);
    unfilled.push(...together.filter((gap) => !edits || !isPlain(gap)));
    for (const edit of edits ?? []) if (to) addTo(editsByFile, to, edit);
  }
  for (const [facts, edits] of editsByFile) changes.edit(facts, edits, () => true);
  if (own && editsByFile.size > 0) changes.noteModule(own.file.path);
  return unfilled;
}

function editsFor(gaps: Gap[], from: FileFacts, text: string): Edit[] | undefined {
  const [first] = gaps;
  if (!first) return [];
  const { holder, after, before, isReplacement } = first;
  const items = gaps
    .toSorted((a, b) => a.entry.start - b.entry.start)
    .map(({ entry, name }) =>
      entry.kind === "property" && entry.key.value !== name
        ? itemWithKey(from, entry, name)
        : itemAt(from.text, entry),
    );
  const entries =
    holder.kind === "object"
      ? (holder.partOf ?? holder).entries
      : holder.kind === "array" && !isReplacement
        ? holder.items
        : undefined;
  if (entries) {
    const previous =
      after ?? (before ? entries.findLast(({ end }) => end <= before.start) : entries.at(-1));
    if (previous || !before) return insertItems(text, holder, previous, items);
    // The comments above the first entry stay with it.
    return [insertItemsBefore(text, withLeadingComments(text, before, holder.start + 1), items)];
  }
  return items.map(({ code }) => ({
    start: holder.start,
    end: holder.end,
    text: code.replace(/\r?\n/g, lineEndOf(text)),
  }));
}
