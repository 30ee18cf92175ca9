import { glossarySlips } from "../analysis/prose/glossary.js";
import { createRule } from "./support/create-rule.js";
import { IGNORE } from "./support/options.js";
import { onWrongProse, type ProseOptions } from "./support/prose.js";

export default createRule<ProseOptions, "misspelt" | "avoid">({
  name: "glossary",
  meta: {
    type: "problem",
    docs: {
      topic: "texts",
      description: "disallow a misspelt name, or a word that the site's glossary avoids",
      recommended: "warn",
    },
    schema: [{ type: "object", properties: { ignore: IGNORE }, additionalProperties: false }],
    defaultOptions: [{ ignore: [] }],
    messages: {
      misspelt:
        'This text has "{{found}}", and the glossary spells that name "{{term}}". Correct it, or run `{{accept}}` if it is right.',
      avoid:
        'The glossary says not to translate "{{term}}" as "{{found}}". Use {{use}}, or run `{{accept}}` if it is right here.',
    },
  },
  create: (context) =>
    onWrongProse(context, "glossary", glossarySlips, ({ term: { term, keep, use }, found }) => ({
      messageId: keep ? "misspelt" : "avoid",
      data: { term, found, use: use === undefined ? "another word" : `"${use}"` },
    })),
});
