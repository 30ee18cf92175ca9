// The one walk that pairs a translation's content with its source's.
import { allowsKey, isGallery, isMedia, itemSchema, schemaAt } from "../schema/navigate.js";
import { MAX_SCHEMA_DEPTH, type Schema, TEXT } from "../schema/values.js";
import type { ArrayExpr, Expr, Keys, NamedProperty, ObjectExpr } from "../syntax/expr.js";
import { neighboursAmong } from "./alignment.js";
import { entrySpecifierOf } from "./entries.js";
import { keysOf, narrow } from "./keys.js";
import { altOf, detailsOf, imagesIn, pairImages } from "./media.js";
import { isUrlKey, pairKeys, type PairOptions, tagsDiffer, TRANSLATION_OF } from "./pair-keys.js";
import type { KeyPair } from "./key-pair.js";
import { hasContent, type Part, placeOfPart } from "./parts.js";
import { type Gap, Place } from "./place.js";
import { isBlock, type Text } from "./rich-text.js";

/** The translation has nothing here, has code that cannot be read, or has another kind of thing. */
type Unpaired = "absent" | "computed" | "other";

/** A string or rich text of the source, and the translation's. */
export interface TextPair {
  place: Place;
  schema: Schema;
  source: Text;
  own: Text | Unpaired;
}

/** What is no text on both sides: a number, a flag, a link, an image, or a list, which may hold only such. */
export interface ValuePair {
  place: Place;
  schema: Schema;
  source: Expr;
  own: Expr;
  /** It says which member of a union its object is. */
  isTag?: true;
}

/** Two objects in the same place whose keys differ. */
export interface ObjectPair {
  place: Place;
  schema: Schema;
  own: ObjectExpr;
  sourceKeys: Keys;
  /** What the translation must have and lacks: keys, plural forms and pages. */
  lacking: KeyPair[];
  surplus: NamedProperty[];
  /** Where each of `lacking` would go. An `unsure` page has no place. */
  gaps: ReadonlyMap<KeyPair, Gap>;
}

export interface Pairs {
  texts: TextPair[];
  /** A list comes before its items. */
  values: ValuePair[];
  objects: ObjectPair[];
  /** The places of the source's pages. */
  pages: Place[];
  /** The translation's texts that have no partner. Each stands as its own `source`. */
  surplus: TextPair[];
}

/** Without `owns`, each text of the source is absent. */
export function pairParts(
  sources: readonly Part[],
  owns: readonly Part[] | undefined,
  options: PairOptions,
): Pairs {
  const walk = new PairWalk(options);
  const bySlot = new Map(owns?.map((part) => [part.slot, part]));
  const alone = new Set(owns);
  for (const source of sources) {
    const own = bySlot.get(source.slot);
    // Two records of a module may have different lists of locales.
    if (source.slot === undefined || !hasContent(source) || (owns && !own)) continue;
    if (own) alone.delete(own);
    const schema = own && source.schema.kind === "unknown" ? own.schema : source.schema;
    const place = placeOfPart(own ?? source, options.locale);
    const { record, key } = own?.inRecord ?? {};
    const isUnknown = record !== undefined && !keysOf(record).isComplete;
    if (record && !own?.content && !isUnknown && source.inRecord?.property)
      place.gap = place.gapFor(record, source.inRecord.property, key);
    walk.visit(source.content, own?.content ?? (isUnknown ? "computed" : "absent"), schema, place);
  }
  for (const part of alone) {
    if (hasContent(part))
      walk.addSurplus(part.content, part.schema, placeOfPart(part, options.locale));
  }
  return walk;
}

class PairWalk implements Pairs {
  readonly texts: TextPair[] = [];
  readonly values: ValuePair[] = [];
  readonly objects: ObjectPair[] = [];
  readonly pages: Place[] = [];
  readonly surplus: TextPair[] = [];

  constructor(private readonly options: PairOptions) {}

  visit(source: Expr, own: Expr | Unpaired, schema: Schema, place: Place): void {
    if (place.depth > MAX_SCHEMA_DEPTH) return;
    const { kind } = schema;
    if (typeof own !== "string" && own.kind === "constant" && place.gap?.holder !== own)
      place.gap = place.gapFor(own, source);
    if (typeof own !== "string" && isValue(source, own, schema))
      this.values.push({ place, schema, source, own });
    if (entrySpecifierOf(source) ?? (typeof own !== "string" && entrySpecifierOf(own))) {
      this.#visitEntry(source, own, schema, place);
    } else if (isGallery(schema)) {
      this.#visitGallery(source, own, place);
    } else if (isMedia(schema)) {
      this.#visitAlt(source, own, place);
    } else if (source.kind === "string") {
      if (kind === "string" || kind === "unknown")
        this.texts.push({ place, schema, source, own: ofKind("string", own) });
    } else if (source.kind === "array") {
      if (kind === "richtext") this.#visitRichText(source, ofKind("array", own), schema, place);
      else if (kind === "array" || kind === "unknown")
        this.#visitArray(source, ofKind("array", own), schema, place);
    } else if (source.kind === "object") {
      const hasKeys =
        kind === "object" || kind === "record" || kind === "union" || kind === "unknown";
      if (hasKeys) this.#visitObject(source, ofKind("object", own), schema, place);
    } else if (source.kind === "constant" && typeof own !== "string" && own.kind !== "constant") {
      this.addSurplus(own, schema, place);
    }
  }

