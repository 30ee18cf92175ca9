// JavaScript's operators, members and spreads, on values that may be unknown.
import { S, configureRouter, methodOf, unknownBuilder } from "./builders.js";
import {
  type Fields,
  type Frame,
  type Lazy,
  type List,
  UNKNOWN,
  type Value,
  fieldOf,
  lazy,
  primitive,
  unknown,
} from "./values.js";

/** Keeps `a + a`, repeated, from filling the memory. Nothing in a schema is this long. */
const MAX_STRING_LENGTH = 10_000;

export function operate(operator: string, operands: readonly Lazy<Value>[]): Value {
  const [first, second, third] = operands;
  const left = first?.() ?? UNKNOWN;
  if (left.kind === "unknown") {
    if (operator === "?:") return unknown(operands.slice(1));
    return operator === "default" ? left : UNKNOWN;
  }
  const right = second ?? (() => UNKNOWN);
  const plain = left.kind === "primitive" ? left.value : true;

  switch (operator) {
    case "?:":
      return plain ? right() : (third?.() ?? UNKNOWN);
    case "&&":
      return plain ? right() : left;
    case "||":
      return plain ? left : right();
    case "??":
      return plain === undefined || plain === null ? right() : left;
    case "default":
      return plain === undefined ? right() : left;
    case "unary !":
      return primitive(!plain);
    case "===":
    case "!==":
      return compare(left, right(), operator === "===");
    case "+":
      return typeof plain === "string" ? concatenate(operands) : UNKNOWN;
    case "template":
      return concatenate(operands);
    default:
      return UNKNOWN;
  }
}

function compare(left: Value, right: Value, whenEqual: boolean): Value {
  if (left.kind === "primitive" && right.kind === "primitive") {
    return primitive((left.value === right.value) === whenEqual);
  }
  const isOnePrimitive = left.kind === "primitive" || right.kind === "primitive";
  return isOnePrimitive && right.kind !== "unknown" ? primitive(!whenEqual) : UNKNOWN;
}

function concatenate(parts: readonly Lazy<Value>[]): Value {
  let text = "";
  for (const part of parts) {
    const value = part();
    if (value.kind !== "primitive" || text.length > MAX_STRING_LENGTH) return UNKNOWN;
    text += String(value.value);
  }
  return primitive(text);
}

/** The text that a value has as the key of an object. */
export function keyOf(value: Value): string | undefined {
  return value.kind === "primitive" ? String(value.value) : undefined;
}

export function memberOf(object: Value, key: string | undefined): Value {
  if (key === undefined) return UNKNOWN;
  switch (object.kind) {
    case "schema":
      return methodOf(object.schema, key);
    case "list":
      return listMember(object, key);
    case "primitive":
      // Reading from null or undefined would throw, so working code must have used `?.` here.
      return object.value === undefined || object.value === null ? primitive(undefined) : UNKNOWN;
    default:
      return object === S && !S.fields.has(key) ? unknownBuilder(key) : fieldOf(object, key);
  }
}

function listMember({ items }: List, key: string): Value {
  if (/^\d+$/.test(key)) return items[Number(key)]?.() ?? primitive(undefined);
  if (key !== "map") return unknown(items);
  return {
    kind: "function",
    call: ([callback], caller) => ({
      kind: "list",
      items: items.map((item, index) =>
        lazy(() => call(callback?.() ?? UNKNOWN, [item, () => primitive(index)], caller)),
      ),
    }),
  };
}

export function call(
  callee: Value,
  args: readonly Lazy<Value>[],
  caller: Frame | undefined,
): Value {
  if (callee.kind === "function") return callee.call(args, caller);
  if (callee.kind === "router") return configureRouter(callee, args);
  return unknown([() => callee, ...args]);
}

/** Builds an object from properties and spreads, in their order. */
export class FieldsBuilder {
  readonly #fields = new Map<string, Lazy<Value>>();
  #unknownParts: Lazy<Value>[] | undefined;

  set(key: string | undefined, value: Lazy<Value>): void {
    if (key === undefined) this.#addUnknown(value);
    else this.#fields.set(key, value);
  }

  spread(value: Value): void {
    if (value.kind === "primitive") return;
    if (value.kind !== "fields" || value.rest) this.#addUnknown(() => value);
    if (value.kind === "fields") for (const [key, field] of value.fields) this.set(key, field);
  }

  delete(key: string): void {
    this.#fields.delete(key);
  }

  get size(): number {
    return this.#fields.size;
  }

  build(): Fields {
    const rest = this.#unknownParts && unknown(this.#unknownParts);
    return { kind: "fields", fields: this.#fields, rest };
  }

  /** An unknown part may replace any field before it. */
  #addUnknown(part: Lazy<Value>): void {
    this.#unknownParts ??= [];
    this.#unknownParts.push(part);
    for (const field of this.#fields.values()) this.#unknownParts.push(field);
    this.#fields.clear();
  }
}
