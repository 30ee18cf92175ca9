// What the three rules on prose have in common.
import type { TSESTree } from "@typescript-eslint/utils";
import type { ProsePair } from "../../analysis/prose/pairs.js";
import type { Lint } from "./run.js";

export type ProseOptions = [{ ignore?: string[] }?];

/** In the order in which they get to report on a text. */
const RULES = [
  "valid-message",
  "same-placeholders",
  "no-outdated",
  "no-untranslated",
  "same-links",
  "same-numbers",
];

/** Where `rule` is to report on a text. Undefined if the text is ignored, or another rule has the same mistake. */
export function locationOf(
  rule: string,
  { pair, node }: ProsePair,
  { mark, isMarkedBy }: Lint,
  ignore: string[] | undefined,
): TSESTree.SourceLocation | undefined {
  const at = pair.place.anchor(node);
  const before = RULES.includes(rule) ? RULES.slice(0, RULES.indexOf(rule)) : RULES;
  // The texts of a JSON file share one place in the module.
  const isTaken = !pair.place.entry && before.some((other) => isMarkedBy(other, at));
  return pair.place.isIn(ignore) || isTaken ? undefined : mark(at);
}
