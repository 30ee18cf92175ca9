import { isMessage, messageOf } from "../analysis/translations/messages.js";
import { nullEntriesOf } from "../analysis/translations/null-entries.js";
import { needsTranslation } from "../analysis/translations/state.js";
import { type Translation, dueKeys, translationOf } from "../analysis/translations/translation.js";
import { entrySpecifierOf } from "../module/content/entries.js";
import { isUrlKey } from "../module/content/pair-keys.js";
import type { KeyPair } from "../module/content/key-pair.js";
import type { ObjectPair, TextPair } from "../module/content/pairs.js";
import { placeOfPart } from "../module/content/parts.js";
import { isBlank } from "../module/content/rich-text.js";
import { variablesIn } from "../module/content/variables.js";
import { insertItems, itemAt } from "../module/edit/lists.js";
import type { Edit } from "../module/edit/strings.js";
import type { NamedProperty, ObjectExpr } from "../module/syntax/expr.js";
import type { FileFacts } from "../module/syntax/facts.js";
import { isIgnored } from "../names/key-paths.js";
import { isExternalUrl } from "../names/routes.js";
import { hasFallback } from "../project/editions.js";
import type { ValFile } from "../project/val-file.js";
import { listSome } from "../text/wording.js";
import { createRule } from "./support/create-rule.js";
import { suggestion } from "./support/fixes.js";
import { onEdition } from "./support/lint.js";
import { IGNORE } from "./support/options.js";

type Options = [{ ignore?: string[] }?];
type MessageId =
  | "missing"
  | "missingPages"
  | "unpairedPages"
  | "empty"
  | "nullEntry"
  | "unreadableSource"
  | "suggestCopy"
  | "suggestEntry";

export default createRule<Options, MessageId>({
  name: "no-missing-keys",
  meta: {
    type: "problem",
    docs: {
      topic: "texts",
      description: "require a translation to have the keys of its source",
      recommended: "warn",
    },
    hasSuggestions: true,
    schema: [{ type: "object", properties: { ignore: IGNORE }, additionalProperties: false }],
    defaultOptions: [{ ignore: [] }],
    messages: {
      missing:
        "This object lacks {{keys}}, which {{source}} has. Add and translate what is missing.",
      missingPages:
        "{{locale}} lacks a translation of {{urls}}, which {{source}} has. Add and translate what is missing.",
      unpairedPages:
        "{{locale}} has fewer pages than {{source}}, and none of them could be matched to {{urls}}. Add and translate the missing pages.",
      nullEntry:
        "{{locale}} is null here, so its readers get nothing. Write the entry, or give the locale a fallback.",
      suggestEntry: "Copy the entry of {{source}}.",
      empty: "This text is empty, but in {{source}} it is not. Translate it.",
      unreadableSource:
        "Cannot compare this translation with {{source}}: {{cause}}. Mend that file first.",
      suggestCopy: "Copy the missing entries from {{source}}.",
    },
  },
  create: (context) =>
    onEdition(context, (edition, { mark, givesWay, facts }) => {
      const [{ ignore = [] } = {}] = context.options;
      const { project, definition } = edition.file;
      const source = edition.source?.file;
      if (source?.problem && definition) {
        const isKnown = facts.imports.some(
          ({ specifier }) =>
            source.is(project.imported(specifier.value, facts)) &&
            givesWay(definition.anchor, "val-imports", specifier),
        );
        const data = { source: source.title, cause: source.problem.cause };
        if (!isKnown)
          context.report({ loc: mark(definition.anchor), messageId: "unreadableSource", data });
        return;
      }

      for (const { part, original } of hasFallback(edition) ? [] : nullEntriesOf(edition)) {
        const place = placeOfPart(part, edition.locale);
        if (place.isIn(ignore) || place.key?.isDue === false) continue;
        const canCopy =
          original &&
          !place.entry &&
          !entrySpecifierOf(original) &&
          variablesIn(original, facts, project.evaluator).length === 0;
        const data = { locale: edition.locale, source: edition.source?.title };
        const { start, end } = part.content;
        context.report({
          loc: mark(place.anchor(part.content)),
          messageId: "nullEntry",
          data,
          suggest: suggestion(
            { messageId: "suggestEntry", data },
            canCopy
              ? { start, end, text: facts.text.slice(original.start, original.end) }
              : undefined,
          ),
        });
      }

      const translation = translationOf(edition);
      if (!translation) return;
      for (const pair of translation.texts) {
        const { own, place } = pair;
        if (typeof own === "string" || !isBlank(own) || !isMissed(pair, translation)) continue;
        const at = place.anchor(own);
        if (place.isIn(ignore) || givesWay(at, "no-untranslated", at)) continue;
        context.report({
          loc: mark(at),
          messageId: "empty",
          data: { source: translation.source.title },
        });
      }

      for (const pair of hasFallback(edition) ? [] : translation.objects) {
        if (pair.place.isInDoubt) continue;
        const pages = missingPages(pair, ignore);
        if (pages.length > 0) {
          context.report({
            loc: mark(pair.place.anchor(pair.own)),
            messageId: pages.some(({ page }) => page === "unsure")
              ? "unpairedPages"
              : "missingPages",
            data: {
              locale: edition.locale,
              urls: listSome(pages.map(({ name }) => `"${name}"`)),
              source: translation.source.title,
            },
          });
        }
        const due = dueKeys(pair, ignore);
        if (due.length === 0) continue;
        const data = {
          keys: listSome(due.map(({ key }) => `"${key.value}"`)),
          source: translation.source.title,
        };
        context.report({
          loc: mark(pair.place.anchor(pair.own)),
          messageId: "missing",
          data,
          suggest: suggestion(
            { messageId: "suggestCopy", data },
            copyEntries(translation.source.file, due, facts, pair.own),
          ),
        });
      }
    }),
});

/** Whether readers would miss the source's text: it has words or a placeholder. */
function isMissed(pair: TextPair, translation: Translation): boolean {
  if (pair.place.page?.key?.page === "guessed" || !isMessage(pair)) return false;
  const hasArguments = Boolean(messageOf(pair.source, translation)?.arguments.size);
  return hasArguments || (pair.schema.kind !== "unknown" && needsTranslation(pair, translation));
}

/** Reports only if the translation has fewer pages. Otherwise it may just have different ones. */
function missingPages(
  { lacking, surplus, schema, place }: ObjectPair,
  ignore: string[],
): KeyPair[] {
  const pages = lacking.filter(({ page, name }) => page && !isExternalUrl(name));
  const others = surplus.filter(({ key }) => isUrlKey(key.value, schema));
  return pages.length > others.length
    ? pages.filter(({ name }) => !isIgnored([...place.path, name], ignore))
    : [];
}

function copyEntries(
  { facts, project }: ValFile,
  entries: NamedProperty[],
  into: FileFacts,
  object: ObjectExpr,
): Edit[] | undefined {
  // The source's variables do not exist in this file.
  if (
    !facts ||
    entries.some(({ value }) => variablesIn(value, facts, project.evaluator).length > 0)
  )
    return undefined;
  const items = entries.map((entry) => itemAt(facts.text, entry));
  return insertItems(into.text, object, object.entries.at(-1), items);
}
