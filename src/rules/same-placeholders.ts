import { type MessagePair, messagePairsOf } from "../analysis/translations/messages.js";
import {
  type WrongPlaceholders,
  unknownReferences,
  wrongPlaceholders,
} from "../analysis/translations/placeholders.js";
import { excerpt, listSome } from "../text/wording.js";
import { createRule } from "./support/create-rule.js";
import { onTranslation } from "./support/lint.js";
import { IGNORE } from "./support/options.js";

type Options = [{ ignore?: string[] }?];
type MessageId =
  "missing" | "unexpected" | "html" | "different" | "quoted" | "selectKeys" | "reference";

export default createRule<Options, MessageId>({
  name: "same-placeholders",
  meta: {
    type: "problem",
    docs: {
      topic: "texts",
      description: "require a translated text to have the placeholders and tags of its source",
      recommended: "error",
    },
    schema: [{ type: "object", properties: { ignore: IGNORE }, additionalProperties: false }],
    defaultOptions: [{ ignore: [] }],
    messages: {
      missing:
        "This text lacks {{missing}}, which the text in {{source}} has. Add it, written exactly as it is there.",
      unexpected:
        "This text has {{unexpected}}, which the text in {{source}} lacks, so nothing fills it in. Remove it.",
      html: "This text has a link in HTML, and the text in {{source}} has no HTML, so readers may see it as it is written. Remove it, or give the source the link too.",
      different:
        "This text has {{unexpected}} where {{source}} has {{missing}}. Write placeholders exactly as the source does.",
      quoted:
        "The apostrophe before {{missing}} makes it plain text in ICU, so nothing fills it in. Write the apostrophe as ’ or ''.",
      selectKeys:
        "This text has the case {{keys}}, which the text in {{source}} lacks, so it is never chosen. Use the source's case names, untranslated.",
      reference:
        "$t({{key}}) names a key that neither this module nor the text in {{source}} has. Write the key as the source does.",
    },
  },
  create: (context) =>
    onTranslation(context, (translation, { markText }) => {
      const [{ ignore = [] } = {}] = context.options;
      const reported = new Set<MessagePair>();
      const report = (
        text: MessagePair,
        messageId: MessageId,
        data: Record<string, string>,
      ): void => {
        const { place } = text.pair;
        if (reported.has(text) || place.isIn(ignore)) return;
        reported.add(text);
        context.report({
          loc: markText(place, text.node),
          messageId,
          data: { ...data, source: translation.source.title },
        });
      };

      for (const wrong of wrongPlaceholders(translation)) {
        const { text, missing, unexpected, selectKeys } = wrong;
        report(text, kindOf(wrong), {
          missing: listSome(missing),
          unexpected: listSome(unexpected),
          keys: listSome(selectKeys),
        });
      }
      for (const text of messagePairsOf(translation)) {
        const [key] = unknownReferences(text, translation);
        if (key !== undefined) report(text, "reference", { key: excerpt(key) });
      }
    }),
});

function kindOf({ text: { own }, missing: [missing], unexpected }: WrongPlaceholders): MessageId {
  if (missing === undefined && unexpected.join() === "<a>" && /<a\s[^<>]*href/.test(own.text))
    return "html";
  if (missing === undefined) return unexpected.length > 0 ? "unexpected" : "selectKeys";
  if (unexpected.length > 0) return "different";
  return own.isIcu && own.text.includes(`'${missing.slice(0, -1)}`) ? "quoted" : "missing";
}
