import { RuleCreator } from "@typescript-eslint/utils/eslint-utils";
import { docsUrl } from "../../package-info.js";

export interface RuleDocs {
  /** The rule's severity in the `recommended` preset; without one it is only in `strict`. */
  recommended?: "error" | "warn";
  /** The presets apply the rule to every file that ESLint lints, not just to Val's. */
  appliesToAnyFile?: boolean;
}

export const createRule = RuleCreator<RuleDocs>(docsUrl);
