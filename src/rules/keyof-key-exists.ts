import { samePageIn } from "../analysis/pages/links.js";
import { hasPage } from "../analysis/pages/pages.js";
import { expectedModule } from "../analysis/references/references.js";
import { editKey, editString } from "../module/edit/strings.js";
import { createNearestFinder } from "../names/nearest.js";
import { contentKeys, contentStrings } from "../project/content.js";
import { editionsInFiles, wholeOf } from "../project/layouts/files.js";
import { excerpt } from "../text/wording.js";
import { createRule } from "./support/create-rule.js";
import { suggestion } from "./support/fixes.js";
import { onModule } from "./support/lint.js";

export default createRule({
  name: "keyof-key-exists",
  meta: {
    type: "problem",
    docs: {
      topic: "families",
      description: "require an `s.keyOf` value to be a key of the module that it refers to",
      recommended: "error",
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      noSuchKey:
        '"{{key}}" is not a key of {{target}}. Use one of its keys, or add this key there.',
      suggestNearest: 'Change it to "{{nearest}}".',
      suggestSamePage: 'Change it to "{{nearest}}", the same page in this locale.',
    },
  },
  create: (context) =>
    onModule(context, (module, { mark, givesWay }) => {
      const { project, facts, definition } = module;
      const findNearest = createNearestFinder();

      for (const { node, schema, keyIn } of contentStrings(module)) {
        if (schema.kind !== "keyOf" || schema.target.kind !== "module") continue;
        const target = project.file(schema.target.file.path);
        const keys = contentKeys(target);
        if (!keys?.isComplete || keys.properties.has(node.value)) continue;

        // If `keyOf` points at the wrong locale's module, the key may be valid in the right one.
        const meant = module.isLocaleModule() ? expectedModule(target, module) : undefined;
        const causes = [schema.target.via?.from.specifier, definition.schema];
        const isInMeant = meant && contentKeys(meant)?.properties.has(node.value);
        if (isInMeant && causes.some((cause) => givesWay(node, "keyof-same-locale", cause)))
          continue;

        const owner = editionsInFiles(target)?.all.find((other) => hasPage(other, node.value));
        const samePage = owner && samePageIn(wholeOf(target), owner, node.value);
        const nearest =
          samePage ?? findNearest(node.value, keys.properties.keys(), keyIn?.properties);
        const edit =
          nearest === undefined ? undefined : (keyIn ? editKey : editString)(facts, node, nearest);
        context.report({
          loc: mark(node),
          messageId: "noSuchKey",
          data: { key: excerpt(node.value), target: target.label },
          suggest: suggestion(
            { messageId: samePage ? "suggestSamePage" : "suggestNearest", data: { nearest } },
            edit,
          ),
        });
      }
    }),
});
