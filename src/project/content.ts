// A module's content, as the rules ask for it.
import { keysOf } from "../module/content/keys.js";
import { type TypedString, typedStrings } from "../module/content/typed-strings.js";
import type { Expr, Keys } from "../module/syntax/expr.js";
import { once } from "../names/derive.js";
import type { Edition } from "./edition.js";
import type { ValFile } from "./val-file.js";

/** The top-level keys, if the content is written as an object. */
export const contentKeys = once(({ definition }: ValFile): Keys | undefined =>
  definition?.content?.kind === "object" ? keysOf(definition.content) : undefined,
);

export const contentStrings = once(({ definition, schema, facts }: ValFile): TypedString[] =>
  facts && definition?.content ? typedStrings(definition.content, schema, facts.text) : [],
);

export const editionStrings = once((edition: Edition): TypedString[] => {
  const { file, parts = [] } = edition;
  return parts.flatMap(({ content, schema }) =>
    content === file.definition?.content
      ? contentStrings(file)
      : typedStrings(content, schema, file.facts?.text ?? ""),
  );
});

/** An edition's content, if that is all in one piece. */
export function contentOf({ parts }: Edition): Expr | undefined {
  return parts?.length === 1 ? parts[0]?.content : undefined;
}
