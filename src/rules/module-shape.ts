import { variablesIn } from "../module/content/variables.js";
import { exportAsDefault } from "../module/edit/default-export.js";
import { defaultExportStatement, isDefaultExport, isExported } from "../module/syntax/facts.js";
import { isValFile } from "../names/file-names.js";
import { editionsIn, sharedEntries } from "../project/editions.js";
import { excerpt } from "../text/wording.js";
import { createRule } from "./support/create-rule.js";
import { fixWith } from "./support/fixes.js";
import { onFile } from "./support/lint.js";

export default createRule({
  name: "module-shape",
  meta: {
    type: "problem",
    docs: {
      topic: "modules",
      description: "require a module to have the shape that Val can load and edit",
      recommended: "error",
      appliesToAnyFile: true,
    },
    fixable: "code",
    schema: [],
    messages: {
      notValFile:
        "c.define is exported from {{name}}, but Val loads modules only from Val files. Rename the file so that it ends in .val.ts or .val.js, with any locale before that.",
      noDefine:
        "This file is named as the {{locale}} module, but has no c.define. Add `export default c.define(path, schema, content)`, or rename the file.",
      notDefault:
        "c.define is not itself the default export, which is the only place where Val looks for it. Write `export default c.define(…)`, once in a file.",
      missingArgument:
        "c.define has {{count}} of its 3 arguments. Pass the path, the schema and the content.",
      variable:
        "The content holds the variable `{{code}}`, which Val's editor cannot edit. Write its value out here.",
      sharedEntry:
        '"{{specifier}}" is also an entry of {{owner}}, so the two locales would overwrite each other in Studio. Give this one a copy of its own.',
      spread:
        "The content holds the spread `{{code}}`, which Val's editor cannot edit. Write its entries out here.",
    },
  },
  create(context) {
    // This rule sees every file of a project, so most are ruled out before any work is done.
    const mayDefine = (path: string): boolean =>
      isValFile(path) ||
      ["val.config", "define"].every((word) => context.sourceCode.text.includes(word));

    return onFile(context, mayDefine, (file, { mark }) => {
      const { facts, definitions, project, name } = file;
      if (!file.valName) {
        for (const { call } of definitions.filter(({ call }) => isExported(facts, call))) {
          context.report({ loc: mark(call), messageId: "notValFile", data: { name } });
        }
        return;
      }
      if (definitions.length === 0 && file.locale !== undefined) {
        const exporter = defaultExportStatement(facts);
        const loc = mark(exporter ?? facts.statements[0] ?? { start: 0, end: 0 });
        context.report({ loc, messageId: "noDefine", data: { locale: file.locale } });
      }

      for (const { specifier, owner } of editionsIn(file).flatMap((edition) =>
        sharedEntries(edition),
      )) {
        const data = { specifier: specifier.value, owner: owner.title };
        context.report({ loc: mark(specifier), messageId: "sharedEntry", data });
      }
      for (const { call, content, lacksArguments } of definitions) {
        if (!isDefaultExport(facts, call)) {
          const fix = fixWith(definitions.length === 1 ? exportAsDefault(facts, call) : undefined);
          context.report({ loc: mark(call), messageId: "notDefault", fix });
        } else if (lacksArguments) {
          const data = { count: call.args.length };
          context.report({ loc: mark(call), messageId: "missingArgument", data });
        }
        for (const found of content ? variablesIn(content, facts, project.evaluator) : []) {
          context.report({
            loc: mark(found),
            messageId: found.kind === "spread" ? "spread" : "variable",
            data: { code: excerpt(facts.text.slice(found.start, found.end)) },
          });
        }
      }
    });
  },
});
