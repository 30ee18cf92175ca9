// Decides what to do with each entry of one translation, before anything is written.
import { isRewording } from "../analysis/identity/likeness.js";
import { localLink } from "../analysis/pages/links.js";
import { isUnreviewed } from "../analysis/translations/history.js";
import { groupBy } from "../names/lists.js";
import { innerLinksIn, replaceInnerLinks } from "../text/inner-links.js";
import { excerpt, MAX_QUOTE } from "../text/wording.js";
import {
  elementProblem,
  inOwnOrder,
  linkDoubt,
  lostBreaks,
  whyDamaged,
  whyTooLong,
} from "./damage.js";
import { baseOf } from "./ids.js";
import { type Entry, type Outcome, partsOf, skip } from "./inbox.js";
import { type Inline, joinTexts, sameInline, textOfInline } from "./inline.js";
import { whyNoAnswer } from "./machine-faults.js";
import { fromMarks } from "./marks.js";
import { type Current, merge } from "./merge.js";
import { cleaned, withIds } from "./repair.js";
import { isExchangeable, type SiteUnit } from "./site-units.js";
import { isFinished } from "./types.js";

/** `confirm`: it is right as the site has it. `guess` is a skip that puts the text's other blocks in doubt. */
export type Decision =
  { is: "write" | "confirm"; target: Inline[] } | (Outcome & { isGuess?: true });

export interface Strictness {
  /** A proposal wins a conflict. */
  force?: boolean | undefined;
  /** The proposals are an engine's, so any doubt refuses one. */
  isStrict?: boolean | undefined;
}

export const NO_PLACE = skip("no-place", "the translation has no sure place for it");

export function decideAll(
  found: ReadonlyMap<Entry, SiteUnit>,
  strictness: Strictness,
): { entry: Entry; unit: SiteUnit; decision: Decision }[] {
  const each = [...found].map(([entry, unit]) => ({
    entry,
    unit,
    decision: decide(entry, unit, strictness),
  }));
  for (const [pair, together] of groupBy(each, ({ unit }) => unit.judged.piece.pair)) {
    const writes = together.flatMap((one) =>
      one.decision.is === "write" ? { one, target: one.decision.target } : [],
    );
    if (!writes[0]) continue;
    const targets = new Map(writes.map(({ one, target }) => [one.unit.judged.piece, target]));
    const tooLong = whyTooLong(pair, writes[0].one.unit.judged.translation, targets);
    const refusal = together.some(({ decision }) => "isGuess" in decision)
      ? skip("unsure", "it is not sure which paragraph of this text is which")
      : tooLong && skip("invalid", tooLong);
    if (refusal) for (const { one } of writes) one.decision = refusal;
  }
  return each;
}

