import { droppedIn } from "../analysis/translations/dropped.js";
import { changedSource, outdatedPieces } from "../analysis/translations/state.js";
import { translationOf } from "../analysis/translations/translation.js";
import { copyValue, showValue } from "../analysis/values/edits.js";
import { outdatedValues } from "../analysis/values/history.js";
import type { Place } from "../module/content/place.js";
import { plainTextOf } from "../module/content/rich-text.js";
import { isMedia } from "../module/schema/navigate.js";
import type { Expr } from "../module/syntax/expr.js";
import { groupBy } from "../names/lists.js";
import { pathBelow } from "../names/paths.js";
import { editionsOf } from "../project/editions.js";
import { orphanedRecordFiles, recordsOf, recordsPathOf } from "../project/records.js";
import { excerpt, MAX_QUOTE } from "../text/wording.js";
import { acceptCommand } from "./support/accept-command.js";
import { createRule } from "./support/create-rule.js";
import { suggestion } from "./support/fixes.js";
import { onEdition } from "./support/lint.js";
import { IGNORE } from "./support/options.js";

type MessageId =
  | "outdated"
  | "relinked"
  | "value"
  | "suggestValue"
  | "review"
  | "added"
  | "dropped"
  | "droppedOrReworded"
  | "unreadableRecords";

export default createRule<[{ ignore?: string[] }?], MessageId>({
  name: "no-outdated",
  meta: {
    type: "problem",
    docs: {
      topic: "texts",
      description:
        "disallow a translation whose source text or shared value has changed since it was made",
      recommended: "warn",
    },
    hasSuggestions: true,
    schema: [{ type: "object", properties: { ignore: IGNORE }, additionalProperties: false }],
    defaultOptions: [{ ignore: [] }],
    messages: {
      outdated:
        'This was translated from an earlier text. In {{source}} it now reads "{{text}}". Update the translation, or run `{{accept}}` if it is still right.',
      relinked:
        'A link in "{{text}}" has changed in {{source}} since this was translated. Update the link here, or run `{{accept}}` if it is still right.',
      added:
        '{{source}} has gained the paragraph "{{text}}" since this was translated. Add it here, or run `{{accept}}` if it is not needed.',
      dropped:
        '"{{text}}" was translated from something that {{source}} no longer has. Remove it, or run `{{accept}}` to keep it.',
      droppedOrReworded:
        '"{{text}}" seems to be translated from something that {{source}} no longer has. A text near it was reworded, so check which of the two is gone. Remove that one, or run `{{accept}}` to keep it.',
      value:
        "This was the same as in {{source}}, which now has {{value}}. Update it, or run `{{accept}}` if this locale has its own.",
      suggestValue: "Take the value from {{source}}.",
      review:
        "This translation was imported with a mark that says it needs review. Check it, then edit it or run `{{accept}}`.",
      unreadableRecords:
        "Cannot read {{file}}: {{cause}}. Repair or restore it. Until then, this content is not checked for outdated translations.",
    },
  },
  create: (context) =>
    onEdition(context, (edition, { mark }) => {
      const [{ ignore = [] } = {}] = context.options;
      const { file } = edition;
      const records = recordsOf(file);
      if ("cause" in records) {
        const { source, all = [] } = editionsOf(file) ?? {};
        if (edition !== (source ?? all[0]) || !file.definition) return;
        const data = {
          file: pathBelow(file.project.root ?? "", recordsPathOf(file) ?? ""),
          cause: records.cause,
        };
        context.report({ loc: mark(file.definition.anchor), messageId: "unreadableRecords", data });
        return;
      }

      const hasRecords = records.byLocale.size > 0 || orphanedRecordFiles(file.project).length > 0;
      const translation = hasRecords ? translationOf(edition) : undefined;
      if (!translation) return;
      const report = (messageId: MessageId, place: Place, node: Expr, text: string): void => {
        if (place.isIn(ignore)) return;
        const data = {
          source: translation.source.title,
          // Paragraphs that are quoted together need not stand together.
          text: excerpt(text.replaceAll("\n", " … "), MAX_QUOTE),
          accept: acceptCommand(translation, place),
        };
        context.report({ loc: mark(place.anchor(node)), messageId, data });
      };
      // Records hold only hashes, so paragraphs and plain strings have nothing but order to pair them.
      const withReworded = new Set<string>();
      for (const pair of translation.texts) {
        const pieces = outdatedPieces(pair, translation);
        if (!pieces || typeof pair.own === "string") continue;
        const isReworded = [...pieces.values()].includes("reworded");
        if (isReworded) withReworded.add(holderOf(pair.place));
        // Each kind of change in a rich text gets a report, since one `accept` ends them all.
        for (const [state, alike] of groupBy([...pieces], ([, kind]) => kind)) {
          const [[first] = []] = alike;
          const text =
            first?.own && !first.source
              ? (plainTextOf(first.own) ?? "")
              : changedSource(
                  pair,
                  alike.map(([piece]) => piece),
                );
          const isUnclear = state === "dropped" && isReworded;
          const kind = state === "reworded" ? "outdated" : state;
          report(isUnclear ? "droppedOrReworded" : kind, pair.place, pair.own, text);
        }
      }
      for (const { value, isGuess } of outdatedValues(translation, ignore)) {
        const { place, own } = value;
        const shown = excerpt(showValue(value, translation), MAX_QUOTE);
        const data = {
          source: translation.source.title,
          value: value.source.kind === "string" || isMedia(value.schema) ? `"${shown}"` : shown,
          accept: acceptCommand(translation, place),
        };
        const copy = isGuess || place.entry ? "" : copyValue(value, translation);
        const edit = typeof copy === "string" ? undefined : copy.edit;
        context.report({
          loc: mark(own.kind === "constant" && !place.entry ? own : place.anchor(own)),
          messageId: "value",
          data,
          suggest: suggestion({ messageId: "suggestValue", data }, edit),
        });
      }
      for (const { node, place, text } of droppedIn(translation)) {
        const isItem = node.kind === "string" && typeof place.step === "number";
        const isUnclear = isItem && withReworded.has(holderOf(place));
        report(isUnclear ? "droppedOrReworded" : "dropped", place, node, text);
      }
    }),
});

function holderOf({ parent }: Place): string {
  return JSON.stringify(parent?.path ?? null);
}
