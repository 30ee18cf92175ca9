// `keyOf` values that name an item of another locale, in a module that holds several.
import type { Part } from "../../module/content/parts.js";
import type { TypedString } from "../../module/content/typed-strings.js";
import type { ModuleValue } from "../../module/schema/values.js";
import { once } from "../../names/derive.js";
import { namesLocale } from "../../names/fallbacks.js";
import { editionStrings } from "../../project/content.js";
import type { Edition } from "../../project/edition.js";
import { editionFor, editionsIn, editionsOf } from "../../project/editions.js";
import { ownLocales, withFallbacks } from "../../project/family-locales.js";
import type { ValFile } from "../../project/val-file.js";
import { isSwitch, samePageIn } from "../pages/links.js";
import { urlsOf } from "../pages/pages.js";

export interface ForeignItem {
  string: TypedString;
  owner: Edition;
  /** The key of the same page or entry in the reader's locale. */
  counterpart: string | undefined;
}

/** The edition that each top-level key of a module belongs to, where it belongs to one. */
const ownersByKey = once((module: ValFile): Map<string, Edition> => {
  const owners = new Map<string, Edition>();
  for (const edition of module.family.firstModule ? [] : editionsIn(module)) {
    for (const url of edition.routes ? urlsOf(edition) : []) owners.set(url, edition);
    for (const part of edition.parts ?? []) {
      const key = topKeyOf(part);
      if (key !== undefined) owners.set(key, edition);
    }
  }
  return owners;
});

function topKeyOf({ at, inRecord }: Part): string | undefined {
  if (inRecord) return at?.depth === 0 ? inRecord.property?.key.value : undefined;
  return at?.depth === 1 ? at.key?.name : undefined;
}

export function foreignItems(reader: Edition): ForeignItem[] {
  const { file, locale } = reader;
  const hasOwners = ({ file: { path } }: ModuleValue): boolean =>
    ownersByKey(file.project.file(path)).size > 0;
  if (locale === "" || !file.outline.referred.some(hasOwners)) return [];
  const accepted = [...withFallbacks(file, locale), ...(file.locale ? ownLocales(file) : [])];
  return editionStrings(reader).flatMap((string) => {
    const { schema, node } = string;
    if (schema.kind !== "keyOf" || schema.target.kind !== "module") return [];
    const owner = ownersByKey(file.project.file(schema.target.file.path)).get(node.value);
    if (
      !owner ||
      accepted.some((name) => namesLocale(name, owner.locale)) ||
      isSwitch(string, owner.locale, file.project)
    )
      return [];
    const own = editionFor(owner, locale);
    const { required } = editionsOf(owner.file) ?? {};
    // The target has no content in the reader's locale and need not have any, so no key would be better.
    if (!own && required) return [];
    const entry = own?.parts?.find(({ inRecord, at }) => inRecord && at?.depth === 0);
    const counterpart = own?.routes ? samePageIn(own, owner, node.value) : entry && topKeyOf(entry);
    return { string, owner, counterpart };
  });
}
