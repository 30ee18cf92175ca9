import { nullEntriesOf } from "../../analysis/translations/null-entries.js";
import { needsTranslation } from "../../analysis/translations/state.js";
import type { Translation } from "../../analysis/translations/translation.js";
import { placeOfPart } from "../../module/content/parts.js";
import type { Gap } from "../../module/content/place.js";
import { allowsKey } from "../../module/schema/navigate.js";
import { isIgnored } from "../../names/key-paths.js";

/** What a translation lacks. An `unsure` page may be there under another slug. */
export function gapsOf(
  { objects }: Translation,
  ignore: string[],
): { gaps: Gap[]; unsure: string[] } {
  const [gaps, unsure] = [new Array<Gap>(), new Array<string>()];
  for (const { own, lacking, place, schema } of objects) {
    // The items of an array may differ, as far as their schema lets them.
    if (place.list && schema.kind !== "object") continue;
    for (const { name, source, page, newUrl } of lacking) {
      if (
        isIgnored([...place.path, name], ignore) ||
        (name !== source.key.value && !allowsKey(schema, name))
      )
        continue;
      if (page === "unsure") unsure.push(name);
      else gaps.push(place.gapFor(own, source, newUrl ?? name));
    }
  }
  return { gaps, unsure };
}

/** The `null` entries whose source has no text. No unit of an export would ever fill them. */
export function gapsWithoutText(translation: Translation): Gap[] {
  const { own, texts } = translation;
  const nulls = own ? nullEntriesOf(own) : [];
  if (nulls.length === 0) return [];
  const withText = new Set(
    texts
      .filter((pair) => needsTranslation(pair, translation))
      .map(({ place }) => place.gap?.holder),
  );
  return nulls.flatMap(({ part, original }) => {
    if (!original || withText.has(part.content)) return [];
    return placeOfPart(part, translation.locale).gapFor(part.content, original);
  });
}
