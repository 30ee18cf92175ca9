// Collects what a locale has left to translate.
import { blindSpotsOf, isOpaque } from "../analysis/translations/blind-spots.js";
import { isUnreviewed } from "../analysis/translations/history.js";
import { needsTranslation } from "../analysis/translations/state.js";
import type { Translation } from "../analysis/translations/translation.js";
import { outdatedValues } from "../analysis/values/history.js";
import { isAddedForm } from "../module/content/pairs.js";
import { findLocale, isRealLocale, spellLike } from "../names/locales.js";
import { Overlay } from "../project/disk/overlay.js";
import { editionFor, localesOfFamily } from "../project/editions.js";
import { withFallbacks } from "../project/family-locales.js";
import type { Draft } from "../project/project.js";
import { familyName } from "../project/records.js";
import { termsFor } from "../text/glossary.js";
import { listSome } from "../text/wording.js";
import { CommandError } from "../workspace/errors.js";
import { failIfNotAmong } from "../workspace/locales/missing-files.js";
import { failIfUnreadable, type Note } from "../workspace/problems.js";
import { mustReadRecords } from "../workspace/records/update.js";
import type { Site } from "../workspace/site.js";
import {
  type JudgedPiece,
  judgeOf,
  judgePieces,
  judgeTexts,
  optionsOf,
} from "../workspace/states.js";
import { describeUnit } from "./describe.js";
import { examplesNear, instructionsFor } from "./guidance.js";
import { isExchangeable, unitsOf } from "./site-units.js";
import type { Document } from "./types.js";

/** With a draft, the model follows translated slugs, as it does for `import`. */
const NO_CHANGES: Draft = { locales: [], overlay: new Overlay() };

export interface Selection {
  /** Also what is done. */
  all?: boolean | undefined;
  /** What a machine has written and no person has read, in place of what is left. */
  unreviewed?: boolean | undefined;
  /** For an engine: no person's text, unless it is `outdated`. */
  engine?: { outdated: boolean };
}

/** `withheld` counts the outdated texts of people that an engine is not given. */
export async function collect(
  site: Site,
  locale: string,
  selection: Selection,
): Promise<{ document: Document; withheld: number }> {
  const families: Document["families"] = [];
  const [known, passedOver] = [new Set<string>(), new Array<Note>()];
  let withheld = 0;

  for await (const lead of site.leads("Exporting", NO_CHANGES)) {
    for (const name of localesOfFamily(lead)) known.add(name);
    const name = findLocale(localesOfFamily(lead), locale);
    const own = editionFor(lead, locale);
    if (name === undefined || own === lead) continue;
    const { file } = lead;
    for (const needed of [file, own?.file, file.family.base]) failIfUnreadable(needed);
    mustReadRecords(site, file);
    passedOver.push(...blindSpotsOf(file).map((cause) => ({ file: file.label, cause })));
    if (!file.isModule() || isOpaque(file)) continue;

    const judge = await judgeOf(lead, own, name, site);
    const pieces = judgePieces(judge);
    const wanted = await piecesToExport(site, pieces, judge.translation, selection);
    const kept = selection.engine
      ? [...wanted].filter((judged) => isOfPerson(judged, selection))
      : [];
    const unsure = selection.engine ? lackingAmongGuesses(pieces) : [];
    for (const judged of [...kept, ...unsure]) wanted.delete(judged);
    if (own && unsure.length > 0)
      passedOver.push({
        file: own.file.label,
        cause: `it lacks an item such as ${unsure[0]?.piece.pair.place.path.join(".") ?? ""}, and only the order says which. Add that item by hand, or accept the others`,
      });
    withheld += new Set(kept.flatMap(({ piece }) => (piece.own ? piece.pair : []))).size;
    passedOver.push(
      ...whyNoUnits(pieces, wanted).map((cause) => ({ file: (own ?? lead).file.label, cause })),
    );
    const { ignore } = optionsOf(await site.configFor((own ?? lead).file.path), "no-outdated");
    const values = outdatedValues(judge.translation, ignore).map(({ value }) =>
      value.place.path.join("."),
    );
    if (own && values.length > 0)
      passedOver.push({
        file: own.file.label,
        cause: `the source has another value at ${listSome(values)}. \`val-locales sync --values\` copies it`,
      });
    const all = unitsOf(pieces);
    const units = all.filter(({ judged }) => wanted.has(judged) && isExchangeable(judged));
    const terms = termsFor(file.project.settings.glossary, name);
    const examples = selection.engine && units.length > 0 ? examplesNear(all) : undefined;
    families.push({
      name: familyName(file),
      sourceLanguage: languageTag(lead.locale || "und"),
      instructions: instructionsFor(file.project, name),
      units: units.map((unit) => ({
        ...describeUnit(unit, terms),
        ...(examples && { examples: examples.get(unit) ?? [] }),
      })),
    });
  }
  failIfNotAmong(locale, [...known]);
  if (families.length === 0)
    throw new CommandError(
      `${locale} is not translated from another locale, so there is nothing to export.`,
    );

  const filled = families.filter(({ units }) => units.length > 0);
  const document = {
    targetLanguage: languageTag(findLocale([...known], locale) ?? locale),
    // One stays, to name the source language.
    families: filled.length > 0 ? filled : families.slice(0, 1),
    passedOver,
  };
  return { document, withheld };
}

