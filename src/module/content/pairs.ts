// The one walk that pairs a translation's content with its source's.
import { itemSchema, schemaAt } from "../schema/navigate.js";
import { MAX_SCHEMA_DEPTH, type Schema } from "../schema/values.js";
import type {
  ArrayExpr,
  Expr,
  Keys,
  NamedProperty,
  ObjectExpr,
  Span,
  StringExpr,
} from "../syntax/expr.js";
import { keysOf, narrow } from "./keys.js";
import { type KeyPairs, type PageIds, pairKeys, tagsDiffer } from "./pair-keys.js";

/** The translation has nothing in this place, or has something that cannot be compared. */
type Unpaired = "absent" | "unseen";

/** A place in the content of both modules. */
class Place {
  readonly depth: number;
  /** Items of arrays are paired by index, which is only a guess. */
  readonly isInArray: boolean;

  constructor(
    private readonly parent?: Place,
    /** Its key or index. */
    readonly name = "",
    /** The keys of the source's object that holds it. */
    readonly siblings?: Keys,
    /** The translation's key for it. */
    private key?: Span,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    this.isInArray = parent !== undefined && (parent.isInArray || !siblings);
  }

  get path(): string[] {
    return this.parent ? [...this.parent.path, this.name] : [];
  }

  /** Where to report on what the translation has here: a string itself, else its key or bracket. */
  anchor(own: Expr): Span {
    return own.kind === "string" ? own : (this.key ??= { start: own.start, end: own.start + 1 });
  }
}

/** A string or rich text of the source, and the translation's. */
export interface TextPair {
  place: Place;
  schema: Schema;
  source: StringExpr | ArrayExpr;
  own: StringExpr | ArrayExpr | Unpaired;
}

/** Two objects in the same place whose keys differ. */
export interface ObjectPair {
  place: Place;
  own: ObjectExpr;
  sourceKeys: Keys;
  missing: NamedProperty[];
  extra: NamedProperty[];
}

export interface Pairs {
  texts: TextPair[];
  objects: ObjectPair[];
}

export function pairContents(
  source: Expr,
  own: Expr | Unpaired,
  schema: Schema,
  ids: PageIds,
): Pairs {
  const walk = new PairWalk(ids);
  walk.visit(source, own, schema, new Place());
  return walk;
}

class PairWalk implements Pairs {
  readonly texts: TextPair[] = [];
  readonly objects: ObjectPair[] = [];

  constructor(private readonly ids: PageIds) {}

  visit(source: Expr, own: Expr | Unpaired, schema: Schema, place: Place): void {
    if (place.depth > MAX_SCHEMA_DEPTH) return;
    const { kind } = schema;
    if (source.kind === "string") {
      if (kind === "string" || kind === "unknown")
        this.texts.push({ place, schema, source, own: ofKind("string", own) });
    } else if (source.kind === "array") {
      if (kind === "richtext")
        this.texts.push({ place, schema, source, own: ofKind("array", own) });
      if (kind === "array")
        this.#visitArray(source, ofKind("array", own), itemSchema(schema), place);
    } else if (source.kind === "object") {
      const hasKeys =
        kind === "object" || kind === "record" || kind === "union" || kind === "unknown";
      if (hasKeys) this.#visitObject(source, ofKind("object", own), schema, place);
    }
  }

  #visitArray(source: ArrayExpr, own: ArrayExpr | Unpaired, schema: Schema, place: Place): void {
    const partner =
      typeof own !== "string" && (hasSpread(source) || hasSpread(own)) ? "unseen" : own;
    source.items.forEach((item, index) => {
      const ownItem = typeof partner === "string" ? partner : (partner.items[index] ?? "absent");
      this.visit(item, ownItem, schema, new Place(place, String(index)));
    });
  }

  #visitObject(source: ObjectExpr, own: ObjectExpr | Unpaired, whole: Schema, place: Place): void {
    const sourceKeys = keysOf(source);
    const schema = narrow(whole, sourceKeys);
    let lacking: Unpaired = own === "absent" ? own : "unseen";
    let ownKeys: Keys | undefined;
    let pages: KeyPairs["pages"];

    if (typeof own !== "string" && !tagsDiffer(whole, sourceKeys, keysOf(own))) {
      ownKeys = keysOf(own);
      if (ownKeys.isComplete) lacking = "absent";
      const { missing, extra, pages: paired } = pairKeys(sourceKeys, ownKeys, schema, this.ids);
      if (missing.length + extra.length > 0)
        this.objects.push({ place, own, sourceKeys, missing, extra });
      pages = paired;
    }

    for (const { key, value } of sourceKeys.properties.values()) {
      const name = key.value;
      const partner =
        (pages?.has(name) ? pages.get(name) : ownKeys?.properties.get(name)) ?? lacking;
      const ownKey = typeof partner === "string" ? undefined : partner.key;
      const ownValue = typeof partner === "string" ? partner : partner.value;
      this.visit(
        value,
        ownValue,
        schemaAt(schema, name),
        new Place(place, ownKey?.value ?? name, sourceKeys, ownKey),
      );
    }
  }
}

function ofKind<K extends Expr["kind"]>(
  kind: K,
  own: Expr | Unpaired,
): Extract<Expr, { kind: K }> | Unpaired {
  if (typeof own === "string") return own;
  if (own.kind === kind) return own as Extract<Expr, { kind: K }>;
  return own.kind === "constant" ? "absent" : "unseen";
}

function hasSpread({ items }: ArrayExpr): boolean {
  return items.some(({ kind }) => kind === "spread");
}
