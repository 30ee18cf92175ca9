import { isIgnored } from "../../names/key-paths.js";
import type { Schema } from "../schema/values.js";
import type { Expr, Keys, NamedProperty, Span, StringExpr } from "../syntax/expr.js";
import type { FileFacts } from "../syntax/facts.js";
import type { Neighbours } from "./alignment.js";
import type { KeyPair } from "./key-pair.js";

/** Where a copy of the source's entry would go in the translation. */
export interface Gap extends Neighbours {
  /** The translation's object or array, or the `null` that stands in the entry's place. */
  holder: Expr;
  /** The source's property or item, or the value to put for `null`. */
  entry: NamedProperty | Expr;
  /** The holder is an empty rich text, which the copy replaces. */
  isReplacement?: boolean;
  /** The key to give a copied property. */
  name: string;
  /** The place of the holder. */
  place: Place;
  /** The JSON files that the entry and the holder are in, if they are not in the modules. */
  files: EntryFiles | undefined;
}

/** The JSON files that the two sides have at a place, and the translation's mention of its own. */
export interface EntryFiles {
  source: FileFacts | undefined;
  own: FileFacts | undefined;
  at: Span | undefined;
}

/** A place in the content of both modules. */
export class Place {
  readonly depth: number;
  /** The outermost array that it lies in, of those whose items may differ between locales. */
  readonly list: Place | undefined;
  /** The page that it lies in. */
  readonly page: Place | undefined;
  /** What the translation lacks here or above, if a copy could be put in. */
  gap: Gap | undefined;
  entry: EntryFiles | undefined;
  /** The translation's key in a locale record, which is no step of the path. */
  localeKey: StringExpr | undefined;
  /** The keys of the source, if it has an object here. */
  keys: Keys | undefined;
  /** The source's innermost item of an array that it lies in. */
  item: { node: Expr; schema: Schema } | undefined;
  /** It lies in an item or a page that only its position has paired. */
  isGuess: boolean;
  /** It lies in an item that only a number has paired. */
  isByNumber: boolean;
  /** The outermost thing around it that only the translation has. */
  surplus: { node: Expr; place: Place } | undefined;
  /** The other member of a union, which the translation has here or above. */
  rival: Expr | undefined;
  /** Kept here by `fieldHashOf`. */
  fieldHash: string | undefined;
  #bracket: Span | undefined;

  constructor(
    readonly parent?: Place,
    /** Its pair of keys, or its index in the source's array. */
    readonly step?: KeyPair | number,
    /** All locales share this item or key, so its array cannot differ between them. */
    isShared = false,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    this.list = parent?.list ?? (typeof step === "number" && !isShared ? parent : undefined);
    this.page = parent?.page ?? (this.key?.page ? this : undefined);
    this.gap = parent?.gap;
    this.entry = parent?.entry;
    this.item = parent?.item;
    this.isGuess = parent?.isGuess === true || this.key?.isGuess === true;
    this.isByNumber = parent?.isByNumber === true;
    this.surplus = parent?.surplus;
    this.rival = parent?.rival;
  }

  get key(): KeyPair | undefined {
    return typeof this.step === "number" ? undefined : this.step;
  }

  /** It lies in a page that was paired by a guess, or in an array, whose items may differ. */
  get isInDoubt(): boolean {
    return this.list !== undefined || this.page?.key?.page === "guessed";
  }

  /** The translation's keys, as the option `ignore` takes them. */
  get path(): string[] {
    return this.names((key) => key.own?.key.value ?? key.name, String);
  }

  /** The path as the translation's file has it, with the key of a locale record. */
  get writtenPath(): string[] {
    const own = this.parent ? [...this.parent.writtenPath, ...this.path.slice(-1)] : [];
    return this.localeKey ? [...own, this.localeKey.value] : own;
  }

  /** The gap of something that the translation lacks directly in this place. */
  gapFor(holder: Expr, entry: Gap["entry"], name = "", neighbours?: Neighbours): Gap {
    return { holder, entry, name, ...neighbours, place: this, files: this.entry };
  }

  /** Whether a pattern of the option `ignore` covers it. */
  isIn(patterns: readonly string[] | undefined): boolean {
    return patterns !== undefined && patterns.length > 0 && isIgnored(this.path, patterns);
  }

  /** The path, with a name of the caller's choice for each key and index. */
  names(ofKey: (key: KeyPair) => string, ofIndex: (index: number) => string): string[] {
    const { parent, step } = this;
    if (!parent || step === undefined) return [];
    const names = parent.names(ofKey, ofIndex);
    names.push(typeof step === "number" ? ofIndex(step) : ofKey(step));
    return names;
  }

  /** Where to report on what the translation has here: a string itself, else its key or bracket. */
  anchor(own: Expr): Span {
    if (this.entry?.at) return this.entry.at;
    if (own.kind === "string") return own;
    return (
      this.localeKey ??
      this.key?.own?.key ??
      (this.#bracket ??= { start: own.start, end: own.start + 1 })
    );
  }
}
