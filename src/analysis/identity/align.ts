import type { Alignment, Match } from "../../module/content/alignment.js";
import { groupBy } from "../../names/lists.js";
import { NONE } from "../../project/record-format.js";
import {
  type AlignContext,
  type Candidate,
  type OwnCandidate,
  ownCandidates,
  type SourceCandidate,
  sourceCandidates,
} from "./candidates.js";
import {
  agreementOf,
  type Claim,
  claimsAmong,
  createContradictionTest,
  isWeak,
  sharesId,
  sharesMostText,
} from "./evidence.js";
import { bestInOrder, isRewording, marksIn } from "./likeness.js";
import type { Fact, Profile } from "./profile.js";

// Pairs the items, pages, blocks and renamed keys of a translation with those of its source.

/** It pairs by records and shared fields first. The rest is paired by order, unless those contradict it. */
export function align(
  sources: readonly Profile[],
  owns: readonly Profile[],
  context: AlignContext,
): Alignment {
  return new Aligner(
    sourceCandidates(sources, context),
    ownCandidates(owns, context),
    context,
  ).run();
}

type Test = (source: SourceCandidate, own: OwnCandidate) => boolean;

interface Pass {
  source?: (source: SourceCandidate) => boolean;
  own: (own: OwnCandidate) => boolean;
  /** Whether to pair also what lies between different neighbours, and how sure that is. */
  elsewhere?: "sure" | "guess" | undefined;
}

/** A reworded text mostly keeps having a number, or having none. */
function hasNumber({ texts }: Candidate): boolean {
  return texts.some(({ text }) => /\p{Nd}/u.test(text));
}

class Aligner {
  readonly #matches: (Match | undefined)[];
  /** From the translation's index to the source's. */
  readonly #taken = new Map<number, number>();
  #contradicts: Test = () => false;

  constructor(
    private readonly sources: SourceCandidate[],
    private readonly owns: OwnCandidate[],
    private readonly context: AlignContext,
  ) {
    this.#matches = sources.map(() => undefined);
  }

  run(): Alignment {
    const { of } = this.context;
    this.#byEvidence(true);
    this.#byEvidence(false);
    this.#byHints();
    if (of === "pages") this.#pagesByOrder();
    else if (of !== "keys") this.#byOrder();
    return {
      matches: this.#matches,
      hasUndecided: this.#open().owns.some(({ origin }) => !origin),
    };
  }

  #open(): { sources: SourceCandidate[]; owns: OwnCandidate[] } {
    const sources = this.sources.filter(({ index }) => !this.#matches[index]);
    const owns = this.owns.filter(({ index }) => !this.#taken.has(index));
    return { sources, owns };
  }

  #pair(source: SourceCandidate, own: OwnCandidate, isGuess: boolean): void {
    this.#matches[source.index] = { own: own.index, isGuess: isGuess || own.wasGuess };
    this.#taken.set(own.index, source.index);
  }

