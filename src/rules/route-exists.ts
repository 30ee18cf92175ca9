import { dirname } from "node:path";
import { type Link, linksIn, relinked } from "../analysis/pages/links.js";
import { pagesNearMissing } from "../analysis/pages/route-targets.js";
import { answerAt } from "../analysis/pages/url-table.js";
import { editString } from "../module/edit/strings.js";
import { createNearestFinder } from "../names/nearest.js";
import { hasFileExtension } from "../names/routes.js";
import { editionStrings } from "../project/content.js";
import { editionsIn } from "../project/editions.js";
import type { ValFile } from "../project/val-file.js";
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
      noPageInText:
        'No module has the page "{{url}}", which this text links to. Use the current URL of the page: its slug may have changed, or the link may lack the locale.',
      suggestNearest: 'Link to "{{url}}".',
    },
  },
  create: (context) =>
    onModule(context, (module, { mark }) => {
      const links = linksIn(module).filter(
        (link) => link.isRoute || isInnerLinkToPage(link, module),
      );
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
          messageId: link.isRoute ? "noPage" : "noPageInText",
          data: { url: excerpt(link.url) },
          suggest: suggestion(
            { messageId: "suggestNearest", data: { url: link.offset > 0 ? nearest : url } },
            url === undefined ? undefined : editString(module.facts, link.node, url),
          ),
        });
      }
    }),
});

/** Val does not check a link inside a text, so it may be written loosely, or lead to what has no module. */
function isInnerLinkToPage({ offset, url }: Link, { project }: ValFile): boolean {
  if (offset === 0 || hasFileExtension(url) || !/^\/[^/%]+\/[^%]*[^/%]$/.test(url)) return false;
  const answer = answerAt(project, url);
  if (!answer) return true;
  const { members, base } = project.familyIn(dirname(answer.path), "page");
  return answer.kind === "page" && (members.length > 0 || base !== undefined);
}
