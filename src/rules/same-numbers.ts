import { wrongNumbers } from "../analysis/prose/numbers.js";
import { inContext } from "../text/numbers.js";
import { createRule } from "./support/create-rule.js";
import { IGNORE } from "./support/options.js";
import { onWrongProse, type ProseOptions } from "./support/prose.js";

export default createRule<ProseOptions, "changed">({
  name: "same-numbers",
  meta: {
    type: "problem",
    docs: {
      topic: "texts",
      description: "require a translated text to have the numbers of its source",
      recommended: "warn",
    },
    schema: [{ type: "object", properties: { ignore: IGNORE }, additionalProperties: false }],
    defaultOptions: [{ ignore: [] }],
    messages: {
      changed:
        'This text says "{{found}}", where {{source}} says "{{lost}}". Correct the number, or run `{{accept}}` if this locale has its own.',
    },
  },
  create: (context) =>
    onWrongProse(context, "same-numbers", wrongNumbers, ({ lost, found }) => ({
      messageId: "changed",
      data: { lost: inContext(lost), found: inContext(found) },
    })),
});
