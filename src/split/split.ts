import { spawnSync } from "node:child_process";
import { dirname } from "node:path";
import { suffixForm } from "../names/file-names.js";
import { findLocale } from "../names/locales.js";
import type { FileChanges } from "../workspace/draft/changes.js";
import { CommandError } from "../workspace/errors.js";
import { failIfNoLocale } from "../workspace/locales/plan.js";
import { changeSite } from "../workspace/open.js";
import type { WriteOptions } from "../workspace/options.js";
import { failIfUnreadable, type Note, pathOfModule } from "../workspace/problems.js";
import type { Site } from "../workspace/site.js";
import { planSplit, type SplitPlan } from "./plan.js";
import type { RulesToAdd } from "./routes/next-config.js";
import { Unsafe } from "./unsafe.js";

export interface SplitOptions extends WriteOptions {
  /** The locale that the site is in. */
  locale: string;
  /** Without any, all modules that have text. */
  files?: readonly string[] | undefined;
  /** Move the routes under `[locale]`, and the pages into locale folders. */
  pages?: boolean | undefined;
  /** Go on though the proxy does not know the new URLs. */
  force?: boolean | undefined;
}

export interface SplitResult extends FileChanges {
  /** The new locale modules. */
  modules: string[];
  /** The modules that could not be split. */
  left: Note[];
  /** Why `pages` has not moved the routes, if it has not. */
  whyNotMoved?: string;
  /** Redirects and rewrites that could not be written. */
  rulesToAdd?: RulesToAdd;
  /** The texts in components, which every locale gets. */
  inComponents: string[];
  toDo: string[];
}

export async function split(options: SplitOptions): Promise<SplitResult> {
  const hint = "split takes one locale, and then modules such as content/posts.val.ts.";
  const paths = (options.files ?? []).map((file) => pathOfModule(file, hint, options.dir));
  const dir = paths[0] === undefined ? options.dir : dirname(paths[0]);
  return changeSite({ ...options, dir }, (site) => splitIn(site, paths, options));
}

async function splitIn(
  site: Site,
  paths: string[],
  { locale: name, pages = false, force = false }: SplitOptions,
): Promise<SplitResult> {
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

  const { changes, modules, rulesToAdd, whyNotMoved, toDo, inComponents } = plan;
  if (!changes.isEmpty) {
    if (hasUncommittedChanges(site.root))
      changes.notes.add(
        "This git tree has uncommitted changes, which those of split will be mixed with.",
      );
    if (suffixForm(locale) !== "locale" && !findLocale(declaredNames, locale))
      toDo.unshift(
        `Declare ${locale} in the \`locales\` setting, or it is taken for an ordinary word.`,
      );
    if (modules.length > 0) toDo.push("Add a locale, as in `val-locales add fr_fr`.");
  }
  return {
    ...(await changes.commit()),
    modules: modules.map((path) => site.label(path)),
    left: [...left].map(([path, cause]) => ({ file: site.label(path), cause })),
    ...(whyNotMoved !== undefined && { whyNotMoved }),
    ...(rulesToAdd && { rulesToAdd }),
    inComponents: [...new Set(inComponents)],
    toDo: [...new Set(toDo)],
  };
}

function hasUncommittedChanges(root: string): boolean {
  const { status, stdout } = spawnSync(
    "git",
    ["status", "--porcelain", "--", ".", ":!.val-locales.*.lock"],
    { cwd: root, encoding: "utf8" },
  );
  return status === 0 && stdout !== "";
}
