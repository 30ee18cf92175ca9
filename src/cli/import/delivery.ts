// Matches the units of an XLIFF file with the site's texts, and sorts out those that cannot be taken.
import { isRealLocale, languageOf } from "../../names/locales.js";
import type { Edition } from "../../project/edition.js";
import { editionFor, localesOfFamily } from "../../project/editions.js";
import { recordLocale } from "../../project/records.js";
import { failIfUnreadable } from "../problems.js";
import type { Site } from "../site.js";
import { type JudgedText, judgeOf, optionsOf } from "../texts.js";
import { type Inline, sameInline } from "../xliff/inline.js";
import { type IncomingUnit, importError } from "../xliff/read-xliff.js";
import { type Unit, type UnitId, parseId, unitsOf } from "../xliff/units.js";
import { whyRefused } from "./check.js";

/** A new translation for a string, or for some blocks of a rich text. */
export interface Update {
  text: JudgedText;
  label: string;
  /** By block; a string is block 0. */
  targets: Map<number, Inline[]>;
  /** The translator has confirmed all of it, also what equals the source. */
  isConfirmed: boolean;
}

interface Delivered extends IncomingUnit {
  source: string;
  target: Inline[];
  /** Set by the first look at it, so that later passes agree with that. */
  outcome?: "taken" | "untouched" | "skipped";
}

export class Delivery {
  /** How many units the translator has not worked on. */
  untranslated = 0;
  readonly #units = new Map<string, Delivered>();
  readonly #locales = new Set<string>();
  readonly #skipped: string[] = [];

  constructor(path: string, units: IncomingUnit[]) {
    if (units.length > 0 && units.every(({ id }) => !parseId(id)))
      throw importError(path, "none of its units comes from `val-locales export`");
    for (const unit of units) {
      const id = parseId(unit.id);
      const { target, language } = unit;
      if (id === "newer") throw importError(path, "it comes from a newer version of this plugin");
      if (
        id &&
        language &&
        isRealLocale(language) &&
        isRealLocale(id.locale) &&
        languageOf(language) !== languageOf(id.locale)
      ) {
        throw importError(
          path,
          `its target language is ${language}, but it was exported for ${id.locale}`,
        );
      }
      if (!target) this.untranslated++;
      else if (!id) this.#skipped.push(`${unit.label}: it is unknown here`);
      else this.#add(id, { ...unit, target, source: id.source });
    }
  }

  localesOf(lead: Edition): string[] {
    return localesOfFamily(lead).filter(
      (locale) => this.#locales.has(recordLocale(locale)) && editionFor(lead, locale) !== lead,
    );
  }

  async updatesFor(site: Site, source: Edition, locale: string): Promise<Update[]> {
    const own = editionFor(source, locale);
    for (const file of [source.file, own?.file, source.file.family.base]) failIfUnreadable(file);
    if (!source.file.isModule()) return [];
    const { translation, verdictOf } = await judgeOf(source, own, locale, site);
    const { ignore = [] } = optionsOf(
      await site.configFor((own ?? source).file.path),
      "same-placeholders",
    );

    return translation.texts.flatMap((pair) => {
      const text = { pair, translation, verdict: verdictOf(pair) ?? { state: "done" as const } };
      const all = unitsOf(text);
      const found = all.flatMap((unit) => {
        const delivered = this.#units.get(`${unit.id.locale} ${unit.id.place}`);
        return delivered ? { unit, delivered } : [];
      });
      for (const { unit, delivered } of found)
        delivered.outcome ??= this.#firstLook(unit, delivered, found.length, ignore);
      const taken = found.filter(({ delivered }) => delivered.outcome === "taken");
      const [first] = taken;
      if (!first) return [];
      const update: Update = {
        text,
        label: first.delivered.label,
        targets: new Map(taken.map(({ unit, delivered }) => [unit.block ?? 0, delivered.target])),
        isConfirmed: all.every((unit) => {
          const delivered = taken.find((other) => other.unit === unit)?.delivered;
          return (
            delivered?.standing === "confirmed" ||
            !sameInline(delivered?.target ?? unit.own, unit.source)
          );
        }),
      };
      return update;
    });
  }

  /** After a look at all families: the units that were skipped, each with the reason. */
  finish(): string[] {
    for (const { outcome, label } of this.#units.values()) {
      if (!outcome)
        this.#skipped.push(`${label}: it is unknown here. Its text may have been moved or removed`);
    }
    return this.#skipped;
  }

  #add({ locale, place }: UnitId, unit: Delivered): void {
    const other = this.#units.get(`${locale} ${place}`);
    if (other && !sameInline(other.target, unit.target)) {
      unit.outcome = "skipped";
      this.#skipped.push(`${unit.label}: it stands twice, with two translations`);
    }
    this.#units.set(`${locale} ${place}`, unit);
    this.#locales.add(locale);
  }

  #firstLook(
    unit: Unit,
    { target, standing, source, label }: Delivered,
    delivered: number,
    ignore: string[],
  ): Delivered["outcome"] {
    if (
      standing === "pending" &&
      [unit.own, unit.source].some((parts) => sameInline(parts, target))
    ) {
      this.untranslated++;
      return "untouched";
    }
    const problem =
      source === unit.id.source
        ? whyRefused(unit, target, delivered, ignore)
        : "its source has changed since the export";
    if (problem === undefined) return "taken";
    this.#skipped.push(`${label}: ${problem}`);
    return "skipped";
  }
}
