import type { TSESLint } from "@typescript-eslint/utils";
import type { Edit } from "../../module/edit/strings.js";

/** The `fix` of a report; without an edit there is none. */
export function fixWith(edits: Edit | Edit[] | undefined): TSESLint.ReportFixFunction {
  return (fixer) =>
    [edits ?? []].flat().map(({ start, end, text }) => fixer.replaceTextRange([start, end], text));
}

/** The entry for a report's `suggest`; without an edit there is none. */
export function suggestion<MessageId extends string>(
  message: { messageId: MessageId; data: Record<string, unknown> },
  edits: Edit | Edit[] | undefined,
): TSESLint.SuggestionReportDescriptor<MessageId>[] {
  return edits ? [{ ...message, fix: fixWith(edits) }] : [];
}
