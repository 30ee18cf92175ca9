import {
  hardcodedTextIn,
  mayServeAllLocales,
  servesAllLocales,
} from "../analysis/app-code/hardcoded-text.js";
import { isAppFile } from "../analysis/app-code/module-imports.js";
import { excerpt } from "../text/wording.js";
import { createRule } from "./support/create-rule.js";
import { onFile } from "./support/lint.js";
import { stringList } from "./support/options.js";

export default createRule<[{ allow?: string[] }?], "hardcoded">({
  name: "no-hardcoded-text",
  meta: {
    type: "suggestion",
    docs: {
      topic: "app",
      description: "disallow words in a component that serves several locales",
      appliesToAnyFile: true,
    },
    schema: [
      {
        type: "object",
        properties: { allow: stringList("Texts that stay the same in every locale.") },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ allow: [] }],
    messages: {
      hardcoded:
        'Readers of every locale get "{{text}}". Move it into a Val module, or list it in this rule\'s option `allow`.',
    },
  },
  create: (context) =>
    onFile(
      context,
      (path) => isAppFile(path) && mayServeAllLocales(path, context.sourceCode.text),
      (file, { mark }) => {
        const [{ allow = [] } = {}] = context.options;
        const texts = file.project.valModules ? hardcodedTextIn(file) : [];
        if (texts.length === 0 || !servesAllLocales(file)) return;
        // So that "© Acme" passes where "Acme" does.
        const wordsOf = (text: string): string => text.replace(/[^\p{L}\p{M}]+/gu, " ").trim();
        const allowed = new Set(allow.map(wordsOf));
        for (const { at, text } of texts) {
          if (!allowed.has(wordsOf(text)))
            context.report({
              loc: mark(at),
              messageId: "hardcoded",
              data: { text: excerpt(text) },
            });
        }
      },
    ),
});
