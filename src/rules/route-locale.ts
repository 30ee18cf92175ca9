import { fitsRoute, formatRoute } from "../names/routes.js";
import { editString } from "../module/edit/strings.js";
import { wrongSegments } from "../analysis/pages/page-keys.js";
import { claimedSegments, otherOwnerOf, pageOf } from "../analysis/pages/pages.js";
import { createRule } from "./support/create-rule.js";
import { fixWith } from "./support/fixes.js";
import { onLocaleModule } from "./support/lint.js";
import { excerpt } from "./support/wording.js";

type Options = [{ segments?: Record<string, string> }?];
type MessageId = "wrongRoute" | "wrongSegment" | "sharedSegment";

export default createRule<Options, MessageId>({
  name: "route-locale",
  meta: {
    type: "problem",
    docs: {
      description: "require the URLs of a localized page to fit its Next.js route and its locale",
      recommended: "error",
    },
    fixable: "code",
    schema: [
      {
        type: "object",
        properties: {
          segments: {
            description: "For a locale, the segment that stands for it in URLs.",
            type: "object",
            additionalProperties: { type: "string", minLength: 1 },
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ segments: {} }],
    messages: {
      wrongRoute:
        '"{{url}}" does not fit this folder\'s route, {{route}}, so Next.js never shows it. Change the key, or move the page to another folder.',
      wrongSegment:
        'The URL has "{{found}}" as its [{{parameter}}] segment, but this file is {{locale}}. Use "{{expected}}" there.',
      sharedSegment:
        'This file and {{other}} both claim the URL segment "{{segment}}". Give each locale a segment of its own.',
    },
  },
  create: (context) =>
    onLocaleModule(context, (module, { mark }) => {
      const [{ segments = {} } = {}] = context.options;
      const { facts, locale, definition } = module;
      const page = pageOf(module);
      if (!page || !definition.schema) return;

      for (const { key } of page.urls.filter(({ key }) => !fitsRoute(page.route, key.value))) {
        const data = { url: excerpt(key.value), route: formatRoute(page.route) };
        context.report({ loc: mark(key), messageId: "wrongRoute", data });
      }

      const claimed = claimedSegments(module, segments);
      for (const segment of Array.isArray(claimed) ? claimed : []) {
        const other = otherOwnerOf(segment, module, segments);
        if (!other) continue;
        const data = { segment, other: other.name };
        context.report({ loc: mark(definition.schema), messageId: "sharedSegment", data });
        // The keys cannot be judged by a segment that is itself in doubt.
        return;
      }

      const parameter = page.localeSegment?.name;
      for (const { key, found, expected, corrected } of wrongSegments(module, page, segments)) {
        context.report({
          loc: mark(key),
          messageId: "wrongSegment",
          data: { found: excerpt(found), parameter, locale, expected: expected.join('" or "') },
          fix: fixWith(corrected === undefined ? undefined : editString(facts, key, corrected)),
        });
      }
    }),
});
