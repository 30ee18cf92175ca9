import { dueKeys } from "../analysis/translations/translation.js";
import { isUrlKey } from "../module/content/pair-keys.js";
import { pluralFormOf } from "../module/content/plural-keys.js";
import { removeItem } from "../module/edit/lists.js";
import { editKey } from "../module/edit/strings.js";
import { isIgnored } from "../names/key-paths.js";
import { createNearestFinder, isNear } from "../names/nearest.js";
import { excerpt } from "../text/wording.js";
import { createRule } from "./support/create-rule.js";
import { suggestion } from "./support/fixes.js";
import { onTranslation } from "./support/lint.js";
import { IGNORE } from "./support/options.js";

type Options = [{ ignore?: string[] }?];
type MessageId = "extra" | "extraForm" | "suggestRename" | "suggestRemove";

export default createRule<Options, MessageId>({
  name: "no-extra-keys",
  meta: {
    type: "problem",
    docs: {
      topic: "texts",
      description: "disallow keys in a translation that its source lacks",
      recommended: "warn",
    },
    hasSuggestions: true,
    schema: [{ type: "object", properties: { ignore: IGNORE }, additionalProperties: false }],
    defaultOptions: [{ ignore: [] }],
    messages: {
      extra: '"{{key}}" is not a key of {{source}}. Rename or remove it, or add it there too.',
      extraForm:
        '"{{key}}" is not a key of {{source}}, and {{locale}} has no such plural form. Rename or remove it.',
      suggestRename: 'Rename it to "{{nearest}}".',
      suggestRemove: 'Remove "{{key}}".',
    },
  },
  create: (context) =>
    onTranslation(context, (translation, { mark, facts }) => {
      const [{ ignore = [] } = {}] = context.options;
      const { locale } = translation;
      const findNearest = createNearestFinder();

      for (const pair of translation.objects) {
        if (pair.place.isInDoubt || !pair.sourceKeys.isComplete) continue;
        const missing = dueKeys(pair, []).map(({ key }) => key.value);

        for (const property of pair.surplus) {
          const { key } = property;
          if (
            isUrlKey(key.value, pair.schema) ||
            isIgnored([...pair.place.path, key.value], ignore)
          )
            continue;
          const plural = pluralFormOf(key.value, pair.sourceKeys);

          const closest = findNearest(key.value, missing);
          const nearest = closest !== undefined && isNear(key.value, closest) ? closest : undefined;
          const rename = nearest === undefined ? undefined : editKey(facts, key, nearest);
          // In `{ name }` the key is also the value.
          const isShorthand = property.value.start === key.start;
          const data = { key: excerpt(key.value), source: translation.source.title, locale };
          context.report({
            loc: mark(key),
            messageId: plural ? "extraForm" : "extra",
            data,
            suggest: [
              ...suggestion(
                { messageId: "suggestRename", data: { nearest } },
                isShorthand ? undefined : rename,
              ),
              ...suggestion({ messageId: "suggestRemove", data }, removeItem(facts.text, property)),
            ],
          });
        }
      }
    }),
});
