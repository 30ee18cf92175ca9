import type { Bindings, Expr } from "../syntax/expr.js";
import type { FileFacts } from "../syntax/facts.js";
import { type Frame, UNKNOWN, type Value, unknown } from "./values.js";

/** The variables of a file, a call or a block. Each is evaluated once, at its first use. */
export class Scope {
  readonly #values = new Map<string, Value>();

  constructor(
    readonly file: FileFacts,
    private readonly bindings: Bindings,
    private readonly parent?: Scope,
    readonly frame: Frame | undefined = parent?.frame,
  ) {}

  set(name: string, value: Value): void {
    this.#values.set(name, value);
  }

  get(name: string, evaluate: (expr: Expr, scope: Scope) => Value): Value {
    const known = this.#values.get(name);
    if (known) return known;
    const expr = this.bindings.get(name);
    if (!expr) return this.parent?.get(name, evaluate) ?? UNKNOWN;

    // Set first, so that a variable that refers to itself evaluates to unknown.
    this.set(name, UNKNOWN);
    if (this.file.reassigned.has(name)) return UNKNOWN;
    const initial = evaluate(expr, this);
    const isMutable = initial.kind === "fields" || initial.kind === "list";
    const value = isMutable && this.file.mutated.has(name) ? unknown([() => initial]) : initial;
    this.set(name, value);
    return value;
  }
}
