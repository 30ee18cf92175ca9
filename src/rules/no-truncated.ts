import { truncatedTexts } from "../analysis/prose/lengths.js";
import { ending } from "../text/wording.js";
import { acceptCommand } from "./support/accept-command.js";
import { createRule } from "./support/create-rule.js";
import { onTranslation } from "./support/lint.js";
import { IGNORE } from "./support/options.js";
import { locationOf, type ProseOptions } from "./support/prose.js";

export default createRule<ProseOptions, "truncated">({
  name: "no-truncated",
  meta: {
    type: "problem",
    docs: {
      topic: "texts",
      description: "disallow a translation that is far shorter than its source",
    },
    schema: [{ type: "object", properties: { ignore: IGNORE }, additionalProperties: false }],
    defaultOptions: [{ ignore: [] }],
    messages: {
      truncated:
        'This text has {{percent}}% of the usual length, so a part may be missing. It ends "{{own}}", and in {{source}} it ends "{{original}}". Translate the rest, or run `{{accept}}`.',
    },
  },
  create: (context) =>
    onTranslation(context, (translation, lint) => {
      const [{ ignore } = {}] = context.options;
      const source = translation.source.title;
      for (const wrong of truncatedTexts(translation)) {
        const loc = locationOf("no-truncated", wrong, lint, ignore);
        const data = {
          source,
          accept: acceptCommand(translation, wrong.pair.place),
          percent: Math.floor(wrong.share * 100),
          own: ending(wrong.own.words),
          original: ending(wrong.source.words),
        };
        if (loc) context.report({ loc, messageId: "truncated", data });
      }
    }),
});
