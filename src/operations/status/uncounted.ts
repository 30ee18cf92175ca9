import { pageOf } from "../../analysis/pages/pages.js";
import { whyShared } from "../../analysis/translations/shared-modules.js";
import { needsTranslation } from "../../analysis/translations/state.js";
import {
  compare,
  textsOfModule,
  type Translation,
} from "../../analysis/translations/translation.js";
import { isAddedForm, type TextPair } from "../../module/content/pairs.js";
import { hasContent } from "../../module/content/parts.js";
import type { Text } from "../../module/content/rich-text.js";
import { isGallery } from "../../module/schema/navigate.js";
import { capitalize } from "../../names/codes.js";
import type { Edition } from "../../project/edition.js";
import { editionsOf } from "../../project/editions.js";
import { sourceLocale } from "../../project/family-locales.js";
import type { Module } from "../../project/val-file.js";
import type { Site } from "../../workspace/site.js";
import { whyUnsafe } from "../../workspace/why-not-split.js";

// The texts that no family has, and that are therefore in no percentage.

export interface Uncounted {
  file: string;
  texts: number;
  /** `unscoped`: they lie outside the scopes of a module that has some. */
  kind: "module" | "unscoped";
  /** What would make them translatable. */
  advice: string;
}

export interface LoneContent {
  /** The modules with text that `split` is meant for. */
  notInFamily: string[];
  notCounted: Uncounted[];
  /** For each module with locale fields, how many items each locale has. */
  localeItems: { file: string; locales: Record<string, number> }[];
}

/** `onModule` gets the texts of each module in no family, and says whether it has counted them. */
export async function loneContentOf(
  site: Site,
  onModule: (texts: TextPair[], translation: Translation) => boolean,
): Promise<LoneContent> {
  const content: LoneContent = { notInFamily: [], notCounted: [], localeItems: [] };
  for await (const file of site.loneFiles()) {
    if (!file.isModule()) continue;
    const editions = editionsOf(file);
    const inScopes = new Set(editions?.all.flatMap(textsWithLocale));
    const translation = textsOfModule(file);
    const texts = translation.texts.filter(
      (pair) =>
        !inScopes.has(pair.source) &&
        !isAddedForm(pair.place.key) &&
        needsTranslation(pair, translation),
    );
    const items = (editions?.all ?? []).flatMap(({ locale, parts = [] }) => {
      const { length } = parts.filter(({ slot }) => slot === undefined);
      return length > 0 && locale !== "" ? [[locale, length] as const] : [];
    });
    if (items.length > 0)
      content.localeItems.push({ file: file.label, locales: Object.fromEntries(items) });
    if (texts.length === 0) continue;
    if (!editions && !whyShared(file)) content.notInFamily.push(file.label);
    if (!editions && onModule(texts, translation)) continue;
    const advice = editions
      ? "These are not in a locale record or an item with a locale, or their source entry is null."
      : adviceFor(file);
    content.notCounted.push({
      file: file.label,
      texts: texts.length,
      kind: editions ? "unscoped" : "module",
      advice,
    });
  }
  return content;
}

/** Not those of a record that has nothing in the source locale, since no percentage has them. */
function textsWithLocale(edition: Edition): Text[] {
  const filled = new Set(
    (edition.source ?? edition).parts?.filter(hasContent).map(({ slot }) => slot),
  );
  const parts = edition.parts?.filter(({ slot }) => slot === undefined || filled.has(slot));
  const counted = { ...edition, parts };
  const { texts, surplus } = compare(counted, counted, edition.locale);
  return [...texts, ...surplus].map(({ source }) => source);
}

function adviceFor(module: Module): string {
  if (isGallery(module.schema)) return "It is a gallery, whose alt texts all locales share.";
  const isPage = pageOf(module) !== undefined;
  const locale = sourceLocale(module) ?? "en_us";
  const reason =
    whyShared(module) ?? whyUnsafe(module, locale, { isPage, isNamed: true, pages: true });
  if (reason !== undefined) return `${capitalize(reason)}.`;
  return `\`val-locales split ${locale}${isPage ? " --pages" : ""}\` makes it a family.`;
}
