// The proposals of one import, and what has become of each.
import { textHash } from "../analysis/identity/hashes.js";
import type { Hints } from "../analysis/identity/memory.js";
import { addTo, groupBy } from "../names/lists.js";
import { recordLocale } from "../project/records.js";
import { visibleText } from "../text/prose.js";
import { NO_BASE, type OldUnitId, parseId, type UnitId, wordsOfBase } from "./ids.js";
import { type Inline, textOfInline } from "./inline.js";
import { whyOtherLanguage } from "./language.js";
import { fromMarks } from "./marks.js";
import { withIds } from "./repair.js";
import { type Outcomes, type Proposal, type Refusal, Unreadable } from "./types.js";

/** A proposal that has a target. */
export interface Entry extends Proposal {
  target: Inline[] | string;
  /** Undefined where a tool has lost the id. */
  exported: UnitId | OldUnitId | undefined;
}

export type Outcome =
  | { is: "written"; confirmed?: true; warnings?: string[] }
  | { is: "unchanged"; isLeft: boolean }
  | ({ is: "skipped" } & Refusal);

/** One locale's entries. */
export class Tray {
  readonly hints = {
    exportedWith: new Map<string, { source: string; isGuess: boolean }>(),
    targets: new Map<string, string>(),
  } satisfies Hints;
  /** By their field, else by their family. Format 1 goes by its ids alone, whatever a tool has called the family. */
  readonly #index: Map<string | undefined, Entry[]>;
  readonly lacksSources: boolean;

  constructor(readonly entries: readonly Entry[]) {
    this.#index = groupBy(entries, ({ exported, place }) =>
      exported?.version === 2 ? exported.field : exported ? "" : place?.family,
    );
    this.lacksSources = entries.some(({ source }) => source === undefined);
    for (const entry of entries) if (entry.source !== undefined) this.addHint(entry, entry.source);
  }

  /** The entries that may belong to a family with these fields. */
  entriesFor(family: string, fields: Iterable<string>): Entry[] {
    return [family, ...new Set(fields), ""].flatMap((key) => this.#index.get(key) ?? []);
  }

  /** An entry tells which translation stood for which source text, which helps to pair the rest. */
  addHint({ exported, target }: Entry, source: Inline[] | string): void {
    const hash = textHash(textOfInline(withIds(partsOf(source))));
    this.hints.targets.set(hash, textOfInline(partsOf(target)));
    if (exported?.version === 2 && exported.base !== NO_BASE)
      this.hints.exportedWith.set(wordsOfBase(exported.base), {
        source: hash,
        isGuess: exported.isGuess,
      });
  }
}

function isEmpty(target: Inline[] | string): boolean {
  return [target].flat().every((part) => typeof part === "string" && visibleText(part) === "");
}

export function partsOf(text: Inline[] | string): Inline[] {
  return typeof text === "string" ? fromMarks(text).parts : text;
}

export class Inbox {
  /** By the locale, as records spell it. */
  readonly trays: ReadonlyMap<string, Tray>;
  readonly #entries: (Entry | Proposal)[];
  readonly #outcomes = new Map<Proposal, Outcome>();

  constructor(proposals: readonly Proposal[]) {
    const byLocale = new Map<string, Entry[]>();
    const byId = new Map<string, Entry[]>();
    this.#entries = proposals.map(({ target, ...proposal }) => {
      const exported = parseId(proposal.id);
      if (exported === "newer")
        throw new Unreadable("it comes from a newer version of this plugin");
      if (target === undefined || isEmpty(target)) {
        const open = { ...proposal, target: undefined };
        this.settle(open, { is: "unchanged", isLeft: true });
        return open;
      }
      const entry = { ...proposal, target, exported };
      if (!byId.has(entry.id))
        addTo(byLocale, exported?.locale ?? recordLocale(entry.language ?? ""), entry);
      if (exported) addTo(byId, entry.id, entry);
      return entry;
    });
    for (const twins of byId.values()) if (twins.length > 1) this.#settleTwins(twins);
    this.trays = new Map([...byLocale].map(([locale, entries]) => [locale, new Tray(entries)]));
  }

  #settleTwins(twins: Entry[]): void {
    if (new Set(twins.map(({ target }) => JSON.stringify(target))).size === 1)
      for (const twin of twins.slice(1)) this.settle(twin, { is: "unchanged", isLeft: false });
    else
      for (const twin of twins)
        this.settle(twin, skip("duplicate", "it stands twice, with two translations"));
  }

  settle(proposal: Proposal, outcome: Outcome): void {
    this.#outcomes.set(proposal, outcome);
  }

  isSettled(proposal: Proposal): boolean {
    return this.#outcomes.has(proposal);
  }

  failIfOtherLanguage(siteLocales: readonly string[]): void {
    for (const [locale, { entries }] of this.trays) {
      for (const language of new Set(entries.map((entry) => entry.language))) {
        const problem = language && whyOtherLanguage(language, locale, siteLocales);
        if (problem) throw new Unreadable(problem);
      }
    }
  }

  /** In the order of the proposals. `ofRest` gives the outcome of an entry that was not found in the site. */
  outcomes(ofRest: (entry: Entry) => Outcome): Outcomes {
    const outcomes: Outcomes = { written: [], unchanged: [], skipped: [] };
    for (const entry of this.#entries) {
      const { id, key = "" } = entry;
      const { is, ...details } = this.#outcomes.get(entry) ?? ofRest(entry as Entry);
      (outcomes[is] as object[]).push({ id, key, ...details });
    }
    return outcomes;
  }
}

export function skip(reason: Refusal["reason"], clause: string): Outcome {
  return { is: "skipped", reason, message: clause.endsWith(".") ? clause : `${clause}.` };
}