/** A person's text, or a paragraph that a person has chosen to do without. */
function isOfPerson({ piece, state, history }: JudgedPiece, { engine }: Selection): boolean {
  if (!piece.own) return history?.state === "alone";
  return state !== "untranslated" && !isUnreviewed(history) && !engine?.outdated;
}

/** The items that a list seems to lack, where a wrong guess would translate another one twice. */
function lackingAmongGuesses(pieces: readonly JudgedPiece[]): JudgedPiece[] {
  const lists = new Set(
    pieces.flatMap(({ piece: { pair }, history }) =>
      pair.place.isGuess && history?.record?.flags.includes("guessed") !== false
        ? (pair.place.list ?? [])
        : [],
    ),
  );
  return pieces.filter(
    ({ piece: { pair }, isCounted }) =>
      isCounted && pair.own === "absent" && pair.place.list && lists.has(pair.place.list),
  );
}

function languageTag(locale: string): string {
  if (isRealLocale(locale)) return spellLike(locale, ["en-US"]);
  return `x-${(locale.match(/[a-z\d]{1,8}/gi) ?? ["locale"]).join("-")}`;
}

function whyNoUnits(pieces: JudgedPiece[], wanted: Set<JudgedPiece>): string[] {
  const pathsOf = (some: JudgedPiece[]): string =>
    listSome([...new Set(some.map(({ piece }) => piece.pair.place.path.join(".")))]);
  const stuck = [...wanted].filter((judged) => !isExchangeable(judged));
  const dropped = pieces.filter(({ state }) => state === "dropped");
  return [
    ...(stuck.length > 0 ? [`no sure place for ${pathsOf(stuck)}`] : []),
    ...(dropped.length > 0
      ? [
          `the source has dropped a text at ${pathsOf(dropped)}. Remove it from the translation, or accept it. A lint shows which`,
        ]
      : []),
  ];
}

async function piecesToExport(
  site: Site,
  pieces: JudgedPiece[],
  { source, locale }: Translation,
  { all, unreviewed }: Selection,
): Promise<Set<JudgedPiece>> {
  if (unreviewed && !all)
    return new Set(pieces.filter(({ piece, history }) => piece.source && isUnreviewed(history)));
  const hasFallback = withFallbacks(source.file, locale).length > 1;
  const inFallback = hasFallback && !all ? await judgeTexts(source, locale, site) : [];
  const covered = new Set(
    inFallback.filter(({ verdict }) => verdict.state === "done").map(({ pair }) => pair.source),
  );
  const ofSource = pieces.filter(({ piece }) => piece.source);
  const due = ofSource.filter(
    ({ piece, state, isCounted }) =>
      isCounted &&
      (all === true ||
        (state !== "done" && !(state === "missing" && covered.has(piece.pair.source)))),
  );

  // Also export blocks that the translation lacks: a retranslated block may have included their text.
  const redone = new Set(due.filter(({ piece }) => piece.own).map(({ piece }) => piece.pair));
  // A plural form that the locale can do without is copied in with the others.
  const copied = new Set(
    due
      .filter(({ piece }) => piece.pair.own === "absent")
      .map(({ piece: { pair } }) =>
        pair.place.gap?.place === pair.place.parent ? undefined : pair.place.parent,
      ),
  );
  const along = ofSource.filter(
    ({ piece: { pair, own }, translation }) =>
      !own &&
      (redone.has(pair) ||
        (pair.place.key?.plural &&
          !isAddedForm(pair.place.key) &&
          copied.has(pair.place.parent) &&
          needsTranslation(pair, translation))),
  );
  return new Set([...due, ...along]);
}
