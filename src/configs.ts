import { fileURLToPath } from "node:url";
import type { ESLint, Linter } from "eslint";
import { SCRIPT_EXTENSIONS, VAL_EXTENSIONS } from "./names/file-names.js";
import { NAMESPACE } from "./package-info.js";
import { meta, parseForESLint } from "./parser.js";
import { fingerprint } from "./project/fingerprint.js";
import { rules } from "./rules/index.js";
import { processor } from "./rules/support/one-report.js";

type Level = "recommended" | "strict";

/** A config for eslintrc and FlatCompat. */
export interface LegacyConfig {
  plugins: string[];
  settings: Record<string, unknown>;
  rules: Linter.RulesRecord;
  overrides: {
    files: string[];
    parser: string;
    parserOptions: { sourceType: "module" };
    processor: string;
    settings: Record<string, unknown>;
    rules: Linter.RulesRecord;
  }[];
}

const FILES = [
  ...VAL_EXTENSIONS.map((extension) => `**/*.val.${extension}`),
  ...SCRIPT_EXTENSIONS.map((extension) => `**/val.modules.${extension}`),
];

export const parser = { meta, parseForESLint } as Linter.Parser;

// `--cache` keeps a file's result while the file and its config stay the same. ESLint serializes
// the config only then, so this makes other files count, and costs nothing otherwise.
function settingsWith(depth: "content" | "names"): Record<string, unknown> {
  return { [`${NAMESPACE}/fingerprint`]: { toJSON: () => fingerprint(process.cwd(), depth) } };
}

export function flatConfig(level: Level, plugin: ESLint.Plugin): Linter.Config[] {
  return [
    {
      name: `${NAMESPACE}/${level}/any-file`,
      plugins: { [NAMESPACE]: plugin },
      settings: settingsWith("names"),
      rules: severities(level, true),
    },
    {
      name: `${NAMESPACE}/${level}/val-files`,
      files: FILES,
      languageOptions: { parser },
      processor,
      settings: settingsWith("content"),
      rules: severities(level, false),
    },
  ];
}

export function legacyConfig(level: Level): LegacyConfig {
  return {
    plugins: [NAMESPACE],
    settings: settingsWith("names"),
    rules: severities(level, true),
    overrides: [
      {
        files: FILES,
        parser: fileURLToPath(new URL("parser.js", import.meta.url)),
        parserOptions: { sourceType: "module" },
        processor: processor.meta.name,
        settings: settingsWith("content"),
        rules: severities(level, false),
      },
    ],
  };
}

function severities(level: Level, forAnyFile: boolean): Linter.RulesRecord {
  const record: Linter.RulesRecord = {};
  for (const [name, rule] of Object.entries(rules)) {
    const { recommended, appliesToAnyFile = false } = rule.meta.docs ?? {};
    const severity = level === "strict" ? "error" : recommended;
    if (severity && appliesToAnyFile === forAnyFile) record[`${NAMESPACE}/${name}`] = severity;
  }
  return record;
}
