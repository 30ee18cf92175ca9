// The three-way merge of one text: what was exported, what the site has now, and what came back.
// Texts are hashes from `baseOf`.
import { NO_BASE } from "./ids.js";
import { isFinished, type Standing } from "./types.js";

/** The translation at the export. */
export interface Base {
  text: string;
  isGuess: boolean;
}

export interface Current {
  text: string;
  source: string;
  /** `copy`: it is the source's text, of today or of the day it was copied. */
  state: "done" | "copy" | "open";
  /** No person has read it. */
  isUnreviewed?: boolean;
  record: "none" | "copy" | "accepted" | "translation";
}

export interface Proposed {
  text: string;
  standing: Standing;
}

/**
 * - `keep`: the proposal has nothing new.
 * - `confirm`: the site's words stay, and are recorded as up to date.
 * - `conflict`: both sides have changed.
 * - `unclear`: the texts differ, and without a base no one knows which is newer.
 */
export type Merged = "keep" | "confirm" | "write" | "conflict" | "unclear";

/** `base` is undefined for a file that does not say what was exported. */
export function merge(base: Base | undefined, current: Current, proposed: Proposed): Merged {
  const { standing } = proposed;
  const hasText = current.text !== NO_BASE;
  const isDone = current.state === "done";
  const isEdited = base ? current.text !== base.text : isDone;

  if (standing === "approved" && current.isUnreviewed && proposed.text === current.text)
    return "confirm";
  if (proposed.text === (base ?? current).text)
    return isFinished(standing) && !isEdited && hasText && !isDone ? "confirm" : "keep";
  // Tools fill a target with its source. That is a translation only if someone says so, or nothing else is there.
  if (
    proposed.text === current.source &&
    !isFinished(standing) &&
    (standing !== "unstated" || hasText)
  )
    return "keep";
  if (proposed.text === current.text) {
    // A person has written the same meanwhile.
    if (standing === "machine" && isEdited) return "keep";
    return current.record === "none" || (!isDone && standing !== "unfinished") ? "confirm" : "keep";
  }
  if (!isEdited) return "write";

  const hasWork = hasText && current.state !== "copy" && current.text !== current.source;
  if (!base) return hasWork ? "unclear" : "write";
  // Taking a translation out, or going back to the source's words, is an edit too.
  const hadWork =
    base.text !== NO_BASE &&
    base.text !== current.source &&
    !base.isGuess &&
    current.record !== "copy";
  return hasWork || hadWork || current.record === "accepted" ? "conflict" : "write";
}
