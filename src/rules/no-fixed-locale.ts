import { moduleUsesIn, wrongModules } from "../analysis/app-code/choices.js";
import { fixedLinksIn, mayHaveFixedLinks } from "../analysis/app-code/fixed-links.js";
import {
  appCodeOf,
  isAppFile,
  isImportedByTemplate,
  isTestOrStory,
  mayImportValFile,
} from "../analysis/app-code/module-imports.js";
import { namesLocale } from "../names/fallbacks.js";
import { spanOf } from "../module/syntax/nodes.js";
import { groupBy } from "../names/lists.js";
import { sameLocale } from "../names/locales.js";
import { seenLocales } from "../project/family-locales.js";
import type { ValFile } from "../project/val-file.js";
import { createRule } from "./support/create-rule.js";
import { onFile } from "./support/lint.js";
import { listSome } from "../text/wording.js";

export default createRule({
  name: "no-fixed-locale",
  meta: {
    type: "problem",
    docs: {
      topic: "app",
      description: "disallow app code that gives every reader the same locale",
      recommended: "warn",
      appliesToAnyFile: true,
    },
    schema: [],
    messages: {
      fixed:
        "This file uses {{found}} and no other locale of that content, so every reader gets {{locale}}. Pick the module by the reader's locale, from a map that also has {{others}}.",
      link: 'The link to "{{url}}" takes every reader to the same locale. Move it into a Val module, or build it from the reader\'s locale.',
    },
  },
  create: (context) =>
    onFile(
      context,
      (path) =>
        isAppFile(path) &&
        [mayImportValFile, mayHaveFixedLinks].some((test) => test(context.sourceCode.text)),
      (file, { mark, givesWay }) => {
        if (isTestOrStory(file)) return;
        for (const { at, url } of mayHaveFixedLinks(file.facts.text) ? fixedLinksIn(file) : [])
          if (
            !file.project.declaredNames
              .concat(seenLocales(file)?.names ?? [])
              .some((locale) => pathNamesLocale(file, locale))
          )
            context.report({ loc: mark(at), messageId: "link", data: { url } });
        if (!mayImportValFile(file.facts.text)) return;
        const wrong = wrongModules(file);
        for (const [family, uses] of groupBy(
          moduleUsesIn(file),
          ({ from }) => from.module.family,
        )) {
          const from = uses[0]?.from;
          if (!from || uses.some((use) => use.from.module !== from.module || use.branch)) continue;
          const others = family.locales.filter((locale) => !sameLocale(locale, from.locale));
          const isExcused =
            others.length === 0 ||
            wrong.some(
              (found) =>
                uses.some((use) => use.from === found.from) &&
                givesWay(
                  from.specifier,
                  "locale-map",
                  found.use ? spanOf(found.use) : found.from.specifier,
                ),
            ) ||
            isImportedByTemplate(appCodeOf(file), family) ||
            pathNamesLocale(file, from.locale);
          if (isExcused) continue;
          const data = { found: from.module.title, locale: from.locale, others: listSome(others) };
          context.report({ loc: mark(from.specifier), messageId: "fixed", data });
        }
      },
    ),
});

/** As `app/fr/page.tsx`, `app/(fr)/page.tsx`, `feed.fr_fr.ts` and `FooterFr.tsx` do. */
function pathNamesLocale({ label, project }: ValFile, locale: string): boolean {
  const words = label
    .split(/[/.()]/)
    .flatMap((part) => [
      part,
      /(?:[-_]|(?=[A-Z]))([A-Za-z]{2}(?:[-_]?[A-Z]{2}|[-_][a-z]{2})?)$/.exec(part)?.[1] ?? "",
    ]);
  return words.some((word) =>
    namesLocale(word.replace(/^(\w\w)([A-Z]{2})$/, "$1_$2"), locale, project.settings.segments),
  );
}