  #visitRichText(source: ArrayExpr, own: ArrayExpr | Unpaired, schema: Schema, place: Place): void {
    this.texts.push({ place, schema, source, own });
    const images = this.options.mayHaveImages ? imagesIn(source) : [];
    if (images.length === 0) return;
    const partners = typeof own === "string" ? [] : pairImages(images, imagesIn(own));
    for (const [index, { src, isAlone }] of images.entries()) {
      const partner = partners[index];
      const inner = new Place(place, index);
      inner.isGuess ||= partner?.isGuess === true;
      // An image among words has its record with them.
      if (partner && isAlone)
        this.values.push({ place: inner, schema: IMAGE, source: src, own: partner.src });
      // A translation may do without an image.
      const ownSrc = typeof own === "string" ? own : partner?.src;
      if (ownSrc) this.#visitAlt(src, ownSrc, inner);
    }
  }

  #visitArray(source: ArrayExpr, own: ArrayExpr | Unpaired, whole: Schema, place: Place): void {
    const [first] = source.items;
    if (whole.kind === "unknown" && first && isBlock(first)) {
      this.texts.push({ place, schema: whole, source, own });
      return;
    }
    const schema = itemSchema(whole);
    const partner =
      typeof own !== "string" && (hasSpread(source) || hasSpread(own)) ? "computed" : own;
    const owns = typeof partner === "string" ? [] : partner.items;
    const { matches } = this.options.align({ sources: source.items, owns, schema, place });
    const aligned = matches.map((match) => match && owns[match.own]);
    const neighbours = aligned.includes(undefined) ? neighboursAmong(aligned, owns) : [];

    for (const [index, item] of source.items.entries()) {
      const inner = new Place(place, index);
      inner.item = { node: item, schema };
      inner.isGuess ||= matches[index]?.isGuess === true;
      inner.isByNumber ||= matches[index]?.isByNumber === true;
      if (typeof partner !== "string" && !aligned[index])
        inner.gap = place.gapFor(partner, item, "", neighbours[index]);
      this.visit(
        item,
        typeof partner === "string" ? partner : (aligned[index] ?? "absent"),
        schema,
        inner,
      );
    }
    const taken = new Set(aligned);
    for (const [index, item] of owns.entries())
      if (!taken.has(item)) this.addSurplus(item, schema, new Place(place, index));
  }

  #visitObject(source: ObjectExpr, own: ObjectExpr | Unpaired, whole: Schema, place: Place): void {
    const sourceKeys = (place.keys = keysOf(source));
    const schema = narrow(whole, sourceKeys);
    if (typeof own !== "string" && tagsDiffer(whole, sourceKeys, keysOf(own))) {
      const { length } = this.surplus;
      this.addSurplus(
        own,
        whole,
        Object.assign(new Place(place.parent, place.step), { entry: place.entry }),
      );
      place.rival = own;
      // Otherwise its texts show that the member has changed.
      if (this.surplus.length === length) this.#visitTag(source, own, whole, place);
      this.#visitObject(source, "other", whole, place);
      return;
    }
    const ownKeys = typeof own === "string" ? undefined : keysOf(own);
    const lacks: Unpaired =
      typeof own === "string" ? own : ownKeys?.isComplete ? "absent" : "computed";
    const { pairs, surplus } = pairKeys(sourceKeys, ownKeys, schema, place, this.options);
    const gaps = typeof own === "string" ? undefined : gapsAmong(pairs, own, place);

    if (typeof own !== "string" && gaps) {
      const lacking = lacks === "absent" ? pairs.filter((pair) => pair.isDue && !pair.own) : [];
      // Reports on keys need a place in the module, which an entry's file is not.
      if (lacking.length + surplus.length > 0 && !place.entry)
        this.objects.push({ place, schema, own, sourceKeys, lacking, surplus, gaps });
    }
    for (const pair of pairs) {
      // A form that the schema has no field for cannot be added.
      if (!pair.own && isAddedForm(pair) && !allowsKey(schema, pair.name)) continue;
      // An item of another kind is never paired, so its tag needs no watching.
      if (whole.kind === "union" && whole.tag === pair.name) {
        if (typeof own !== "string" && typeof place.step !== "number")
          this.#visitTag(source, own, whole, place);
        if (schema.kind !== "unknown") continue;
      }
      if (
        pair.name === TRANSLATION_OF &&
        place.key?.page &&
        schemaAt(schema, pair.name).kind !== "string"
      )
        continue;
      const inner = new Place(place, pair);
      if (pair.page) this.pages.push(inner);
      inner.gap = gaps?.get(pair) ?? inner.gap;
      this.visit(
        pair.source.value,
        pair.own?.value ?? lacks,
        schemaAt(schema, pair.source.key.value),
        inner,
      );
    }
    for (const property of surplus) {
      const name = property.key.value;
      this.addSurplus(
        property.value,
        schemaAt(schema, name),
        new Place(place, {
          name,
          source: property,
          own: property,
          isDue: false,
          ...(isUrlKey(name, schema) && { page: "sure" }),
        }),
      );
    }
  }

  #visitTag(source: ObjectExpr, own: ObjectExpr, schema: Schema, place: Place): void {
    const name = schema.kind === "union" ? (schema.tag ?? "") : "";
    const [from, to] = [source, own].map((object) => keysOf(object).properties.get(name));
    if (!from || !to) return;
    const inner = new Place(place, { name, source: from, own: to, isDue: true });
    this.values.push({ place: inner, schema, source: from.value, own: to.value, isTag: true });
  }

  #visitEntry(source: Expr, own: Expr | Unpaired, schema: Schema, place: Place): void {
    const [from, at] = [source, own].map((expr) =>
      typeof expr === "string" ? undefined : entrySpecifierOf(expr),
    );
    const original = from && this.options.readEntry(from, "source");
    const translated = at && this.options.readEntry(at, "own");
    if (place.entry ?? (from && !original)) return;
    place.entry = { source: original?.facts, own: translated?.facts, at };
    this.visit(
      original?.content ?? source,
      translated?.content ?? (at ? "computed" : own),
      schema,
      place,
    );
  }

  /** Each locale's gallery may have different files, so compare only those that both have. */
  #visitGallery(source: Expr, own: Expr | Unpaired, place: Place): void {
    for (const [name, property] of source.kind === "object" ? keysOf(source).properties : []) {
      const partner =
        typeof own !== "string" && own.kind === "object"
          ? keysOf(own).properties.get(name)
          : undefined;
      const inner = new Place(place, { name, source: property, own: partner, isDue: true });
      this.#visitAlt(property.value, partner?.value ?? (own === "absent" ? own : "other"), inner);
    }
  }

  /** Of media only the `alt` is text. */
  #visitAlt(source: Expr, own: Expr | Unpaired, place: Place): void {
    const alt = altOf(source);
    if (!alt) return;
    const details = typeof own === "string" ? undefined : detailsOf(own);
    const pair: KeyPair = {
      name: "alt",
      source: alt,
      own: typeof own === "string" ? undefined : altOf(own),
      isDue: true,
    };
    const inner = new Place(place, pair);
    if (!pair.own && details?.kind === "object") inner.gap = place.gapFor(details, alt, "alt");
    this.visit(
      alt.value,
      pair.own?.value ?? (typeof own === "string" ? own : "absent"),
      TEXT,
      inner,
    );
  }

  addSurplus(own: Expr, schema: Schema, place: Place): void {
    place.surplus ??= { node: own, place };
    const specifier = place.entry ? undefined : entrySpecifierOf(own);
    const entry = specifier && this.options.readEntry(specifier, "own");
    if (entry) place.entry = { source: entry.facts, own: entry.facts, at: specifier };
    const walk = new PairWalk({ ...this.options, readEntry: () => undefined });
    walk.visit(entry?.content ?? own, "absent", schema, place);
    // Leave out added plural forms, which are not real texts of the translation.
    for (const pair of walk.texts) if (!isAddedForm(pair.place.key)) this.surplus.push(pair);
  }
}

