// Finds each language tag in a file that Val validates against its settings module.
import { keysOf } from "../../module/content/keys.js";
import { fieldIn } from "../../module/content/rich-text.js";
import { type Edit, editKey, editString } from "../../module/edit/strings.js";
import { localeEnumsIn } from "../../module/schema/locale-enums.js";
import { takesTags } from "../../module/schema/locales.js";
import { literalsOf } from "../../module/schema/navigate.js";
import type { ArrayExpr, Span, StringExpr } from "../../module/syntax/expr.js";
import { canonicalTag } from "../../names/locales.js";
import { segmentsOf, withSegment } from "../../names/routes.js";
import { contentStrings, stringsInEntries } from "../../project/content.js";
import { entryFilesOf } from "../../project/entries.js";
import { scopedPagesOf } from "../../project/layouts/scoped-pages.js";
import { scopesOf } from "../../project/scopes.js";
import type { ReadFile, ValFile } from "../../project/val-file.js";

export interface WrittenTag {
  tag: string;
  /** Where to report. */
  at: Span;
  /** It is one of the settings module's own. */
  isDeclaration: boolean;
  isInEntry?: boolean;
  /** Puts another tag in its place. Undefined if that one is taken, or lies in another file. */
  replace: (tag: string) => Edit | undefined;
}

export function tagsIn(file: ReadFile): WrittenTag[] {
  const { facts } = file;
  const amongSiblings = (nodes: StringExpr[], isDeclaration: boolean): WrittenTag[] =>
    nodes.map((node) => ({
      tag: node.value,
      at: node,
      isDeclaration,
      replace: (tag) => (isTaken(tag, node, nodes) ? undefined : editString(facts, node, tag)),
    }));
  const declared = file.schema.kind === "settings" ? declaredTagsIn(file) : undefined;
  return [
    ...amongSiblings(declared?.items.filter((item) => item.kind === "string") ?? [], true),
    ...localeEnumsIn(facts).flatMap(({ tags }) => amongSiblings(tags, false)),
    ...(file.outline.localeSchemas.length > 0 ? [...tagsInContent(file), ...tagsInUrls(file)] : []),
  ];
}

/** The list `locales.available`, if it is written out in the settings module. */
export function declaredTagsIn({ definition }: ValFile): ArrayExpr | undefined {
  const list = fieldIn(fieldIn(definition?.content, "locales"), "available");
  return list?.kind === "array" ? list : undefined;
}

/** An earlier sibling in another spelling also takes the tag, so that two fixes never create a duplicate. */
function isTaken(tag: string, node: StringExpr, siblings: readonly StringExpr[]): boolean {
  return siblings.some(
    (other) =>
      other !== node &&
      (other.value === tag || (other.start < node.start && canonicalTag(other.value) === tag)),
  );
}

function tagsInContent(file: ReadFile): WrittenTag[] {
  const strings = [...contentStrings(file), ...stringsInEntries(file, entryFilesOf(file))];
  const inAlts = scopesOf(file)
    .records.filter(() => "alt" in file.schema)
    .flatMap(({ node, keys }) =>
      [...keysOf(node).properties.values()].map(({ key }) => ({
        node: key,
        schema: keys,
        keyIn: keysOf(node),
        entry: undefined,
      })),
    );
  return [...strings, ...inAlts]
    .filter(({ schema }) => takesTags(schema))
    .map(({ node, keyIn, entry }) => ({
      tag: node.value,
      at: entry?.at ?? node,
      isInEntry: entry !== undefined,
      isDeclaration: false,
      replace(tag) {
        const keys = [...(keyIn?.properties.values() ?? [])].map(({ key }) => key);
        if (entry || isTaken(tag, node, keys)) return undefined;
        return (keyIn ? editKey : editString)(file.facts, node, tag);
      },
    }));
}

function tagsInUrls(file: ReadFile): WrittenTag[] {
  const scoped = scopedPagesOf(file);
  if (!scoped || !takesTags(scoped.parameter)) return [];
  const wanted = new Map<string, StringExpr>();
  return scoped.pages.flatMap(({ property: { key }, value }) => {
    if (!value) return [];
    const replace = (tag: string): Edit | undefined => {
      const url = withSegment(
        key.value,
        segmentsOf(key.value)?.indexOf(value) ?? scoped.index,
        tag,
      );
      if (keysOf(scoped.node).properties.has(url) || (wanted.get(url) ?? key) !== key)
        return undefined;
      wanted.set(url, key);
      return editString(file.facts, key, url);
    };
    return { tag: value, at: key, isDeclaration: false, replace };
  });
}

/** The keys of locale records that their enums do not allow. */
export function keysOutsideEnums(file: ValFile): { at: Span; key: string; values: string[] }[] {
  return scopesOf(file).records.flatMap(({ at, node, keys }) => {
    const values = literalsOf(keys);
    if (!values) return [];
    return [...keysOf(node).properties.values()].flatMap(({ key }) =>
      !values.includes(key.value) ? { at: at.entry?.at ?? key, key: key.value, values } : [],
    );
  });
}
