import { messagePairsOf } from "../analysis/translations/messages.js";
import { textsOf } from "../analysis/translations/translation.js";
import { faultOf } from "../text/message.js";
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
      description: "require the ICU syntax, tags and braces of a text to be whole",
      recommended: "error",
    },
    schema: [{ type: "object", properties: { ignore: IGNORE }, additionalProperties: false }],
    defaultOptions: [{ ignore: [] }],
    messages: { broken: 'This text is broken near "{{near}}". {{problem}}' },
  },
  create: (context) =>
    onEdition(context, (edition, { mark }) => {
      const [{ ignore = [] } = {}] = context.options;
      for (const { pair, node, own, source } of messagePairsOf(textsOf(edition))) {
        const fault = faultOf(own, source);
        if (!fault || pair.place.isIn(ignore)) continue;
        const start = Math.max(fault.offset - WORDS_BEFORE, 0);
        const near = (start > 0 ? "…" : "") + excerpt(own.text.slice(start));
        context.report({
          loc: mark(pair.place.anchor(node)),
          messageId: "broken",
          data: { near, problem: fault.problem },
        });
      }
    }),
});
