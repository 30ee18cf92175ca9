import { movedModule } from "../analysis/references/moved-modules.js";
import { specifierFor } from "../analysis/references/redirect.js";
import { removeItem } from "../module/edit/lists.js";
import { editString } from "../module/edit/strings.js";
import { isValFile, isValModules } from "../names/file-names.js";
import { withoutExtension } from "../names/paths.js";
import { entryFor, moduleListIn } from "../project/registry.js";
import type { ValFile } from "../project/val-file.js";
import { createRule } from "./support/create-rule.js";
import { suggestion } from "./support/fixes.js";
import { onFile } from "./support/lint.js";

export default createRule({
  name: "registered-module",
  meta: {
    type: "problem",
    docs: {
      topic: "modules",
      description: "require `val.modules` to list every module, and only files that exist",
      recommended: "error",
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      notListed:
        "This module is not listed in {{valModules}}, so Val does not know it. Add this line there: { def: () => import({{specifier}}) },",
      noFile:
        'The entry "{{specifier}}" names no file: {{cause}}. Correct the path, or remove the entry.',
      twice:
        '"{{specifier}}" is listed twice, perhaps where another file was meant. Correct or remove one entry.',
      suggestMoved: 'Change it to "{{specifier}}".',
      suggestRemove: "Remove this entry.",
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
          const listed = new Set<ValFile>();
          for (const entry of list.entries) {
            const { specifier } = entry;
            const target = project.imported(specifier.value, file.facts);
            if (!target) {
              const cause = project.resolver.explainFailure(specifier.value, file.facts.path);
              const moved = movedModule(file, specifier.value);
              const next = moved && specifierFor(file, moved, specifier.value);
              const edit = next === undefined ? undefined : editString(file.facts, specifier, next);
              const suggest = suggestion(
                { messageId: "suggestMoved", data: { specifier: next } },
                edit,
              );
              context.report({
                loc: mark(specifier),
                messageId: "noFile",
                data: { specifier: specifier.value, cause },
                suggest,
              });
            } else if (listed.size === listed.add(target).size) {
              const suggest = suggestion(
                { messageId: "suggestRemove", data: {} },
                removeItem(file.facts.text, entry),
              );
              context.report({
                loc: mark(specifier),
                messageId: "twice",
                data: { specifier: specifier.value },
                suggest,
              });
            }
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
