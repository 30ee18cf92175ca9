// Runs the plugin's rules on files that are not written yet.
import { type ESLint, Linter } from "eslint";
import { lineAt } from "../../module/syntax/lines.js";
import { parseProgram } from "../../module/syntax/parse.js";
import { SCRIPT_EXTENSIONS } from "../../names/file-names.js";
import { NAMESPACE } from "../../package-info.js";
import { Disk } from "../../project/disk/disk.js";
import type { TextFile } from "../../project/disk/text-file.js";
import type { Draft } from "../../project/project.js";
import { DRAFT_KEY, SETTINGS_KEY } from "../../project/settings.js";
import { rules } from "../../rules/index.js";
import type { FileConfig } from "../config/lookup.js";
import type { Site } from "../site.js";

export interface Report {
  path: string;
  rule: string;
  message: Linter.LintMessage;
}

/** These make a copy right, so they run even where a project has turned them off. */
const ALWAYS_ON = [
  "define-path",
  "keyof-same-locale",
  "locale-field",
  "route-locale",
  "route-same-locale",
];

/** A fresh copy is always untranslated. The commands say that once, instead of reporting each text. */
const NOT_FOR_COPIES = [
  "no-untranslated",
  "no-outdated",
  "no-truncated",
  "same-links",
  "same-numbers",
];

/** What the plugin reports in a file, as if the draft were written. */
export async function lintDraft(site: Site, draft: Draft, path: string): Promise<Report[]> {
  const file = new Disk(draft.overlay).read(path);
  if ("cause" in file) return [];
  const config = await site.configFor(path);
  const messages = new Linter({ cwd: site.root, configType: "flat" }).verify(
    file.text,
    {
      files: SCRIPT_EXTENSIONS.map((extension) => `**/*.${extension}`),
      plugins: { [NAMESPACE]: { rules: rules as unknown as ESLint.Plugin["rules"] } },
      languageOptions: { parser: { parse: () => commentsOf(file) } },
      settings: { [SETTINGS_KEY]: config.settings, [DRAFT_KEY]: draft },
      rules: rulesFor(config),
    },
    path,
  );
  return messages.flatMap((message) => {
    const [namespace, rule] = message.ruleId?.split("/") ?? [];
    return namespace === NAMESPACE && rule !== undefined ? { path, rule, message } : [];
  });
}

function rulesFor(config: FileConfig): Linter.RulesRecord {
  const record: Linter.RulesRecord = {};
  for (const [name, { meta }] of Object.entries(rules)) {
    const [severity = meta.docs?.recommended ?? "off", ...options] = config.rules[name] ?? [];
    if (NOT_FOR_COPIES.includes(name)) continue;
    record[`${NAMESPACE}/${name}`] = [ALWAYS_ON.includes(name) ? "error" : severity, ...options];
  }
  return record;
}

/** The rules read the draft themselves. ESLint needs only the comments, for `eslint-disable`. */
function commentsOf({ path, text }: TextFile): unknown {
  const placed = (start: number, end: number): object => {
    const [from, to] = [start, end].map((offset) => ({
      line: lineAt(text, offset),
      column: offset - text.lastIndexOf("\n", offset - 1) - 1,
    }));
    return { range: [start, end], loc: { start: from, end: to } };
  };
  const parsed = text.includes("eslint") ? parseProgram(path, text) : undefined;
  const comments = (parsed && "comments" in parsed ? parsed.comments : [])
    .filter(({ value }) => value.includes("eslint"))
    .map(({ type, value, start, end }) => ({ type, value, ...placed(start, end) }));
  return {
    type: "Program",
    sourceType: "module",
    body: [],
    tokens: [],
    comments,
    ...placed(0, text.length),
  };
}
