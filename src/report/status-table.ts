import { styleText } from "node:util";
import { type Cell, type Measures, type Share, cellOf } from "../operations/status/measure.js";
import type { Terminal } from "./sections.js";

type Style = "bold" | "dim" | "green" | "yellow" | "red";

interface Entry {
  text: string;
  style?: Style;
}

const GAP = "  ";

const LEGEND: Partial<Record<Cell["state"] | "none", string>> = {
  fallback: "(…) has no file; its fallback covers it",
  none: "- is not a locale of that family",
};

/** Families by locales. Locales that do not fit the width go into a further table below. */
export function formatTable(measures: Measures, { width, hasColor }: Terminal): string {
  const { locales, families, totals } = measures;
  const hasMissing = Object.values(totals).some(({ missingFiles }) => missingFiles > 0);
  const hasUnreviewed = Object.values(totals).some(({ unreviewed }) => unreviewed > 0);
  const names = families.map(({ base }) =>
    shorten(base.replace(/\.val\.\w+$/, ""), Math.floor(width / 2)),
  );
  const head = column(
    [
      "family",
      ...names,
      "total",
      ...(hasUnreviewed ? ["unreviewed"] : []),
      ...(hasMissing ? ["files missing"] : []),
    ].map((text) => ({
      text,
    })),
  );

  const columns = locales.map((locale) => {
    const total = totals[locale];
    const missing = total?.missingFiles ?? 0;
    return column([
      { text: locale },
      ...families.map((family) => entryFor(cellOf(family, locale))),
      total ? percentEntry(total) : { text: "" },
      ...(hasUnreviewed ? [{ text: String(total?.unreviewed ?? 0) }] : []),
      ...(hasMissing
        ? [{ text: String(missing), style: missing > 0 ? "red" : "dim" } as const]
        : []),
    ]);
  });

  const paint = (text: string, style: Style | undefined): string =>
    hasColor && style ? styleText(style, text, { validateStream: false }) : text;
  const tables = splitToFit(columns, width - head.width).map((group) => {
    const lines = head.entries.map(({ text }, row) => {
      const cells = group.map(({ entries, width: cellWidth }) => {
        const entry = entries[row] ?? { text: "" };
        return paint(entry.text.padStart(cellWidth), entry.style);
      });
      const line = [text.padEnd(head.width), ...cells].join(GAP);
      return paint(line, row === 0 || row === families.length + 1 ? "bold" : undefined);
    });
    return lines.join("\n");
  });

  const states = new Set(
    families.flatMap((family) => locales.map((locale) => cellOf(family, locale)?.state ?? "none")),
  );
  const legend = [...states].flatMap((state) => LEGEND[state] ?? []).join("\n");
  return [...tables, ...(legend ? [paint(legend, "dim")] : [])].join("\n\n");
}

function entryFor(cell: Cell | undefined): Entry {
  if (!cell) return { text: "-", style: "dim" };
  if (cell.unchecked) return { text: "unchecked", style: "red" };
  switch (cell.state) {
    case "missing":
      return { text: "missing", style: "red" };
    case "unreadable":
      return { text: "error", style: "red" };
    case "fallback": {
      const entry = percentEntry(cell);
      return { ...entry, text: `(${entry.text})` };
    }
    default:
      return percentEntry(cell);
  }
}

function percentEntry({ percent }: Share): Entry {
  return { text: `${String(Math.floor(percent))}%`, style: percent === 100 ? "green" : "yellow" };
}

function column(entries: Entry[]): { entries: Entry[]; width: number } {
  return { entries, width: entries.reduce((widest, { text }) => Math.max(widest, text.length), 0) };
}

function splitToFit<T extends { width: number }>(columns: T[], room: number): T[][] {
  const groups: T[][] = [];
  let left = 0;
  for (const next of columns) {
    const needed = GAP.length + next.width;
    if (needed > left) {
      groups.push([]);
      left = room;
    }
    groups.at(-1)?.push(next);
    left -= needed;
  }
  return groups;
}

/** Keeps the end of a path, which tells families apart best. */
function shorten(path: string, width: number): string {
  return path.length <= width ? path : `…${path.slice(path.length - width + 1)}`;
}
