import {
  type UntranslatedOptions,
  translationOf,
  untranslated,
} from "../analysis/translations/translation.js";
import { createRule } from "./support/create-rule.js";
import { onLocaleModule } from "./support/lint.js";
import { IGNORE, stringList } from "./support/options.js";

export default createRule<[UntranslatedOptions?], "equal" | "empty">({
  name: "no-untranslated",
  meta: {
    type: "suggestion",
    docs: { description: "disallow text that is empty or the same as in the source" },
    schema: [
      {
        type: "object",
        properties: {
          allow: stringList("Texts that stay the same in every locale."),
          ignore: IGNORE,
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ allow: [], ignore: [] }],
    messages: {
      equal:
        "This text is the same as in {{source}}. Translate it into {{locale}}, or list it in this rule's option `allow`.",
      empty: "This text is empty, but in {{source}} it is not. Write it in {{locale}}.",
    },
  },
  create: (context) =>
    onLocaleModule(context, (module, { mark }) => {
      const [options = {}] = context.options;
      const translation = translationOf(module);
      if (!translation) return;
      const data = { source: translation.source.name, locale: module.locale };
      for (const pair of translation.texts) {
        const messageId = untranslated(pair, translation, options);
        if (messageId && typeof pair.own !== "string") {
          context.report({ loc: mark(pair.place.anchor(pair.own)), messageId, data });
        }
      }
    }),
});
