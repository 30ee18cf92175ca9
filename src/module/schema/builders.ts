// What Val's `s` builds, in all three dialects.
import {
  type Callable,
  type Fields,
  GALLERY_KINDS,
  type KnownSchema,
  type Lazy,
  type LocaleChoice,
  type ModuleValue,
  PLAIN_KINDS,
  type Router,
  type Schema,
  TEXT,
  UNKNOWN,
  type Unknown,
  type Value,
  fieldOf,
  fieldsOf,
  lazy,
  schemaOf,
  stringOf,
  unknown,
} from "./values.js";

type Args = readonly Lazy<Value>[];
type Build = (args: Args) => KnownSchema | undefined;

/** Chains that change nothing that the rules compare. */
const NEUTRAL_METHODS = new Set(
  `component editable exclude external from hidden include jsonValues max maxLength min minLength
   multiline preview readonly regexp remote render step to validate`.split(/\s+/),
);

const LIMITS = new Map([
  ["min", "minLength"],
  ["max", "maxLength"],
  ["minLength", "minLength"],
  ["maxLength", "maxLength"],
  ["regexp", "regexp"],
]);

const anyKey = (): Schema => TEXT;

const BUILDERS: Record<string, Build> = {
  ...Object.fromEntries(PLAIN_KINDS.map((kind) => [kind, () => ({ kind })])),
  ...Object.fromEntries(
    GALLERY_KINDS.map((kind) => [
      kind,
      // The options come after the folder, where there is one.
      (args: Args) => ({ kind, alt: lazy(() => altSchema(args.at(-1)?.())) }),
    ]),
  ),
  string: () => TEXT,
  richtext: ([options]) => ({
    kind: "richtext",
    link: lazy(() => linkSchema(options?.())),
  }),
  literal: ([value]) => literal(value),
  array: ([item]) => ({ kind: "array", item: lazySchema(item) }),
  object: ([fields]) => objectSchema(fields?.()),
  record: (args) => ({
    kind: "record",
    key: args.length > 1 ? lazySchema(args[0]) : anyKey,
    item: lazySchema(args.at(-1)),
  }),
  router: (args) => {
    const router = routerOf(args[0]?.());
    // Before the item there may be a schema for the keys, or an object of them for the parameters.
    const middle = args.length > 2 ? args[1] : undefined;
    const isKey = middle?.().kind === "schema";
    const parameters = middle && !isKey ? lazyObjectSchema(middle) : router.parameters;
    const item = lazySchema(args.at(-1));
    return {
      kind: "record",
      key: isKey ? lazySchema(middle) : anyKey,
      item,
      router: { ...router, parameters },
    };
  },
  union: (args) =>
    args[0]?.().kind === "schema"
      ? { kind: "union", tag: undefined, members: args.map(lazySchema) }
      : taggedUnion(args),
  discriminatedUnion: taggedUnion,
  enum: (args) => ({
    kind: "union",
    tag: undefined,
    members: args.map((value) => lazy(() => literal(value) ?? UNKNOWN)),
  }),
  keyOf: ([module]) => ({ kind: "keyOf", target: targetOf(module?.()) }),
  view: ([module]) => ({ kind: "view", target: targetOf(module?.()) }),
  locale: (args) => ({ kind: "locale", locales: allKnown(args.map((arg) => localeChoice(arg()))) }),
};

/** Val's `s`. */
export const S: Fields = fieldsOf(
  Object.fromEntries(Object.entries(BUILDERS).map(([name, build]) => [name, builder(build)])),
  UNKNOWN,
);

/** What `s.name(…)` gives, for a builder that Val may have gained since. */
export function unknownBuilder(name: string): Value {
  return builder((args) => ({ kind: "leaf", name, args: unknown(args) }));
}

/** What `schema.name(…)` gives. */
export function methodOf(schema: Schema, name: string): Value {
  const receiver = (): Value => ({ kind: "schema", schema });
  if (schema.kind === "unknown") return schema;
  if (name === "render" && schema.kind === "string")
    return builder((args) => rendered(schema, args));
  const limit =
    schema.kind === "string" || schema.kind === "richtext" ? LIMITS.get(name) : undefined;
  if (limit)
    return builder(([argument]) => ({
      ...schema,
      limits: { ...schema.limits, [limit]: argument },
    }));
  if (NEUTRAL_METHODS.has(name)) return { kind: "function", call: receiver };
  return builder((args) => chain(schema, name, args) ?? { ...schema, unknownChain: name });
}

