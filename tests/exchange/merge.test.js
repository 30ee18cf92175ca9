import { expect, test } from "vitest";
import { merge } from "../../src/exchange/merge.js";

const NOTHING = "0";

/** Texts stand for their hashes. The source is "Pay". */
function merged({
  base,
  isGuess = false,
  now,
  state = "open",
  record = "translation",
  sent,
  standing = "done",
}) {
  return merge(
    base === undefined ? undefined : { text: base, isGuess },
    { text: now, source: "Pay", state, record },
    { text: sent, standing },
  );
}

test.each([
  ["a first translation", { base: NOTHING, now: NOTHING, sent: "Payer" }, "write"],
  ["a new wording", { base: "Payer", now: "Payer", sent: "Régler" }, "write"],
  ["an edit in the site alone", { base: "Payer", now: "Acheter", sent: "Payer" }, "keep"],
  ["edits on both sides", { base: "Payer", now: "Acheter", sent: "Régler" }, "conflict"],
  ["two first translations", { base: NOTHING, now: "Acheter", sent: "Payer" }, "conflict"],
  ["the same edit on both sides", { base: "Payer", now: "Régler", sent: "Régler" }, "confirm"],
  ["a second import", { base: "Payer", now: "Régler", state: "done", sent: "Régler" }, "keep"],
  [
    "an outdated text that is said to be right",
    { base: "Payer", now: "Payer", sent: "Payer" },
    "confirm",
  ],
  [
    "an outdated text that no one looked at",
    { base: "Payer", now: "Payer", sent: "Payer", standing: "unfinished" },
    "keep",
  ],
  [
    "a source that a tool has copied",
    { base: NOTHING, now: NOTHING, sent: "Pay", standing: "untouched" },
    "keep",
  ],
  ["a source that is said to be right", { base: NOTHING, now: NOTHING, sent: "Pay" }, "write"],
  [
    "a copy that came after the export",
    { base: NOTHING, now: "Pay", state: "copy", record: "copy", sent: "Payer" },
    "write",
  ],
  [
    "a copy that was accepted since",
    { base: NOTHING, now: "Pay", state: "done", record: "accepted", sent: "Payer" },
    "conflict",
  ],
  [
    "a translation that was removed since",
    { base: "Payer", now: NOTHING, sent: "Régler" },
    "conflict",
  ],
  [
    "a translation that went back to the source",
    { base: "Payer", now: "Pay", state: "copy", sent: "Régler" },
    "conflict",
  ],
  [
    "a guessed pair that has come apart",
    { base: "Aller", isGuess: true, now: NOTHING, sent: "Payer" },
    "write",
  ],
  ["no base, and an outdated text", { now: "Payer", sent: "Régler" }, "write"],
  ["no base, and a finished text", { now: "Payer", state: "done", sent: "Régler" }, "unclear"],
])("%s", (_, given, result) => {
  expect(merged(given)).toBe(result);
});
