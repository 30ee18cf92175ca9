// What `lock` and `accept` say.
import type { AcceptResult } from "../operations/accept.js";
import type { LockResult } from "../operations/lock/lock.js";
import { count } from "../text/wording.js";
import { filesIn, hasChanges, noteLines, type Output, paragraphs, section } from "./sections.js";

export function reportLock(result: LockResult): Output {
  const { dryRun, recorded, dropped } = result;
  const outcome = [
    `${dryRun ? "Would record" : "Recorded"} ${count(recorded, "text")}`,
    ...(dropped > 0 ? [`${dryRun ? "drop" : "dropped"} ${count(dropped, "old record")}`] : []),
  ].join(" and ");
  const out = paragraphs(
    result.notes,
    hasChanges(result) ? section(`${outcome} in:`, filesIn(result)) : "The records are up to date.",
    section(
      `${dryRun ? "Would remove" : "Removed"}, since their families are gone. Texts that have moved keep their records:`,
      result.removed,
    ),
    section("Passed over, with their records kept:", noteLines(result.passedOver)),
    section(
      "Paired by their order alone, which may be wrong. Check that both sides have the same order, and `accept` them:",
      result.guessed,
    ),
    section("Left to do:", result.toDo),
  );
  return { out };
}

export function reportAccept(result: AcceptResult): Output {
  const { dryRun, file, isSource, accepted } = result;
  const nameOf = ({ locale, key }: AcceptResult["left"][number]): string =>
    isSource ? `${locale}: ${key}` : key;
  const out = paragraphs(
    result.notes,
    accepted.length + result.needKey.length === 0
      ? `Nothing to do: no text there is outdated${isSource ? "" : ", unreviewed, equal to the source, or reported by a rule on prose"}.`
      : section(
          `${dryRun ? "Would accept" : "Accepted"} ${count(accepted.length, isSource ? "translation" : "text")} of ${file}:`,
          accepted.map((text) =>
            text.doubts.length === 0
              ? nameOf(text)
              : `${nameOf(text)}, which ${text.doubts.join(", and ")}`,
          ),
        ),
    section(
      isSource
        ? "Not accepted, since these need more than a check of the wording:"
        : "Left to do, since they are missing, empty or cannot be read:",
      result.left.map(nameOf),
    ),
    section(
      "Not accepted, since each is a changed value or a sentence that is still the source's. Name its key to accept it. --force takes all the sentences:",
      result.needKey.map(nameOf),
    ),
  );
  return { out };
}
