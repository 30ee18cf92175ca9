import { truncatedTexts } from "../analysis/prose/lengths.js";
import { ending } from "../text/wording.js";
import { createRule } from "./support/create-rule.js";
import { IGNORE } from "./support/options.js";
import { onWrongProse, type ProseOptions } from "./support/prose.js";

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
    onWrongProse(context, "no-truncated", truncatedTexts, ({ share, own, source }) => ({
      messageId: "truncated",
      data: {
        percent: Math.floor(share * 100),
        own: ending(own.words),
        original: ending(source.words),
      },
    })),
});
