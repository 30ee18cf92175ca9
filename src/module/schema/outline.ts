import { isLocaleSchema, localeFieldOf, localeParameterOf } from "./locales.js";
import {
  type Lazy,
  type LocaleSchema,
  MAX_SCHEMA_DEPTH,
  type ModuleValue,
  type Schema,
  type Unknown,
  type Value,
} from "./values.js";

/** What a schema holds, at any depth. */
export interface Outline {
  /** The modules that a `keyOf` refers to. */
  referred: ModuleValue[];
  /** The modules that went into code that cannot be read, such as a factory from a package. */
  handedOver: ModuleValue[];
  /** Each `s.locale(…)`, outermost first. */
  localeSchemas: LocaleSchema[];
  /** The locale schemas that key a record or are a router's parameter. */
  localeKeys: Schema[];
  /** Some object has a field that says which locale it is in. */
  hasLocaleField: boolean;
  hasUnknownParts: boolean;
  unknownBuilders: string[];
  unknownChains: string[];
}

/** Visits each part once, level by level, so that a part without end cannot hide the others. */
export function outlineOf(root: Schema): Outline {
  const outline: Outline = {
    referred: [],
    handedOver: [],
    localeSchemas: [],
    localeKeys: [],
    hasLocaleField: false,
    hasUnknownParts: false,
    unknownBuilders: [],
    unknownChains: [],
  };
  const unknowns: Unknown[] = [];
  const seen = new Set([root]);
  let level = [root];
  for (let depth = 0; depth <= MAX_SCHEMA_DEPTH && level.length > 0; depth++) {
    const next: Schema[] = [];
    for (const schema of level) {
      if (schema.kind === "unknown") {
        unknowns.push(schema);
        outline.hasUnknownParts = true;
      } else if (schema.unknownChain !== undefined) {
        outline.unknownChains.push(schema.unknownChain);
      }
      if (schema.kind === "leaf") {
        unknowns.push(schema.args);
        outline.unknownBuilders.push(schema.name);
      }
      if (schema.kind === "locale") outline.localeSchemas.push(schema);
      if (schema.kind === "record") {
        const key = localeParameterOf(schema)?.schema ?? schema.key();
        if (isLocaleSchema(key)) outline.localeKeys.push(key);
      }
      outline.hasLocaleField ||= localeFieldOf(schema) !== undefined;
      if ("target" in schema && schema.target.kind === "module") {
        outline.referred.push(schema.target);
      }
      for (const part of partsOf(schema)) {
        if (!seen.has(part)) next.push(part);
        seen.add(part);
      }
    }
    level = next;
  }
  outline.handedOver = modulesIn(unknowns);
  return outline;
}

function partsOf(schema: Schema): Schema[] {
  switch (schema.kind) {
    case "array":
      return [schema.item()];
    case "record":
      return force([schema.router?.parameters, schema.key, schema.item]);
    case "object":
      return [...force([...schema.fields.values()]), ...(schema.rest ? [schema.rest] : [])];
    case "union":
      return force(schema.members);
    case "keyOf":
    case "view":
      return schema.target.kind === "unknown" ? [schema.target] : [];
    default:
      return "alt" in schema ? [schema.alt()] : [];
  }
}

function modulesIn(unknowns: Unknown[]): ModuleValue[] {
  const found: ModuleValue[] = [];
  // A set also yields what is added to it on the way.
  const pending = new Set<Value | Schema>(unknowns);
  for (const value of pending) {
    if (value.kind === "module") found.push(value);
    for (const part of inputsOf(value)) pending.add(part);
  }
  return found;
}

function inputsOf(value: Value | Schema): (Value | Schema)[] {
  switch (value.kind) {
    case "unknown":
      return force(value.inputs);
    case "fields":
      return force([...value.fields.values(), ...(value.rest?.inputs ?? [])]);
    case "list":
      return force(value.items);
    case "function":
      return value.parameterCount === 0 ? [value.call([], undefined)] : [];
    case "schema":
      return [value.schema];
    case "keyOf":
    case "view":
      return [value.target];
    case "leaf":
      return [value.args];
    case "primitive":
    case "module":
    case "router":
      return [];
    default:
      return partsOf(value);
  }
}

function force<T>(parts: readonly (Lazy<T> | undefined)[]): T[] {
  return parts.filter((part) => part !== undefined).map((part) => part());
}
