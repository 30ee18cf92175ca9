import { isIgnored } from "../locale/key-paths.js";
import { placeholdersIn } from "../locale/placeholders.js";
import { PLURAL_FORMS, pluralKey } from "../locale/plurals.js";
import { textOf } from "../module/content/keys.js";
import type { TextPair } from "../module/content/pairs.js";
import { translationOf } from "../project/translation.js";
import { createRule } from "./support/create-rule.js";
import { onLocaleModule } from "./support/lint.js";
import { IGNORE } from "./support/options.js";
import { listSome } from "./support/wording.js";

type Options = [{ ignore?: string[] }];
type MessageId = "missing" | "unexpected" | "different";

export default createRule<Options, MessageId>({
  name: "same-placeholders",
  meta: {
    type: "problem",
    docs: {
      description: "require a translated text to have the placeholders of its source",
      recommended: "error",
    },
    schema: [{ type: "object", properties: { ignore: IGNORE }, additionalProperties: false }],
    defaultOptions: [{ ignore: [] }],
    messages: {
      missing: "This text lacks {{missing}}, which it has in {{source}}. Put it in, untranslated.",
      unexpected:
        "This text has {{unexpected}}, which it lacks in {{source}}, so nothing fills it in. Remove it.",
      different:
        "This text has {{unexpected}} where {{source}} has {{missing}}. Write placeholders exactly as the source does.",
    },
  },
  create: (context, [{ ignore = [] }]) =>
    onLocaleModule(context, (module, { mark, isMarkedBy }) => {
      const translation = translationOf(module);
      for (const pair of translation?.texts ?? []) {
        const { own, source, path, isInArray } = pair;
        if (typeof own === "string" || isInArray) continue;
        if (!source.includes("{") && !own.text.includes("{")) continue;
        const [expected, found] = [placeholdersIn(source), placeholdersIn(own.text)];
        if (!expected || !found) continue;

        const missing = [...expected].filter((name) => !found.has(name));
        const unexpected = [...found].filter((name) => !expected.has(name));
        if (missing.length + unexpected.length === 0 || isIgnored(path, ignore)) continue;
        if (isPluralVariation(pair, missing, unexpected) || isMarkedBy("no-untranslated", own.at))
          continue;

        const messageId = unexpected.length === 0 ? "missing" : "different";
        context.report({
          loc: mark(own.at),
          messageId: missing.length === 0 ? "unexpected" : messageId,
          data: {
            missing: listSome(missing),
            unexpected: listSome(unexpected),
            source: translation?.source.name,
          },
        });
      }
    }),
});

/** "One item" may be "{count} article", and "{count} item" may be "un article". */
function isPluralVariation(
  { path, siblings }: TextPair,
  missing: string[],
  unexpected: string[],
): boolean {
  const plural = siblings && pluralKey(path.at(-1) ?? "", siblings.properties);
  if (!plural) return false;
  const inSomeForm = PLURAL_FORMS.flatMap((form) => [
    ...(placeholdersIn(textOf(siblings.properties.get(`${plural.stem}_${form}`)?.value) ?? "") ??
      []),
  ]);
  const namesItsNumber = ["zero", "one", "two"].includes(plural.form);
  return (
    unexpected.every((name) => inSomeForm.includes(name)) &&
    missing.every((name) => namesItsNumber && /^\{+count\}+$/.test(name))
  );
}
