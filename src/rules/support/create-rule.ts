import type { ESLintUtils, TSESLint } from "@typescript-eslint/utils";
import { docsUrl } from "../../package-info.js";

export interface RuleDocs {
  /** The table of the README that lists the rule. */
  topic: "modules" | "families" | "pages" | "app" | "texts";
  /** The rule's severity in the `recommended` preset; without one it is only in `strict`. */
  recommended?: "error" | "warn";
  /** The presets apply the rule to every file that ESLint lints, not just to Val's. */
  appliesToAnyFile?: boolean;
}

/**
 * Like `ESLintUtils.RuleCreator`, but without its deep copy of the options for each rule and file.
 * ESLint 8 does not apply `meta.defaultOptions`, so a rule must allow for absent options.
 */
export function createRule<Options extends readonly unknown[], MessageId extends string>({
  name,
  meta,
  create,
}: {
  name: string;
  meta: ESLintUtils.NamedCreateRuleMeta<MessageId, RuleDocs, Options>;
  create: (context: Readonly<TSESLint.RuleContext<MessageId, Options>>) => TSESLint.RuleListener;
}): TSESLint.RuleModule<MessageId, Options, RuleDocs> {
  return { meta: { ...meta, docs: { ...meta.docs, url: docsUrl(name) } }, create };
}
