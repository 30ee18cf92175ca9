import { claimedSegments, otherOwnerOf } from "../analysis/pages/locale-segments.js";
import {
  type RouteOptions,
  type WrongKey,
  pagesInNoLocale,
  wrongKeys,
} from "../analysis/pages/page-keys.js";
import { pageOf } from "../analysis/pages/pages.js";
import { editString } from "../module/edit/strings.js";
import type { LocaleModule } from "../project/val-file.js";
import { excerpt, listSome } from "../text/wording.js";
import { createRule } from "./support/create-rule.js";
import { fixWith, suggestion } from "./support/fixes.js";
import { onModule } from "./support/lint.js";

type MessageId = WrongKey["kind"] | "otherSegment" | "sharedSegment" | "suggestKey";

export default createRule<[RouteOptions?], MessageId>({
  name: "route-locale",
  meta: {
    type: "problem",
    docs: {
      topic: "pages",
      description: "require the URLs of a localized page to fit its route and its locale",
      recommended: "error",
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          segments: {
            description: "Like the setting `segments`, over which it wins, for this rule alone.",
            type: "object",
            additionalProperties: { type: "string" },
          },
          translatedPaths: {
            description: "Let the fixed parts of a URL differ from the names of its folders.",
            type: "boolean",
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ translatedPaths: false }],
    messages: {
      wrongRoute:
        '"{{url}}" does not fit this file\'s route, {{route}}, so it is never shown. Change the key, or move the page to another folder.',
      wrongSegment:
        'The URL has "{{found}}" as its [{{parameter}}] segment, but this file is {{locale}}. Use "{{expected}}" there.',
      otherSegment:
        'The URL has "{{found}}" as its [{{parameter}}] segment, but this file is {{locale}}. Use "{{expected}}" there, or declare the URL segment of {{locale}} in the setting `segments`.',
      noSegment:
        'The URL lacks its [{{parameter}}] segment, so Next.js never shows it. Put "{{expected}}" in, or give {{locale}} the segment "" in the setting `segments` if its URLs have no prefix.',
      needlessSegment:
        'The URL has the prefix "{{found}}", but the setting `segments` gives {{locale}} no prefix. Remove it.',
      translatedPath:
        '"{{url}}" does not fit this file\'s route, {{route}}, so it is never shown. Change the key, or set the option `translatedPaths` if the site rewrites such URLs.',
      otherFolder:
        '"{{url}}" is a URL of another locale, but this folder holds {{locale}}, whose pages are at {{route}}. Change the key.',
      unknownSegment:
        '"{{url}}" belongs to no locale, so Val rejects it. Its locale segment must be one of: {{expected}}.',
      suggestKey: 'Change it to "{{url}}".',
      sharedSegment:
        'This file and {{other}} both claim the URL segment "{{segment}}". Give each locale a segment of its own.',
    },
  },
  create: (context) =>
    onModule(context, (module, { mark }) => {
      const [options = {}] = context.options;
      if (!module.isLocaleModule()) {
        for (const { key, kind, expected } of pagesInNoLocale(module, options)) {
          const data = {
            url: excerpt(key.value),
            route: expected[0],
            expected: listSome(expected),
          };
          context.report({ loc: mark(key), messageId: kind, data });
        }
        return;
      }
      const { facts, locale, definition } = module;
      const page = pageOf(module);
      if (!page || !definition.schema) return;

      const shared = sharedSegment(module, options);
      if (shared)
        context.report({ loc: mark(definition.schema), messageId: "sharedSegment", data: shared });

      const parameter = page.localeSegment?.name;
      for (const { key, kind, found, expected, corrections, isCertain } of wrongKeys(
        module,
        page,
        options,
      )) {
        // The keys cannot be judged by a segment that is itself in doubt.
        if (shared && kind === "wrongSegment") continue;
        const edits = corrections.map((url) => ({ url, edit: editString(facts, key, url) }));
        context.report({
          loc: mark(key),
          messageId: kind === "wrongSegment" && !isCertain ? "otherSegment" : kind,
          data: {
            url: excerpt(key.value),
            route: expected[0],
            found: excerpt(found),
            parameter,
            locale,
            expected: expected.join('" or "'),
          },
          fix: fixWith(isCertain ? edits[0]?.edit : undefined),
          suggest: (isCertain ? [] : edits).flatMap(({ url, edit }) =>
            suggestion({ messageId: "suggestKey", data: { url } }, edit),
          ),
        });
      }
    }),
});

function sharedSegment(
  module: LocaleModule,
  { segments = {} }: RouteOptions,
): { segment: string; other: string } | undefined {
  const { member, family } = module;
  const prefix = member?.routes?.prefix;
  const rival = prefix
    ? family.members.find((other) => other !== member && other.routes?.prefix === prefix)
    : undefined;
  if (prefix && rival) return { segment: prefix, other: module.project.file(rival.path).title };
  const claimed = claimedSegments(module, segments);
  for (const segment of Array.isArray(claimed) ? claimed : []) {
    const other = segment === "" ? undefined : otherOwnerOf(segment, module, segments);
    if (other) return { segment, other: other.title };
  }
  return undefined;
}
