// The one walk that pairs a translation's content with its source's.
import { isExternalUrl } from "../../locale/routes.js";
import { itemSchema, schemaAt } from "../schema/navigate.js";
import { MAX_SCHEMA_DEPTH, type Schema } from "../schema/values.js";
import type { ArrayExpr, Expr, ObjectExpr, Span } from "../syntax/expr.js";
import { type Keys, type NamedProperty, keysOf, narrow, textOf } from "./keys.js";
import { plainTextOf } from "./rich-text.js";

/** The translation has nothing in this place, or has something that cannot be compared. */
type Unpaired = "absent" | "unseen";

export interface Place {
  path: readonly string[];
  /** Items of arrays are paired by index, which is only a guess. */
  isInArray: boolean;
  /** The keys of the source's object that holds it. */
  siblings?: Keys | undefined;
  /** The translation's key for it. */
  key?: Span | undefined;
}

/** A string or rich text of the source, and the translation's. */
export interface TextPair extends Place {
  schema: Schema;
  sourceNode: Expr;
  source: string;
  own: { text: string; at: Span } | Unpaired;
}

/** Two objects in the same place, with the keys that only one has. URL keys are left out. */
export interface ObjectPair extends Place {
  own: ObjectExpr;
  at: Span;
  sourceKeys: Keys;
  missing: NamedProperty[];
  extra: NamedProperty[];
}

export interface Pairs {
  texts: TextPair[];
  objects: ObjectPair[];
}

/** For each side, a URL without its locale. */
export interface PageIds {
  source: (url: string) => string;
  own: (url: string) => string;
}

export function pairContents(
  source: Expr,
  own: Expr | Unpaired,
  schema: Schema,
  ids: PageIds,
): Pairs {
  const walk = new PairWalk(ids);
  walk.visit(source, own, schema, { path: [], isInArray: false });
  return { texts: walk.texts, objects: walk.objects };
}

class PairWalk implements Pairs {
  readonly texts: TextPair[] = [];
  readonly objects: ObjectPair[] = [];

  constructor(private readonly ids: PageIds) {}

  visit(source: Expr, own: Expr | Unpaired, schema: Schema, place: Place): void {
    if (place.path.length > MAX_SCHEMA_DEPTH) return;
    const { kind } = schema;
    if (
      kind === "richtext" ||
      (source.kind === "string" && (kind === "string" || kind === "unknown"))
    ) {
      this.#visitText(source, ofKind(source.kind, own), schema, place);
    } else if (source.kind === "array" && kind === "array") {
      this.#visitArray(source, ofKind("array", own), itemSchema(schema), place);
    } else if (
      source.kind === "object" &&
      ["object", "record", "union", "unknown"].includes(kind)
    ) {
      this.#visitObject(source, ofKind("object", own), schema, place);
    }
  }

