import { S } from "./builders.js";
import { type Callable, type Fields, UNKNOWN, fieldsOf } from "./values.js";

/** `c.define`. The evaluator knows it by identity, since its result depends on the calling file. */
export const DEFINE: Callable = { kind: "function", call: () => UNKNOWN };

/** Val's `c`. */
export const C: Fields = fieldsOf({ define: DEFINE }, UNKNOWN);

/** What `initVal()` returns and `val.config` exports. */
export const VAL_CONFIG: Fields = fieldsOf(
  {
    s: S,
    c: C,
    nextAppRouter: { kind: "router", name: "next" },
    externalPageRouter: { kind: "router", name: "external" },
    tanstackRouter: { kind: "router", name: "tanstack" },
  },
  UNKNOWN,
);

/** What any `@valbuild/*` package is taken to export. */
export const VAL_PACKAGE: Fields = {
  kind: "fields",
  fields: new Map([
    ...VAL_CONFIG.fields,
    ...fieldsOf({ Internal: VAL_CONFIG, initVal: { kind: "function", call: () => VAL_CONFIG } })
      .fields,
  ]),
  rest: UNKNOWN,
};
