import type { Import } from "../syntax/expr.js";
import type { FileFacts } from "../syntax/facts.js";

/** Computed at first use, so that recursive schemas end and unused parts cost nothing. */
export type Lazy<T> = () => T;

/** What an expression would give if it ran. */
export type Value =
  Primitive | Fields | List | Callable | ModuleValue | Router | SchemaValue | Unknown;

export interface Primitive {
  kind: "primitive";
  value: string | number | boolean | null | undefined;
}

/** An object or a namespace. */
export interface Fields {
  kind: "fields";
  fields: ReadonlyMap<string, Lazy<Value>>;
  /** Stands for further fields that cannot be known. */
  rest?: Unknown | undefined;
}

export interface List {
  kind: "list";
  items: readonly Lazy<Value>[];
}

export interface Callable {
  kind: "function";
  call: (args: readonly Lazy<Value>[], caller: Frame | undefined) => Value;
  /** Set for a function that users wrote. */
  parameterCount?: number;
}

/** A running call of a function that users wrote. */
export interface Frame {
  callee: object;
  caller: Frame | undefined;
}

/** The result of a file's `c.define(…)`. */
export interface ModuleValue {
  kind: "module";
  file: FileFacts;
  /** The last import that it came through. */
  via?: { file: FileFacts; from: Import };
}

export interface Router {
  kind: "router";
  name: "next" | "external" | "tanstack" | "unknown";
  /** Written `nextAppRouter({ … })`, as in the proposal for locales in file names. */
  isCalled?: boolean;
  /** An object schema for the route's parameters. */
  parameters?: Lazy<Schema> | undefined;
}

export interface SchemaValue {
  kind: "schema";
  schema: Schema;
}

/** What cannot be known without running code, and the values that went into it. */
export interface Unknown {
  kind: "unknown";
  inputs: readonly Lazy<Value>[];
  /** Set for a regular expression that is written out. */
  pattern?: string;
}

export type Schema = KnownSchema | Unknown;

export type KnownSchema = Shape & {
  nullable?: boolean;
  /** The argument of `.describe()`. */
  description?: Lazy<Value> | undefined;
  /** The arguments of `.minLength()`, `.maxLength()` and `.regexp()`. */
  limits?: Partial<Record<"minLength" | "maxLength" | "regexp", Lazy<Value>>>;
  /** A chain that no known Val has. The rest is kept as it was before it. */
  unknownChain?: string;
};

type Shape =
  | { kind: PlainKind }
  | { kind: (typeof GALLERY_KINDS)[number]; alt: Lazy<Schema> }
  | { kind: "string"; isRaw: boolean; isCode?: boolean }
  | { kind: "richtext"; link: Lazy<Schema> }
  | { kind: "literal"; value: string }
  | { kind: "array"; item: Lazy<Schema> }
  | { kind: "keyOf" | "view"; target: ModuleValue | Unknown }
  /** A builder that no known Val has. Its content is neither entered nor taken for text. */
  | { kind: "leaf"; name: string; args: Unknown }
  | ObjectSchema
  | RecordSchema
  | UnionSchema
  | LocaleSchema;

export const MEDIA_KINDS = ["image", "file", "video", "font"] as const;

export const GALLERY_KINDS = [
  "images",
  "imagedir",
  "imageset",
  "files",
  "filedir",
  "fileset",
  "videodir",
  "videoset",
  "fontdir",
  "fontset",
] as const;

/** The builders whose arguments do not matter here. */
export const PLAIN_KINDS = [
  "number",
  "int",
  "boolean",
  "date",
  "datetime",
  "color",
  "code",
  "svg",
  "route",
  "settings",
  ...MEDIA_KINDS,
] as const;

type PlainKind = (typeof PLAIN_KINDS)[number];

export interface ObjectSchema {
  kind: "object";
  fields: ReadonlyMap<string, Lazy<Schema>>;
  rest: Unknown | undefined;
}

export interface RecordSchema {
  kind: "record";
  key: Lazy<Schema>;
  item: Lazy<Schema>;
  router?: Router;
  /** The object given to `.segments()`. */
  segments?: Lazy<Schema>;
}

export interface UnionSchema {
  kind: "union";
  /** Undefined in a union of literals. */
  tag: string | undefined;
  members: readonly Lazy<Schema>[];
  /** The mapping given to `.locales()`. */
  locales?: LocaleChoice[] | "unknown";
  /** The locale of a URL that leaves the segment out: `.locales({ … }, { null: "en-US" })`. */
  nullLocale?: string | undefined;
}

export interface LocaleSchema {
  kind: "locale";
  /** Empty for `s.locale()`, which takes any of the project's locales. */
  locales: LocaleChoice[] | "unknown";
}

export interface LocaleChoice {
  locale: string;
  /** What stands for the locale in URLs, if that is set. */
  segment: string | undefined;
}

/** From this depth on a schema is unknown. */
export const MAX_SCHEMA_DEPTH = 200;

export const UNKNOWN: Unknown = { kind: "unknown", inputs: [] };

export const TEXT: KnownSchema = { kind: "string", isRaw: false };

export function unknown(inputs: readonly Lazy<Value>[]): Unknown {
  return { kind: "unknown", inputs };
}

export function primitive(value: Primitive["value"]): Primitive {
  return { kind: "primitive", value };
}

/** A value that needs itself to be computed is unknown. */
export function lazy<T>(compute: () => T): Lazy<T | Unknown> {
  let value: T | Unknown | undefined;
  return () => {
    if (value === undefined) {
      value = UNKNOWN;
      value = compute();
    }
    return value;
  };
}

export function stringOf(value: Value | undefined): string | undefined {
  return value?.kind === "primitive" && typeof value.value === "string" ? value.value : undefined;
}

/** The strings of a list, if all of its items are known strings. */
export function stringsOf(value: Value): string[] | undefined {
  if (value.kind !== "list") return undefined;
  const strings = value.items.map((item) => stringOf(item()));
  return strings.every((text) => text !== undefined) ? strings : undefined;
}

/** The value at a path of fields. */
export function fieldOf(value: Value | undefined, ...path: string[]): Value {
  let current = value ?? UNKNOWN;
  for (const name of path) {
    if (current.kind !== "fields") return current.kind === "unknown" ? current : UNKNOWN;
    current = current.fields.get(name)?.() ?? current.rest ?? primitive(undefined);
  }
  return current;
}

export function schemaOf(value: Value | undefined): Schema {
  if (value?.kind === "schema") return value.schema;
  return value?.kind === "unknown" ? value : UNKNOWN;
}

export function fieldsOf(entries: Record<string, Value>, rest?: Unknown): Fields {
  const fields = new Map(Object.entries(entries).map(([name, value]) => [name, () => value]));
  return { kind: "fields", fields, rest };
}