/** What calling a router gives: `nextAppRouter({ segments: { … } })`. */
export function configureRouter(router: Router, [options]: Args): Router {
  const segments = options ? fieldOf(options(), "segments") : undefined;
  if (!segments || segments.kind === "primitive") return { ...router, isCalled: true };
  return { ...router, isCalled: true, parameters: lazyObjectSchema(() => segments) };
}

function builder(build: Build): Callable {
  return {
    kind: "function",
    call(args) {
      const schema = build(args);
      return schema ? { kind: "schema", schema } : unknown(args);
    },
  };
}

function rendered(schema: KnownSchema & { kind: "string" }, [options]: Args): KnownSchema {
  return stringOf(fieldOf(options?.(), "as")) === "code" ? { ...schema, isCode: true } : schema;
}

function chain(
  schema: KnownSchema,
  method: string,
  [argument, second]: Args,
): KnownSchema | undefined {
  if (method === "nullable") return { ...schema, nullable: true };
  if (method === "describe") return { ...schema, description: argument };
  if (method === "raw" && schema.kind === "string") return { ...schema, isRaw: true };
  if (method === "router") {
    // A gallery is a record too, whose keys are files.
    return schema.kind === "record" ? { ...schema, router: routerOf(argument?.()) } : schema;
  }
  if (method === "segments" && schema.kind === "record") {
    return { ...schema, segments: lazyObjectSchema(argument) };
  }
  if (method === "locales" && schema.kind === "union") {
    const nullLocale = stringOf(fieldOf(second?.(), "null"));
    const isKnown = !second || nullLocale !== undefined;
    return { ...schema, locales: isKnown ? localeMapping(argument?.()) : "unknown", nullLocale };
  }
  return undefined;
}

/** Val checks links as routes under `a: true`, which newer versions have outside `inline`. */
function linkSchema(options: Value | undefined): Schema {
  const flat = fieldOf(options, "a");
  const isFlat = flat.kind === "schema" || (flat.kind === "primitive" && flat.value !== undefined);
  const link = isFlat ? flat : fieldOf(options, "inline", "a");
  return link.kind === "primitive" && link.value === true ? { kind: "route" } : schemaOf(link);
}

function altSchema(options: Value | undefined): Schema {
  const alt = fieldOf(options, "alt");
  return alt.kind === "schema" ? alt.schema : TEXT;
}

function lazySchema(value: Lazy<Value> | undefined): Lazy<Schema> {
  return lazy(() => schemaOf(value?.()));
}

function lazyObjectSchema(value: Lazy<Value> | undefined): Lazy<Schema> {
  return lazy(() => objectSchema(value?.()) ?? UNKNOWN);
}

function literal(argument: Lazy<Value> | undefined): KnownSchema | undefined {
  const value = stringOf(argument?.());
  return value === undefined ? undefined : { kind: "literal", value };
}

function objectSchema(value: Value | undefined): KnownSchema | undefined {
  if (value?.kind !== "fields") return undefined;
  const fields = new Map<string, Lazy<Schema>>();
  for (const [name, field] of value.fields) fields.set(name, lazySchema(field));
  return { kind: "object", fields, rest: value.rest };
}

function taggedUnion([first, ...members]: Args): KnownSchema | undefined {
  const tag = stringOf(first?.());
  return tag === undefined ? undefined : { kind: "union", tag, members: members.map(lazySchema) };
}

function targetOf(value: Value | undefined): ModuleValue | Unknown {
  return value?.kind === "module" || value?.kind === "unknown" ? value : UNKNOWN;
}

function routerOf(value: Value | undefined): Router {
  if (value?.kind === "router") return value;
  return { kind: "router", name: "unknown" };
}

/** `"en_us"` or `{ locale: "en_us", value: "main" }`. */
function localeChoice(value: Value): LocaleChoice | undefined {
  const plain = stringOf(value);
  if (plain !== undefined) return { locale: plain, segment: undefined };
  const locale = stringOf(fieldOf(value, "locale"));
  const segment = fieldOf(value, "value");
  if (locale === undefined || segment.kind !== "primitive") return undefined;
  return { locale, segment: stringOf(segment) };
}

/** `{ en: "en-US" }`: segments to locales. */
function localeMapping(value: Value | undefined): LocaleChoice[] | "unknown" {
  if (value?.kind !== "fields" || value.rest) return "unknown";
  return allKnown(
    [...value.fields].map(([segment, field]) => {
      const locale = stringOf(field());
      return locale === undefined ? undefined : { locale, segment };
    }),
  );
}

function allKnown(choices: (LocaleChoice | undefined)[]): LocaleChoice[] | "unknown" {
  return choices.every((choice) => choice !== undefined) ? choices : "unknown";
}