const IMAGE: Schema = { kind: "image" };

function isValue(source: Expr, own: Expr, schema: Schema): boolean {
  const { kind } = schema;
  if ([source, own].some((node) => node.kind === "constant" || node.kind === "operation"))
    return true;
  if (source.kind === "string") return kind !== "string" && kind !== "unknown";
  return source.kind === "array" ? kind === "array" : isMedia(schema);
}

const NO_GAPS: ReadonlyMap<KeyPair, Gap> = new Map();

function gapsAmong(pairs: KeyPair[], own: ObjectExpr, place: Place): ReadonlyMap<KeyPair, Gap> {
  if (pairs.every((pair) => pair.own)) return NO_GAPS;
  const inOrder = pairs.toSorted((a, b) => a.source.start - b.source.start);
  const neighbours = neighboursAmong(
    inOrder.map((pair) => pair.own),
    own.entries,
  );
  const gaps = new Map<KeyPair, Gap>();
  for (const [index, pair] of inOrder.entries()) {
    if (pair.own || pair.page === "unsure") continue;
    gaps.set(pair, place.gapFor(own, pair.source, pair.newUrl ?? pair.name, neighbours[index]));
  }
  return gaps;
}

/** A plural form or a gender that the source lacks. */
export function isAddedForm(key: KeyPair | undefined): boolean {
  return key !== undefined && key.name !== key.source.key.value;
}

function ofKind<K extends Expr["kind"]>(
  kind: K,
  own: Expr | Unpaired,
): Extract<Expr, { kind: K }> | Unpaired {
  if (typeof own === "string") return own;
  if (own.kind === kind) return own as Extract<Expr, { kind: K }>;
  if (own.kind === "constant") return "absent";
  return own.kind === "string" || own.kind === "array" || own.kind === "object"
    ? "other"
    : "computed";
}

function hasSpread({ items }: ArrayExpr): boolean {
  return items.some(({ kind }) => kind === "spread");
}
