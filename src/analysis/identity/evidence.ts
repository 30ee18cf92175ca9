import { groupBy } from "../../names/lists.js";
import type { AlignContext, Candidate, OwnCandidate, SourceCandidate } from "./candidates.js";
import type { Fact } from "./profile.js";

// Pairs items by what they hold: their texts' records, and the fields that are no text.

export interface Claim {
  own: OwnCandidate;
  /** More than one if the source has identical items. */
  sources: SourceCandidate[];
  weight: number;
}

const WEIGHTS = { page: 20, text: 5, name: 5, item: 2, value: 1 };
type Tokens = Map<string, number>;

const ID_FIELD = /(?:^|\.)(?:id|key|slug|sku|uuid)$/i;

function tokensOf(
  texts: Iterable<string>,
  { facts, item, page }: SourceCandidate | OwnCandidate,
  withFacts: boolean,
  isPage: boolean,
): Tokens {
  const tokens: Tokens = new Map();
  for (const text of texts) tokens.set(`t${text}`, WEIGHTS.text);
  if (!withFacts) return tokens;
  for (const { field, value, isName } of facts)
    tokens.set(`f${field}=${value}`, isName ? WEIGHTS.name : WEIGHTS.value);
  if (item !== undefined) tokens.set(`i${item}`, WEIGHTS.item);
  if (page !== undefined && isPage) tokens.set(`p${page}`, WEIGHTS.page);
  return tokens;
}

/** For each of the translation's items, the source's that it has most in common with, if one stands out. */
export function claimsAmong(
  sources: SourceCandidate[],
  owns: OwnCandidate[],
  { of }: AlignContext,
  withFacts: boolean,
): Claim[] {
  const tokensIn = new Map(
    sources.map((source) => [
      source,
      [...tokensOf(source.keys, source, withFacts, of === "pages").keys()],
    ]),
  );
  // A value that several different items share identifies none of them.
  const holders = new Map<string, SourceCandidate[] | undefined>();
  for (const alike of groupBy(sources, (source) =>
    [source.kind, tokensIn.get(source)].join("\0"),
  ).values()) {
    for (const token of (alike[0] && tokensIn.get(alike[0])) ?? [])
      holders.set(token, holders.has(token) ? undefined : alike);
  }

  return owns.flatMap((own) => {
    const tokens = tokensOf(own.madeFrom, own, withFacts, of === "pages");
    if (withFacts && of === "blocks")
      for (const address of own.addresses) tokens.set(`f${ADDRESS}=${address}`, WEIGHTS.value);
    const votes = new Map<SourceCandidate[], number>();
    for (const [token, weight] of tokens) {
      const alike = holders.get(token);
      if (alike && (of === "blocks" || alike[0]?.kind === own.kind))
        votes.set(alike, (votes.get(alike) ?? 0) + weight);
    }
    const [best, second] = [...votes].sort(([, a], [, b]) => b - a);
    return best && best[1] > (second?.[1] ?? 0) ? { own, sources: best[0], weight: best[1] } : [];
  });
}

/** The field name under which a block's links are stored among its facts. */
export const ADDRESS = "href";

export function isWeak({ weight }: Claim): boolean {
  return weight < WEIGHTS.item;
}

/** Whether most of the source's words are what the translation was made from. */
export function sharesMostText(source: SourceCandidate, own: OwnCandidate): boolean {
  let [shared, total] = [0, 0];
  for (const [at, { text, isWhole }] of source.texts.entries()) {
    if (own.madeFrom.has(source.keys[at] ?? "")) shared += text.length;
    if (!isWhole) total += text.length;
  }
  return shared * 2 > total;
}

export function sharesId(source: SourceCandidate, own: OwnCandidate): boolean {
  const idsIn = ({ facts, texts }: Candidate): string[] => [
    ...facts
      .filter(({ field, isInner }) => !isInner && ID_FIELD.test(field))
      .map(({ value }) => value),
    ...texts
      .filter(({ path, isInner }) => !isInner && ID_FIELD.test(path.at(-1) ?? ""))
      .map(({ text }) => text),
  ];
  const ids = idsIn(own);
  return idsIn(source).some((id) => ids.includes(id));
}

export interface Agreement {
  same: Fact[];
  different: Fact[];
}

/** Of the fields that both have. */
export function agreementOf(source: Candidate, own: Candidate): Agreement {
  const values = new Map(
    own.facts.filter(({ isInner }) => !isInner).map(({ field, value }) => [field, value]),
  );
  const agreement: Agreement = { same: [], different: [] };
  for (const fact of source.facts) {
    const value = fact.isInner ? undefined : values.get(fact.field);
    if (value !== undefined) agreement[value === fact.value ? "same" : "different"].push(fact);
  }
  return agreement;
}

/** Returns a test for whether non-text fields contradict a pair. A market's own prices do not count. */
export function createContradictionTest(
  claims: readonly Claim[],
  { memory }: AlignContext,
): (source: SourceCandidate, own: OwnCandidate) => boolean {
  const counts = new Map<string, { same: number; different: number }>();
  for (const {
    sources: [source],
    own,
  } of claims) {
    const agreement = source && agreementOf(source, own);
    for (const side of ["same", "different"] as const) {
      for (const { field } of agreement?.[side] ?? []) {
        const count = counts.get(field) ?? { same: 0, different: 0 };
        count[side]++;
        counts.set(field, count);
      }
    }
  }
  return (source, own) => {
    const { same, different } = agreementOf(source, own);
    if (different.length === 0 && same.length > 0) return false;
    if (own.item !== undefined && source.item !== undefined) return own.item !== source.item;
    return different.some(({ field }) => {
      // A price that was left behind, or that is the market's own, is known to differ.
      const value = own.facts.find((fact) => fact.field === field)?.value ?? "";
      if (source.keys.some((key) => memory.hadValue(key, value))) return false;
      const count = counts.get(field);
      return count ? count.same >= count.different : own.origin === "made";
    });
  };
}
