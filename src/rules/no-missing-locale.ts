import { missingEntriesIn } from "../analysis/translations/missing-entries.js";
import {
  declaredSourceLocale,
  isMissing,
  requiredLocales,
  sourceModule,
  suffixFor,
  titleFor,
} from "../project/family-locales.js";
import { localesFor } from "../project/scopes.js";
import { createRule } from "./support/create-rule.js";
import { suggestion } from "./support/fixes.js";
import { onModule } from "./support/lint.js";

export default createRule({
  name: "no-missing-locale",
  meta: {
    type: "problem",
    docs: {
      topic: "families",
      description: "require a family to have every locale",
      recommended: "error",
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      missing:
        "This content lacks {{files}}, according to {{origin}}. Run {{commands}} to create what is missing, or give the locale a fallback.",
      missingEntry:
        "{{place}} lacks {{locales}}, according to {{origin}}, so Val rejects it. Add an entry for each, which may be null, or run `npx val-locales sync`.",
      suggestNull: "Add null for {{locales}}.",
      missingBesideBase:
        "This content lacks {{files}}, according to {{origin}}. If this file holds one of those locales, name it in the `sourceLocale` setting. Otherwise run {{commands}}.",
    },
  },
  create: (context) =>
    onModule(context, (module, { mark }) => {
      const { family } = module;
      const first = family.firstModule;
      for (const { record, locales, edits } of first ? [] : missingEntriesIn(module)) {
        const { at, node, keys } = record;
        const data = {
          place: at.entry ? `The record at \`${at.path.join(".")}\`` : "This record",
          locales: locales.join(", "),
          origin: localesFor(keys, module)?.origin,
        };
        context.report({
          loc: mark(at.anchor(node)),
          messageId: "missingEntry",
          data,
          suggest: suggestion({ messageId: "suggestNull", data }, at.entry ? undefined : edits),
        });
      }
      if (!first || module !== (sourceModule(module) ?? first)) return;
      const required = requiredLocales(module);
      const missing = required?.names.filter((locale) => isMissing(module, locale, required.names));
      if (!required || !missing?.length) return;

      const isNamelessBase = module === family.base && declaredSourceLocale(module) === undefined;
      context.report({
        loc: mark(module.definition.anchor),
        messageId: isNamelessBase ? "missingBesideBase" : "missing",
        data: {
          files: missing.map((locale) => titleFor(module, locale)).join(", "),
          origin: required.origin,
          commands: missing
            .map((locale) => `\`npx val-locales add ${suffixFor(module, locale)}\``)
            .join(", "),
        },
      });
    }),
});
