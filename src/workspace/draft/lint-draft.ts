// Runs the plugin's rules on files that are not written yet.
import { type ESLint, Linter } from "eslint";
import type { Place } from "../../module/content/place.js";
import type { Span } from "../../module/syntax/expr.js";
import { lineAt } from "../../module/syntax/lines.js";
import { parseProgram } from "../../module/syntax/parse.js";
import { SCRIPT_EXTENSIONS } from "../../names/file-names.js";
import { addTo } from "../../names/lists.js";
import { NAMESPACE } from "../../package-info.js";
import { Disk } from "../../project/disk/disk.js";
import type { TextFile } from "../../project/disk/text-file.js";
import type { Draft } from "../../project/project.js";
import { DRAFT_KEY, SETTINGS_KEY } from "../../project/settings.js";
import { rules } from "../../rules/index.js";
import type { RuleDocs } from "../../rules/support/create-rule.js";
import { keyOfReport, processor } from "../../rules/support/one-report.js";
import type { LintedDraft } from "../../rules/support/run.js";
import type { FileConfig } from "../config/lookup.js";
import type { Site } from "../site.js";

export interface Report {
  path: string;
  rule: string;
  message: Linter.LintMessage;
  /** Set for a report on what a text says. */
  text: { place: Place; node: Span } | undefined;
}

/** For a rule, another severity than the site's config gives it. */
export type Overrides = (rule: string, docs: RuleDocs | undefined) => "error" | "off" | undefined;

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
  "glossary",
  "no-untranslated",
  "no-outdated",
  "no-truncated",
  "same-links",
  "same-numbers",
];

const FOR_COPIES: Overrides = (rule) =>
  ALWAYS_ON.includes(rule) ? "error" : NOT_FOR_COPIES.includes(rule) ? "off" : undefined;

/** What the plugin reports in a file, as if the draft were written. */
export async function lintDraft(
  site: Site,
  draft: Draft,
  path: string,
  overrides = FOR_COPIES,
): Promise<Report[]> {
  const file = new Disk(draft.overlay).read(path);
  if ("cause" in file) return [];
  const config = await site.configFor(path);
  const texts = new Map<string, Report["text"][]>();
  const linted: LintedDraft = {
    ...draft,
    onText: (report, place, node) => addTo(texts, report, { place, node }),
  };
  const messages = new Linter({ cwd: site.root, configType: "flat" }).verify(
    file.text,
    {
      files: SCRIPT_EXTENSIONS.map((extension) => `**/*.${extension}`),
      plugins: { [NAMESPACE]: { rules: rules as unknown as ESLint.Plugin["rules"] } },
      languageOptions: { parser: { parse: () => commentsOf(file) } },
      processor,
      settings: { [SETTINGS_KEY]: config.settings, [DRAFT_KEY]: linted },
      rules: rulesFor(config, overrides),
    },
    { filename: path, allowInlineConfig: !config.noInlineConfig },
  );
  return messages.flatMap((message) => {
    const [namespace, rule] = message.ruleId?.split("/") ?? [];
    if (namespace !== NAMESPACE || rule === undefined) return [];
    return { path, rule, message, text: texts.get(keyOfReport(message))?.shift() };
  });
}

export function reportLines(site: Site, reports: readonly Report[]): string[] {
  return reports.map(
    ({ path, message }) => `${site.label(path)}:${String(message.line)}: ${message.message}`,
  );
}

/** A rule that the config does not mention has its level in `recommended`. */
function rulesFor(config: FileConfig, overrides: Overrides): Linter.RulesRecord {
  const record: Linter.RulesRecord = {};
  for (const [name, { meta }] of Object.entries(rules)) {
    const [severity = meta.docs?.recommended ?? "off", ...options] = config.rules[name] ?? [];
    record[`${NAMESPACE}/${name}`] = [overrides(name, meta.docs) ?? severity, ...options];
  }
  return record;
}

const DIRECTIVE = /eslint|oxlint-/;

/** The rules read the draft themselves. ESLint needs only the comments, for `eslint-disable`. */
function commentsOf({ path, text }: TextFile): unknown {
  const placed = (start: number, end: number): object => {
    const [from, to] = [start, end].map((offset) => ({
      line: lineAt(text, offset),
      column: offset - text.lastIndexOf("\n", offset - 1) - 1,
    }));
    return { range: [start, end], loc: { start: from, end: to } };
  };
  const parsed = DIRECTIVE.test(text) ? parseProgram(path, text) : undefined;
  const comments = (parsed && "comments" in parsed ? parsed.comments : [])
    .filter(({ value }) => DIRECTIVE.test(value))
    .map(({ type, value, start, end }) => ({
      type,
      value: value.replace("oxlint-", "eslint-"),
      ...placed(start, end),
    }));
  return {
    type: "Program",
    sourceType: "module",
    body: [],
    tokens: [],
    comments,
    ...placed(0, text.length),
  };
}
