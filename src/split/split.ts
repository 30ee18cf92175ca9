import { spawnSync } from "node:child_process";
import { dirname } from "node:path";
import { suffixForm } from "../names/file-names.js";
import { findLocale } from "../names/locales.js";
import { failIfNoLocale } from "../workspace/locales/plan.js";
import { printSections, section } from "../report/sections.js";
import { CommandError, EXIT, count } from "../workspace/errors.js";
import { failIfUnreadable, pathOfModule } from "../workspace/problems.js";
import { Site } from "../workspace/site.js";
import { type SplitPlan, planSplit } from "./plan.js";
import { Unsafe } from "./unsafe.js";

export interface SplitOptions {
  locale: string;
  files: string[];
  pages: boolean;
  force: boolean;
  dryRun: boolean;
}

export async function split({
  locale: name,
  files,
  pages,
  force,
  dryRun,
}: SplitOptions): Promise<number> {
  const paths = files.map((file) =>
    pathOfModule(file, "split takes one locale, and then modules such as content/posts.val.ts."),
  );
  const site = await Site.open(paths[0] === undefined ? "." : dirname(paths[0]), {
    writes: !dryRun,
  });
  const { declaredNames, valModules } = site.project();
  failIfNoLocale(name, declaredNames);
  failIfUnreadable(valModules);
  const locale = findLocale(site.settings.locales, name) ?? name;

  // Each attempt that meets something unsafe leaves out what is affected, and starts afresh.
  const left = new Map<string, string>();
  let plan: SplitPlan | undefined;
  while (!plan) {
    try {
      plan = await planSplit({ site, locale, paths, pages, force }, left);
    } catch (error) {
      if (!(error instanceof Unsafe)) throw error;
      if (error.paths.every((path) => left.has(path)))
        throw new CommandError(`${error.message}. Nothing was changed.`);
      for (const path of error.paths) if (!left.has(path)) left.set(path, error.message);
    }
  }

  const { changes, modules, moves, redirects, whyNotMoved, toDo, inComponents } = plan;
  const notMoved =
    whyNotMoved === undefined ? [] : [`The routes were not moved, since ${whyNotMoved}.`];
  const leftLines = section(
    "Left as they are:",
    [...left].map(([path, reason]) => `${site.label(path)}: ${reason}.`),
  );
  if (changes.isEmpty) {
    printSections("Nothing to do: no module is left that can be split.", leftLines, notMoved);
    return EXIT.fine;
  }
  if (hasUncommittedChanges(site.root))
    console.log(
      "This git tree has uncommitted changes, which those of split will be mixed with.\n",
    );
  await changes.commit(dryRun);

  const labels = (some: string[]): string[] =>
    some
      .filter((path) => !modules.includes(path) && !moves.includes(path))
      .map((path) => site.label(path));
  const declare =
    suffixForm(locale) === "locale" || findLocale(declaredNames, locale)
      ? []
      : [`Declare ${locale} in the \`locales\` setting, or it is taken for an ordinary word.`];
  printSections(
    section(
      `${dryRun ? "Would split" : "Split"} ${count(modules.length, "module")}, with the content now in:`,
      modules.map((path) => site.label(path)),
    ),
    section(
      dryRun ? "Would move to:" : "Moved to:",
      moves.map((path) => site.label(path)),
    ),
    section(dryRun ? "Would create:" : "Created:", labels(changes.paths(true))),
    section(dryRun ? "Would change:" : "Changed:", labels(changes.paths(false))),
    leftLines,
    notMoved,
    redirects,
    section(
      "Text in components, which readers of every locale get until it is moved into a module:",
      inComponents,
    ),
    section("Left to do:", [
      ...declare,
      ...toDo,
      ...(modules.length > 0 ? ["Add a locale, as in `val-locales add fr_fr`."] : []),
    ]),
  );
  return EXIT.fine;
}

function hasUncommittedChanges(root: string): boolean {
  const { status, stdout } = spawnSync(
    "git",
    ["status", "--porcelain", "--", ".", ":!.val-locales.*.lock"],
    { cwd: root, encoding: "utf8" },
  );
  return status === 0 && stdout !== "";
}
