import { firstDifference } from "../module/schema/difference.js";
import { localeOf, sourceModule } from "../project/family-locales.js";
import { schemaOrigin } from "../analysis/references/schema-origin.js";
import { createRule } from "./support/create-rule.js";
import { onLocaleModule } from "./support/lint.js";
import { excerpt } from "../text/wording.js";

export default createRule({
  name: "same-schema",
  meta: {
    type: "problem",
    docs: {
      topic: "families",
      description: "require a locale module to have the same schema as its source module",
      recommended: "error",
    },
    schema: [],
    messages: {
      differentShape:
        "The schema differs from that of {{source}} at {{place}}: this one has {{found}}, and that one has {{expected}}. Use one schema for both.",
      differentTarget:
        "At {{place}} this schema refers to {{found}}, and {{source}} refers to {{expected}}, which has another schema. Refer to modules that share one schema.",
    },
  },
  create: (context) =>
    onLocaleModule(context, (module, { mark, givesWay }) => {
      const { project, definition } = module;
      const source = sourceModule(module);
      if (!definition.schema || !source || source.is(module)) return;

      const difference = firstDifference(module, source.schema, ({ path }) => {
        const target = project.file(path);
        return { schema: target.schema, locale: localeOf(target) };
      });
      if (!difference) return;
      if (givesWay(definition.schema, "schema-from-base", schemaOrigin(module).from?.specifier))
        return;

      const { kind, path } = difference;
      const [found, expected] =
        kind === "shape"
          ? [excerpt(difference.own), excerpt(difference.source)]
          : [project.file(difference.own.path).label, project.file(difference.source.path).label];
      const place = path.length === 0 ? "the top level" : `\`${path.join(".")}\``;
      context.report({
        loc: mark(definition.schema),
        messageId: kind === "shape" ? "differentShape" : "differentTarget",
        data: { source: source.title, place, found, expected },
      });
    }),
});
