// What a person must still see to after a split.
import {
  hardcodedTextIn,
  mayServeAllLocales,
  servesAllLocales,
} from "../analysis/app-code/hardcoded-text.js";
import {
  appCodeOf,
  isAppFile,
  isTestOrStory,
  mayImportValFile,
} from "../analysis/app-code/module-imports.js";
import { lineAt } from "../module/syntax/lines.js";
import type { TextFile } from "../project/disk/text-file.js";
import { excerpt } from "../text/wording.js";
import type { Changes } from "../workspace/draft/changes.js";
import { lintDraft, reportLines } from "../workspace/draft/lint-draft.js";
import type { Site } from "../workspace/site.js";
import type { SplitJob } from "./job.js";
import { staleMentions } from "./stale/search.js";

export async function whatIsLeft(
  job: SplitJob,
  site: Site,
  changes: Changes,
  textFiles: readonly TextFile[],
): Promise<{ toDo: string[]; inComponents: string[] }> {
  const inComponents: string[] = [];
  const after = site.project(changes.draft);
  const toDo = job.notes.map(([path, near, advice]) => {
    const text = after.file(path).facts?.text ?? "";
    return `${site.label(path)}:${String(lineAt(text, text.indexOf(near)))}: ${advice}`;
  });

  for (const source of job.sources.values()) {
    const path = job.newPath(source.file.path);
    const file = after.file(path);
    if (!file.isRead() || !isAppFile(path) || isTestOrStory(file)) continue;
    const at = (offset: number): string =>
      `${site.label(path)}:${String(lineAt(file.facts.text, offset))}`;
    for (const { specifier, module } of mayImportValFile(file.facts.text)
      ? appCodeOf(file).imports
      : []) {
      if (!job.modules.some((split) => job.localePath(split) === module.path)) continue;
      toDo.push(
        `${at(specifier.start)}: This code does not know the reader's locale, so every reader gets ${job.locale}.`,
      );
    }
    if (job.isMovingRoutes && file.name.startsWith("sitemap."))
      toDo.push(`${site.label(path)}: List the pages of each locale here.`);
    for (const {
      at: { start },
      text,
    } of mayServeAllLocales(path, file.facts.text) && servesAllLocales(file)
      ? hardcodedTextIn(file)
      : [])
      inComponents.push(`${at(start)}: ${JSON.stringify(excerpt(text))}`);
  }
  if (job.moves.size > 0) toDo.push(...staleMentions(job, textFiles, after));

  for (const path of [
    ...job.modules.map((module) => job.localePath(module)),
    ...job.upgrades.values(),
  ])
    toDo.push(...reportLines(site, await lintDraft(site, changes.draft, path)));
  return { toDo: toDo.sort(byPlace), inComponents };
}

/** By file, and then by line. */
function byPlace(a: string, b: string): number {
  const placeOf = (line: string): string => line.slice(0, line.indexOf(": "));
  return placeOf(a).localeCompare(placeOf(b), "en", { numeric: true });
}
