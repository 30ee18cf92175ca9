import definePath from "./define-path.js";
import keyofSameLocale from "./keyof-same-locale.js";
import schemaFromBase from "./schema-from-base.js";

export const rules = {
  "define-path": definePath,
  "keyof-same-locale": keyofSameLocale,
  "schema-from-base": schemaFromBase,
};
