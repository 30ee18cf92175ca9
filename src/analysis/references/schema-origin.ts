import { type Origin, originOf } from "../../module/schema/origin.js";
import { once } from "../../names/derive.js";
import type { LocaleModule } from "../../project/val-file.js";

/** Whether the schema of a locale module comes from its base file. */
export const schemaOrigin = once((module: LocaleModule): Origin => {
  const { project, family, definition, facts } = module;
  if (!definition.schema) return { kind: "unknown" };
  return originOf(definition.schema, facts, {
    evaluator: project.evaluator,
    roleOf(path) {
      const file = project.file(path);
      if (file.is(family.base)) return "base";
      return file.locale === undefined ? "other" : "localeModule";
    },
  });
});
