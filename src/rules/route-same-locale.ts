import { foreignLink, isSwitch, linksIn, relinked } from "../analysis/pages/links.js";
import { editString } from "../module/edit/strings.js";
import { createRule } from "./support/create-rule.js";
import { suggestion } from "./support/fixes.js";
import { onLocaleModule } from "./support/lint.js";

export default createRule({
  name: "route-same-locale",
  meta: {
    type: "problem",
    docs: {
      topic: "pages",
      description: "require a link to lead to a page of the same locale",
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
      for (const link of linksIn(module)) {
        const { node, url } = link;
        const foreign = foreignLink(module, url);
        if (!foreign || isSwitch(link, foreign.owner)) continue;

        const samePage = foreign.samePage && relinked(link, foreign.samePage);
        const edit = samePage ? editString(module.facts, node, samePage) : undefined;
        context.report({
          loc: mark(node),
          messageId: "otherLocale",
          data: { url, owner: foreign.owner.label, locale: module.locale },
          suggest: suggestion({ messageId: "suggestSamePage", data: { url: samePage } }, edit),
        });
      }
    }),
});
