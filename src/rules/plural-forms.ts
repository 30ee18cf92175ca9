import type { TSESTree } from "@typescript-eslint/utils";
import { messagePairsOf } from "../analysis/translations/messages.js";
import { textsOf } from "../analysis/translations/translation.js";
import { keysOf } from "../module/content/keys.js";
import { isAddedForm } from "../module/content/pairs.js";
import { insertItems, itemWithKey } from "../module/edit/lists.js";
import { type Edit, applyEdits, editString } from "../module/edit/strings.js";
import { allowsKey } from "../module/schema/navigate.js";
import { isIgnored } from "../names/key-paths.js";
import { groupBy } from "../names/lists.js";
import { hasFallback } from "../project/editions.js";
import type { Message } from "../text/types.js";
import { PLURAL_FORMS, describeForm, formsLacking } from "../text/plurals.js";
import { createRule } from "./support/create-rule.js";
import { suggestion } from "./support/fixes.js";
import { onEdition } from "./support/lint.js";
import { IGNORE } from "./support/options.js";

type MessageId = "lacksCases" | "lacksKeys" | "suggestOther";

export default createRule<[{ ignore?: string[] }?], MessageId>({
  name: "plural-forms",
  meta: {
    type: "problem",
    docs: {
      topic: "texts",
      description: "require a plural to have the forms that its locale needs",
      recommended: "warn",
    },
    hasSuggestions: true,
    schema: [{ type: "object", properties: { ignore: IGNORE }, additionalProperties: false }],
    defaultOptions: [{ ignore: [] }],
    messages: {
      lacksCases:
        "The plural of `{{name}}` lacks {{forms}}, which {{locale}} needs, so those numbers get the text of `other`. Add a case for each, as in `{{first}} {…}`.",
      lacksKeys:
        'This plural lacks {{forms}}, which {{locale}} needs, so those numbers get no text in this language. Add a key for each, as in "{{first}}".',
      suggestOther: "Copy `other` for each form that is missing.",
    },
  },
  create: (context) =>
    onEdition(context, (edition, { mark, markText, facts }) => {
      const [{ ignore = [] } = {}] = context.options;
      const translation = textsOf(edition);
      const { locale } = translation;
      const report = (
        messageId: MessageId,
        loc: TSESTree.SourceLocation,
        data: Record<string, unknown>,
        edits: Edit[] | undefined,
      ): void => {
        const suggest = suggestion({ messageId: "suggestOther", data: {} }, edits);
        context.report({ loc, messageId, data: { ...data, locale }, suggest });
      };
      const describe = (forms: string[], isOrdinal: boolean): string =>
        forms.map((form) => describeForm(form, locale, isOrdinal)).join(" and ");

      for (const { pair, node, own } of messagePairsOf(translation)) {
        const plural = own.fault
          ? undefined
          : own.plurals.find((candidate) => formsLacking(candidate, locale).length > 0);
        if (!plural || pair.place.isIn(ignore)) continue;
        const forms = formsLacking(plural, locale);
        const data = {
          name: plural.name,
          forms: describe(forms, plural.isOrdinal),
          first: forms[0],
        };
        const edits =
          node.kind === "string" && !pair.place.entry
            ? [editString(facts, node, withCases(own, locale))]
            : undefined;
        report("lacksCases", markText(pair.place, node), data, edits);
      }

      // With a fallback, a module holds only what differs.
      for (const { own, lacking, place, schema } of hasFallback(edition)
        ? []
        : translation.objects) {
        const due = lacking.filter(
          (pair) => isAddedForm(pair) && !isIgnored([...place.path, pair.name], ignore),
        );
        for (const [group, pairs] of groupBy(due, ({ plural }) => plural?.group)) {
          const present = PLURAL_FORMS.flatMap(
            (form) => keysOf(own).properties.get((group?.prefix ?? "") + form) ?? [],
          );
          const other = present.at(-1);
          if (!group || !other) continue;
          const items = pairs.map(({ name }) => itemWithKey(facts, other, name));
          const canCopy = pairs.every(({ name }) => allowsKey(schema, name));
          const data = {
            forms: describe(
              pairs.map(({ plural }) => plural?.form ?? ""),
              group.isOrdinal,
            ),
            first: pairs[0]?.name,
          };
          report(
            "lacksKeys",
            mark(other.key),
            data,
            canCopy ? insertItems(facts.text, own, present.at(-2) ?? other, items) : undefined,
          );
        }
      }
    }),
});

/** The text with a copy of `other` for each form that a plural lacks, innermost last. */
function withCases({ text, plurals }: Message, locale: string): string {
  const edits = plurals.flatMap((plural) => {
    const other = plural.branches.get("other");
    if (!other) return [];
    const at = text.lastIndexOf("other", other.start);
    return formsLacking(plural, locale).map((form) => ({
      start: at,
      end: at,
      text: `${form} ${text.slice(other.start, other.end)} `,
    }));
  });
  return applyEdits(text, edits);
}
