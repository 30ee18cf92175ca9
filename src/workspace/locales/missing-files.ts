import { findLocale, regionalFor, uniqueLocales } from "../../names/locales.js";
import { localesOfFamily } from "../../project/editions.js";
import { isMissing, moduleFor, requiredLocales } from "../../project/family-locales.js";
import { CommandError } from "../errors.js";
import type { Site } from "../site.js";
import { mustReadRecords } from "../records/update.js";
import { adviceFor } from "./advice.js";
import { addCopy, copyOf, emptyPlan, type Plan, whyNotCopied } from "./plan.js";

/** The modules that families need and lack, for these of the site's locales, or for all. */
export async function planMissingFiles(site: Site, locales: readonly string[]): Promise<Plan> {
  const plan = emptyPlan();
  const known = new Set<string>();
  for await (const edition of site.leads("Planning")) {
    const lead = edition.file;
    mustReadRecords(site, lead);
    for (const name of localesOfFamily(edition)) known.add(name);
    const required = lead.family.firstModule ? (requiredLocales(lead)?.names ?? []) : [];
    plan.siteLocales = uniqueLocales([...plan.siteLocales, ...lead.family.locales]);
    for (const locale of required) {
      const isWanted =
        locales.length === 0
          ? isMissing(lead, locale, required)
          : findLocale(locales, locale) && !moduleFor(lead, locale);
      if (!isWanted) continue;
      const error = whyNotCopied(lead);
      if (error) throw error;
      addCopy(plan, copyOf(lead, locale, required));
      plan.toDo.push(...adviceFor(lead, locale));
    }
  }
  for (const locale of locales) failIfNotAmong(locale, [...known]);
  return plan;
}

export function failIfNotAmong(locale: string, known: readonly string[]): void {
  if (findLocale(known, locale) !== undefined) return;
  const names = uniqueLocales(known).join(", ") || "it has none";
  const meant = regionalFor(locale, known);
  const advice =
    meant === undefined ? "`val-locales add` makes a new one." : `Did you mean ${meant}?`;
  throw new CommandError(`"${locale}" is not a locale of this site (${names}). ${advice}`);
}
