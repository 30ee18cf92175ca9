// Gives a translation the values that the source has changed, and the addresses of its rich texts.
import { pairLinks } from "../../analysis/translations/link-pairs.js";
import { historyOf } from "../../analysis/translations/history.js";
import type { Translation } from "../../analysis/translations/translation.js";
import { copyValue } from "../../analysis/values/edits.js";
import { outdatedValues } from "../../analysis/values/history.js";
import type { ValuePair } from "../../module/content/pairs.js";
import { fieldIn } from "../../module/content/rich-text.js";

export interface ValueCopy {
  key: string;
  /** The edit, or why there is none. */
  copy: ReturnType<typeof copyValue>;
}

const GUESSED = "its pairing with the source's is a guess";

export function valueCopies(translation: Translation, ignore: string[] | undefined): ValueCopy[] {
  const copyOf = (value: ValuePair, doubt: string | undefined): ValueCopy => ({
    key: value.place.path.join("."),
    copy: doubt ?? copyValue(value, translation),
  });
  const copies = outdatedValues(translation, ignore).map(({ value, isGuess }) =>
    copyOf(value, isGuess ? GUESSED : undefined),
  );
  for (const [piece, { state, record }] of historyOf(translation).ofPiece) {
    const { place } = piece.pair;
    if (state !== "relinked" || place.isIn(ignore)) continue;
    for (const link of pairLinks(piece, translation, record?.links)) {
      const isImage = link.source?.tag === "img";
      const [source, own] = [link.source, link.own].map((address) =>
        fieldIn(address?.node, isImage ? "src" : "href"),
      );
      if (!source || !own || link.change !== "follow") continue;
      const value = { place, schema: { kind: isImage ? "image" : "route" } as const, source, own };
      copies.push(copyOf(value, link.isGuess || piece.isGuess ? GUESSED : undefined));
    }
  }
  return copies;
}
