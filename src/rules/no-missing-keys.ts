import { variablesIn } from "../module/content/variables.js";
import { insertItems, itemAt } from "../module/edit/lists.js";
import type { Edit } from "../module/edit/strings.js";
import type { NamedProperty, ObjectExpr } from "../module/syntax/expr.js";
import { sourceModule, withFallbacks } from "../project/family-locales.js";
import { dueKeys, translationOf } from "../analysis/translations/translation.js";
import type { Module } from "../project/val-file.js";
import { createRule } from "./support/create-rule.js";
import { suggestion } from "./support/fixes.js";
import { onLocaleModule } from "./support/lint.js";
import { IGNORE } from "./support/options.js";
import { listSome } from "./support/wording.js";

type Options = [{ ignore?: string[] }?];
type MessageId = "missing" | "unreadableSource" | "suggestCopy";

export default createRule<Options, MessageId>({
  name: "no-missing-keys",
  meta: {
    type: "problem",
    docs: {
      description: "require a translation to have the keys of its source",
      recommended: "warn",
    },
    hasSuggestions: true,
    schema: [{ type: "object", properties: { ignore: IGNORE }, additionalProperties: false }],
    defaultOptions: [{ ignore: [] }],
    messages: {
      missing:
        "This object lacks {{keys}}, which {{source}} has. Add and translate what is missing.",
      unreadableSource:
        "Cannot compare this translation with {{source}}: {{cause}}. Mend that file first.",
      suggestCopy: "Copy the missing entries from {{source}}.",
    },
  },
  create: (context) =>
    onLocaleModule(context, (module, { mark, isMarkedBy }) => {
      const [{ ignore = [] } = {}] = context.options;
      const { facts, project, locale, definition } = module;
      const source = sourceModule(module);
      if (source?.problem) {
        const isKnown = facts.imports.some(
          ({ specifier }) =>
            isMarkedBy("val-imports", specifier) &&
            source.is(project.imported(specifier.value, facts)),
        );
        const data = { source: source.name, cause: source.problem.cause };
        if (!isKnown)
          context.report({ loc: mark(definition.anchor), messageId: "unreadableSource", data });
        return;
      }

      const translation = translationOf(module);
      if (!translation || withFallbacks(module, locale).length > 1) return;
      for (const pair of translation.objects) {
        const due = pair.place.isInArray ? [] : dueKeys(pair, locale, ignore);
        if (due.length === 0) continue;
        const data = {
          keys: listSome(due.map(({ key }) => `"${key.value}"`)),
          source: translation.source.name,
        };
        context.report({
          loc: mark(pair.place.anchor(pair.own)),
          messageId: "missing",
          data,
          suggest: suggestion(
            { messageId: "suggestCopy", data },
            copyEntries(translation.source, due, module, pair.own),
          ),
        });
      }
    }),
});

function copyEntries(
  source: Module,
  entries: NamedProperty[],
  module: Module,
  object: ObjectExpr,
): Edit[] | undefined {
  const { facts, project } = source;
  // The source's variables do not exist in this file.
  if (entries.some(({ value }) => variablesIn(value, facts, project.evaluator).length > 0))
    return undefined;
  const items = entries.map((entry) => itemAt(facts.text, entry));
  return insertItems(module.facts.text, object, object.entries.at(-1), items);
}
