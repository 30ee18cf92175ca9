import {
  hasLinkField,
  linkEdits,
  type PageLink,
  pageLinksOf,
  sourceUrlsOf,
} from "../../analysis/pages/page-links.js";
import type { Edit } from "../../module/edit/strings.js";
import type { FileFacts } from "../../module/syntax/facts.js";
import { addTo } from "../../names/lists.js";
import type { Edition } from "../../project/edition.js";
import type { Changes } from "./changes.js";

/** Fills in `translationOf` where the pairing is sure. A page that lacks the field gets it. Gives the URLs that were linked. */
export function linkPages(
  changes: Changes,
  editions: readonly Edition[],
  isWanted: (link: PageLink) => boolean = () => true,
): string[] {
  const [editsByFile, linked] = [new Map<FileFacts, Edit[]>(), new Array<string>()];
  for (const edition of editions.filter(({ file }) => hasLinkField(file))) {
    for (const link of pageLinksOf(edition).filter(isWanted)) {
      const url = sourceUrlsOf(edition).get(link.page);
      if (link.value && (link.value.kind !== "constant" || url === undefined)) continue;
      const edits = linkEdits(link, url) ?? [];
      for (const edit of edits) addTo(editsByFile, link.facts, edit);
      if (url !== undefined && edits.length > 0) linked.push(link.page.key.value);
    }
  }
  for (const [facts, edits] of editsByFile) changes.edit(facts, edits);
  return linked;
}
