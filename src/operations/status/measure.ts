// Counts translated texts. The types here are the output of `status --json`.
import { formerSource } from "../../analysis/identity/saved-records.js";
import { blindSpotsOf, isOpaque } from "../../analysis/translations/blind-spots.js";
import type { Translation } from "../../analysis/translations/translation.js";
import type { TextPair } from "../../module/content/pairs.js";
import { findLocale, localeKey, sameLocale, uniqueLocales } from "../../names/locales.js";
import type { Edition } from "../../project/edition.js";
import { editionFor, editionsOf, localesOfFamily, translationsOf } from "../../project/editions.js";
import { basePathOf, sourceLocale, withFallbacks } from "../../project/family-locales.js";
import { recordsOf, recordsPathOf } from "../../project/records.js";
import { failIfNotAmong } from "../../workspace/locales/missing-files.js";
import { type Note, problemOf, problemsIn } from "../../workspace/problems.js";
import type { Site } from "../../workspace/site.js";
import { type JudgedText, judgeTexts } from "../../workspace/states.js";
import {
  awaitsReview,
  type DroppedText,
  droppedTexts,
  type LeftText,
  leftTexts,
  leftValues,
} from "./left.js";
import { type LoneContent, loneContentOf } from "./uncounted.js";

export interface Share {
  translated: number;
  total: number;
  /** Rounded down to one decimal, so that 100 means all. */
  percent: number;
}

export interface Cell extends Share {
  state: "source" | "present" | "fallback" | "missing" | "unreadable";
  /** Set where the module's texts could not be judged. */
  unchecked?: true;
  file: string | null;
}

export interface FamilyMeasures {
  /** The path of the base file, which need not exist. */
  base: string;
  source: string;
  locales: Record<string, Cell>;
}

export interface Measures extends LoneContent {
  locales: string[];
  /** Several, if markets differ. */
  sourceLocales: string[];
  families: FamilyMeasures[];
  totals: Record<string, Share & { missingFiles: number; unreviewed: number }>;
  problems: Note[];
  /** What could not be checked. */
  passedOver: Note[];
  left: LeftText[];
  /** The items and pages that a translation still has, and its source no longer. */
  dropped: DroppedText[];
  wordsLeft: Record<string, number>;
}

/** The most that a total can be while one of its files is missing, unreadable or unchecked. */
const NOT_ALL = 99.9;

export interface MeasureOptions {
  /** Count the texts of modules in no family as missing. */
  all?: boolean | undefined;
  /** This locale alone. */
  locale?: string | undefined;
  /** Count only the texts that a person has written or read. */
  reviewed?: boolean | undefined;
}

/** What the families add to as they are measured. */
interface Tally {
  reviewed: boolean;
  left: LeftText[];
  /** By `localeKey`. */
  unreviewed: Map<string, number>;
}

export async function measureSite(
  site: Site,
  { locale: only, all = false, reviewed = false }: MeasureOptions,
): Promise<Measures> {
  const [required, named, sources] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const families: FamilyMeasures[] = [];
  const [problems, passedOver]: [Note[], Note[]] = [[], []];
  const left: LeftText[] = [];
  const tally: Tally = { reviewed, left, unreviewed: new Map() };
  const dropped: DroppedText[] = [];
  const isShown = (locale: string): boolean => only === undefined || sameLocale(locale, only);
  for await (const lead of site.leads("Reading")) {
    const { file } = lead;
    const editions = editionsOf(file);
    for (const name of editions?.required?.names ?? []) required.add(name);
    for (const name of editions?.locales ?? []) named.add(name);
    sources.add(lead.locale);
    passedOver.push(
      ...[...new Set(blindSpotsOf(file))].map((cause) => ({ file: file.label, cause })),
    );
    const records = recordsOf(file);
    if ("cause" in records)
      problems.push({ file: site.label(recordsPathOf(file) ?? ""), cause: records.cause });
    else if (formerSource(records, lead) !== undefined)
      passedOver.push({
        file: file.label,
        cause:
          "its records are from another source locale, so no outdated text is found. Run `val-locales lock`",
      });
    problems.push(...problemsIn(file.family));
    families.push(await measureFamily(lead, localesOfFamily(lead).filter(isShown), site, tally));
    for (const own of translationsOf(lead))
      if (isShown(own.locale)) dropped.push(...(await droppedTexts(own, site)));
  }

  const declared = site.project().declaredLocales?.names ?? [];
  for (const name of all ? declared : []) required.add(name);
  if (only !== undefined) failIfNotAmong(only, [...required, ...named]);
  const locales = uniqueLocales([...required, ...named]).filter(isShown);
  const { availableLocales } = site.project();
  for (const tag of families.length > 0 ? (availableLocales?.names ?? []) : []) {
    if (isShown(tag) && !findLocale(locales, tag))
      passedOver.push({
        file: availableLocales?.origin ?? "",
        cause: `it declares ${tag}, which no family has`,
      });
  }
  const lone = await loneContentOf(site, (texts, translation) => {
    if (!all || locales.length === 0) return false;
    const source = sourceLocale(translation.source.file) ?? [...sources][0] ?? "";
    families.push(measureLoneModule(texts, translation, { source, locales }, left));
    return true;
  });
  for (const text of left) text.locale = findLocale(locales, text.locale) ?? text.locale;
  const wordsIn = (locale: string): number =>
    left.reduce((sum, text) => sum + (text.locale === locale ? text.words : 0), 0);
  for (const family of families) family.locales = inSpellingOf(locales, family.locales);
  return {
    locales,
    sourceLocales: uniqueLocales([...sources].filter(Boolean)),
    families,
    totals: Object.fromEntries(
      locales.map((locale) => [
        locale,
        {
          ...totalOf(families.flatMap((family) => cellOf(family, locale) ?? [])),
          unreviewed: tally.unreviewed.get(localeKey(locale)) ?? 0,
        },
      ]),
    ),
    problems,
    passedOver,
    ...lone,
    left,
    dropped,
    wordsLeft: Object.fromEntries(locales.map((locale) => [locale, wordsIn(locale)])),
  };
}

