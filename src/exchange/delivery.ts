import { textHash } from "../analysis/identity/hashes.js";
import type { Hints } from "../analysis/identity/memory.js";
import type { Piece } from "../analysis/translations/pieces.js";
import type { Translation } from "../analysis/translations/translation.js";
import { derive } from "../names/derive.js";
import { addTo, groupBy } from "../names/lists.js";
import type { Edition } from "../project/edition.js";
import { editionFor, localesOfFamily } from "../project/editions.js";
import { familyName, recordLocale } from "../project/records.js";
import { mustReadRecords } from "../workspace/records/update.js";
import { failIfUnreadable } from "../workspace/problems.js";
import { type EditionKey, keyOfEdition, type Site } from "../workspace/site.js";
import { type JudgedPiece, judgeOf, judgePieces, optionsOf } from "../workspace/states.js";
import { NO_BASE, parseId, wordsOfBase } from "./ids.js";
import { type Inline, sameInline, textOfInline } from "./inline.js";
import { importError, type IncomingUnit, readXliff } from "./formats/xliff/read.js";
import { type Unit, unitsOf } from "./slots.js";
import { whyTooLong } from "./validate.js";
import { withIds } from "./repair.js";
import { type Delivered, findUnits } from "./match.js";
import { whyOtherLanguage } from "./language.js";
import { decide, type Decision } from "./merge.js";

// Compares an XLIFF file with the site, and decides which units to write and which to skip.

/** A new translation for a string or a block. */
export interface Update {
  unit: Unit;
  label: string;
  target: Inline[];
  standing: IncomingUnit["standing"];
  /** What the module had when the unit was judged. */
  seen: string;
}

/** A translation as a delivery sees it. */
export interface Look {
  translation: Translation;
  pieces: JudgedPiece[];
  updates: Update[];
  /** The pieces whose imported unit is in conflict with the site. */
  contested: Set<Piece>;
}

/** A decision, with the translation's hash at that time (`seen`) and the matched source text (`key`). */
type Settled = Decision & { seen?: string; key?: string };

export interface News {
  source: EditionKey;
  locale: string;
  hasFile: boolean;
}

export class Delivery {
  /** The open units that the translator has not worked on. */
  readonly untranslated: string[] = [];
  readonly skipped: string[] = [];
  readonly #byLocale = new Map<string, Delivered[]>();
  readonly #found = new Map<string, Delivered[]>();
  readonly #hasNoIds: boolean;
  readonly #hints = new Map<string, Hints>();
  /** Each unit's decision is cached the first time, so that later passes agree with it. */
  readonly #decisions = new Map<Delivered, Settled>();

