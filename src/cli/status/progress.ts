// Counts translated texts. The types here are the output of `status --json`.
import { isIgnored } from "../../names/key-paths.js";
import { isDue } from "../../text/plurals.js";
import { findLocale, uniqueLocales } from "../../names/locales.js";
import type { Expr } from "../../module/syntax/expr.js";
import {
  baseNameOf,
  moduleFor,
  modulesOf,
  requiredLocales,
  withFallbacks,
} from "../../project/family-locales.js";
import {
  type UntranslatedOptions,
  compare,
  untranslated,
} from "../../analysis/translations/translation.js";
import type { Module, ValFile } from "../../project/val-file.js";
import type { Site } from "../site.js";

export interface Share {
  translated: number;
  total: number;
  /** Rounded down to one decimal, so that 100 means all. */
  percent: number;
}

export interface Cell extends Share {
  state: "source" | "present" | "fallback" | "missing" | "unreadable";
  file: string | null;
}

export interface FamilyProgress {
  /** The path of the base file, which need not exist. */
  base: string;
  source: string;
  locales: Record<string, Cell>;
}

export interface Progress {
  locales: string[];
  families: FamilyProgress[];
  totals: Record<string, Share & { missingFiles: number }>;
  problems: { file: string; cause: string }[];
}

export async function measureProgress(site: Site): Promise<Progress> {
  const leads: ValFile[] = [];
  for await (const lead of site.leads("Reading")) leads.push(lead);
  const locales = uniqueLocales([
    ...leads.flatMap((lead) => requiredLocales(lead)?.names ?? []),
    ...leads.flatMap((lead) => lead.family.locales),
  ]);
  const families: FamilyProgress[] = [];
  for (const lead of leads) families.push(await measureFamily(lead, locales, site));

  const totals = locales.map((locale) => {
    const cells = families.flatMap((family) => cellOf(family, locale) ?? []);
    const sum = (field: "translated" | "total"): number =>
      cells.reduce((n, cell) => n + cell[field], 0);
    const missingFiles = cells.filter(({ state }) => state === "missing").length;
    return [locale, { ...share(sum("translated"), sum("total")), missingFiles }] as const;
  });
  const problems = leads.flatMap(({ family }) =>
    [...new Set([family.base, ...modulesOf(family)])].flatMap(
      (file) => (file && problemOf(file)) ?? [],
    ),
  );
  return { locales, families, totals: Object.fromEntries(totals), problems };
}

export function cellOf({ locales }: FamilyProgress, locale: string): Cell | undefined {
  return Object.hasOwn(locales, locale) ? locales[locale] : undefined;
}

function problemOf(file: ValFile): Progress["problems"][number] | undefined {
  const lacksContent = file.locale !== undefined && !file.definition?.content;
  const cause =
    file.problem?.cause ?? (lacksContent ? "it has no c.define with content" : undefined);
  return cause === undefined ? undefined : { file: file.label, cause };
}

async function measureFamily(
  source: ValFile,
  allLocales: string[],
  site: Site,
): Promise<FamilyProgress> {
  const { family, label, name } = source;
  const own = [...(requiredLocales(source)?.names ?? []), ...family.locales];
  const cells: [string, Cell][] = [];
  for (const locale of allLocales.filter((candidate) => findLocale(own, candidate))) {
    const file = moduleFor(source, locale);
    const state = stateOf(source, file, locale);
    const counted = source.isModule() ? await countTexts(source, locale, site) : share(0, 0);
    const percent = state === "missing" || state === "unreadable" ? 0 : counted.percent;
    cells.push([locale, { state, file: file?.label ?? null, ...counted, percent }]);
  }
  return {
    base: label.slice(0, -name.length) + baseNameOf(source),
    source: label,
    locales: Object.fromEntries(cells),
  };
}

function stateOf(source: ValFile, file: ValFile | undefined, locale: string): Cell["state"] {
  if (!file) {
    return withFallbacks(source, locale).some((other) => moduleFor(source, other))
      ? "fallback"
      : "missing";
  }
  if (problemOf(file) ?? problemOf(source)) return "unreadable";
  return file === source ? "source" : "present";
}

/** A text is judged in the first locale of the fallback chain that has it. */
async function countTexts(source: Module, locale: string, site: Site): Promise<Share> {
  const verdicts = new Map<Expr, "translated" | "untranslated" | "absent">();
  for (const [index, candidate] of withFallbacks(source, locale).entries()) {
    const file = moduleFor(source, candidate);
    const { rules } = await site.configFor((file ?? source).path);
    const optionsOf = (rule: string): UntranslatedOptions => rules[rule]?.[1] ?? {};
    const translation = compare(source, file, candidate);

    for (const pair of translation.texts) {
      const { source: sourceNode, place } = pair;
      if (index > 0 && verdicts.get(sourceNode) !== "absent") continue;
      if (pair.own !== "absent") {
        const fallsShort =
          file !== source && untranslated(pair, translation, optionsOf("no-untranslated"));
        verdicts.set(sourceNode, fallsShort ? "untranslated" : "translated");
      } else if (index === 0) {
        const isAskedFor =
          (!place.siblings || isDue(place.name, place.siblings.properties, locale)) &&
          !isIgnored(place.path, optionsOf("no-missing-keys").ignore ?? []);
        if (isAskedFor) verdicts.set(sourceNode, "absent");
      }
    }
    // What a broken file lacks is not known, so no fallback can cover it.
    if (file && problemOf(file)) break;
  }
  return share(
    [...verdicts.values()].filter((verdict) => verdict === "translated").length,
    verdicts.size,
  );
}

function share(translated: number, total: number): Share {
  return {
    translated,
    total,
    percent: total === 0 ? 100 : Math.floor((translated * 1000) / total) / 10,
  };
}
