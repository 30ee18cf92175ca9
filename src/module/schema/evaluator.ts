import { isValConfig, isValFile, isValPackage } from "../../names/file-names.js";
import type { CallExpr, Expr, ImportedExpr, ObjectExpr, RestExpr } from "../syntax/expr.js";
import type { FileFacts } from "../syntax/facts.js";
import { createClosure } from "./closure.js";
import { type Load, findExport, listExports } from "./exports.js";
import { FieldsBuilder, call, keyOf, memberOf, operate } from "./operations.js";
import { Scope } from "./scope.js";
import { DEFINE, VAL_CONFIG, VAL_PACKAGE } from "./val-api.js";
import {
  type Lazy,
  type List,
  UNKNOWN,
  type Unknown,
  type Value,
  fieldOf,
  lazy,
  primitive,
  unknown,
} from "./values.js";

// Past either limit all is unknown. The first guards the call stack, the second the time.
const MAX_NESTING = 700;
const MAX_STEPS = 500_000;

/** Works out what expressions would give, across files, without running them. */
export class Evaluator {
  readonly #fileScopes = new Map<FileFacts, Scope>();
  #nesting = 0;
  #steps = 0;

  constructor(readonly load: Load) {}

  /** The value of an expression that stands at the top level of `file`. */
  valueOf(expr: Expr, file: FileFacts): Value {
    return this.#evaluate(expr, this.#scopeOf(file));
  }

  exportOf(file: FileFacts, name: string): Value {
    const owner = findExport(file, name, this.load)?.file;
    const local = owner?.exports.get(name);
    return owner && local !== undefined ? this.#scopeOf(owner).get(local, this.#evaluate) : UNKNOWN;
  }

  #scopeOf(file: FileFacts): Scope {
    let scope = this.#fileScopes.get(file);
    if (scope) return scope;
    scope = new Scope(file, file.bindings);
    this.#fileScopes.set(file, scope);
    // In a Val file these two names are Val's, however they got there.
    for (const name of isValFile(file.path) ? ["c", "s"] : []) {
      const bound = file.bindings.get(name);
      const isFromConfig = bound?.kind === "imported" && isValConfig(bound.from.specifier.value);
      if (!isFromConfig) scope.set(name, fieldOf(VAL_CONFIG, name));
    }
    return scope;
  }

  readonly #evaluate = (expr: Expr, scope: Scope): Value => {
    if (this.#nesting >= MAX_NESTING || ++this.#steps > MAX_STEPS) return UNKNOWN;
    this.#nesting++;
    const value = this.#evaluateKind(expr, scope);
    this.#nesting--;
    return value;
  };

  #evaluateKind(expr: Expr, scope: Scope): Value {
    switch (expr.kind) {
      case "string":
      case "constant":
        return primitive(expr.value);
      case "name":
        return scope.get(expr.name, this.#evaluate);
      case "member":
        return memberOf(this.#evaluate(expr.object, scope), keyOf(this.#evaluate(expr.key, scope)));
      case "call":
        return this.#call(expr, scope);
      case "object":
        return this.#object(expr, scope);
      case "array":
        return this.#list(expr.items, scope);
      case "rest":
        return this.#rest(expr, scope);
      case "operation":
        return operate(
          expr.operator,
          expr.operands.map((operand) => this.#later(operand, scope)),
        );
      case "block":
        return this.#evaluate(expr.result, new Scope(scope.file, expr.bindings, scope));
      case "function":
        return createClosure(expr, scope, this.#evaluate);
      case "imported":
        return this.#imported(expr, scope.file);
      case "opaque":
        return scope.file.text[expr.start] === "/"
          ? { ...UNKNOWN, pattern: scope.file.text.slice(expr.start, expr.end) }
          : UNKNOWN;
      default:
        return UNKNOWN;
    }
  }

  #later(expr: Expr, scope: Scope): Lazy<Value> {
    this.#steps++;
    return lazy(() => this.#evaluate(expr, scope));
  }

  #call(expr: CallExpr, scope: Scope): Value {
    const callee = this.#evaluate(expr.callee, scope);
    if (callee === DEFINE) return scope.frame ? UNKNOWN : { kind: "module", file: scope.file };
    const args = this.#list(expr.args, scope);
    if (args.kind === "list") return call(callee, args.items, scope.frame);
    // A computed list of locales is still a list of locales, which no other list may replace.
    const isLocale = callee === fieldOf(VAL_CONFIG, "s", "locale");
    return call(isLocale ? callee : unknown([() => callee]), [() => args], scope.frame);
  }

  #list(exprs: Expr[], scope: Scope): List | Unknown {
    const items: Lazy<Value>[] = [];
    let isKnown = true;
    for (const expr of exprs) {
      if (expr.kind !== "spread") {
        items.push(this.#later(expr, scope));
        continue;
      }
      const spread = this.#evaluate(expr.argument, scope);
      isKnown &&= spread.kind === "list";
      const added = spread.kind === "list" ? spread.items : [() => spread];
      for (const item of added) items.push(item);
      this.#steps += added.length;
    }
    return isKnown ? { kind: "list", items } : unknown(items);
  }

  #object({ entries }: ObjectExpr, scope: Scope): Value {
    const object = new FieldsBuilder();
    for (const entry of entries) {
      if (entry.kind === "spread") {
        object.spread(this.#evaluate(entry.argument, scope));
        this.#steps += object.size;
      } else {
        object.set(keyOf(this.#evaluate(entry.key, scope)), this.#later(entry.value, scope));
      }
    }
    return object.build();
  }

  #rest({ source, skip }: RestExpr, scope: Scope): Value {
    const whole = this.#evaluate(source, scope);
    if (whole.kind === "unknown") return whole;
    if (typeof skip === "number") {
      return whole.kind === "list" ? { kind: "list", items: whole.items.slice(skip) } : UNKNOWN;
    }
    const object = new FieldsBuilder();
    object.spread(whole);
    for (const expr of skip) {
      const key = keyOf(this.#evaluate(expr, scope));
      if (key === undefined) return UNKNOWN;
      object.delete(key);
    }
    return object.build();
  }

  #imported({ from, name }: ImportedExpr, file: FileFacts): Value {
    const specifier = from.specifier.value;
    if (isValPackage(specifier)) return name === "*" ? VAL_PACKAGE : fieldOf(VAL_PACKAGE, name);
    const isValName = VAL_CONFIG.fields.has(name);
    if (isValName && isValConfig(specifier)) return fieldOf(VAL_CONFIG, name);

    const target = this.load(specifier, file);
    const isConfig = isValConfig(target?.path ?? specifier);
    if (isValName && isConfig) return fieldOf(VAL_CONFIG, name);
    const take = (owner: FileFacts, exported: string): Value => {
      const value = this.exportOf(owner, exported);
      return value.kind === "module"
        ? { kind: "module", file: value.file, via: { file, from } }
        : value;
    };
    if (name !== "*") return target?.facts ? take(target.facts, name) : UNKNOWN;

    const exports = target?.facts && listExports(target.facts, this.load);
    const fields = new Map<string, Lazy<Value>>();
    for (const [exported, owner] of exports?.owners ?? []) {
      const isValue = owner.bindings.has(owner.exports.get(exported) ?? "");
      if (isValue)
        fields.set(
          exported,
          lazy(() => take(owner, exported)),
        );
    }
    if (isConfig) for (const [exported, value] of VAL_CONFIG.fields) fields.set(exported, value);
    return { kind: "fields", fields, rest: exports?.isComplete ? undefined : UNKNOWN };
  }
}
