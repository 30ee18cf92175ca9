import { isIgnored } from "../names/key-paths.js";
import { placeholdersIn } from "../text/placeholders.js";
import { PLURAL_FORMS, pluralKey } from "../text/plurals.js";
import type { TextPair } from "../module/content/pairs.js";
import { plainTextOf } from "../module/content/rich-text.js";
import type { ArrayExpr, Expr, StringExpr } from "../module/syntax/expr.js";
import { translationOf } from "../analysis/translations/translation.js";
import { createRule } from "./support/create-rule.js";
import { onLocaleModule } from "./support/lint.js";
import { IGNORE } from "./support/options.js";
import { listSome } from "./support/wording.js";

type Options = [{ ignore?: string[] }?];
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
  create: (context) =>
    onLocaleModule(context, (module, { mark, isMarkedBy }) => {
      const [{ ignore = [] } = {}] = context.options;
      const translation = translationOf(module);
      for (const pair of translation?.texts ?? []) {
        const { own, source, place } = pair;
        if (typeof own === "string" || place.isInArray) continue;
        if (!mayHavePlaceholder(source) && !mayHavePlaceholder(own)) continue;
        const expected = placeholdersOf(source);
        const found = placeholdersOf(own);
        if (!expected || !found || expected.join() === found.join()) continue;

        const missing = without(expected, found);
        const unexpected = without(found, expected);
        if (missing.length + unexpected.length === 0 || isIgnored(place.path, ignore)) continue;
        const at = place.anchor(own);
        if (isPluralVariation(pair, missing, unexpected) || isMarkedBy("no-untranslated", at))
          continue;

        const messageId = unexpected.length === 0 ? "missing" : "different";
        context.report({
          loc: mark(at),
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

function mayHavePlaceholder(node: StringExpr | ArrayExpr): boolean {
  return node.kind === "string" ? node.value.includes("{") : !node.isPlain;
}

function placeholdersOf(node: Expr | undefined): string[] | undefined {
  const text = node && plainTextOf(node);
  return text === undefined ? undefined : placeholdersIn(text);
}

function without(names: string[], others: string[]): string[] {
  const dropped = new Set(others);
  return [...new Set(names)].filter((name) => !dropped.has(name));
}

/** "One item" may be "{count} article", and "{count} item" may be "un article". */
function isPluralVariation(
  { place: { name, siblings } }: TextPair,
  missing: string[],
  unexpected: string[],
): boolean {
  const plural = siblings && pluralKey(name, siblings.properties);
  if (!plural) return false;
  const inSomeForm = PLURAL_FORMS.flatMap(
    (form) => placeholdersOf(siblings.properties.get(`${plural.stem}_${form}`)?.value) ?? [],
  );
  const namesItsNumber = ["zero", "one", "two"].includes(plural.form);
  return (
    unexpected.every((name) => inSomeForm.includes(name)) &&
    missing.every((name) => namesItsNumber && /^\{+count\}+$/.test(name))
  );
}
