import { derive } from "../../names/derive.js";
import { groupBy } from "../../names/lists.js";
import { type LinkRecord, NONE, type TextRecord } from "../../project/record-format.js";
import { anchorOf, valueHash } from "./hashes.js";

// What one locale's records say of a translated text, looked up by that text.

/** `made`: it was made from a text of the source. */
export type Origin = "made" | "own" | "dropped";

export interface Past {
  /** The hashes of the source texts that it was made from. */
  sources: readonly string[];
  /** The hashes of the link addresses in those source texts. */
  addresses: readonly string[];
  /** Each of these is set only where all records of the text agree on it. */
  origin?: Origin | undefined;
  item?: string | undefined;
  page?: string | undefined;
  isGuess?: boolean | undefined;
}

const pastIn = derive((records: readonly TextRecord[]): Past => {
  const agreed = <T>(valueOf: (record: TextRecord) => T): T | undefined => {
    const [value, ...others] = new Set(records.map(valueOf));
    return others.length === 0 ? value : undefined;
  };
  const known = (hashes: string[]): string[] =>
    [...new Set(hashes)].filter((hash) => hash !== NONE);
  return {
    sources: known(records.map(({ source }) => source)),
    addresses: known(records.flatMap(({ links = [] }) => links.map(({ source }) => source))),
    origin: agreed(
      ({ flags }) => flags.find((flag) => flag === "own" || flag === "dropped") ?? "made",
    ),
    item: agreed(({ item }) => item),
    page: agreed(({ page }) => (page === NONE ? undefined : page)),
    isGuess: agreed(({ flags }) => flags.includes("guessed")),
  };
});

const KEYS = {
  translation: ({ translation }) => translation,
  inField: ({ translation, field }) => translation + field,
  inPage: ({ translation, field, page }) => translation + field + page,
  source: ({ source, field, page }) => source + field + page,
  page: ({ page }) => page,
  ownSpot: ({ flags, field, page, position, block }) =>
    flags.includes("own") ? field + page + spotOf(position, block) : "",
} satisfies Record<string, (record: TextRecord) => string>;

export function spotOf(position: string, block: number | undefined): string {
  return `${position}#${String(block ?? "")}`;
}

export class Memory {
  readonly #indexes = new Map<keyof typeof KEYS, Map<string, TextRecord[]>>();
  #values: Map<string | undefined, TextRecord[]> | undefined;
  #links: Map<string, LinkRecord[]> | undefined;

  /** Those of texts. */
  readonly records: readonly TextRecord[];
  readonly values: readonly TextRecord[];
  readonly hasUnreviewed: boolean;

  constructor(all: readonly TextRecord[]) {
    this.hasUnreviewed = all.some(({ flags }) => flags.includes("machine"));
    this.values = all.filter(({ value }) => value);
    this.records = this.values.length > 0 ? all.filter(({ value }) => !value) : all;
  }

  /** A record from another field, as after a key is renamed, supplies only the source text's hash. */
  recall(translation: string, field: string, page: string): Past | undefined {
    const here =
      this.#find("inPage", translation + field + page) ??
      this.#find("inField", translation + field);
    if (here) return pastIn(here);
    const elsewhere = this.#find("translation", translation);
    return elsewhere && { sources: pastIn(elsewhere).sources, addresses: [] };
  }

  /** Whether the source had this text when the records were made. */
  knows(source: string, field: string, page: string): boolean {
    return this.#find("source", source + field + page) !== undefined;
  }

  knowsPage(page: string): boolean {
    return this.#find("page", page) !== undefined;
  }

  /** The hashes of the texts that only the translation had at this spot. */
  ownTextsAt(field: string, page: string, spot: string): string[] {
    return this.#find("ownSpot", field + page + spot)?.map(({ translation }) => translation) ?? [];
  }

  /** Whether the translation had this value in the item of this source text. Without `value`, any. */
  hadValue(source: string, value?: string): boolean {
    if (this.values.length === 0) return false;
    this.#values ??= groupBy(this.values, (record) => record.value?.source);
    const records = this.#values.get(anchorOf(source));
    if (!records || value === undefined) return records !== undefined;
    const hashes = [value, JSON.stringify(value)].map(valueHash);
    return records.some(({ translation }) => hashes.includes(translation));
  }

  /** What an address of the translation has stood for, in any text. */
  linksTo(own: string): readonly LinkRecord[] {
    this.#links ??= groupBy(
      this.records.flatMap(({ links = [] }) => links),
      (link) => link.own,
    );
    return this.#links.get(own) ?? [];
  }

  #find(name: keyof typeof KEYS, key: string): TextRecord[] | undefined {
    let index = this.#indexes.get(name);
    if (!index) this.#indexes.set(name, (index = groupBy(this.records, KEYS[name])));
    return index.get(key);
  }
}

export const memoryOf = derive((records: readonly TextRecord[]) => new Memory(records));

/** What a file from a translator says of the texts, by their hashes. */
export interface Hints {
  /** For a translation, the source text that it was exported with. */
  exportedWith: ReadonlyMap<string, { source: string; isGuess: boolean }>;
  /** For a source text, its new translation. */
  targets: ReadonlyMap<string, string>;
}
