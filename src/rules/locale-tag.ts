import { keysOutsideEnums, tagsIn } from "../analysis/references/tags.js";
import { canonicalTag } from "../names/locales.js";
import { tagMeantBy } from "../project/scopes.js";
import { excerpt, listSome } from "../text/wording.js";
import { createRule } from "./support/create-rule.js";
import { fixWith, suggestion } from "./support/fixes.js";
import { onValFile } from "./support/lint.js";

export default createRule({
  name: "locale-tag",
  meta: {
    type: "problem",
    docs: {
      topic: "families",
      description:
        "require a language tag to be declared in Val's settings, and spelled as Val takes it",
      recommended: "error",
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages: {
      spelling: 'Val rejects the spelling "{{tag}}". Write "{{expected}}".',
      twice:
        'Val rejects the spelling "{{tag}}", and "{{expected}}" is here already. Keep one of the two.',
      noTag: 'Val rejects "{{tag}}", which is not a language tag. Write one such as "en-US".',
      undeclared:
        '"{{tag}}" is not among the locales in {{settings}} ({{declared}}), so Val rejects it. Use one of those, or declare "{{expected}}" there.',
      notInEnum:
        '"{{key}}" is not a value of this record\'s enum ({{values}}), so Val rejects it. Use one of those, or extend the enum.',
      suggestTag: 'Change it to "{{tag}}".',
    },
  },
  create: (context) =>
    onValFile(context, (file, { mark, givesWay }) => {
      for (const { at, key, values } of keysOutsideEnums(file)) {
        if (!file.project.valSettings || givesWay(at, "locale-field", at)) continue;
        context.report({
          loc: mark(at),
          messageId: "notInEnum",
          data: { key: excerpt(key), values: listSome(values) },
        });
      }
      const written = tagsIn(file);
      const settings = written.length > 0 ? file.project.valSettings : undefined;
      if (!settings) return;
      const declared = settings.tags?.map((tag) => canonicalTag(tag) ?? tag);
      const right = new Set(declared?.filter((tag) => canonicalTag(tag) === tag));
      const reported = new Set<string>();

      for (const { tag, at, isDeclaration, isInEntry, replace } of written) {
        if (right.has(tag) || givesWay(at, "locale-field", at)) continue;
        const expected = canonicalTag(tag);
        const isDeclared = isDeclaration || (declared?.includes(expected ?? tag) ?? true);
        // A JSON file has one place to report on, however often it has the tag.
        const isRepeated = reported.size === reported.add(`${String(at.start)} ${tag}`).size;
        if (isRepeated || (isDeclared && expected === tag)) continue;

        const data = {
          tag: excerpt(tag),
          expected,
          settings: settings.file.name,
          declared: listSome(declared ?? []) || "it has none",
        };
        if (isDeclared && expected !== undefined) {
          const edit = replace(expected);
          const messageId = edit || isInEntry ? "spelling" : "twice";
          context.report({ loc: mark(at), messageId, data, fix: fixWith(edit) });
          continue;
        }
        const meant = isDeclaration ? undefined : tagMeantBy(tag, declared ?? []);
        context.report({
          loc: mark(at),
          messageId: expected === undefined ? "noTag" : "undeclared",
          data,
          suggest: suggestion(
            { messageId: "suggestTag", data: { tag: meant } },
            meant === undefined || meant === tag ? undefined : replace(meant),
          ),
        });
      }
    }),
});
