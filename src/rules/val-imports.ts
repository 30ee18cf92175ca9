import { isValConfig, isValPackage, parseValSpecifier } from "../names/file-names.js";
import { isErased } from "../module/syntax/facts.js";
import { createRule } from "./support/create-rule.js";
import { onValFile } from "./support/lint.js";

export default createRule({
  name: "val-imports",
  meta: {
    type: "problem",
    docs: {
      description: "require a Val file to import only what Val can load",
      recommended: "error",
    },
    schema: [],
    messages: {
      notLoadable:
        'Val cannot load "{{specifier}}": a Val file may import only Val files, val.config and @valbuild/*. Move what you need into a Val file, or use `import type`.',
      notFound: 'Cannot find "{{specifier}}": {{cause}}. Correct the path, or create the file.',
      unreadable:
        "Cannot read {{file}}: {{cause}}. Mend that file, so that this one can be checked.",
    },
  },
  create: (context) =>
    onValFile(context, ({ facts, project, locale }, { mark }) => {
      for (const from of facts.imports) {
        const specifier = from.specifier.value;
        if (isErased(facts, from) || isValPackage(specifier) || isValConfig(specifier)) continue;
        const looksLikeValFile = parseValSpecifier(specifier) !== undefined;
        if (looksLikeValFile && locale === undefined) continue;

        const target = project.imported(specifier, facts);
        if (!looksLikeValFile && !target?.valName) {
          if (target && isValConfig(target.path)) continue;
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