export function cellOf({ locales }: FamilyMeasures, locale: string): Cell | undefined {
  return Object.hasOwn(locales, locale) ? locales[locale] : undefined;
}

function inSpellingOf(locales: string[], cells: Record<string, Cell>): Record<string, Cell> {
  const entries = Object.entries(cells);
  return Object.fromEntries(
    locales.flatMap((locale) =>
      entries.filter(([name]) => sameLocale(name, locale)).map(([, cell]) => [locale, cell]),
    ),
  );
}

function totalOf(cells: Cell[]): Share & { missingFiles: number } {
  const sum = (field: "translated" | "total"): number =>
    cells.reduce((n, cell) => n + cell[field], 0);
  const total = share(sum("translated"), sum("total"));
  const missingFiles = cells.filter(({ state }) => state === "missing").length;
  const isWhole =
    missingFiles === 0 &&
    cells.every(({ state, unchecked }) => state !== "unreadable" && !unchecked);
  return {
    ...total,
    percent: isWhole ? total.percent : Math.min(total.percent, total.total === 0 ? 0 : NOT_ALL),
    missingFiles,
  };
}

async function measureFamily(
  source: Edition,
  locales: string[],
  site: Site,
  { reviewed, left, unreviewed }: Tally,
): Promise<FamilyMeasures> {
  const cells: [string, Cell][] = [];
  for (const locale of locales) {
    const own = editionFor(source, locale);
    const state = stateOf(source, own, locale);
    const texts = source.file.isModule() ? await judgeTexts(source, locale, site) : [];
    const values = await leftValues(source, locale, site);
    for (const text of [...leftTexts(texts, locale, reviewed), ...values]) left.push(text);
    const unread = texts.filter(awaitsReview).length;
    unreviewed.set(localeKey(locale), (unreviewed.get(localeKey(locale)) ?? 0) + unread);
    const counted = share(
      texts.filter(({ verdict }) => verdict.state === "done").length - (reviewed ? unread : 0),
      texts.length + values.length,
    );
    const isUnchecked =
      state === "present" && isOpaque(source.file) && (own === undefined || isOpaque(own.file));
    const percent =
      state === "missing" || state === "unreadable" || isUnchecked ? 0 : counted.percent;
    cells.push([
      locale,
      {
        state,
        file: own?.file.label ?? null,
        ...counted,
        percent,
        ...(isUnchecked && { unchecked: true }),
      },
    ]);
  }
  return {
    base: site.label(basePathOf(source.file)),
    source: source.file.label,
    locales: Object.fromEntries(cells),
  };
}

function stateOf(source: Edition, own: Edition | undefined, locale: string): Cell["state"] {
  const { file } = source;
  if (!own) {
    return withFallbacks(file, locale).some((other) => editionFor(source, other))
      ? "fallback"
      : "missing";
  }
  if (problemOf(own.file) ?? problemOf(file) ?? file.family.base?.problem) return "unreadable";
  if (own === source) return "source";
  return "cause" in recordsOf(file) ? "unreadable" : "present";
}

/** A module in no family has only source texts. They count as missing in each locale with no fallback to it. */
function measureLoneModule(
  pairs: TextPair[],
  translation: Translation,
  { source, locales }: { source: string; locales: string[] },
  left: LeftText[],
): FamilyMeasures {
  const { file } = translation.source;
  const texts = pairs.map((pair): JudgedText => ({
    pair,
    translation,
    verdict: { state: "missing" },
  }));
  const cells = locales.map((locale): [string, Cell] => {
    const isCovered = findLocale(withFallbacks(file, locale), source) !== undefined;
    if (!isCovered) for (const text of leftTexts(texts, locale)) left.push(text);
    const isSource = sameLocale(locale, source);
    const state = isSource ? "source" : isCovered ? "fallback" : "missing";
    return [
      locale,
      {
        state,
        file: isSource ? file.label : null,
        ...share(isCovered ? texts.length : 0, texts.length),
      },
    ];
  });
  return { base: file.label, source: file.label, locales: Object.fromEntries(cells) };
}

function share(translated: number, total: number): Share {
  return {
    translated,
    total,
    percent: total === 0 ? 100 : Math.floor((translated * 1000) / total) / 10,
  };
}
