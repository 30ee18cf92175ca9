import type { TSESTree } from "@typescript-eslint/utils";
import type { FileFacts } from "./facts.js";
import { staticName, unwrap } from "./nodes.js";

export interface Callee {
  /** An imported function goes by its exported name. */
  name: string;
  /** Whether the file declares the function itself. */
  isOwn: boolean;
}

export function calleeOf({ bindings }: FileFacts, call: TSESTree.CallExpression): Callee {
  const callee = unwrap(call.callee);
  const local = staticName(callee.type === "MemberExpression" ? callee.property : callee) ?? "";
  const bound = callee.type === "Identifier" ? bindings.get(local) : undefined;
  return {
    name: bound?.kind === "imported" ? bound.name : local,
    isOwn: bound?.kind === "function",
  };
}
