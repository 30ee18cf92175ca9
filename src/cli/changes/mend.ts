// Lets the plugin's own rules make the copies right, so that `add` and `--fix` cannot disagree.
import { Linter } from "eslint";
import plugin from "../../index.js";
import { type Edit, applyEdits } from "../../module/edit/strings.js";
import { NAMESPACE } from "../../package-info.js";
import type { TextFile } from "../../project/disk/text-file.js";
import type { Draft } from "../../project/project.js";
import { DRAFT_KEY, SETTINGS_KEY } from "../../project/settings.js";
import type { FileConfig } from "../eslint-config.js";
import { CommandError } from "../outcome.js";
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

/** Suggestions that have one right answer in a fresh copy, where no one's work can be lost. */
const TAKEN_SUGGESTIONS = ["suggestOwn", "suggestSamePage", "suggestCopy", "suggestRemove"];

/** As in ESLint. A round can uncover more, as a link's page gets its URL. */
const MAX_ROUNDS = 10;

/** The draft with the files at `paths` fixed, and the reports that remain in them. */
export async function mend(
  site: Site,
  unmended: Draft,
  paths: ReadonlySet<string>,
): Promise<{ draft: Draft; reports: Report[] }> {
  let draft = unmended;
  for (let round = 1; ; round++) {
    const reports: Report[] = [];
    const files: TextFile[] = [];
    for (const file of draft.files) {
      const found = paths.has(file.path) ? await lint(site, draft, file) : [];
      const text = applyEdits(
        file.text,
        found.flatMap(({ message }) => editIn(message)),
      );
      files.push(text === file.text ? file : { path: file.path, text });
      reports.push(...found);
    }
    if (round === MAX_ROUNDS || files.every((file, index) => file === draft.files[index]))
      return { draft, reports };
    draft = { ...draft, files };
  }
}

/** What the plugin reports in a file, as if the draft were written. */
export async function lint(
  { root, configFor }: Site,
  draft: Draft,
  { path, text }: TextFile,
): Promise<Report[]> {
  const config = await configFor(path);
  const overrides = {
    settings: { [SETTINGS_KEY]: config.settings, [DRAFT_KEY]: draft },
    rules: rulesFor(config),
  };
  const messages = new Linter({ cwd: root, configType: "flat" }).verify(
    text,
    [...plugin.configs.recommended, overrides],
    path,
  );
  const fatal = messages.find((message) => message.fatal);
  if (fatal)
    throw new CommandError(`${path} would not parse (${fatal.message}). Nothing was changed.`);
  return messages.flatMap((message) => {
    const [namespace, rule] = message.ruleId?.split("/") ?? [];
    return namespace === NAMESPACE && rule !== undefined ? { path, rule, message } : [];
  });
}

function rulesFor({ rules }: FileConfig): Linter.RulesRecord {
  const record: Linter.RulesRecord = {};
  for (const name of Object.keys(plugin.rules)) {
    const [severity, ...options] = rules[name] ?? [];
    // A copy is untranslated by nature, which the command says once.
    if (severity === undefined || name === "no-untranslated") continue;
    record[`${NAMESPACE}/${name}`] = [ALWAYS_ON.includes(name) ? "error" : severity, ...options];
  }
  return record;
}

function editIn({ fix, suggestions = [] }: Linter.LintMessage): Edit[] {
  const chosen =
    fix ?? suggestions.find(({ messageId = "" }) => TAKEN_SUGGESTIONS.includes(messageId))?.fix;
  return chosen ? [{ start: chosen.range[0], end: chosen.range[1], text: chosen.text }] : [];
}
