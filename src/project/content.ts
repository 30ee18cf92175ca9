// A module's content, as the rules ask for it.
import { keysOf } from "../module/content/keys.js";
import { type TypedString, typedStrings } from "../module/content/typed-strings.js";
import type { Keys } from "../module/syntax/expr.js";
import { once } from "../names/derive.js";
import type { Edition } from "./edition.js";
import { type EntryFile, entryFilesIn, entryStrings } from "./entries.js";
import type { ValFile } from "./val-file.js";

/** The top-level keys, if the content is written as an object. */
export const contentKeys = once(({ definition }: ValFile): Keys | undefined =>
  definition?.content?.kind === "object" ? keysOf(definition.content) : undefined,
);

export const contentStrings = once(({ definition, schema, facts }: ValFile): TypedString[] =>
  facts && definition?.content ? typedStrings(definition.content, schema, facts.text) : [],
);

/** The strings in the files of a module's `c.json` entries. */
export function stringsInEntries(module: ValFile, entries: readonly EntryFile[]): TypedString[] {
  return entries.flatMap((file) => {
    const { facts, strings = [] } = entryStrings(module, file) ?? {};
    return facts
      ? strings.map((string) => ({ ...string, entry: { facts, at: file.specifier } }))
      : [];
  });
}

/** The strings of one locale's content, also those in JSON files. */
export const editionStrings = once((edition: Edition): TypedString[] => {
  const { file, parts = [] } = edition;
  const strings = parts.flatMap(({ content, schema, at }) => {
    if (!content) return [];
    if (content === file.definition?.content) return contentStrings(file);
    const { own: facts, at: mention } = at?.entry ?? {};
    const found = typedStrings(content, schema, (facts ?? file.facts)?.text ?? "");
    return facts && mention
      ? found.map((string) => ({ ...string, entry: { facts, at: mention } }))
      : found;
  });
  return [...strings, ...stringsInEntries(file, entryFilesIn(edition))];
});
