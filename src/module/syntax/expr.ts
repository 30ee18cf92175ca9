// The few shapes of JavaScript that schemas and content are made of. Files are kept in this form,
// which is far smaller than a syntax tree and the same for every parser.

/** Offsets in a file's text, without its byte-order mark. */
export interface Span {
  start: number;
  end: number;
}

export interface StringExpr extends Span {
  kind: "string";
  value: string;
  /** Written as `"a" + "b"`. */
  isJoined?: true;
}

export interface ConstantExpr extends Span {
  kind: "constant";
  value: number | boolean | null | undefined;
}

export interface NameExpr extends Span {
  kind: "name";
  name: string;
}

export interface MemberExpr extends Span {
  kind: "member";
  object: Expr;
  key: Expr;
}

export interface CallExpr extends Span {
  kind: "call";
  callee: Expr;
  args: Expr[];
}

export interface SpreadExpr extends Span {
  kind: "spread";
  argument: Expr;
}

/** A getter is a property whose value is the getter's body. */
export interface Property extends Span {
  kind: "property";
  key: Expr;
  isComputed: boolean;
  value: Expr;
}

export interface ObjectExpr extends Span {
  kind: "object";
  entries: (Property | SpreadExpr)[];
  /** It holds literals alone, at any depth, so a search for code can pass it by. */
  isData: boolean;
  /** Set where this stands for only some entries of an object, as for one locale's pages. */
  partOf?: ObjectExpr;
  /** Kept here by `keysOf`. */
  keys: Keys | undefined;
}

export type NamedProperty = Property & { key: StringExpr };

export interface Keys {
  /** Of two properties with one key, the later counts. */
  properties: ReadonlyMap<string, NamedProperty>;
  /** False when a spread or a computed key may add more. */
  isComplete: boolean;
  /** Some key ends in `other`, as one does in each group of plural forms. */
  hasOther: boolean;
}

export interface ArrayExpr extends Span {
  kind: "array";
  readonly items: Expr[];
  isData: boolean;
  /** It is data, and none of its strings has a placeholder or tag. False if that is not certain. */
  isPlain: boolean;
  /** It is a rich text that is certainly not blank. */
  hasWords: boolean;
}

/** `?:`, `if`, a template (`template`), a default value (`default`) or any other operator. */
export interface OperationExpr extends Span {
  kind: "operation";
  operator: string;
  operands: Expr[];
}

/** What `...rest` takes in a pattern: all of `source` but these keys, or the items from an index. */
export interface RestExpr extends Span {
  kind: "rest";
  source: Expr;
  skip: Expr[] | number;
}

/** Declarations, and the value that the statements return. */
export interface BlockExpr extends Span {
  kind: "block";
  bindings: Bindings;
  result: Expr;
}

/** Its parameters are bindings of `body` that read from the list called `ARGUMENTS`. */
export interface FunctionExpr extends Span {
  kind: "function";
  body: BlockExpr;
  parameterCount: number;
  /** Not async and not a generator, so a call gives the body's result. */
  isPlain: boolean;
}

/** An export of another file; `*` is its namespace. */
export interface ImportedExpr extends Span {
  kind: "imported";
  from: Import;
  name: string;
}

export interface DynamicImportExpr extends Span {
  kind: "dynamicImport";
  specifier: Expr;
}

/** Anything else: its value cannot be known. */
export interface OpaqueExpr extends Span {
  kind: "opaque";
}

export type Expr =
  | StringExpr
  | ConstantExpr
  | NameExpr
  | MemberExpr
  | CallExpr
  | SpreadExpr
  | ObjectExpr
  | ArrayExpr
  | OperationExpr
  | RestExpr
  | BlockExpr
  | FunctionExpr
  | ImportedExpr
  | DynamicImportExpr
  | OpaqueExpr;

export type Bindings = Map<string, Expr>;

/** An `import … from` or `export … from` statement. */
export interface Import {
  specifier: StringExpr;
  names: ImportedName[];
  /** False when only types are taken, so that nothing is loaded at run time. */
  isValue: boolean;
}

export interface ImportedName extends Span {
  imported: string;
  /** Undefined in a re-export. */
  local: string | undefined;
  isType: boolean;
}

/** Names that begin with `#` are ours: no variable can have one. */
export const ARGUMENTS = "#arguments";

/** The expressions directly inside `expr`, without the names of properties and members. */
export function partsOf(expr: Expr): Expr[] {
  switch (expr.kind) {
    case "member":
      return expr.key.kind === "string" ? [expr.object] : [expr.object, expr.key];
    case "call":
      return [expr.callee, ...expr.args];
    case "spread":
      return [expr.argument];
    case "object":
      return expr.entries.flatMap((entry) => {
        if (entry.kind === "spread") return entry;
        return entry.isComputed ? [entry.key, entry.value] : entry.value;
      });
    case "array":
      return expr.items;
    case "operation":
      return expr.operands;
    default:
      return [];
  }
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}
