// Writes one translation's updates into the draft, and takes back those that the rules refuse.
import type { Changes } from "../../workspace/draft/changes.js";
import type { EditionKey, Site } from "../../workspace/site.js";
import { NO_PLACE } from "../decide.js";
import { type Inbox, skip, type Tray } from "../inbox.js";
import { type Comparison, compareNow } from "../comparison.js";
import { blame, type Findings, findingsOn } from "../validate.js";
import { draftUpdates } from "./draft.js";
import type { Update } from "./update.js";

/** What an import has for one family in one locale. */
export interface Batch {
  inbox: Inbox;
  tray: Tray;
  source: EditionKey;
  locale: string;
  updates: Update[];
  /** A warning refuses a text too. */
  isStrict: boolean;
  /** List items in conflict that have no record. They get one, since the import has shown what they stand for. */
  contested: Set<string>;
}

/** `checked` is the comparison that the batch was made from, if the draft still has it so. Gives what is left to do. */
export async function applyBatch(
  site: Site,
  changes: Changes,
  batch: Batch,
  checked?: Comparison,
): Promise<string[]> {
  const { inbox, contested } = batch;
  const compare = async (): Promise<Comparison> =>
    compareNow(site, await site.edition(batch.source, changes.draft), batch.locale, batch.tray);
  const attempt = async (updates: Update[], first?: Comparison) => {
    const undo = changes.checkpoint();
    const drafted = await draftUpdates(site, changes, {
      updates,
      contested,
      compare,
      first: first ?? (await compare()),
    });
    const findings = await findingsOn(site, changes.draft, drafted.placed, compare);
    return { ...drafted, findings, undo };
  };
  const tryOut = async (updates: Update[]): Promise<Findings> => {
    const { findings, undo } = await attempt(updates);
    undo();
    return findings;
  };

  let { updates } = batch;
  /** The warnings of each update that has been blamed and may stay. */
  const judged = new Map<Update, string[]>();
  for (let first = checked; ; first = undefined) {
    const { placed, findings, toDo, undo } = await attempt(updates, first);
    const open = placed.filter(({ update }) => findings.has(update.at) && !judged.has(update));
    if (placed.length === updates.length && open.length === 0) {
      for (const update of updates) {
        const warnings = judged.get(update) ?? [];
        inbox.settle(update.entry, {
          is: "written",
          ...(update.isConfirmed && { confirmed: true }),
          ...(warnings.length > 0 && { warnings }),
        });
      }
      return toDo;
    }

    undo();
    const kept = new Set(placed.map(({ update }) => update));
    for (const update of updates) if (!kept.has(update)) inbox.settle(update.entry, NO_PLACE);
    const blamed = await blame(open, findings, tryOut);
    for (const { update } of open) {
      const reports = blamed.get(update) ?? [];
      const error = reports.find(({ message }) => batch.isStrict || message.severity === 2);
      judged.set(
        update,
        reports.map(({ message }) => message.message),
      );
      if (!error) continue;
      inbox.settle(
        update.entry,
        skip("invalid", `${error.rule} reports it. ${error.message.message}`),
      );
      kept.delete(update);
    }
    // Without a refused block, the rest of its text must be judged anew.
    const broken = new Set(
      placed.flatMap(({ update, unit }) => (kept.has(update) ? [] : unit.judged.piece.pair)),
    );
    for (const { update, unit } of placed)
      if (broken.has(unit.judged.piece.pair)) judged.delete(update);
    updates = [...kept];
  }
}
