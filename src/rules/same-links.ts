import { wrongLinks } from "../analysis/prose/links.js";
import { excerpt, MAX_QUOTE } from "../text/wording.js";
import { createRule } from "./support/create-rule.js";
import { IGNORE } from "./support/options.js";
import { onWrongProse, type ProseOptions } from "./support/prose.js";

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
    onWrongProse(context, "same-links", wrongLinks, ({ lost, found, own }) => ({
      messageId: found === undefined ? "lost" : "elsewhere",
      data: {
        lost: excerpt(lost, MAX_QUOTE),
        found: excerpt(found ?? "", MAX_QUOTE),
        text: excerpt(own.text.trim()),
      },
    })),
});
