import { excerpt } from "../../text/wording.js";
import { printSections, section } from "../../report/sections.js";
import type { UnreadConfig } from "../../workspace/config/lookup.js";
import { EXIT } from "../../workspace/errors.js";
import { Site } from "../../workspace/site.js";
import { formatList } from "./left.js";
import { formatMarkdown, formatMarkdownList } from "../../report/status-markdown.js";
import { measureProgress, type Share } from "./progress.js";
import { formatTable, type Terminal } from "../../report/status-table.js";
import { formatLoneContent } from "./uncounted.js";

export interface StatusOptions {
  dir: string;
  all: boolean;
  json: boolean;
  list: boolean;
  markdown: boolean;
  locale?: string | undefined;
  min: number | undefined;
}

export async function status({
  dir,
  all,
  json,
  list,
  markdown,
  locale,
  min,
}: StatusOptions): Promise<number> {
  const unread: UnreadConfig[] = [];
  const site = await Site.open(dir, { onUnread: (part) => unread.push(part) });
  const progress = await measureProgress(site, locale, all);
  const { families, totals, problems, sourceLocales, localeItems, passedOver } = progress;
  passedOver.push(...unread.map(({ path, cause }) => ({ file: site.label(path), cause })));

  if (json) console.log(JSON.stringify(progress, undefined, 2));
  else {
    printSections(
      families.length === 0
        ? localeItems.length > 0
          ? "No content here is a translation of other content."
          : "This project has no locale modules, such as posts.en_us.val.ts."
        : markdown
          ? formatMarkdown(progress)
          : formatTable(progress, terminal()),
      list ? (markdown ? formatMarkdownList : formatList)(progress) : [],
      sourceLocales.length > 0 ? `Translated from ${sourceLocales.join(" and ")}.` : [],
      section(
        "Not checked in full:",
        passedOver.map(({ file, cause }) => `${file}: ${cause}.`),
      ),
      section(
        "Still in a translation, though the source has dropped it. Remove or accept it:",
        progress.dropped.map(
          ({ file, line, key, text }) =>
            `${file}:${String(line)}  ${key}  ${JSON.stringify(excerpt(text))}`,
        ),
      ),
      formatLoneContent(progress, families.length > 0),
    );
  }

  const declared = site.project().declaredLocales;
  const findings = [
    ...problems.map(({ file, cause }) => `Cannot read ${file}: ${cause}.`),
    ...unread
      .filter(({ hasSettings }) => min !== undefined && hasSettings)
      .map(
        ({ path }) => `The minimum cannot be checked without the settings in ${site.label(path)}.`,
      ),
    ...(min !== undefined && declared && families.length + localeItems.length === 0
      ? [
          `${declared.names.join(", ")} are declared in ${declared.origin}, but no module is translated.`,
        ]
      : []),
    ...Object.entries(totals)
      .filter(([, total]) => min !== undefined && isBelow(total, min))
      .map(
        ([locale, { percent }]) =>
          `${locale} is at ${String(percent)}%, below the minimum of ${String(min)}%.`,
      ),
  ];
  for (const finding of findings) console.error(finding);
  return findings.length > 0 ? EXIT.findings : EXIT.fine;
}

/** `percent` is rounded, and is held back by a file that is missing or unreadable. */
function isBelow({ translated, total, percent }: Share, min: number): boolean {
  return (translated === total ? percent : (translated * 100) / total) < min;
}

function terminal(): Terminal {
  const { stdout, env } = process;
  return {
    width: (stdout.isTTY && stdout.columns) || 80,
    hasColor: stdout.isTTY && !env.NO_COLOR && env.TERM !== "dumb",
  };
}
