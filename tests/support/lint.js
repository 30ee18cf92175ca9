import path from "node:path";
import { ESLint } from "eslint";
import plugin from "../../src/index.js";

/** Selects the app's own files, as eslint-config-next does. */
export const APP_FILES = {
  files: ["**/*.ts", "**/*.tsx"],
  languageOptions: { parser: plugin.parser },
};

/** `rules` are named without the plugin's prefix; `config` holds further config objects. */
export function createESLint(cwd, { preset = "recommended", settings, rules, config, fix } = {}) {
  const entries = Object.entries(rules ?? {}).map(([name, entry]) => [
    `val-locales/${name}`,
    entry,
  ]);
  return new ESLint({
    cwd,
    fix,
    overrideConfigFile: true,
    overrideConfig: [
      ...plugin.configs[preset],
      { rules: Object.fromEntries(entries) },
      settings === undefined ? {} : { settings: { "val-locales": settings } },
      ...(config ?? []),
    ],
  });
}

/** ESLint's messages, each with its file, its rule's short name and the text under the squiggle. */
export function reportsIn(results, cwd) {
  return results.flatMap(({ filePath, messages, source, output }) =>
    messages.map((message) => {
      const lines = (output ?? source ?? "").replace(/^\uFEFF/, "").split(/\r?\n/);
      return {
        ...message,
        file: path.relative(cwd, filePath).replaceAll(path.sep, "/"),
        rule: message.ruleId?.replace("val-locales/", "") ?? "parser",
        at: lines[message.line - 1]?.slice(message.column - 1, message.endColumn - 1),
      };
    }),
  );
}

export async function lint(cwd, options) {
  return reportsIn(await createESLint(cwd, options).lintFiles("."), cwd);
}

/** Reports as short lines, for comparing. */
export function brief(reports) {
  return reports.map(({ file, rule }) => `${file} ${rule}`).sort();
}

export function applyFix(text, { range, text: replacement }) {
  const offset = text.startsWith("\uFEFF") ? 1 : 0;
  return text.slice(0, range[0] + offset) + replacement + text.slice(range[1] + offset);
}
