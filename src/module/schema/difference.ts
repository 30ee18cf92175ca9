import { languageOf, localeKey, sameLocale } from "../../names/locales.js";
import type { FileFacts } from "../syntax/facts.js";
import { tagOf } from "./navigate.js";
import {
  type KnownSchema,
  type LocaleSchema,
  MAX_SCHEMA_DEPTH,
  type ObjectSchema,
  type Schema,
  type UnionSchema,
} from "./values.js";

/** A module's schema, and its locale if that is known. */
export interface ModuleSchema {
  schema: Schema;
  locale: string | undefined;
}

/** The first place where two schemas differ, and what each has there. */
export type Difference =
  | { kind: "shape"; path: string[]; own: string; source: string }
  | { kind: "target"; path: string[]; own: FileFacts; source: FileFacts };

/** Compares kinds, fields, nullability, literals and what `keyOf` reaches. Unknown parts match anything. */
export function firstDifference(
  own: ModuleSchema,
  source: Schema,
  schemaOfModule: (file: FileFacts) => ModuleSchema,
): Difference | undefined {
  const comparison = new Comparison(own.locale, schemaOfModule, new Map());
  return comparison.compare(own.schema, source, []);
}

class Comparison {
  constructor(
    private readonly ownLocale: string | undefined,
    private readonly schemaOfModule: (file: FileFacts) => ModuleSchema,
    /** Pairs that were or are being compared: a cycle or a shared part has nothing new. */
    private readonly seen: Map<Schema, Set<Schema>>,
  ) {}

  compare(own: Schema, source: Schema, path: string[]): Difference | undefined {
    if (own === source || own.kind === "unknown" || source.kind === "unknown") return undefined;
    const partners = this.seen.get(own) ?? new Set();
    if (path.length > MAX_SCHEMA_DEPTH || partners.has(source)) return undefined;
    this.seen.set(own, partners.add(source));

    const isAlike = builderOf(own) === builderOf(source) && !own.nullable === !source.nullable;
    return isAlike ? this.#compareParts(own, source, path) : shape(path, show(own), show(source));
  }

  #compareParts(own: KnownSchema, source: KnownSchema, path: string[]): Difference | undefined {
    if (own.kind === "literal" && source.kind === "literal") {
      return this.#compareLiterals([own.value], [source.value], path);
    }
    if (own.kind === "locale" && source.kind === "locale") {
      const [ownNames, sourceNames] = [localeKeys(own), localeKeys(source)];
      return ownNames && sourceNames && this.#compareLiterals(ownNames, sourceNames, path);
    }
    if (own.kind === "array" && source.kind === "array") {
      return this.compare(own.item(), source.item(), [...path, "*"]);
    }
    if (own.kind === "record" && source.kind === "record") {
      return (
        this.compare(own.key(), source.key(), [...path, "(key)"]) ??
        this.compare(own.item(), source.item(), [...path, "*"])
      );
    }
    if (own.kind === "object" && source.kind === "object") {
      return this.#compareFields(own, source, path);
    }
    if (own.kind === "union" && source.kind === "union") {
      if (own.tag !== source.tag) return shape(path, show(own), show(source));
      return this.#compareMembers(own, source, path);
    }
    if (!("target" in own) || !("target" in source)) return undefined;
    if (own.target.kind !== "module" || source.target.kind !== "module") return undefined;
    return this.#compareTargets(own.target.file, source.target.file, path);
  }

  #compareFields(own: ObjectSchema, source: ObjectSchema, path: string[]): Difference | undefined {
    for (const [name, field] of source.fields) {
      const ownField = own.fields.get(name);
      if (!ownField && !own.rest) return shape([...path, name], "no such field", show(field()));
      const difference = ownField && this.compare(ownField(), field(), [...path, name]);
      if (difference) return difference;
    }
    for (const [name, field] of source.rest ? [] : own.fields) {
      if (!source.fields.has(name)) return shape([...path, name], show(field()), "no such field");
    }
    return undefined;
  }

  #compareMembers(own: UnionSchema, source: UnionSchema, path: string[]): Difference | undefined {
    const [ownMembers, sourceMembers] = [membersByTag(own), membersByTag(source)];
    const ownTags = [...ownMembers.keys()];
    const sourceTags = [...sourceMembers.keys()];
    if (ownTags.every(isString) && sourceTags.every(isString)) {
      const difference = this.#compareLiterals(ownTags, sourceTags, path);
      if (difference) return difference;
    }
    for (const [tag, member] of sourceMembers) {
      const ownMember = tag === undefined ? undefined : ownMembers.get(tag);
      const difference =
        ownMember && this.compare(ownMember, member, [...path, `(${String(tag)})`]);
      if (difference) return difference;
    }
    return undefined;
  }

  /** Order does not matter, and each module may name its own locale. */
  #compareLiterals(own: string[], source: string[], path: string[]): Difference | undefined {
    const [ownSet, sourceSet] = [new Set(own), new Set(source)];
    const onlyOwn = own.filter((value) => !sourceSet.has(value));
    const onlySource = source.filter((value) => !ownSet.has(value));
    if (onlyOwn.length + onlySource.length === 0) return undefined;
    const isLocaleAlone =
      onlyOwn.length === 1 && onlySource.length === 1 && isOwnLocale(onlyOwn[0], this.ownLocale);
    return isLocaleAlone ? undefined : shape(path, showLiterals(own), showLiterals(source));
  }

  #compareTargets(own: FileFacts, source: FileFacts, path: string[]): Difference | undefined {
    if (own === source) return undefined;
    const [a, b] = [this.schemaOfModule(own), this.schemaOfModule(source)];
    const targets = new Comparison(a.locale, this.schemaOfModule, this.seen);
    const differs = targets.compare(a.schema, b.schema, [...path, "(target)"]);
    return differs && { kind: "target", path, own, source };
  }
}

function isOwnLocale(literal: string | undefined, locale: string | undefined): boolean {
  return locale !== undefined && (sameLocale(literal, locale) || literal === languageOf(locale));
}

function membersByTag({ members, tag }: UnionSchema): Map<string | undefined, Schema> {
  return new Map(members.map((member) => [tagOf(member(), tag), member()]));
}

function localeKeys({ locales }: LocaleSchema): string[] | undefined {
  if (locales === "unknown" || locales.length === 0) return undefined;
  return locales.map(({ locale }) => localeKey(locale));
}

function isString(value: string | undefined): value is string {
  return value !== undefined;
}

function shape(path: string[], own: string, source: string): Difference {
  return { kind: "shape", path, own, source };
}

function builderOf(schema: KnownSchema): string {
  return schema.kind === "leaf" ? schema.name : schema.kind;
}

function show(schema: Schema): string {
  if (schema.kind === "unknown") return "a field";
  const tag = schema.kind === "union" && schema.tag !== undefined ? `"${schema.tag}", …` : "";
  return `s.${builderOf(schema)}(${tag})${schema.nullable ? ".nullable()" : ""}`;
}

function showLiterals(values: string[]): string {
  return values.map((value) => JSON.stringify(value)).join(" | ");
}
