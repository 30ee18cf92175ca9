import { foreignItems } from "../analysis/references/foreign-items.js";
import { redirectImport } from "../analysis/references/redirect.js";
import { foreignReferences, foreignViews } from "../analysis/references/references.js";
import { schemaOrigin } from "../analysis/references/schema-origin.js";
import { editKey, editString } from "../module/edit/strings.js";
import { labelOf } from "../project/editions.js";
import { titleFor } from "../project/family-locales.js";
import type { ValFile } from "../project/val-file.js";
import { excerpt } from "../text/wording.js";
import { createRule } from "./support/create-rule.js";
import { fixWith, suggestion } from "./support/fixes.js";
import { onEdition } from "./support/lint.js";
import { stringList } from "./support/options.js";

type Options = [{ allow?: string[] }?];
type MessageId =
  "imported" | "importedWithoutFile" | "hardWired" | "viewPath" | "otherItem" | "suggestSamePage";

export default createRule<Options, MessageId>({
  name: "keyof-same-locale",
  meta: {
    type: "problem",
    docs: {
      topic: "families",
      description: "require `s.keyOf` to refer to content of the same locale",
      recommended: "error",
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          allow: stringList("Paths of base files whose modules may be referred to in any locale."),
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ allow: [] }],
    messages: {
      imported:
        "This {{locale}} module refers to {{found}}, so it shows content of another locale. Import {{expected}} instead.",
      importedWithoutFile:
        "This {{locale}} module refers to {{found}}, so it shows content of another locale. Create {{expected}} and import that instead.",
      otherItem:
        '"{{key}}" is an item of {{owner}}, so {{locale}} readers get content of another locale. Choose a {{locale}} item.',
      suggestSamePage: 'Change it to "{{key}}", its counterpart in this locale.',
      viewPath:
        'This view names {{found}}, but this module is {{locale}}. Change it to "{{expected}}".',
      hardWired:
        "{{importer}} hardcodes {{found}} in this schema, but this module is {{locale}}. Make the schema a function that takes the module as an argument, and pass it {{expected}}.",
    },
  },
  create: (context) =>
    onEdition(context, (edition, { mark, givesWay, facts }) => {
      const [{ allow = [] } = {}] = context.options;
      const { file: module, locale } = edition;
      const { project } = module;
      const reported = new Set<unknown>();
      const isAllowed = ({ family }: ValFile): boolean =>
        allow.some((path) => project.fileAt(path).family === family);

      for (const { string, owner, counterpart } of foreignItems(edition)) {
        if (isAllowed(owner.file)) continue;
        const { node, keyIn, entry } = string;
        const isFree = counterpart !== undefined && !entry && !keyIn?.properties.has(counterpart);
        context.report({
          loc: mark(entry?.at ?? node),
          messageId: "otherItem",
          data: { key: excerpt(node.value), owner: labelOf(owner), locale },
          suggest: suggestion(
            { messageId: "suggestSamePage", data: { key: counterpart } },
            isFree ? (keyIn ? editKey : editString)(facts, node, counterpart) : undefined,
          ),
        });
      }

      if (!module.isLocaleModule()) return;
      const { definition } = module;
      for (const { node, target, path } of foreignViews(module).filter(
        (view) => !isAllowed(view.target),
      )) {
        const data = { found: target.title, locale, expected: path };
        context.report({
          loc: mark(node),
          messageId: "viewPath",
          data,
          fix: fixWith(editString(facts, node, path)),
        });
      }
      for (const { target, expected, importer, from } of foreignReferences(module)) {
        if (isAllowed(target)) continue;
        const ownImport = importer.is(module) ? from : undefined;
        if (reported.has(ownImport ?? target)) continue;
        reported.add(ownImport ?? target);
        const data = {
          locale,
          found: target.title,
          expected: expected?.title ?? titleFor(target, locale),
          importer: importer.label,
        };

        if (ownImport) {
          // Through a barrel, the specifier is right and the imported name is wrong.
          const isDirect = target.is(project.imported(ownImport.specifier.value, facts));
          const canFix = isDirect && expected?.definition?.isDefault;
          context.report({
            loc: mark(ownImport.specifier),
            messageId: expected ? "imported" : "importedWithoutFile",
            data,
            fix: fixWith(canFix ? redirectImport(module, ownImport, expected) : undefined),
          });
        } else {
          const at = definition.schema ?? definition.anchor;
          if (!givesWay(at, "schema-from-base", schemaOrigin(module).from?.specifier))
            context.report({ loc: mark(at), messageId: "hardWired", data });
        }
      }
    }),
});
