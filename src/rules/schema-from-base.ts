import { namesTaken, redirectImport } from "../analysis/references/redirect.js";
import { schemaOrigin } from "../analysis/references/schema-origin.js";
import type { Edit } from "../module/edit/strings.js";
import type { Import } from "../module/syntax/expr.js";
import { baseTitleOf } from "../project/family-locales.js";
import { FOLDERS, sharesRoute } from "../project/layouts/folders.js";
import type { LocaleModule, ValFile } from "../project/val-file.js";
import { createRule } from "./support/create-rule.js";
import { fixWith } from "./support/fixes.js";
import { onLocaleModule } from "./support/lint.js";

export default createRule({
  name: "schema-from-base",
  meta: {
    type: "problem",
    docs: {
      topic: "families",
      description: "require a locale module to take its schema from its base file",
      recommended: "error",
    },
    fixable: "code",
    schema: [],
    messages: {
      noBase:
        "There is no {{base}} for the locales to share a schema from. Create it, export the schema from it, and import it here.",
      inline:
        "The schema is written in this file, so the locales can drift apart. Export it from {{base}} and import it here.",
      elsewhere:
        'The schema comes from "{{found}}", not from this module\'s base file. Import it from {{base}}.',
    },
  },
  create: (context) =>
    onLocaleModule(context, (module, { mark, givesWay }) => {
      const { family, definition } = module;
      // A page that has its own code in its locale's folder may have its own schema too.
      if (!definition.schema || (module.member?.layout === FOLDERS && !sharesRoute(module))) return;
      const { kind, from } = schemaOrigin(module);
      const { base } = family;

      if (!base) {
        const at = from?.specifier ?? definition.schema;
        if (kind === "unknown" && givesWay(at, "val-imports", from?.specifier)) return;
        context.report({
          loc: mark(at),
          messageId: "noBase",
          data: { base: baseTitleOf(module) },
        });
      } else if (kind === "inline") {
        const data = { base: base.title };
        context.report({ loc: mark(definition.schema), messageId: "inline", data });
      } else if (kind === "elsewhere" && from) {
        context.report({
          loc: mark(from.specifier),
          messageId: "elsewhere",
          data: { found: from.specifier.value, base: base.title },
          fix: fixWith(importFromBase(module, from, base)),
        });
      }
    }),
});

function importFromBase(module: LocaleModule, from: Import, base: ValFile): Edit | undefined {
  const { project, facts } = module;
  const current = project.imported(from.specifier.value, facts);
  const kindIn = (file: ValFile | undefined, name: string): string =>
    file?.facts ? project.evaluator.exportOf(file.facts, name).kind : "unknown";
  // The same name is not enough: a module must stay the one it is, and a factory a factory.
  const keepsMeaning = namesTaken(facts, from)?.every((name) => {
    const kinds = [kindIn(current, name), kindIn(base, name)];
    return !kinds.includes("module") && (kinds[0] === kinds[1] || kinds.includes("unknown"));
  });
  return keepsMeaning ? redirectImport(module, from, base) : undefined;
}
