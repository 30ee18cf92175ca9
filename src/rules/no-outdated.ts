import { historyOf } from "../analysis/translations/history.js";
import { translationOf } from "../analysis/translations/translation.js";
import { plainTextOf } from "../module/content/rich-text.js";
import { pathBelow } from "../names/paths.js";
import { editionsOf } from "../project/editions.js";
import { recordsOf, recordsPathOf } from "../project/records.js";
import { MAX_QUOTE, excerpt } from "../text/wording.js";
import { createRule } from "./support/create-rule.js";
import { onEdition } from "./support/lint.js";
import { IGNORE } from "./support/options.js";

export default createRule<[{ ignore?: string[] }?], "outdated" | "unreadableRecords">({
  name: "no-outdated",
  meta: {
    type: "problem",
    docs: {
      topic: "texts",
      description: "disallow a translation whose source text has changed since it was made",
      recommended: "warn",
    },
    schema: [{ type: "object", properties: { ignore: IGNORE }, additionalProperties: false }],
    defaultOptions: [{ ignore: [] }],
    messages: {
      outdated:
        'This was translated from an earlier text. In {{source}} it now reads "{{text}}". Update the translation, or run `val-locales accept` if it is still right.',
      unreadableRecords:
        "Cannot read {{file}}: {{cause}}. Until it is mended or restored, no outdated text of this family is found.",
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

      const translation = records.size > 0 ? translationOf(edition) : undefined;
      if (!translation) return;
      for (const [{ own, place }, { state, source }] of historyOf(translation)) {
        if (state !== "outdated" || typeof own === "string" || place.isIn(ignore)) continue;
        const data = {
          source: translation.source.title,
          text: excerpt(plainTextOf(source)?.trim() ?? "", MAX_QUOTE),
        };
        context.report({ loc: mark(place.anchor(own)), messageId: "outdated", data });
      }
    }),
});
