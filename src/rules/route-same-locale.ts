import { foreignLink, isSwitch, linksOf, relinked } from "../analysis/pages/links.js";
import { editString } from "../module/edit/strings.js";
import { createRule } from "./support/create-rule.js";
import { suggestion } from "./support/fixes.js";
import { onEdition } from "./support/lint.js";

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
    onEdition(context, (edition, { mark, facts }) => {
      if (edition.locale === "") return;
      for (const link of linksOf(edition)) {
        const { node, url } = link;
        const foreign = foreignLink(edition, url);
        if (!foreign || isSwitch(link, foreign.locale, edition.file.project)) continue;

        const samePage = foreign.samePage && relinked(link, foreign.samePage);
        const edit = samePage && !link.entry ? editString(facts, node, samePage) : undefined;
        context.report({
          loc: mark(link.entry?.at ?? node),
          messageId: "otherLocale",
          data: { url, owner: foreign.label, locale: edition.locale },
          suggest: suggestion(
            {
              messageId: "suggestSamePage",
              data: { url: link.offset > 0 ? foreign.samePage : samePage },
            },
            edit,
          ),
        });
      }
    }),
});
