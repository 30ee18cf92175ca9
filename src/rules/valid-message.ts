import { messagePairsOf } from "../analysis/translations/messages.js";
import { faultIn } from "../analysis/translations/placeholders.js";
import { textsOf } from "../analysis/translations/translation.js";
import { excerpt } from "../text/wording.js";
import { createRule } from "./support/create-rule.js";
import { onEdition } from "./support/lint.js";
import { IGNORE } from "./support/options.js";

const WORDS_BEFORE = 20;

export default createRule<[{ ignore?: string[] }?], "broken">({
  name: "valid-message",
  meta: {
    type: "problem",
    docs: {
      topic: "texts",
      description: "require the ICU syntax, tags, braces and Markdown of a text to be whole",
      recommended: "error",
    },
    schema: [{ type: "object", properties: { ignore: IGNORE }, additionalProperties: false }],
    defaultOptions: [{ ignore: [] }],
    messages: { broken: 'This text is broken near "{{near}}". {{problem}}' },
  },
  create: (context) =>
    onEdition(context, (edition, { markText }) => {
      const [{ ignore = [] } = {}] = context.options;
      for (const text of messagePairsOf(textsOf(edition))) {
        const { pair, node, own } = text;
        const fault = faultIn(text, textsOf(edition));
        if (!fault || pair.place.isIn(ignore)) continue;
        const start = Math.max(fault.offset - WORDS_BEFORE, 0);
        const near = (start > 0 ? "…" : "") + excerpt(own.text.slice(start));
        context.report({
          loc: markText(pair.place, node),
          messageId: "broken",
          data: { near, problem: fault.problem },
        });
      }
    }),
});
