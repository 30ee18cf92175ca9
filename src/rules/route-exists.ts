import { linksIn, relinked } from "../analysis/pages/links.js";
import { pagesNearMissing } from "../analysis/pages/route-targets.js";
import { editString } from "../module/edit/strings.js";
import { createNearestFinder } from "../names/nearest.js";
import { editionStrings } from "../project/content.js";
import { editionsIn } from "../project/editions.js";
import { excerpt } from "../text/wording.js";
import { createRule } from "./support/create-rule.js";
import { suggestion } from "./support/fixes.js";
import { onModule } from "./support/lint.js";

export default createRule({
  name: "route-exists",
  meta: {
    type: "problem",
    docs: {
      topic: "pages",
      description: "require a link to a localized page to lead to a page that exists",
      recommended: "warn",
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      noPage:
        'No module has the page "{{url}}", so Val rejects this link. Use the current URL of the page: its slug may have changed, or the link may lack the locale.',
      suggestNearest: 'Link to "{{url}}".',
    },
  },
  create: (context) =>
    onModule(context, (module, { mark }) => {
      const links = linksIn(module).filter(({ isRoute }) => isRoute);
      if (links.length === 0) return;
      const findNearest = createNearestFinder();
      const readers = new Map(
        editionsIn(module)
          .filter(({ locale }) => locale !== "")
          .flatMap((edition) =>
            editionStrings(edition).map(({ node }) => [node, edition] as const),
          ),
      );
      for (const link of links) {
        const pages = pagesNearMissing(module.project, readers.get(link.node), link.url);
        if (!pages) continue;
        const nearest = findNearest(link.url, pages);
        const url = nearest === undefined ? undefined : relinked(link, nearest);
        context.report({
          loc: mark(link.node),
          messageId: "noPage",
          data: { url: excerpt(link.url) },
          suggest: suggestion(
            { messageId: "suggestNearest", data: { url } },
            url === undefined ? undefined : editString(module.facts, link.node, url),
          ),
        });
      }
    }),
});
