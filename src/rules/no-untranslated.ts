import { readPart } from "../analysis/translations/messages.js";
import { type UntranslatedOptions, judge } from "../analysis/translations/state.js";
import { plainTextOf } from "../module/content/rich-text.js";
import { groupBy } from "../names/lists.js";
import { countWords } from "../text/prose.js";
import { acceptCommand } from "./support/accept-command.js";
import { createRule } from "./support/create-rule.js";
import { onTranslation } from "./support/lint.js";
import { IGNORE, stringList } from "./support/options.js";

/** Equal text of up to this many words is mostly a name, an acronym or a cognate. */
const MAX_NAME_WORDS = 2;

export default createRule<[UntranslatedOptions?], "equal" | "empty" | "stale">({
  name: "no-untranslated",
  meta: {
    type: "suggestion",
    docs: {
      topic: "texts",
      description: "disallow text that is empty or the same as in the source",
    },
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
        "This text is the same as in {{source}}. Translate it into {{locale}}, list it in this rule's option `allow`, or run `{{accept}}`.",
      stale:
        "This text is a copy of what {{source}} said before. Translate what it says now into {{locale}}.",
      empty: "This text is empty, but in {{source}} it is not. Write it in {{locale}}.",
    },
  },
  create: (context) =>
    onTranslation(context, (translation, { mark }) => {
      const [options = {}] = context.options;
      const data = { source: translation.source.title, locale: translation.locale };
      // Only the schema tells text from ids, tags and routes.
      const judged = translation.texts
        .filter(({ own, schema }) => typeof own !== "string" && schema.kind !== "unknown")
        .map((pair) => ({ pair, verdict: judge(pair, translation, options) }))
        .filter(({ verdict }) => verdict);

      for (const texts of groupBy(judged, ({ pair }) => pair.place.page).values()) {
        const untranslated = texts.filter(
          ({ verdict }) => verdict?.state === "untranslated" && !verdict.blocks,
        );
        const isMostlyCopied = untranslated.length * 2 > texts.length;
        const isTelling = (text: string): boolean =>
          isMostlyCopied || countWords(readPart(text, translation)) > MAX_NAME_WORDS;

        for (const {
          pair: { own, place },
          verdict,
        } of texts) {
          if (verdict?.state !== "untranslated" || typeof own === "string") continue;
          const parts = verdict.blocks?.map(({ children, text }) => ({
            at: place.entry?.at ?? children.items[0] ?? children,
            text,
          })) ?? [{ at: place.anchor(own), text: plainTextOf(own) ?? "" }];
          for (const { at, text } of parts) {
            if (verdict.reason !== "equal" || isTelling(text))
              context.report({
                loc: mark(at),
                messageId: verdict.reason,
                data: { ...data, accept: acceptCommand(translation, place) },
              });
          }
        }
      }
    }),
});
