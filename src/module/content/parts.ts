import type { Schema } from "../schema/values.js";
import type { Expr } from "../syntax/expr.js";

/** A piece of a module's content that is in one locale. */
export interface Part {
  /** Parts with the same slot are translations of each other. */
  slot: unknown;
  schema: Schema;
  content: Expr;
}

/** The slot of a part that is all of its module. */
export const WHOLE = Symbol("whole");
