import { findLocale, uniqueLocales } from "../../names/locales.js";
import { isMissing, moduleFor, requiredLocales } from "../../project/family-locales.js";
import { mustReadRecords } from "../changes/record.js";
import { CommandError } from "../outcome.js";
import type { Site } from "../site.js";
import { adviceFor } from "./advice.js";
import { type Plan, copyOf, whyNotCopied } from "./plan.js";

/** The modules that families need and lack, for these of the site's locales, or for all. */
export async function planMissingFiles(site: Site, locales: readonly string[]): Promise<Plan> {
  const plan: Plan = { copies: [], skipped: [], siteLocales: [], toDo: [] };
  const known = new Set<string>();
  for await (const { file: lead } of site.leads("Planning")) {
    mustReadRecords(site, lead);
    const required = requiredLocales(lead)?.names ?? [];
    for (const name of [...required, ...lead.family.locales]) known.add(name);
    plan.siteLocales = uniqueLocales([...plan.siteLocales, ...lead.family.locales]);
    for (const locale of required) {
      const isWanted =
        locales.length === 0
          ? isMissing(lead, locale, required)
          : findLocale(locales, locale) && !moduleFor(lead, locale);
      if (!isWanted) continue;
      const error = whyNotCopied(lead);
      if (error) throw error;
      plan.copies.push(copyOf(lead, locale));
      plan.toDo.push(...adviceFor(lead, locale));
    }
  }
  for (const locale of locales) failIfNotAmong(locale, [...known]);
  return plan;
}

export function failIfNotAmong(locale: string, known: readonly string[]): void {
  if (findLocale(known, locale) !== undefined) return;
  const names = uniqueLocales(known).join(", ") || "it has none";
  throw new CommandError(
    `"${locale}" is not a locale of this site (${names}). \`val-locales add\` makes a new one.`,
  );
}
