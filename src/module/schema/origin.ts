import { isValConfig, isValPackage } from "../../names/file-names.js";
import type { Bindings, CallExpr, Expr, Import, ImportedExpr } from "../syntax/expr.js";
import { type FileFacts, exportedExpr } from "../syntax/facts.js";
import { S } from "./builders.js";
import type { Evaluator } from "./evaluator.js";
import { findExport } from "./exports.js";
import { fieldOf } from "./values.js";

/** Where a module's schema comes from. */
export interface Origin {
  kind: Verdict | "inline";
  /** The import in the module that brings the schema. */
  from?: Import;
}

export interface OriginContext {
  evaluator: Evaluator;
  roleOf: (path: string) => "base" | "localeModule" | "other";
}

type Verdict = "base" | "elsewhere" | "unknown";

const WRAPPERS = ["record", "array", "router"].map((name) => fieldOf(S, name));
const MAX_STEPS = 1000;

export function originOf(schema: Expr, file: FileFacts, context: OriginContext): Origin {
  return new Tracer(file, context).inModule(schema, [], [file.bindings]);
}

/** Follows an expression to its source. `members` are the keys still to be read from its value. */
class Tracer {
  #steps = 0;

  constructor(
    private readonly file: FileFacts,
    private readonly context: OriginContext,
  ) {}

  inModule(expr: Expr | undefined, members: string[], scopes: Bindings[]): Origin {
    if (!expr || ++this.#steps > MAX_STEPS) return { kind: "unknown" };
    const isReference = expr.kind === "name" || expr.kind === "member";
    if (isReference && this.context.evaluator.valueOf(expr, this.file) === S) {
      return { kind: "inline" };
    }
    switch (expr.kind) {
      case "name": {
        const index = scopes.findLastIndex((bindings) => bindings.has(expr.name));
        if (this.file.reassigned.has(expr.name)) return { kind: "unknown" };
        return this.inModule(scopes[index]?.get(expr.name), members, scopes.slice(0, index + 1));
      }
      case "member":
        return this.inModule(expr.object, [keyName(expr.key), ...members], scopes);
      case "object":
        if (members.length === 0) return { kind: "inline" };
        return this.inModule(propertyOf(expr, members[0]), members.slice(1), scopes);
      case "call":
        return this.#inCall(expr, scopes);
      case "function":
        return this.inModule(expr.body, [], scopes);
      case "block":
        return this.inModule(expr.result, members, [...scopes, expr.bindings]);
      case "imported":
        return { kind: this.#inImport(expr, members, this.file), from: expr.from };
      default:
        return { kind: "unknown" };
    }
  }

  #inCall({ callee, args }: CallExpr, scopes: Bindings[]): Origin {
    const called = this.context.evaluator.valueOf(callee, this.file);
    if (WRAPPERS.includes(called)) return this.inModule(args.at(-1), [], scopes);
    const origin = this.inModule(callee, [], scopes);
    // A helper from elsewhere may just pass the base's schema on.
    const isHelper =
      origin.kind === "elsewhere" &&
      args.some((arg) => this.inModule(arg, [], scopes).kind === "base");
    return isHelper ? { kind: "unknown" } : origin;
  }

  #inImport({ from, name }: ImportedExpr, members: string[], importer: FileFacts): Verdict {
    const { evaluator, roleOf } = this.context;
    const specifier = from.specifier.value;
    if (isValPackage(specifier)) return "elsewhere";
    const target = evaluator.load(specifier, importer);
    if (!target) return isValConfig(specifier) ? "elsewhere" : "unknown";

    const [exported, ...rest] = name === "*" ? members : [name, ...members];
    const provider =
      target.facts && exported ? findExport(target.facts, exported, evaluator.load) : undefined;
    const files = provider ? [...provider.through, provider.file] : [target];
    const role = files.map(({ path }) => roleOf(path)).find((found) => found !== "other");
    if (role) return role === "base" ? "base" : "elsewhere";
    if (!provider || !exported) return target.facts && exported ? "elsewhere" : "unknown";
    return this.#inBarrel(exportedExpr(provider.file, exported), rest, provider.file);
  }

  /** A barrel only passes things on, under any name or grouped in objects. */
  #inBarrel(expr: Expr | undefined, members: string[], barrel: FileFacts): Verdict {
    if (!expr || ++this.#steps > MAX_STEPS) return "unknown";
    switch (expr.kind) {
      case "imported":
        return this.#inImport(expr, members, barrel);
      case "name":
        return this.#inBarrel(barrel.bindings.get(expr.name), members, barrel);
      case "member":
        return this.#inBarrel(expr.object, [keyName(expr.key), ...members], barrel);
      case "object":
        return this.#inBarrel(propertyOf(expr, members[0]), members.slice(1), barrel);
      default:
        return "elsewhere";
    }
  }
}

/** Empty for a key that is computed. */
function keyName(key: Expr): string {
  return key.kind === "string" ? key.value : "";
}

function propertyOf(object: Expr & { kind: "object" }, key: string | undefined): Expr | undefined {
  // A later spread or computed key may replace the property.
  const last = object.entries.findLast(
    (entry) => entry.kind === "spread" || entry.isComputed || keyName(entry.key) === key,
  );
  return last?.kind === "property" && !last.isComputed ? last.value : undefined;
}
