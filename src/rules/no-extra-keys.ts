import { isIgnored } from "../names/key-paths.js";
import { createNearestFinder } from "../names/nearest.js";
import { hasPluralForm, pluralKey } from "../text/plurals.js";
import { removeItem } from "../module/edit/lists.js";
import { editKey } from "../module/edit/strings.js";
import { dueKeys, translationOf } from "../analysis/translations/translation.js";
import { createRule } from "./support/create-rule.js";
import { suggestion } from "./support/fixes.js";
import { onLocaleModule } from "./support/lint.js";
import { IGNORE } from "./support/options.js";
import { excerpt } from "./support/wording.js";

type Options = [{ ignore?: string[] }?];
type MessageId = "extra" | "extraForm" | "suggestRename" | "suggestRemove";

export default createRule<Options, MessageId>({
  name: "no-extra-keys",
  meta: {
    type: "problem",
    docs: {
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
    onLocaleModule(context, (module, { mark }) => {
      const [{ ignore = [] } = {}] = context.options;
      const { facts, locale } = module;
      const translation = translationOf(module);
      const findNearest = createNearestFinder();

      for (const pair of translation?.objects ?? []) {
        if (pair.place.isInArray || pair.extra.length === 0) continue;
        const missing = dueKeys(pair, locale, []).map(({ key }) => key.value);

        for (const property of pair.extra) {
          const { key } = property;
          const plural = pluralKey(key.value, pair.sourceKeys.properties);
          if (plural && hasPluralForm(locale, plural) !== false) continue;
          if (isIgnored([...pair.place.path, key.value], ignore)) continue;

          const nearest = findNearest(key.value, missing);
          const rename = nearest === undefined ? undefined : editKey(facts, key, nearest);
          // In `{ name }` the key is also the value.
          const isShorthand = property.value.start === key.start;
          const data = { key: excerpt(key.value), source: translation?.source.name, locale };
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