function decide(entry: Entry, unit: SiteUnit, { force, isStrict }: Strictness): Decision {
  const { exported, standing } = entry;
  const { own, judged } = unit;
  const { source, target: given, raw, fault } = readEntry(entry, unit);
  const target = withLocalLinks(given, unit);
  const base =
    exported?.version === 2 ? { text: exported.base, isGuess: exported.isGuess } : undefined;
  const current = currentOf(unit);
  // A text that reads like one we know needs no repair. Format 1 gave a translation's links other ids.
  const readings = [target, raw].map((parts) =>
    baseOf(!base && sameInline(parts, inOwnOrder(unit)) ? own : parts),
  );
  const text = [base?.text, current.text, current.source].find(
    (known) => known && readings.includes(known),
  );
  const merged = merge(base, current, { text: text ?? baseOf(target), standing });

  if (merged === "keep" || (merged === "unclear" && standing === "unfinished" && !force))
    return { is: "unchanged", isLeft: judged.state !== "done" && judged.state !== "review" };
  if (
    isStrict &&
    current.record === "accepted" &&
    current.state === "done" &&
    !current.isUnreviewed
  )
    return skip("conflict", "a person has accepted it meanwhile");
  const doubt = isStrict && merged !== "conflict" ? whyNoAnswer(unit, given) : undefined;
  if (doubt !== undefined) return skip("invalid", fault ?? doubt);
  if (merged === "confirm" && own) {
    const lost = judged.state === "relinked" ? elementProblem(unit, own) : undefined;
    return lost === undefined ? { is: "confirm", target: own } : skip("invalid", lost);
  }
  if (!isExchangeable(judged)) return NO_PLACE;
  const damage = fault ?? whyDamaged(unit, source, target);
  if (damage !== undefined) return skip("invalid", damage);
  if (force) return { is: "write", target };

  const both = `The module has ${own ? quoted(own) : "nothing there"}, and the import has ${quoted(target)}. --force takes the latter`;
  if (merged === "unclear")
    return skip(
      "conflict",
      `it may have been edited since the export, which this file cannot tell. ${both}`,
    );
  if (merged === "conflict")
    return skip("conflict", `it was also changed in the module since the export. ${both}`);
  const hasWork = own && current.state !== "copy" && current.text !== current.source;
  if (hasWork && judged.piece.isGuess && !isRewording(textOfInline(own), textOfInline(target)))
    return {
      ...skip("unsure", `only its position pairs it with a text of the module. ${both}`),
      isGuess: true,
    };
  const risk = linkDoubt(unit, target, exported?.version === 1) ?? lostBreaks(unit, target);
  return risk === undefined
    ? { is: "write", target }
    : skip("unsure", `${risk}. Edit it in the module, or take it with --force`);
}

/** For an entry whose source text the site no longer has. Only work on it is worth a word. */
export function decideUnfound({ exported, standing, source = [], target }: Entry): Outcome {
  const clean = cleaned({ source: partsOf(source), target: partsOf(target) }, undefined);
  const readings = [clean.target, typeof target === "string" ? [target] : withIds(target)];
  const isUnchanged =
    exported?.version === 2 && readings.some((parts) => baseOf(parts) === exported.base);
  if (isUnchanged || (!isFinished(standing) && sameInline(clean.target, clean.source)))
    return { is: "unchanged", isLeft: false };
  return exported
    ? skip("source-changed", "its source has changed since the export, or is gone")
    : skip("unknown", "it is unknown here");
}

/** `target` is as it would be without a tool's changes, and `raw` as it came. */
function readEntry(
  { source, target, fault }: Entry,
  unit: SiteUnit,
): { source: Inline[]; target: Inline[]; raw: Inline[]; fault: string | undefined } {
  if (typeof target !== "string")
    return {
      ...cleaned({ source: partsOf(source ?? unit.source), target }, unit.source),
      raw: withIds(target),
      fault,
    };
  const read = (text: string): ReturnType<typeof fromMarks> =>
    unit.judged.piece.block === undefined ? { parts: joinTexts([text]) } : fromMarks(text);
  const own = read(target);
  return {
    source: typeof source === "string" ? read(source).parts : unit.source,
    target: own.parts,
    raw: own.parts,
    fault: fault ?? own.fault,
  };
}

/** A translator keeps the source's links, which lead to the source's pages. */
function withLocalLinks(target: Inline[], { source, judged }: SiteUnit): Inline[] {
  const urls =
    judged.piece.block === undefined
      ? innerLinksIn(textOfInline(source)).map(({ url }) => url)
      : [];
  if (urls.length === 0 || sameInline(target, source)) return target;
  const local = (url: string): string =>
    (urls.includes(url) ? localLink(judged.translation.own, url) : url) ?? url;
  return target.map((part) => (typeof part === "string" ? replaceInnerLinks(part, local) : part));
}

function currentOf({ id, source, judged: { state, history } }: SiteUnit): Current {
  return {
    text: id.base,
    source: baseOf(source),
    state: state === "done" ? "done" : state === "untranslated" ? "copy" : "open",
    isUnreviewed: isUnreviewed(history),
    record: !history
      ? "none"
      : history.state === "copy"
        ? "copy"
        : history.record?.flags.includes("accepted")
          ? "accepted"
          : "translation",
  };
}

function quoted(parts: Inline[]): string {
  return JSON.stringify(excerpt(textOfInline(parts), MAX_QUOTE));
}
