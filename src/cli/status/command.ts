import { EXIT } from "../outcome.js";
import { Site } from "../site.js";
import { measureProgress } from "./progress.js";
import { type Terminal, formatTable } from "./table.js";

export interface StatusOptions {
  dir: string;
  json: boolean;
  min: number | undefined;
}

export async function status({ dir, json, min = 0 }: StatusOptions): Promise<number> {
  const progress = await measureProgress(await Site.open(dir));
  const { families, totals, problems } = progress;

  if (json) console.log(JSON.stringify(progress, undefined, 2));
  else if (families.length === 0)
    console.log("This project has no locale modules, such as posts.en_us.val.ts.");
  else console.log(formatTable(progress, terminal()));

  const findings = [
    ...problems.map(({ file, cause }) => `Cannot read ${file}: ${cause}.`),
    ...Object.entries(totals)
      .filter(([, { translated, total }]) => total > 0 && (translated * 100) / total < min)
      .map(
        ([locale, { percent }]) =>
          `${locale} is at ${String(percent)}%, below the minimum of ${String(min)}%.`,
      ),
  ];
  for (const finding of findings) console.error(finding);
  return findings.length > 0 ? EXIT.findings : EXIT.fine;
}

function terminal(): Terminal {
  const { stdout, env } = process;
  return {
    width: (stdout.isTTY && stdout.columns) || 80,
    hasColor: stdout.isTTY && !env.NO_COLOR && env.TERM !== "dumb",
  };
}
