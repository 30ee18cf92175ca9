import { isValFile, isValModules } from "../names/file-names.js";
import { withoutExtension } from "../names/paths.js";
import { entryFor, moduleListIn } from "../project/registry.js";
import { createRule } from "./support/create-rule.js";
import { onFile } from "./support/lint.js";

export default createRule({
  name: "registered-module",
  meta: {
    type: "problem",
    docs: {
      description: "require `val.modules` to list every module, and only files that exist",
      recommended: "error",
    },
    schema: [],
    messages: {
      notListed:
        "This module is not listed in {{valModules}}, so Val does not know it. Add this line there: { def: () => import({{specifier}}) },",
      noFile:
        'The entry "{{specifier}}" names no file: {{cause}}. Correct the path, or remove the entry.',
    },
  },
  create: (context) =>
    onFile(
      context,
      (path) => isValFile(path) || isValModules(path),
      (file, { mark, modulePaths: [modulePath] }) => {
        const { project } = file;
        const { valModules } = project;
        if (!valModules?.isRead()) return;
        const list = moduleListIn(valModules.facts);
        if (!list) return;

        if (file.is(valModules)) {
          for (const { specifier } of list.entries) {
            if (project.imported(specifier.value, file.facts)) continue;
            const cause = project.resolver.explainFailure(specifier.value, file.facts.path);
            const data = { specifier: specifier.value, cause };
            context.report({ loc: mark(specifier), messageId: "noFile", data });
          }
        } else if (file.isModule() && file.definition.isDefault) {
          if (modulePath === undefined || entryFor(file, valModules.facts)) return;
          const specifier = JSON.stringify(`.${withoutExtension(modulePath)}`);
          const data = { valModules: valModules.name, specifier };
          context.report({ loc: mark(file.definition.anchor), messageId: "notListed", data });
        }
      },
    ),
});
