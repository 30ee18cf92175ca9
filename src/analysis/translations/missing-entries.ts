// The locales that a locale record lacks, and the `null` entries that make room for them.
import { isNamed } from "../../module/content/keys.js";
import type { LocaleRecord } from "../../module/content/scopes.js";
import { insertItems } from "../../module/edit/lists.js";
import {
  type Edit,
  editKey,
  quote,
  quoteMarkOf,
  textWithEdits,
} from "../../module/edit/strings.js";
import type { FileFacts } from "../../module/syntax/facts.js";
import { lackingIn, scopesOf } from "../../project/scopes.js";
import type { Module } from "../../project/val-file.js";

export interface MissingEntries {
  record: LocaleRecord;
  locales: string[];
  /** The module, or the JSON file that the record is in. */
  facts: FileFacts;
  /** Undefined where the record is written in a way that leaves no clear place. */
  edits: Edit[] | undefined;
}

/** With `isWanted`, of some locales only. */
export function missingEntriesIn(
  module: Module,
  isWanted: (locale: string) => boolean = () => true,
): MissingEntries[] {
  return scopesOf(module).records.flatMap((record) => {
    const lacking = lackingIn(record, module).filter(({ locale }) => isWanted(locale));
    if (lacking.length === 0) return [];
    const facts = record.at.entry?.own ?? module.facts;
    const last = record.node.entries.at(-1);
    const items = lacking.map(({ key }) => {
      const written =
        last && isNamed(last)
          ? textWithEdits(facts.text, last.key, [editKey(facts, last.key, key)])
          : quote(key, quoteMarkOf(facts));
      return { code: `${written}: null`, indent: "" };
    });
    const edits = insertItems(facts.text, record.node, last, items);
    return { record, locales: lacking.map(({ locale }) => locale), facts, edits };
  });
}