  constructor(
    private readonly path: string,
    private readonly force: boolean,
  ) {
    const seen = new Map<string, Delivered>();
    const incoming = readXliff(path).map((unit) => ({
      ...unit,
      id: unit.ids.map(parseId).find(Boolean),
    }));
    this.#hasNoIds = incoming.length > 0 && incoming.every(({ id }) => !id);
    for (const { id, target, ...unit } of incoming) {
      if (id === "newer") throw importError(path, "it comes from a newer version of this plugin");
      if (!target) {
        this.untranslated.push(labelOfUnit(unit));
        continue;
      }
      const delivered = {
        ...unit,
        id,
        target,
        locale: id?.locale ?? recordLocale(unit.language ?? ""),
      };
      const name = JSON.stringify(id);
      const twin = id && seen.get(name);
      if (!twin) addTo(this.#byLocale, delivered.locale, delivered);
      else if (!sameInline(twin.target, target))
        this.#settle(twin, { action: "skip", why: "it stands twice, with two translations" });
      if (id && !twin) seen.set(name, delivered);
    }
    for (const [locale, units] of this.#byLocale) this.#hints.set(locale, hintsIn(units));
  }

  #localesOf(lead: Edition): string[] {
    return localesOfFamily(lead).filter(
      (locale) => this.#byLocale.has(recordLocale(locale)) && editionFor(lead, locale) !== lead,
    );
  }

  /** Judges each unit against the site as it is saved. Gives the families and locales that it has news for. */
  async check(site: Site): Promise<News[]> {
    const [wanted, siteLocales] = [new Array<News>(), new Set<string>()];
    for await (const lead of site.leads("Checking")) {
      for (const name of localesOfFamily(lead)) siteLocales.add(name);
      for (const locale of this.#localesOf(lead)) {
        const look = await this.look(site, lead, locale);
        if (!look || look.updates.length + look.contested.size === 0) continue;
        mustReadRecords(site, lead.file);
        wanted.push({
          source: keyOfEdition(lead),
          locale,
          hasFile: editionFor(lead, locale) !== undefined,
        });
      }
    }
    if (this.#hasNoIds && this.#decisions.size === 0)
      throw importError(this.path, "none of its units comes from `val-locales export`");
    for (const [locale, units] of this.#byLocale) {
      for (const language of new Set(units.map((unit) => unit.language))) {
        const problem = language && whyOtherLanguage(language, locale, [...siteLocales]);
        if (problem) throw importError(this.path, problem);
      }
      for (const unit of units)
        if (!this.#decisions.has(unit))
          this.#settle(unit, decide(unit, undefined, { force: false, ignore: [] }));
    }
    return wanted;
  }

  async look(site: Site, source: Edition, locale: string): Promise<Look | undefined> {
    const own = editionFor(source, locale);
    for (const file of [source.file, own?.file, source.file.family.base]) failIfUnreadable(file);
    if (!source.file.isModule()) return undefined;
    const judge = await judgeOf(source, own, locale, site, {
      hints: this.#hints.get(recordLocale(locale)),
    });
    const { translation } = judge;
    const { ignore = [] } = optionsOf(
      await site.configFor((own ?? source).file.path),
      "same-placeholders",
    );
    const pieces = judgePieces(judge);
    const units = unitsOf(pieces);
    const found = this.#find(familyName(source.file), recordLocale(locale), units);

    const fresh = [...found]
      .filter(([delivered]) => !this.#decisions.has(delivered))
      .map(([delivered, unit]) => ({
        delivered,
        unit,
        decision: decide(delivered, unit, { force: this.force, ignore }),
      }));
    for (const [pair, together] of groupBy(fresh, ({ unit }) => unit.judged.piece.pair)) {
      const targets = new Map(
        together.flatMap(({ unit, decision }) =>
          decision.action === "write" ? [[unit.judged.piece, decision.target]] : [],
        ),
      );
      const isInDoubt = together.some(
        ({ decision }) => decision.action === "skip" && decision.isGuess,
      );
      const why = isInDoubt
        ? "it is not sure which paragraph of this text is which"
        : targets.size > 0
          ? whyTooLong(pair, translation, targets)
          : undefined;
      for (const { delivered, unit, decision } of together) {
        const final: Decision =
          why !== undefined && decision.action === "write" ? { action: "skip", why } : decision;
        this.#settle(delivered, { ...final, seen: unit.id.base, key: sourceKeyOf(unit) }, unit);
      }
    }

    const look: Look = { translation, pieces, updates: [], contested: new Set() };
    for (const [delivered, unit] of found) {
      const decision = this.#decisions.get(delivered);
      if (
        decision?.action === "skip" &&
        decision.isConflict &&
        !unit.judged.history &&
        unit.own &&
        unit.judged.piece.pair.place.list
      )
        look.contested.add(unit.judged.piece);
      if (decision?.action !== "write" && decision?.action !== "confirm") continue;
      look.updates.push({
        unit,
        label: labelOfUnit(delivered),
        target: decision.target,
        standing: delivered.standing,
        seen: decision.seen ?? NO_BASE,
      });
    }
    return look;
  }

  /** Once matched, a unit stays with its source text, even after the draft changes the translation. */
  #find(family: string, locale: string, units: Unit[]): Map<Delivered, Unit> {
    const earlier = this.#found.get(family + locale);
    if (earlier) {
      const byKey = new Map(units.map((unit) => [sourceKeyOf(unit), unit]));
      return new Map(
        earlier.flatMap((delivered) => {
          const unit = byKey.get(this.#decisions.get(delivered)?.key ?? "");
          return unit ? [[delivered, unit]] : [];
        }),
      );
    }
    const index = indexOfUnits(this.#byLocale.get(locale) ?? []);
    const fields = new Set(units.map(({ id }) => id.field));
    const found = findUnits(
      [family, ...fields, ""].flatMap((key) => index.get(key) ?? []),
      units,
    );
    this.#found.set(family + locale, [...found.keys()]);
    return found;
  }

  #settle(delivered: Delivered, decision: Settled, unit?: Unit): void {
    this.#decisions.set(delivered, decision);
    if (decision.action === "skip") this.skipped.push(`${labelOfUnit(delivered)}: ${decision.why}`);
    if (decision.action === "pass" && unit && !["done", "review"].includes(unit.judged.state))
      this.untranslated.push(labelOfUnit(delivered));
  }
}

/** By their field, else by their family. Format 1 goes by its ids alone, whatever a tool has called the family. */
const indexOfUnits = derive((units: Delivered[]) =>
  groupBy(units, ({ id, family }) => (id?.version === 2 ? id.field : id ? "" : family)),
);

function sourceKeyOf({ id }: Unit): string {
  return [id.field, id.source, id.context, id.occurrence].join();
}

function labelOfUnit({ family, key, ids }: Pick<IncomingUnit, "family" | "key" | "ids">): string {
  return key === undefined ? (ids[0] ?? "") : `${family} ${key}`.trim();
}

function hintsIn(units: readonly Delivered[]): Hints {
  const [exportedWith, targets] = [
    new Map<string, { source: string; isGuess: boolean }>(),
    new Map<string, string>(),
  ];
  for (const { id, source, target } of units) {
    const hash = textHash(textOfInline(withIds(source)));
    targets.set(hash, textOfInline(target));
    if (id?.version === 2 && id.base !== NO_BASE)
      exportedWith.set(wordsOfBase(id.base), { source: hash, isGuess: id.isGuess });
  }
  return { exportedWith, targets };
}
