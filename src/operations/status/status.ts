import type { UnreadConfig } from "../../workspace/config/lookup.js";
import { readSite } from "../../workspace/open.js";
import type { SiteOptions } from "../../workspace/options.js";
import { type MeasureOptions, type Measures, measureSite, type Share } from "./measure.js";

export interface StatusOptions extends SiteOptions, MeasureOptions {
  /** A locale whose total is below this percentage is a failure. */
  min?: number | undefined;
}

export interface StatusResult extends Measures {
  /** Why the command exits with 1: a file that cannot be read, or a minimum that is not met. */
  failures: string[];
}

export async function status(options: StatusOptions): Promise<StatusResult> {
  const unread: UnreadConfig[] = [];
  const site = await readSite(options, (part) => unread.push(part));
  const measures = await measureSite(site, options);
  const { families, totals, problems, localeItems, passedOver } = measures;
  passedOver.push(...unread.map(({ path, cause }) => ({ file: site.label(path), cause })));

  const failures = problems.map(({ file, cause }) => `Cannot read ${file}: ${cause}.`);
  const { min } = options;
  if (min === undefined) return { ...measures, failures };

  for (const { path } of unread.filter(({ hasSettings }) => hasSettings))
    failures.push(`The minimum cannot be checked without the settings in ${site.label(path)}.`);
  const declared = site.project().declaredLocales;
  if (declared && families.length + localeItems.length === 0)
    failures.push(
      `${declared.names.join(", ")} are declared in ${declared.origin}, but no module is translated.`,
    );
  for (const [locale, total] of Object.entries(totals))
    if (isBelow(total, min))
      failures.push(
        `${locale} is at ${String(total.percent)}%, below the minimum of ${String(min)}%.`,
      );
  return { ...measures, failures };
}

/** `percent` is rounded, and is held back by a file that is missing or unreadable. */
function isBelow({ translated, total, percent }: Share, min: number): boolean {
  return (translated === total ? percent : (translated * 100) / total) < min;
}
