import type { LeftText } from "../operations/status/left.js";
import type { StatusResult } from "../operations/status/status.js";
import { changedWords } from "../text/changed-words.js";
import { count, excerpt, MAX_QUOTE } from "../text/wording.js";
import { lines, noteLines, type Output, paragraphs, section, type Terminal } from "./sections.js";
import { formatMarkdown, formatMarkdownList } from "./status-markdown.js";
import { formatTable } from "./status-table.js";

export function reportStatus(
  result: StatusResult,
  { list, markdown }: { list: boolean; markdown: boolean },
  terminal: Terminal,
): Output {
  const { families, sourceLocales, localeItems } = result;
  const empty =
    localeItems.length > 0
      ? "No content here is a translation of other content."
      : "This project has no locale modules, such as posts.en_us.val.ts.";
  const out = paragraphs(
    families.length === 0 ? empty : (markdown ? formatMarkdown : formatTable)(result, terminal),
    list ? (markdown ? formatMarkdownList : formatList)(result) : [],
    sourceLocales.length > 0 ? `Translated from ${sourceLocales.join(" and ")}.` : [],
    section("Not checked in full:", noteLines(result.passedOver)),
    section(
      "Still in a translation, though the source has dropped it. Remove or accept it:",
      result.dropped.map(
        ({ file, line, key, text }) =>
          `${file}:${String(line)}  ${key}  ${JSON.stringify(excerpt(text))}`,
      ),
    ),
    formatUncounted(result),
  );
  return { out, err: lines(result.failures) };
}

const REASONS: Record<NonNullable<LeftText["reason"]>, string> = {
  reworded: "",
  relinked: " (a link has changed)",
  review: " (to be reviewed)",
  added: " (a new paragraph)",
  dropped: " (a paragraph is gone)",
  value: " (a value has changed)",
};

function formatList({ left, locales, wordsLeft }: StatusResult): string[] {
  return locales.flatMap((locale) => {
    const texts = left.filter((text) => text.locale === locale);
    const rows = texts.map(
      ({ file, line, state, reason, key, source, previousSource }) =>
        `${file}:${String(line)}  ${state}${REASONS[reason ?? "reworded"]}  ${key}  ${JSON.stringify(previousSource === undefined ? excerpt(source, MAX_QUOTE) : changedWords(previousSource, source))}`,
    );
    const head = `${locale}: ${count(texts.length, "text")} and ${count(wordsLeft[locale] ?? 0, "word")} left`;
    return texts.length > 0 ? [head, ...rows].join("\n") : [];
  });
}

function formatUncounted({ notCounted, localeItems, families }: StatusResult): string[] {
  const total = notCounted.reduce((sum, { texts }) => sum + texts, 0);
  return [
    ...section(
      "Items with a locale field, which are in no percentage:",
      localeItems.map(({ file, locales }) => {
        const counts = Object.entries(locales).map(
          ([locale, items]) => `${String(items)} in ${locale}`,
        );
        return `${file}: ${counts.join(", ")}`;
      }),
    ),
    ...section(
      families.length > 0
        ? `The total does not count ${count(total, "text")}:`
        : `${count(total, "text")} cannot be translated yet:`,
      notCounted.map(({ file, texts, advice }) => `${file}: ${count(texts, "text")}. ${advice}`),
    ),
  ];
}
