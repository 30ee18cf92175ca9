import { wrongLinks } from "../analysis/prose/links.js";
import { excerpt, MAX_QUOTE } from "../text/wording.js";
import { acceptCommand } from "./support/accept-command.js";
import { createRule } from "./support/create-rule.js";
import { onTranslation } from "./support/lint.js";
import { IGNORE } from "./support/options.js";
import { locationOf, type ProseOptions } from "./support/prose.js";

export default createRule<ProseOptions, "lost" | "elsewhere">({
  name: "same-links",
  meta: {
    type: "problem",
    docs: {
      topic: "texts",
      description: "require a translated text to have the links of its source",
      recommended: "warn",
    },
    schema: [{ type: "object", properties: { ignore: IGNORE }, additionalProperties: false }],
    defaultOptions: [{ ignore: [] }],
    messages: {
      lost: 'In {{source}} this text links to {{lost}}, and here it does not: "{{text}}". Put the link in, or run `{{accept}}` if this locale does without it.',
      elsewhere:
        "This text links to {{found}}, where {{source}} links to {{lost}}. Use that address, or run `{{accept}}` if this locale has its own.",
    },
  },
  create: (context) =>
    onTranslation(context, (translation, lint) => {
      const [{ ignore } = {}] = context.options;
      const source = translation.source.title;
      for (const wrong of wrongLinks(translation)) {
        const loc = locationOf("same-links", wrong, lint, ignore);
        const data = {
          source,
          accept: acceptCommand(translation, wrong.pair.place),
          lost: excerpt(wrong.lost, MAX_QUOTE),
          found: excerpt(wrong.found ?? "", MAX_QUOTE),
          text: excerpt(wrong.own.text.trim()),
        };
        if (loc)
          context.report({
            loc,
            messageId: wrong.found === undefined ? "lost" : "elsewhere",
            data,
          });
      }
    }),
});
