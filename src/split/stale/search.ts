// Searches every text file for the paths and URLs that the move has made stale, and that no step has mended.
import { isAppFile, isTestOrStory } from "../../analysis/app-code/module-imports.js";
import { lineAt } from "../../module/syntax/lines.js";
import { isValModules } from "../../names/file-names.js";
import { withoutExtension } from "../../names/paths.js";
import type { TextFile } from "../../project/disk/text-file.js";
import type { Project } from "../../project/project.js";
import type { ValFile } from "../../project/val-file.js";
import { withoutCodeSamples } from "../app-code/paths.js";
import { STATIC_PARAMS } from "../app-code/templates.js";
import type { SplitJob } from "../job.js";
import { mentionsInCode, mentionsInText } from "./mentions.js";
import { pathHooksIn } from "./path-hooks.js";
import { StalePaths } from "./paths.js";
import { urlCutsIn } from "./url-cuts.js";
import { urlAdvice } from "./urls.js";

/** In these, `/blog` is a folder. */
const LISTS_FILES = /ignore$|^(?:CODEOWNERS|\.gitattributes|Dockerfile)$/;

/** Each as `file:line: advice`. `after` is the project with the changes made. */
export function staleMentions(job: SplitJob, files: readonly TextFile[], after: Project): string[] {
  const paths = new StalePaths(job, after);
  return files.flatMap((old) => {
    const [before, file] = [job.project.file(old.path), after.file(job.newPath(old.path))];
    const drafted = after.disk.read(file.path);
    const { text } = "text" in drafted ? drafted : old;
    // Skip content: other steps update it by its schema, and its texts may mention any path.
    if (file.valName || isValModules(file.path) || before.name.endsWith(".val.json")) return [];
    const code = withoutExtension(file.path) !== file.path && file.isRead() ? file : undefined;
    const mentions = code
      ? mentionsInCode(code)
      : mentionsInText(/\.mdx?$/.test(file.path) ? withoutCodeSamples(text) : text);
    const mayHaveUrls = job.isMovingRoutes && !isTestOrStory(file) && !LISTS_FILES.test(file.name);
    const routes = mayHaveUrls ? job.routes : undefined;
    const line = (offset: number, advice: string): string =>
      `${file.label}:${String(lineAt(text, offset))}: ${advice}`;

    const named = mentions.flatMap((mention) => {
      const advice =
        paths.adviceFor(mention.text, old.path, file.path) ??
        (routes && !getsOldUrls(code, mention.offset)
          ? urlAdvice(job, routes, mention, file)
          : undefined);
      return advice === undefined ? [] : line(mention.offset, advice);
    });
    if (!routes || !code || !isAppFile(file.path)) return named;
    const shifted = `This takes a part of a path by its position. If that is a page's URL, it may now begin with the ${routes.parameter}.`;
    return [
      ...named,
      ...urlCutsIn(code, readsNewUrls(job, before))
        .filter((offset) => !getsOldUrls(code, offset))
        .map((offset) => line(offset, shifted)),
      ...pathHooksIn(code, job, routes).map(([offset, advice]) => line(offset, advice)),
    ];
  });
}

/** A `generateStaticParams` and its own helpers are given the URLs as they were. */
function getsOldUrls(file: ValFile | undefined, offset: number): boolean {
  const { statements = [], text = "" } = file?.facts ?? {};
  const around = statements.find(({ start, end }) => start <= offset && offset < end);
  return (
    around !== undefined &&
    (around.exports.includes(STATIC_PARAMS) ||
      text.slice(around.start, around.end).includes("withoutPrefix("))
  );
}

function readsNewUrls({ project, withNewUrls }: SplitJob, { facts }: ValFile): boolean {
  return (facts?.imports ?? []).some(({ specifier }) => {
    const module = facts && project.imported(specifier.value, facts);
    return module !== undefined && withNewUrls.has(module);
  });
}
