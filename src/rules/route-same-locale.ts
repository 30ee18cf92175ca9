import { editString } from "../module/edit/strings.js";
import { contentStrings } from "../project/content.js";
import { foreignLink } from "../analysis/pages/links.js";
import { createRule } from "./support/create-rule.js";
import { suggestion } from "./support/fixes.js";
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
        const edit = samePage ? editString(module.facts, node, samePage) : undefined;
        context.report({
          loc: mark(node),
          messageId: "otherLocale",
          data: { url, owner: link.owner.label, locale: module.locale },
          suggest: suggestion({ messageId: "suggestSamePage", data: { url: samePage } }, edit),
        });
      }
    }),
});
