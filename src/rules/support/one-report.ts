// Keeps one mistake to one report. A rule cannot see severities or disable comments, but a processor can.
import type { Linter } from "eslint";
import { addTo } from "../../names/lists.js";
import { NAMESPACE, version } from "../../package-info.js";

type Position = Pick<Linter.LintMessage, "ruleId" | "line" | "column">;

/** The rules that others give way to, and that are not errors in `recommended`. */
const NOT_ERRORS =
  /\/(?:no-outdated|no-untranslated|same-links|same-numbers|no-truncated|route-exists)$/;

/** During a lint with the processor: for each report, those that say the same. */
let running: { filename: string; rivals: Map<string, string[]> } | undefined;

export function keyOfReport({ ruleId, line, column }: Position): string {
  return [ruleId, line, column].join();
}

/** Whether a rule is to leave out `report` itself. With the processor it never is, since that decides later. */
export function mustGiveWay(
  report: Position,
  rival: Position & { ruleId: string },
  file: { filename: string; text: string },
): boolean {
  if (running?.filename === file.filename) {
    addTo(running.rivals, keyOfReport(report), keyOfReport(rival));
    return false;
  }
  const mayBeDisabled =
    file.text.includes(rival.ruleId) || /lint-disable\S*\s*(?:$|--|\*\/)/m.test(file.text);
  return !NOT_ERRORS.test(rival.ruleId) && !mayBeDisabled;
}

/** Leaves out a report if another of the same mistake is shown, and is at least as severe. */
export const processor = {
  meta: { name: `${NAMESPACE}/one-report`, version },
  supportsAutofix: true,
  preprocess(text, filename) {
    running = { filename, rivals: new Map() };
    return [text];
  },
  postprocess([messages = []]) {
    const rivals = running?.rivals;
    running = undefined;
    if (!rivals?.size) return messages;
    const shown = messages.filter((message) => !("suppressions" in message));
    const severities = new Map(shown.map((message) => [keyOfReport(message), message.severity]));
    return messages.filter(
      (message) =>
        !rivals
          .get(keyOfReport(message))
          ?.some((rival) => (severities.get(rival) ?? 0) >= message.severity),
    );
  },
} satisfies Linter.Processor;
