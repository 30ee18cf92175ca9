// Which families get a new module, and from which file.
import { findLocale, isRealLocale, likelyLocale, uniqueLocales } from "../../names/locales.js";
import { editionFor, editionsOf } from "../../project/editions.js";
import {
  declaredLocales,
  mayLack,
  moduleFor,
  pathFor,
  suffixFor,
} from "../../project/family-locales.js";
import { isLocaleName } from "../../project/settings.js";
import type { ValFile } from "../../project/val-file.js";
import { CommandError } from "../errors.js";
import { unreadableError } from "../problems.js";
import type { Site } from "../site.js";
import { adviceFor } from "./advice.js";

export interface Copy {
  /** The path of the module that is copied. */
  source: string;
  path: string;
  /** The new locale, as this family spells it. */
  suffix: string;
}

export interface Plan {
  copies: Copy[];
  /** The locales that are new to a family. */
  added: string[];
  /** The families of other markets, whose `locales` setting leaves a locale out. */
  skipped: string[];
  /** The locales that have files already. */
  siteLocales: string[];
  /** That of the first family. */
  source?: string | undefined;
  toDo: string[];
}

export function emptyPlan(): Plan {
  return { copies: [], added: [], skipped: [], siteLocales: [], toDo: [] };
}

export function addCopy(plan: Plan, copy: Copy): void {
  plan.copies.push(copy);
  if (!findLocale(plan.added, copy.suffix)) plan.added.push(copy.suffix);
}

export async function planCopies(
  site: Site,
  locales: string[],
  from: string | undefined,
): Promise<Plan> {
  const candidates: {
    locale: string;
    copy: Copy | CommandError;
    toDo: string[];
    label: string;
    isDeclared: boolean;
    hasMarket: boolean;
  }[] = [];
  const [siteLocales, declared, ofMarkets] = [
    new Set<string>(),
    new Set<string>(),
    new Set<string>(),
  ];
  const unsure: string[] = [];
  let sourceLocale: string | undefined;
  let hasFrom = from === undefined;
  for await (const edition of site.leads("Planning")) {
    const lead = edition.file;
    sourceLocale ??= edition.locale || undefined;
    for (const name of editionsOf(lead)?.locales ?? []) siteLocales.add(name);
    hasFrom ||= editionFor(edition, from ?? "") !== undefined;
    // A module that holds all locales needs no file.
    if (!lead.family.firstModule) continue;
    const own = declaredLocales(lead);
    const names = [...lead.project.declaredNames, ...(typeof own === "object" ? own.names : [])];
    const market = lead.project.settings.locales;
    for (const name of names) declared.add(name);
    for (const name of market ?? []) ofMarkets.add(name);
    const preferred = from === undefined ? undefined : moduleFor(lead, from);
    for (const locale of locales.filter((name) => isLocaleName(name) && !moduleFor(lead, name))) {
      if (mayLack(lead, locale)) {
        unsure.push(
          `Copy ${lead.label} for ${locale} if it needs that page: its code is not shared between locales.`,
        );
        continue;
      }
      const source = preferred ?? lead;
      const copy = whyNotCopied(source) ?? copyOf(source, locale, locales);
      const isDeclared = findLocale(names, locale) !== undefined;
      candidates.push({
        locale,
        copy,
        toDo: adviceFor(source, locale),
        label: lead.label,
        isDeclared,
        hasMarket: market !== undefined,
      });
    }
  }
  for (const locale of locales)
    failIfNoLocale(locale, [...declared, ...site.project().declaredNames]);
  if (!hasFrom) throw new CommandError(`No family has a module for "${from ?? ""}" to copy from.`);

  const plan: Plan = { ...emptyPlan(), siteLocales: uniqueLocales([...siteLocales]), toDo: unsure };
  plan.source = sourceLocale;
  for (const { locale, copy, toDo, label, isDeclared, hasMarket } of candidates) {
    if (
      !isDeclared &&
      (!isRealLocale(locale) || (hasMarket && findLocale([...ofMarkets], locale)))
    ) {
      plan.skipped.push(label);
      continue;
    }
    if (copy instanceof CommandError) throw copy;
    addCopy(plan, copy);
    plan.toDo.push(...toDo);
  }
  return plan;
}

export function copyOf(source: ValFile, locale: string, alongWith: readonly string[]): Copy {
  // Locales that are added together must not take the same prefix.
  const path = pathFor(source, locale, alongWith);
  return { source: source.path, path, suffix: suffixFor(source, locale) };
}

export function failIfNoLocale(locale: string, declared: readonly string[]): void {
  if (isLocaleName(locale) && (isRealLocale(locale) || findLocale(declared, locale))) return;
  const likely = likelyLocale(locale);
  const advice = likely
    ? `Did you mean ${likely}?`
    : "Use a name such as de_de, or declare this one first.";
  throw new CommandError(`"${locale}" is neither a real locale nor a declared one. ${advice}`);
}

export function whyNotCopied(source: ValFile): CommandError | undefined {
  // Without its schema, a copy's references and locale fields cannot be found.
  const error = unreadableError(source) ?? unreadableError(source.family.base);
  if (error || source.definition?.content) return error;
  return new CommandError(
    `Cannot copy ${source.label}: it has no c.define with content. Nothing was changed.`,
  );
}
