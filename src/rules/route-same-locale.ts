import { editString } from "../module/edit/strings.js";
import { contentStrings } from "../project/content.js";
import { foreignLink } from "../project/links.js";
import { createRule } from "./support/create-rule.js";
import { fixWith } from "./support/fixes.js";
import { onLocaleModule } from "./support/lint.js";

export default createRule({
  name: "route-same-locale",
  meta: {
    type: "problem",
    docs: {
      description: "require an `s.route()` value to be a page of the same locale",
      recommended: "warn",
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      otherLocale:
        '"{{url}}" is a page of {{owner}}, so this link takes {{locale}} readers to another locale. Link to a {{locale}} page.',
      suggestSamePage: 'Link to "{{url}}".',
    },
  },
  create: (context) =>
    onLocaleModule(context, (module, { mark }) => {
      for (const { node, schema, keyIn } of contentStrings(module)) {
        if (schema.kind !== "route" || keyIn) continue;
        const url = node.value.replace(/[?#].*/s, "");
        const link = foreignLink(module, url);
        if (!link) continue;

        const samePage = link.samePage && link.samePage + node.value.slice(url.length);
        context.report({
          loc: mark(node),
          messageId: "otherLocale",
          data: { url, owner: link.owner.label, locale: module.locale },
          suggest: samePage
            ? [
                {
                  messageId: "suggestSamePage",
                  data: { url: samePage },
                  fix: fixWith(editString(module.facts, node, samePage)),
                },
              ]
            : [],
        });
      }
    }),
});
