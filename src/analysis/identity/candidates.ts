import { groupBy } from "../../names/lists.js";
import { fieldHash, hashOfNode } from "./hashes.js";
import type { Origin, Hints, Memory } from "./memory.js";
import { factsHash, type Profile } from "./profile.js";

// The source items and translated items that `align` pairs, with what the records know about each.

export interface AlignContext {
  of: "items" | "pages" | "blocks" | "keys";
  memory: Memory;
  hints: Hints | undefined;
  /** The hash of the page that all of them lie in. */
  page: string;
  /** For pages, the hash of each of the source's. */
  pages?: readonly string[] | undefined;
  /** Where the translation's item of this index stands, as a record has it. */
  spotAt: (index: number) => string;
}

export interface Candidate extends Profile {
  index: number;
  /** The hashes of its texts, by which records and hints look them up. */
  keys: string[];
}

export interface SourceCandidate extends Candidate {
  item: string | undefined;
  page: string | undefined;
  /** A text of it has a record, so it is not new. */
  isKnown: boolean;
}

export interface OwnCandidate extends Candidate {
  /** The source texts that it was made from, or is a copy of. */
  madeFrom: Set<string>;
  addresses: string[];
  /** Undefined where none of its texts has a record. */
  origin: Origin | undefined;
  item: string | undefined;
  page: string | undefined;
  wasGuess: boolean;
}

function keysIn({ texts }: Profile, { memory, hints }: AlignContext): string[] {
  return texts.map(({ node, text }) =>
    hints || memory.records.length > 0 ? hashOfNode(node) : text,
  );
}

export function sourceCandidates(
  profiles: readonly Profile[],
  context: AlignContext,
): SourceCandidate[] {
  const { memory, pages } = context;
  const hasRecords = memory.records.length > 0;
  return profiles.map((profile, index) => {
    const [keys, page] = [keysIn(profile, context), pages?.[index]];
    const isKnown =
      (page !== undefined && memory.knowsPage(page)) ||
      (hasRecords &&
        profile.texts.some(
          ({ path }, at) =>
            memory.knows(keys[at] ?? "", fieldHash(path), page ?? context.page) ||
            (context.of === "items" && memory.hadValue(keys[at] ?? "")),
        ));
    const item = hasRecords && context.of === "items" ? factsHash(profile) : undefined;
    const { kind, texts, facts } = profile;
    return { kind, texts, facts, index, keys, item, page, isKnown };
  });
}

export function ownCandidates(profiles: readonly Profile[], context: AlignContext): OwnCandidate[] {
  const { memory, page } = context;
  const allKeys = profiles.map((profile) => keysIn(profile, context));
  let present: Set<string> | undefined;
  /** Whether the item replaces a text that only the translation had at this position. */
  const isEditedOwn = ({ texts }: Profile, index: number): boolean =>
    texts.some(({ path }) =>
      memory
        .ownTextsAt(fieldHash(path), page, context.spotAt(index))
        .some((key) => !(present ??= new Set(allKeys.flat())).has(key)),
    );

  return profiles.map((profile, index) => {
    const keys = allKeys[index] ?? [];
    const hasRecords = memory.records.length > 0;
    const pasts = hasRecords
      ? profile.texts.map(({ path }, at) => memory.recall(keys[at] ?? "", fieldHash(path), page))
      : [];
    const origin = ORIGINS.find((candidate) => pasts.some((past) => past?.origin === candidate));
    return {
      kind: profile.kind,
      texts: profile.texts,
      facts: profile.facts,
      index,
      keys,
      madeFrom: new Set([...keys, ...pasts.flatMap((past) => past?.sources ?? [])]),
      addresses: pasts.flatMap((past) => past?.addresses ?? []),
      origin:
        origin ??
        (hasRecords && context.of !== "pages" && isEditedOwn(profile, index) ? "own" : undefined),
      item: commonest(
        pasts.map((past, at) => (profile.texts[at]?.isInner ? undefined : past?.item)),
      ),
      page: commonest(pasts.map((past) => past?.page)),
      wasGuess: pasts.some((past) => past?.isGuess),
    };
  });
}

/** In order of priority: if any text of an item was made from the source, the whole item counts as made. */
const ORIGINS: readonly Origin[] = ["made", "dropped", "own"];

function commonest(values: (string | undefined)[]): string | undefined {
  if (values.length < 2) return values[0];
  const groups = groupBy(values.filter(Boolean), (value) => value);
  return [...groups.values()].sort((a, b) => b.length - a.length)[0]?.[0];
}
