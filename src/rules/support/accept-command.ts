import type { Translation } from "../../analysis/translations/translation.js";
import type { Place } from "../../module/content/place.js";

/** The command that accepts one text. Without its key, it would accept all texts of the file. */
export function acceptCommand({ own, source, surplus }: Translation, place: Place): string {
  const keys = place.writtenPath.length > 0 ? [place.writtenPath.join(".")] : [];
  // An item that only the translation has may have the same index as another.
  const flags =
    place.list && surplus.some((pair) => pair.place.list)
      ? ["--only", place.surplus ? "dropped" : "kept"]
      : [];
  const rest = keys[0]?.startsWith("-") ? [...flags, "--", ...keys] : [...keys, ...flags];
  const args = [(own ?? source).file.label, ...rest];
  return ["npx val-locales accept", ...args.map(quotedForShell)].join(" ");
}

function quotedForShell(word: string): string {
  if (/^[\p{L}\p{N}_./@+-]+$/u.test(word)) return word;
  // Double quotes work on Windows too, but leave these to a POSIX shell.
  return /["$`\\!]/.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : `"${word}"`;
}