  #byEvidence(withFacts: boolean): void {
    const { sources, owns } = this.#open();
    if (sources.length === 0 || owns.length === 0) return;
    const all = claimsAmong(sources, owns, this.context, withFacts);
    // A weak match, such as one equal number, is a coincidence unless most items have a match.
    const claims = all.filter(
      (claim) =>
        !isWeak(claim) ||
        claim.own.origin !== undefined ||
        this.context.of === "blocks" ||
        all.length * 2 > owns.length ||
        claim.sources[0]?.index === claim.own.index,
    );
    if (withFacts && this.context.of !== "blocks")
      this.#contradicts = createContradictionTest(claims, this.context);
    const sound = claims.filter(
      ({ sources: [source], own }) => source && this.#isSound(source, own),
    );
    const groups = [...groupBy(sound, (claim) => claim.sources)].sort(
      ([a], [b]) => a.length - b.length,
    );
    for (const [alike, rivals] of groups) {
      const places = new Set(alike.map(({ index }) => index));
      const rank = ({ own, weight }: Claim): number => weight * 2 + Number(places.has(own.index));
      const winners = rivals
        .sort((a, b) => rank(b) - rank(a))
        .slice(0, alike.length)
        .map(({ own }) => own);
      this.#pairAlike(
        alike,
        winners.sort((a, b) => a.index - b.index),
      );
      for (const { own } of rivals.filter((claim) => isWeak(claim) && !claim.own.origin)) {
        const index = this.#taken.get(own.index) ?? own.index;
        const match = index === own.index ? undefined : this.#matches[index];
        if (match) match.isByNumber = true;
      }
    }
  }

  /** Pairs identical items, preferring those that follow the same already paired item. */
  #pairAlike(alike: SourceCandidate[], owns: OwnCandidate[]): void {
    const runs = alike.length === owns.length ? [] : this.#runs(alike, owns);
    for (const run of [...runs, { sources: alike, owns }]) {
      const free = run.sources.filter(({ index }) => !this.#matches[index]);
      for (const [at, own] of run.owns.filter(({ index }) => !this.#taken.has(index)).entries()) {
        if (free[at]) this.#pair(free[at], own, false);
      }
    }
  }

  readonly #isSound: Test = (source, own) => {
    const { of } = this.context;
    const isSameText = sharesMostText(source, own);
    if (of === "keys") {
      const wasRecorded = ({ field }: Fact): boolean =>
        own.facts.some(
          (fact) => fact.field === field && this.context.memory.hadValue(NONE, fact.value),
        );
      return isSameText && agreementOf(source, own).different.every(wasRecorded);
    }
    // The same boilerplate text is not enough for a match if the item's name and fields have changed.
    const keepsName = of !== "items" || own.madeFrom.has(source.keys[0] ?? "");
    if (isSameText && (keepsName || !this.#contradicts(source, own))) return true;
    // Trust only the record: a new page often reuses the author or image of a deleted one.
    if (of === "pages" && own.origin) return own.origin !== "own" && own.page === source.page;
    if (sharesId(source, own)) return true;
    if (own.origin === "dropped") return false;
    if (own.origin !== "own" && !this.#contradicts(source, own)) return true;
    const { same, different } = agreementOf(source, own);
    return same.filter(({ isName }) => isName).length > different.length;
  };

  readonly #mayPair: Test = (source, own) =>
    (this.context.of === "blocks" || source.kind === own.kind) && !this.#contradicts(source, own);

  /** A source text that changed and moved may be a different text. Its new translation helps to decide. */
  readonly #isReplaced: Test = (source, own) => {
    const targets = source.keys.flatMap((key) => this.context.hints?.targets.get(key) ?? []);
    const old = own.texts.map(({ text }) => text).join(" ");
    return (
      own.origin === "made" &&
      !own.wasGuess &&
      targets.length > 0 &&
      !isRewording(old, targets.join(" "))
    );
  };

  #byHints(): void {
    const { hints, of } = this.context;
    if (!hints || of === "pages") return;
    const { sources, owns } = this.#open();
    const byKey = groupBy(
      sources.flatMap((source) => source.keys.map((key) => ({ key, source }))),
      ({ key }) => key,
    );
    for (const own of owns.filter(({ origin }) => origin === undefined || origin === "made")) {
      for (const hint of own.keys.flatMap((key) => hints.exportedWith.get(key) ?? [])) {
        const [{ source } = {}, other] = byKey.get(hint.source) ?? [];
        if (!source || other || this.#matches[source.index] || !this.#mayPair(source, own))
          continue;
        if (hint.isGuess && this.#isReplaced(source, own)) continue;
        this.#pair(source, own, hint.isGuess);
        break;
      }
    }
  }

  /** The order of pages means little, so pair by it only if both sides have equally many left. */
  #pagesByOrder(): void {
    const { sources, owns } = this.#open();
    const { memory } = this.context;
    const unknown = owns.filter(
      ({ origin, page }) => !origin || (origin === "made" && page === undefined),
    );
    const known = sources.filter(({ isKnown }) => isKnown);
    // A page that is new on both sides may be two pages.
    const candidates = memory.records.length > 0 ? known : sources;
    const partners = candidates.length === unknown.length ? candidates : [];
    // Studio moves a page that it renames.
    const isOnlyChoice = partners.length === 1;
    const sharedMarks = this.#likeness(partners, unknown);
    for (const [at, source] of partners.entries()) {
      const own = unknown[at];
      const isSure =
        (isOnlyChoice || sharedMarks(at, at) > 0) && own && !this.#contradicts(source, own);
      if (own && source.kind === own.kind) this.#pair(source, own, !isSure);
      const match = this.#matches[source.index];
      if (match) match.isByOrder = sharedMarks(at, at) === 0;
    }
  }

  #byOrder(): void {
    const hasRecords = this.owns.some(({ origin }) => origin);
    const isUnrecorded = ({ origin }: OwnCandidate): boolean => !origin;
    const isMade = ({ origin }: OwnCandidate): boolean => origin === "made";
    const passes: Pass[] = [
      // Pair edited translations first, then translations whose source was edited.
      { source: ({ isKnown }) => isKnown, own: isUnrecorded, elsewhere: "sure" },
      { source: ({ isKnown }) => !isKnown, own: isMade, elsewhere: "guess" },
      { own: isMade, elsewhere: "guess" },
      { own: isUnrecorded, elsewhere: hasRecords ? undefined : "guess" },
    ];
    // With no records and equally many items on both sides, pair them in order.
    const isUntouched = !hasRecords && this.sources.length === this.owns.length;
    for (const pass of isUntouched ? passes.slice(-1) : passes) {
      const open = (): [SourceCandidate[], OwnCandidate[]] => {
        const { sources, owns } = this.#open();
        return [sources.filter(pass.source ?? (() => true)), owns.filter(pass.own)];
      };
      for (const run of this.#runs(...open())) this.#pairRun(run.sources, run.owns, false);
      if (pass.elsewhere) this.#pairRun(...open(), pass.elsewhere === "guess");
    }
    if (hasRecords) return;
    // A single item with a market-specific price cannot be told from an item that was replaced.
    const { sources, owns } = this.#open();
    for (const run of this.#runs(sources, owns).filter(
      (even) => even.sources.length === even.owns.length,
    )) {
      for (const [at, source] of run.sources.entries()) {
        const own = run.owns[at];
        if (own && own.kind === source.kind) this.#pair(source, own, true);
      }
    }
  }

  /** Groups the given items of both sides by the paired item that comes before them. */
  #runs(
    sources: SourceCandidate[],
    owns: OwnCandidate[],
  ): { sources: SourceCandidate[]; owns: OwnCandidate[] }[] {
    if (sources.length === 0 || owns.length === 0) return [];
    let anchor = -1;
    const beforeSource = this.sources.map(
      ({ index }) => (anchor = this.#matches[index] ? index : anchor),
    );
    anchor = -1;
    const beforeOwn = this.owns.map(({ index }) => (anchor = this.#taken.get(index) ?? anchor));
    const ownRuns = groupBy(owns, ({ index }) => beforeOwn[index]);
    return [...groupBy(sources, ({ index }) => beforeSource[index])].map(([key, run]) => ({
      sources: run,
      owns: ownRuns.get(key) ?? [],
    }));
  }

  #pairRun(sources: SourceCandidate[], owns: OwnCandidate[], isGuess: boolean): void {
    if (sources.length === 0 || owns.length === 0) return;
    const mayPair: Test = (source, own) =>
      this.#mayPair(source, own) && !(isGuess && this.#isReplaced(source, own));
    const isEven =
      sources.length === owns.length &&
      sources.every(
        (source, at) =>
          owns[at] &&
          mayPair(source, owns[at]) &&
          (!owns[at].origin || source.kind === owns[at].kind),
      );
    if (isEven) {
      for (const [at, source] of sources.entries())
        if (owns[at]) this.#pair(source, owns[at], isGuess);
      return;
    }

    const sharedMarks = this.#likeness(sources, owns);
    const pairs = bestInOrder(sources.length, owns.length, (row, column) => {
      const [source, own] = [sources[row], owns[column]];
      if (!source || !own || !mayPair(source, own)) return 0;
      const isSameKind = source.kind === own.kind;
      // A paragraph is not reused for a heading.
      if (own.origin && !isSameKind) return 0;
      return (
        4 +
        2 * Number(isSameKind) +
        Number(source.facts.length === own.facts.length) +
        Number(own.origin === "made" && hasNumber(source) === hasNumber(own)) +
        2 * sharedMarks(row, column)
      );
    });
    const countOf = (kind: string | undefined, some: Candidate[]): number =>
      some.filter((other) => other.kind === kind).length;
    const isEvenKind = new Map(
      [...new Set(sources.map(({ kind }) => kind))].map((kind) => [
        kind,
        countOf(kind, sources) === countOf(kind, owns),
      ]),
    );
    for (const [row, column] of pairs) {
      const [source, own] = [sources[row], owns[column]];
      if (!source || !own) continue;
      // If its source text is gone, it needs a new translation anyway, so a wrong pair does no harm.
      const isSure =
        own.origin === "made" ||
        sharedMarks(row, column) > 0 ||
        (source.kind === own.kind && isEvenKind.get(source.kind) === true);
      this.#pair(source, own, isGuess || !isSure);
    }
  }

  /** Scores a pair by the marks (numbers, word starts) only it shares. A source's new translation counts too. */
  #likeness(
    sources: SourceCandidate[],
    owns: OwnCandidate[],
  ): (row: number, column: number) => number {
    const { targets } = this.context.hints ?? {};
    const holdersIn = (side: Candidate[], withTargets: boolean): Map<string, number> => {
      const holders = new Map<string, number>();
      for (const [at, { texts, keys }] of side.entries()) {
        const words = [
          ...texts.map(({ text }) => text),
          ...(withTargets ? keys.map((key) => targets?.get(key) ?? "") : []),
        ];
        for (const mark of marksIn(words.join(" "))) holders.set(mark, holders.has(mark) ? -1 : at);
      }
      return holders;
    };
    const inOwns = holdersIn(owns, false);
    const pairs = [...holdersIn(sources, true)].map(([mark, row]) =>
      [row, inOwns.get(mark) ?? -1].join(),
    );
    const counts = groupBy(pairs, (pair) => pair);
    return (row, column) => counts.get([row, column].join())?.length ?? 0;
  }
}
