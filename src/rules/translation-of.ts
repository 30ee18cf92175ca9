import { alternatesFileOf, isInAlternates } from "../analysis/pages/alternates-file.js";
import {
  hasLinkField,
  linkEdits,
  pageLinksOf,
  sourceUrlsOf,
} from "../analysis/pages/page-links.js";
import { mayHavePage, urlsOf } from "../analysis/pages/pages.js";
import { editionsOf } from "../project/editions.js";
import { excerpt } from "../text/wording.js";
import { createRule } from "./support/create-rule.js";
import { suggestion } from "./support/fixes.js";
import { onEdition } from "./support/lint.js";

export default createRule({
  name: "translation-of",
  meta: {
    type: "problem",
    docs: {
      topic: "pages",
      description: "require each page's `translationOf` to name a source page of its own",
      recommended: "warn",
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      noSource:
        '"{{url}}" is no page of {{source}}, so the language switcher cannot pair this page. Name the page that it translates, or write null.',
      twice:
        '"{{other}}" is the translation of "{{url}}" too. Only one page of a locale can be, so name another page here, or write null.',
      notListed:
        "{{file}} lacks these pages, so the language switcher and the sitemap do not know them. Run `npx val-locales alternates`.",
      suggestSource: 'Name "{{url}}".',
    },
  },
  create: (context) =>
    onEdition(context, (edition, { mark, givesWay }) => {
      const { file, source } = edition;
      if (file.family.stem !== "page" || urlsOf(edition).length === 0) return;
      if (!source) {
        const list =
          editionsOf(file)?.source === edition ? alternatesFileOf(file.project) : undefined;
        if (list && file.definition && !isInAlternates(list, file.family))
          context.report({
            loc: mark(file.definition.anchor),
            messageId: "notListed",
            data: { file: list.name },
          });
        return;
      }

      const links = hasLinkField(file) ? pageLinksOf(edition) : [];
      const paired = links.length > 0 ? sourceUrlsOf(edition) : undefined;
      const holders = new Map(links.map(({ page }) => [paired?.get(page), page]));
      for (const link of links) {
        const { page, value, facts } = link;
        if (value?.kind !== "string") continue;
        const isInModule = facts === file.facts;
        const at = isInModule ? value : page.key;
        const [url, holder] = [excerpt(value.value), holders.get(value.value)];
        if (holder && holder !== page) {
          context.report({
            loc: mark(at),
            messageId: "twice",
            data: { url, other: holder.key.value },
          });
        } else if (!mayHavePage(source, value.value) && !givesWay(at, "route-exists", at)) {
          const meant = isInModule ? paired?.get(page) : undefined;
          context.report({
            loc: mark(at),
            messageId: "noSource",
            data: { url, source: source.title },
            suggest: suggestion(
              { messageId: "suggestSource", data: { url: meant } },
              meant === undefined ? undefined : linkEdits(link, meant),
            ),
          });
        }
      }
    }),
});
