import { gapsIn, wrongModules } from "../analysis/app-code/choices.js";
import { fillGap, useOtherModule } from "../analysis/app-code/map-edits.js";
import { isTestOrStory, mayImportValFile } from "../analysis/app-code/module-imports.js";
import type { Import } from "../module/syntax/expr.js";
import { isErased } from "../module/syntax/facts.js";
import { spanOf } from "../module/syntax/nodes.js";
import { isValModules } from "../names/file-names.js";
import { uniqueLocales } from "../names/locales.js";
import { moduleFor, titleFor } from "../project/family-locales.js";
import type { ReadFile } from "../project/val-file.js";
import { listSome } from "../text/wording.js";
import { createRule } from "./support/create-rule.js";
import { fixWith } from "./support/fixes.js";
import { onFile } from "./support/lint.js";

export default createRule({
  name: "locale-map",
  meta: {
    type: "problem",
    docs: {
      topic: "app",
      description: "require code that chooses a module by locale to give each locale its own",
      recommended: "error",
      appliesToAnyFile: true,
    },
    fixable: "code",
    schema: [],
    messages: {
      wrongModule:
        "`{{word}}` stands for {{locale}}, but the module is {{found}}, so {{locale}} readers get {{foundLocale}}. Use {{expected}}.",
      missing:
        "This code picks a module by locale but lacks {{locales}}, so those readers get another locale or nothing. Add {{files}}, or give the locale a fallback.",
    },
  },
  create: (context) =>
    onFile(
      context,
      (path) => !isValModules(path) && mayImportValFile(context.sourceCode.text),
      (file, { mark }) => {
        if (!mayChooseByLocale(file)) return;
        for (const wrong of wrongModules(file)) {
          const { from, use, word, locale, isCertain } = wrong;
          const module = moduleFor(from.module, locale);
          const expected = module?.title ?? titleFor(from.module, locale);
          context.report({
            loc: mark(use ? spanOf(use) : from.specifier),
            messageId: "wrongModule",
            data: { word, locale, found: from.module.title, foundLocale: from.locale, expected },
            fix: fixWith(isCertain && module ? useOtherModule(file, wrong, module) : undefined),
          });
        }

        for (const gap of isTestOrStory(file) ? [] : gapsIn(file)) {
          const locales = uniqueLocales(gap.missing.flatMap(({ locale }) => locale ?? []));
          context.report({
            loc: mark(spanOf(gap.choice)),
            messageId: "missing",
            data: {
              locales: listSome(locales),
              files: listSome(gap.missing.map(({ title }) => title)),
            },
            fix: fixWith(fillGap(file, gap)),
          });
        }
      },
    ),
});

/** A locale module's imports are for `keyof-same-locale`, and most other Val files use no module. */
function mayChooseByLocale({ valName, locale, facts }: ReadFile): boolean {
  if (!valName) return true;
  const takesModule = (from: Import): boolean =>
    from.names.some(({ imported }) => imported === "default") && !isErased(facts, from);
  return locale === undefined && facts.imports.some(takesModule);
}
