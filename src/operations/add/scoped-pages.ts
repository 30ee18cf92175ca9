import { urlsOf } from "../../analysis/pages/pages.js";
import { blindSpotsOf } from "../../analysis/translations/blind-spots.js";
import { compare } from "../../analysis/translations/translation.js";
import type { Gap } from "../../module/content/place.js";
import { segmentsOf } from "../../names/routes.js";
import { editionFor } from "../../project/editions.js";
import { listSome } from "../../text/wording.js";
import type { Changes } from "../../workspace/draft/changes.js";
import { fillGaps } from "../../workspace/draft/fill.js";
import { gapsOf } from "../../workspace/draft/gaps.js";
import { failIfUnreadable } from "../../workspace/problems.js";
import { keyOfEdition, type Site } from "../../workspace/site.js";

// Copies the pages of a router that has a locale parameter.

/** For each of the locales that has no page there yet. */
export async function copyScopedPages(
  site: Site,
  changes: Changes,
  { locales, from }: { locales: readonly string[]; from: string | undefined },
): Promise<{ copied: string[]; toDo: string[] }> {
  const [copied, toDo] = [new Array<string>(), new Array<string>()];
  for await (const lead of site.leads("Copying pages", changes.draft)) {
    if (lead.file.family.firstModule) continue;
    failIfUnreadable(lead.file);
    toDo.push(...blindSpotsOf(lead.file).map((cause) => `Check ${lead.file.label}: ${cause}.`));
    for (const locale of lead.routes ? locales : []) {
      // Reload, since adding the previous locale changed the file.
      const source = await site.edition(keyOfEdition(lead), changes.draft);
      const own = editionFor(source, locale);
      if (!own?.routes || urlsOf(own).length > 0) continue;
      const { index, prefix } = own.routes;
      const hidden = urlsOf(await site.edition(keyOfEdition(lead))).filter(
        (url) => segmentsOf(url)?.[index] === prefix,
      );
      if (hidden.length > 0)
        toDo.push(
          `Rename ${listSome(hidden)} in ${own.file.label}: "${prefix}" now stands for ${own.locale} there.`,
        );
      const preferred = editionFor(source, from ?? "");
      const translation = compare(
        preferred && urlsOf(preferred).length > 0 ? preferred : source,
        own,
        own.locale,
      );
      const { gaps } = gapsOf(translation, []);
      const unfilled = fillGaps(changes, translation, gaps);
      const urls = (some: Gap[]): string => listSome(some.map(({ name }) => name));
      if (gaps.length > unfilled.length)
        copied.push(`${own.file.label}: ${urls(gaps.filter((gap) => !unfilled.includes(gap)))}`);
      if (unfilled.length > 0)
        toDo.push(
          `Add ${urls(unfilled)} to ${own.file.label}: they hold code, or have no clear place.`,
        );
    }
  }
  return { copied, toDo };
}
