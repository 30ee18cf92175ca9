import { isErased } from "../module/syntax/facts.js";
import { isValConfig, isValPackage, parseValSpecifier } from "../names/file-names.js";
import { createRule } from "./support/create-rule.js";
import { onValFile } from "./support/lint.js";
import { stringList } from "./support/options.js";

export default createRule<[{ allow?: string[] }?], "notLoadable" | "notFound" | "unreadable">({
  name: "val-imports",
  meta: {
    type: "problem",
    docs: {
      topic: "modules",
      description: "require a Val file to import only what Val's own lint rule allows",
      recommended: "error",
    },
    schema: [
      {
        type: "object",
        properties: {
          allow: stringList(
            "Further specifiers that a Val file may import, where `*` is any text.",
          ),
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ allow: [] }],
    messages: {
      notLoadable:
        'Val\'s own lint rule forbids importing "{{specifier}}": a Val file should import only Val files, val.config and @valbuild/*. Move what you need into a Val file, use `import type`, or list it in the option `allow`.',
      notFound: 'Cannot find "{{specifier}}": {{cause}}. Correct the path, or create the file.',
      unreadable:
        "Cannot read {{file}}: {{cause}}. Mend that file, so that this one can be checked.",
    },
  },
  create: (context) =>
    onValFile(context, ({ facts, project, locale }, { mark }) => {
      const [{ allow = [] } = {}] = context.options;
      for (const from of facts.imports) {
        const specifier = from.specifier.value;
        if (isErased(facts, from) || isValPackage(specifier) || isValConfig(specifier)) continue;
        const looksLikeValFile = parseValSpecifier(specifier) !== undefined;
        if (looksLikeValFile && locale === undefined) continue;

        const target = project.imported(specifier, facts);
        if (!looksLikeValFile && !target?.valName) {
          if (
            (target && isValConfig(target.path)) ||
            allow.some((pattern) => fits(pattern, specifier))
          )
            continue;
          context.report({
            loc: mark(from.specifier),
            messageId: "notLoadable",
            data: { specifier },
          });
        } else if (!target) {
          const data = { specifier, cause: project.resolver.explainFailure(specifier, facts.path) };
          context.report({ loc: mark(from.specifier), messageId: "notFound", data });
        } else if (locale !== undefined && target.problem) {
          const data = { file: target.label, cause: target.problem.cause };
          context.report({ loc: mark(from.specifier), messageId: "unreadable", data });
        }
      }
    }),
});

function fits(pattern: string, specifier: string): boolean {
  const parts = pattern.split("*").map((part) => part.replace(/[^\w]/g, "\\$&"));
  return new RegExp(`^${parts.join(".*")}$`).test(specifier);
}
