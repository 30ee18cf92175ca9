import { findLocale, uniqueLocales } from "../../names/locales.js";
import { Changes } from "../../workspace/draft/changes.js";
import { copyLines, draftCopies, finishCopies } from "../../workspace/locales/copies.js";
import { planCopies } from "../../workspace/locales/plan.js";
import { addNullEntries } from "../../workspace/draft/null-entries.js";
import { formatWithPrettier } from "../../workspace/draft/prettier.js";
import { recordCopies } from "../../workspace/records/update.js";
import { printSections, section } from "../../report/sections.js";
import { count, EXIT } from "../../workspace/errors.js";
import { Site } from "../../workspace/site.js";
import { declareInSettings, extendEnums } from "./declare.js";
import { checkProxy } from "./guards.js";
import { copyScopedPages } from "./scoped-pages.js";

export interface AddOptions {
  locales: string[];
  dir: string;
  from: string | undefined;
  force: boolean;
  dryRun: boolean;
}

export async function add({ locales, dir, from, force, dryRun }: AddOptions): Promise<number> {
  const site = await Site.open(dir, { writes: !dryRun });
  const plan = await planCopies(site, locales, from);
  const { copies, siteLocales } = plan;
  const changes = new Changes(site, locales);
  const { availableLocales, declaredLocales } = site.project();
  const isWanted = (locale: string): boolean => findLocale(locales, locale) !== undefined;

  const undeclared = declareInSettings(site, changes, locales);
  const enums = extendEnums(
    site,
    changes,
    locales,
    (availableLocales ?? declaredLocales)?.names ?? siteLocales,
  );
  const fresh = await draftCopies(site, changes, copies);
  const nulls = await addNullEntries(site, changes, fresh, isWanted);
  const pages = await copyScopedPages(site, changes, fresh, { locales, from });

  const names = locales.join(", ");
  const skipped = section(`Left out, since ${names} is not declared for them:`, [
    ...plan.skipped,
    ...enums.skipped,
  ]);
  const due = [...undeclared, ...enums.toDo, ...nulls.toDo, ...pages.toDo];
  if (changes.isEmpty) {
    const reason =
      siteLocales.length === 0 && !availableLocales
        ? "this project has no locale modules. Run `val-locales split en_us` first, with the locale that the site is in"
        : `no family needs a module for ${names}`;
    printSections(`Nothing to do: ${reason}.`, skipped, section("Left to do:", due));
    return EXIT.fine;
  }

  const added =
    pages.copied.length + nulls.added.length > 0
      ? uniqueLocales([...plan.added, ...locales])
      : plan.added;
  const toDo = [
    ...checkProxy(site, changes, { ...plan, added }, force),
    ...(await finishCopies(site, changes, { ...plan, added }, fresh)),
    ...(await formatWithPrettier(site, changes)),
  ];
  await recordCopies(site, changes, fresh);
  await changes.commit(dryRun);

  printSections(
    section(
      `${dryRun ? "Would create" : "Created"} ${count(copies.length, "file")}:`,
      copyLines(site, copies),
    ),
    section(dryRun ? "Would add:" : "Added:", [...nulls.added, ...pages.copied]),
    section(
      dryRun ? "Would change:" : "Changed:",
      changes.paths(false).map((path) => site.label(path)),
    ),
    skipped,
    section("Left to do:", [
      ...due,
      ...toDo,
      `Translate the new ${copies.length > 0 ? "files" : "content"}. \`val-locales status\` shows what is left.`,
    ]),
  );
  return EXIT.fine;
}
