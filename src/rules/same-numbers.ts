import { wrongNumbers } from "../analysis/prose/numbers.js";
import { inContext } from "../text/numbers.js";
import { acceptCommand } from "./support/accept-command.js";
import { createRule } from "./support/create-rule.js";
import { onTranslation } from "./support/lint.js";
import { IGNORE } from "./support/options.js";
import { locationOf, type ProseOptions } from "./support/prose.js";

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
    onTranslation(context, (translation, lint) => {
      const [{ ignore } = {}] = context.options;
      const source = translation.source.title;
      for (const wrong of wrongNumbers(translation)) {
        const loc = locationOf("same-numbers", wrong, lint, ignore);
        const data = {
          source,
          accept: acceptCommand(translation, wrong.pair.place),
          lost: inContext(wrong.lost),
          found: inContext(wrong.found),
        };
        if (loc) context.report({ loc, messageId: "changed", data });
      }
    }),
});
