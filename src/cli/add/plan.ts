// Which families get a new module, and from which file.
import { join } from "node:path";
import { findLocale, isRealLocale, likelyLocale } from "../../names/locales.js";
import {
  declaredLocales,
  fileNameFor,
  moduleFor,
  suffixFor,
} from "../../project/family-locales.js";
import { isLocaleName } from "../../project/settings.js";
import type { Module, ValFile } from "../../project/val-file.js";
import { CommandError } from "../outcome.js";

export interface Copy {
  source: Module;
  path: string;
  /** The new locale, as this family spells it. */
  suffix: string;
}

export interface Plan {
  copies: Copy[];
  /** The families of other markets, whose `locales` setting leaves the locale out. */
  skipped: ValFile[];
}

export function planCopies(leads: ValFile[], locale: string, from: string | undefined): Plan {
  const isDeclaredFor = (lead: ValFile): boolean => {
    const declared = declaredLocales(lead);
    const names = [
      ...lead.project.declaredNames,
      ...(typeof declared === "object" ? declared.names : []),
    ];
    return findLocale(names, locale) !== undefined;
  };
  if (!isLocaleName(locale) || !(isRealLocale(locale) || leads.some(isDeclaredFor))) {
    const likely = likelyLocale(locale);
    const advice = likely
      ? `Did you mean ${likely}?`
      : "Use a name such as de_de, or declare this one first.";
    throw new CommandError(`"${locale}" is neither a real locale nor a declared one. ${advice}`);
  }
  if (from !== undefined && !leads.some((lead) => moduleFor(lead, from))) {
    throw new CommandError(`No family has a module for "${from}" to copy from.`);
  }

  const isOfSomeMarket = leads.some(({ project }) => findLocale(project.settings.locales, locale));
  const isWanted = (lead: ValFile): boolean =>
    isDeclaredFor(lead) ||
    (isRealLocale(locale) && !(isOfSomeMarket && lead.project.settings.locales));
  const lacking = leads.filter((lead) => !moduleFor(lead, locale));
  const copies = lacking.filter(isWanted).map((lead): Copy => {
    const source = mustRead((from === undefined ? undefined : moduleFor(lead, from)) ?? lead);
    return {
      source,
      path: join(source.family.folder, fileNameFor(source, locale)),
      suffix: suffixFor(source, locale),
    };
  });
  return { copies, skipped: lacking.filter((lead) => !isWanted(lead)) };
}

export function failIfUnreadable(file: ValFile | undefined): void {
  if (!file?.problem) return;
  throw new CommandError(`Cannot read ${file.label}: ${file.problem.cause}. Nothing was changed.`);
}

function mustRead(source: ValFile): Module {
  // Without its schema, a copy's references and locale fields cannot be found.
  for (const file of [source, source.family.base]) failIfUnreadable(file);
  if (source.isModule() && source.definition.content) return source;
  throw new CommandError(
    `Cannot copy ${source.label}: it has no c.define with content. Nothing was changed.`,
  );
}
