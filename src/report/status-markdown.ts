import { MAX_QUOTE, excerpt } from "../text/wording.js";
import type { Measures } from "../operations/status/measure.js";

const STATES = ["missing", "untranslated", "outdated"] as const;

/** A table of the locales, for a CI job's summary. */
export function formatMarkdown({ locales, totals, left, wordsLeft }: Measures): string {
  const hasUnreviewed = Object.values(totals).some(({ unreviewed }) => unreviewed > 0);
  const rows = locales.map((locale) => {
    const counts = STATES.map(
      (state) => left.filter((text) => text.locale === locale && text.state === state).length,
    );
    return [
      locale,
      `${String(Math.floor(totals[locale]?.percent ?? 0))}%`,
      ...counts,
      ...(hasUnreviewed ? [totals[locale]?.unreviewed ?? 0] : []),
      wordsLeft[locale] ?? 0,
    ];
  });
  return table(
    ["locale", "translated", ...STATES, ...(hasUnreviewed ? ["unreviewed"] : []), "words left"],
    rows,
  );
}

export function formatMarkdownList({ left }: Measures): string[] {
  const rows = left.map(({ locale, file, line, state, key, source }) => [
    locale,
    `${file}:${String(line)}`,
    state,
    key,
    excerpt(source, MAX_QUOTE),
  ]);
  return rows.length > 0 ? [table(["locale", "place", "state", "key", "source text"], rows)] : [];
}

function table(head: string[], rows: (string | number)[][]): string {
  // An underscore inside a word is no emphasis.
  const cell = (value: string | number): string =>
    String(value)
      .replace(/[\\|`*[\]<>&]|\b_|_\b/g, "\\$&")
      .replace(/\s+/g, " ");
  return [head, head.map(() => "---"), ...rows]
    .map((row) => `| ${row.map(cell).join(" | ")} |`)
    .join("\n");
}
