import { isRevision } from "../analysis/identity/likeness.js";
import { excerpt, MAX_QUOTE } from "../text/wording.js";
import { baseOf, NO_BASE } from "./ids.js";
import {
  elementsIn,
  type Inline,
  kindOfId,
  readInline,
  sameInline,
  textOfInline,
} from "./inline.js";
import type { Unit } from "./slots.js";
import { elementProblem, whyRefused } from "./validate.js";
import { cleaned, toolMarkIn, withIds } from "./repair.js";
import { type Delivered, wordsOf } from "./match.js";

// The three-way merge of one unit: what was exported, what came back, and what the module has now.

export type Decision =
  /** The translator has not worked on it. */
  | { action: "pass" }
  | { action: "skip"; why: string; isConflict?: boolean; isGuess?: boolean }
  /** `confirm`: it is right as the module has it. */
  | { action: "write" | "confirm"; target: Inline[] };

export interface MergeOptions {
  force: boolean;
  /** The option `ignore` of `same-placeholders`. */
  ignore: readonly string[];
}

/** `unit` is undefined where the site no longer has what was exported. */
export function decide(
  delivered: Delivered,
  unit: Unit | undefined,
  { force, ignore }: MergeOptions,
): Decision {
  const { id, standing, fault } = delivered;
  const { source, target } = cleaned(delivered, unit?.source);
  const base = id?.version === 2 ? id.base : undefined;
  const raw = withIds(delivered.target);
  const isUnchanged =
    base === undefined
      ? [target, raw].some(
          (parts) => sameInline(parts, unit?.own) || sameInline(parts, unit && inOwnOrder(unit)),
        )
      : [target, raw].some((parts) => baseOf(parts) === base);
  const isCopy = sameInline(target, unit?.source ?? source) || sameInline(raw, unit?.source);
  if (!unit)
    return isUnchanged || (isCopy && standing !== "confirmed") ? PASS : skip(whyUnknown(delivered));

  const { judged, own } = unit;
  const hasWork =
    own !== undefined && judged.state !== "untranslated" && !sameInline(own, unit.source);
  const isModuleUnchanged = base === undefined ? judged.state !== "done" : unit.id.base === base;
  if (isUnchanged) {
    const isConfirmed =
      standing === "confirmed" && isModuleUnchanged && own !== undefined && judged.state !== "done";
    if (!isConfirmed) return PASS;
    const lost = judged.state === "relinked" ? elementProblem(unit, own) : undefined;
    return lost === undefined ? { action: "confirm", target: own } : skip(lost);
  }
  if (isCopy && standing !== "confirmed" && (standing !== "unknown" || own)) return PASS;
  if (sameInline(own, target) || sameInline(own, raw)) {
    const isNew = !judged.history || (judged.state !== "done" && standing !== "review");
    return isNew && own ? { action: "confirm", target: own } : PASS;
  }

  const why = fault ?? harmTo(source, target, unit) ?? whyRefused(unit, target, ignore);
  if (why !== undefined) return skip(why);
  if (force) return { action: "write", target };

  const quoted = (parts: Inline[]): string =>
    JSON.stringify(excerpt(textOfInline(parts), MAX_QUOTE));
  const both = `The module has ${own ? quoted(own) : "nothing there"}, and the XLIFF file has ${quoted(target)}. --force takes the latter`;
  if (base === undefined && hasWork && !isModuleUnchanged)
    return standing === "review"
      ? PASS
      : skip(
          `it may have been edited since the export, which this file cannot tell. ${both}`,
          true,
        );
  const wasRemoved =
    !own &&
    base !== undefined &&
    base !== NO_BASE &&
    base !== baseOf(unit.source) &&
    !(id?.version === 2 && id.isGuess);
  if ((hasWork && !isModuleUnchanged) || (wasRemoved && judged.history?.state !== "copy"))
    return skip(`it was also changed in the module since the export. ${both}`, true);
  if (
    own &&
    judged.piece.isGuess &&
    hasWork &&
    !isRevision(textOfInline(own), textOfInline(target))
  )
    return {
      action: "skip",
      why: `only its position pairs it with a text of the module. ${both}`,
      isGuess: true,
    };
  const doubt = linkDoubt(unit, target, id?.version === 1) ?? lostBreaks(unit, target);
  return doubt === undefined
    ? { action: "write", target }
    : skip(`${doubt}. Edit it in the module, or take it with --force`);
}

const PASS: Decision = { action: "pass" };

function skip(why: string, isConflict = false): Decision {
  return { action: "skip", why, isConflict };
}

function whyUnknown({ id }: Delivered): string {
  return id ? "its source has changed since the export, or is gone" : "it is unknown here";
}

function harmTo(source: Inline[], target: Inline[], unit: Unit): string | undefined {
  if (wordsOf(source) !== wordsOf(unit.source))
    return "its <source> is not the one that was exported, so a tool may have cut it";
  const mark = toolMarkIn(target, unit.source);
  return mark && `it has the mark ${mark} of a translation tool`;
}

/** A tool that knows no inline elements joins the words on both sides. */
function lostBreaks({ source, own }: Unit, target: Inline[]): string | undefined {
  const hasBreak = (parts: Inline[]): boolean =>
    elementsIn(parts).some(({ id }) => kindOfId(id) === "lb");
  return hasBreak(source) && hasBreak(own ?? source) && !hasBreak(target)
    ? "it has lost its line breaks"
    : undefined;
}

function linkIdsIn(parts: Inline[] | undefined): string[] {
  return elementsIn(parts ?? [])
    .map(({ id }) => id)
    .filter((id) => kindOfId(id) === "link");
}

/** Format 1 numbered a translation's links by their own order. */
function inOwnOrder({ judged: { piece } }: Unit): Inline[] | undefined {
  return piece.own?.kind === "array" ? readInline(piece.own).parts : undefined;
}

function linkDoubt(unit: Unit, target: Inline[], isOldFormat: boolean): string | undefined {
  const [before, after] = [linkIdsIn(unit.own), linkIdsIn(target)];
  const isGuess = (id: string): boolean => unit.links.get(id)?.isGuess === true;
  const isReordered = before.filter(isGuess).join() !== after.filter(isGuess).join();
  const old = linkIdsIn(inOwnOrder(unit)).join();
  const mayKeepOldIds =
    isOldFormat &&
    before.length > 1 &&
    old !== before.join() &&
    old === after.join() &&
    unit.judged.state !== "untranslated";
  // A link that was paired by a guess must still have roughly the same words.
  const wordsIn = (parts: Inline[] | undefined, id: string): string =>
    textOfInline(elementsIn(parts ?? []).filter((element) => element.id === id));
  const isUnclear =
    unit.judged.state !== "untranslated" &&
    before.filter(isGuess).some((id) => !isRevision(wordsIn(unit.own, id), wordsIn(target, id)));
  return isReordered || isUnclear || mayKeepOldIds ? "its links might trade addresses" : undefined;
}
