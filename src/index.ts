import type { Linter, Rule } from "eslint";
import { type LegacyConfig, flatConfig, legacyConfig, parser } from "./configs.js";
import { NAMESPACE, name, version } from "./package-info.js";
import { rules } from "./rules/index.js";
import { processor } from "./rules/support/one-report.js";

export type { Settings } from "./project/settings.js";

export interface Plugin {
  meta: { name: string; version: string; namespace: string };
  rules: Record<string, Rule.RuleModule>;
  /** `one-report` keeps one mistake to one report. The presets apply it to Val files. */
  processors: Record<"one-report", Linter.Processor>;
  /** The presets' parser, for a config that has no other for the app's TypeScript. */
  parser: Linter.Parser;
  configs: {
    recommended: Linter.Config[];
    strict: Linter.Config[];
    "legacy-recommended": LegacyConfig;
    "legacy-strict": LegacyConfig;
  };
}

const withoutConfigs = {
  meta: { name, version, namespace: NAMESPACE },
  // typescript-eslint types the same rules more narrowly than ESLint does.
  rules: rules as unknown as Plugin["rules"],
  processors: { "one-report": processor },
};

// The presets must hold this very object, or ESLint sees two plugins of one name.
const plugin: Plugin = Object.assign(withoutConfigs, {
  parser,
  configs: {
    recommended: flatConfig("recommended", withoutConfigs),
    strict: flatConfig("strict", withoutConfigs),
    "legacy-recommended": legacyConfig("recommended"),
    "legacy-strict": legacyConfig("strict"),
  },
});

export default plugin;
// What `require` gives.
export { plugin as "module.exports" };