  #visitText(sourceNode: Expr, ownNode: Expr | Unpaired, schema: Schema, place: Place): void {
    const source = plainTextOf(sourceNode);
    if (source === undefined) return;
    let own: TextPair["own"] = typeof ownNode === "string" ? ownNode : "unseen";
    if (typeof ownNode !== "string") {
      const text = plainTextOf(ownNode);
      const at = ownNode.kind === "string" ? ownNode : (place.key ?? openingOf(ownNode));
      if (text !== undefined) own = { text, at };
    }
    this.texts.push({ ...place, schema, sourceNode, source, own });
  }

  #visitArray(source: ArrayExpr, own: ArrayExpr | Unpaired, schema: Schema, { path }: Place): void {
    const hasSpread = [source, own].some(
      (array) => typeof array !== "string" && array.items.some(({ kind }) => kind === "spread"),
    );
    source.items.forEach((item, index) => {
      const place = { path: [...path, String(index)], isInArray: true };
      if (typeof own === "string") this.visit(item, own, schema, place);
      else this.visit(item, hasSpread ? "unseen" : (own.items[index] ?? "absent"), schema, place);
    });
  }

  #visitObject(source: ObjectExpr, own: ObjectExpr | Unpaired, whole: Schema, place: Place): void {
    const sourceKeys = keysOf(source);
    const schema = narrow(whole, sourceKeys);
    const ownKeys = typeof own === "string" ? undefined : keysOf(own);
    let partnerOf: (key: string) => NamedProperty | Unpaired = () =>
      own === "absent" ? own : "unseen";

    if (typeof own !== "string" && ownKeys && !tagsDiffer(whole, sourceKeys, ownKeys)) {
      const isUrl = (key: string): boolean =>
        schema.kind === "record" && schema.router
          ? true
          : schema.kind !== "object" && (key.startsWith("/") || isExternalUrl(key));
      const pages = this.#pairPages(sourceKeys, ownKeys, isUrl);
      const lacking = ownKeys.isComplete ? "absent" : "unseen";
      partnerOf = (key) => (isUrl(key) ? pages.get(key) : ownKeys.properties.get(key)) ?? lacking;
      this.objects.push({
        ...place,
        own,
        at: place.key ?? openingOf(own),
        sourceKeys,
        missing: onlyIn(sourceKeys, ownKeys, isUrl),
        extra: onlyIn(ownKeys, sourceKeys, isUrl),
      });
    }

    for (const [name, { value }] of sourceKeys.properties) {
      const partner = partnerOf(name);
      const key = typeof partner === "string" ? undefined : partner.key;
      this.visit(
        value,
        typeof partner === "string" ? partner : partner.value,
        schemaAt(schema, name),
        {
          path: [...place.path, key?.value ?? name],
          isInArray: place.isInArray,
          siblings: sourceKeys,
          key,
        },
      );
    }
  }

  /** Pages pair up by URL. Each of the translation's that is left over has a translated slug. */
  #pairPages(
    source: Keys,
    own: Keys,
    isUrl: (key: string) => boolean,
  ): Map<string, NamedProperty | "unseen"> {
    const pairs = new Map<string, NamedProperty | "unseen">();
    const urls = [...source.properties.keys()].filter(isUrl);
    if (urls.length === 0) return pairs;
    const unpaired = new Map<string, NamedProperty>();
    for (const [url, property] of own.properties)
      if (isUrl(url)) unpaired.set(this.ids.own(url), property);

    for (const url of urls) {
      const id = this.ids.source(url);
      const partner = unpaired.get(id);
      if (partner) pairs.set(url, partner);
      unpaired.delete(id);
    }
    for (const url of urls.filter((url) => !pairs.has(url)).slice(0, unpaired.size))
      pairs.set(url, "unseen");
    return pairs;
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

function openingOf({ start }: Span): Span {
  return { start, end: start + 1 };
}

/** The properties of `keys` that `others` certainly lacks. */
function onlyIn(keys: Keys, others: Keys, isUrl: (key: string) => boolean): NamedProperty[] {
  if (!others.isComplete) return [];
  return [...keys.properties.values()].filter(
    ({ key }) => !others.properties.has(key.value) && !isUrl(key.value),
  );
}

function tagsDiffer(schema: Schema, source: Keys, own: Keys): boolean {
  const valuesAt = (key: string): (string | undefined)[] =>
    [source, own].map(({ properties }) => textOf(properties.get(key)?.value));
  if (schema.kind === "union") {
    const [a, b] = valuesAt(schema.tag ?? "");
    return a === undefined || a !== b;
  }
  // An unknown schema may be a union, and any field that holds an identifier may be its tag.
  return (
    schema.kind === "unknown" &&
    [...source.properties.keys()].some((key) => {
      const [a = "", b = ""] = valuesAt(key);
      return a !== b && /^[a-z][\w-]*$/.test(a) && /^[a-z][\w-]*$/.test(b);
    })
  );
}
