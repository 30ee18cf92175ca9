import { Changes } from "../changes/changes.js";
import { printSections, section } from "../changes/summary.js";
import { EXIT, count } from "../outcome.js";
import { Site } from "../site.js";
import { copyLines, draftCopies, finishCopies } from "./copies.js";
import { planCopies } from "./plan.js";

export interface AddOptions {
  locales: string[];
  dir: string;
  from: string | undefined;
  dryRun: boolean;
}

export async function add({ locales, dir, from, dryRun }: AddOptions): Promise<number> {
  const site = await Site.open(dir);
  const plan = await planCopies(site, locales, from);
  const { copies, skipped, siteLocales } = plan;
  const names = locales.join(", ");
  const skippedLines = section(`Left out, since ${names} is not declared for them:`, skipped);
  if (copies.length === 0) {
    const reason =
      siteLocales.length === 0
        ? "this project has no locale modules. Run `val-locales split en_us` first, with the locale that the site is in"
        : `no family needs a module for ${names}`;
    printSections(`Nothing to do: ${reason}.`, skippedLines);
    return EXIT.fine;
  }

  const changes = new Changes(site, locales);
  const fresh = await draftCopies(site, changes, copies);
  const toDo = await finishCopies(site, changes, plan, fresh);
  changes.commit(dryRun);

  printSections(
    section(
      `${dryRun ? "Would create" : "Created"} ${count(copies.length, "file")}:`,
      copyLines(site, copies),
    ),
    section(
      dryRun ? "Would change:" : "Changed:",
      changes.paths(false).map((path) => site.label(path)),
    ),
    skippedLines,
    section("Left to do:", [
      ...toDo,
      "Translate the new files. `val-locales status` shows what is left.",
    ]),
  );
  return EXIT.fine;
}
