import { findLocale, uniqueLocales } from "../../names/locales.js";
import { RECORDS_FOLDER } from "../../project/records.js";
import { Changes, type FileChanges } from "../../workspace/draft/changes.js";
import { fixCopies } from "../../workspace/draft/fix-copies.js";
import { addNullEntries } from "../../workspace/draft/null-entries.js";
import { formatWithPrettier } from "../../workspace/draft/prettier.js";
import {
  type CopiedFile,
  copiedFiles,
  draftCopies,
  finishCopies,
} from "../../workspace/locales/copies.js";
import { planCopies } from "../../workspace/locales/plan.js";
import { changeSite } from "../../workspace/open.js";
import type { WriteOptions } from "../../workspace/options.js";
import { recordCopies } from "../../workspace/records/update.js";
import type { Site } from "../../workspace/site.js";
import { declareInSettings, extendEnums } from "./declare.js";
import { checkProxy } from "./guards.js";
import { copyScopedPages } from "./scoped-pages.js";

export interface AddOptions extends WriteOptions {
  locales: readonly string[];
  /** Copy this locale instead of the source, where a family has it. */
  from?: string | undefined;
  /** Go on though the proxy does not know the new URLs. */
  force?: boolean | undefined;
}

export interface AddResult extends FileChanges {
  locales: string[];
  copies: CopiedFile[];
  /** What was put into modules that hold all locales. */
  added: string[];
  /** The families and enums of other markets, which do not declare the locales. */
  leftOut: string[];
  toDo: string[];
}

export function add(options: AddOptions): Promise<AddResult> {
  return changeSite(options, (site) => addTo(site, uniqueLocales(options.locales), options));
}

async function addTo(
  site: Site,
  locales: string[],
  { from, force = false }: AddOptions,
): Promise<AddResult> {
  const plan = await planCopies(site, locales, from);
  const changes = new Changes(site, locales);
  const { availableLocales, declaredLocales } = site.project();
  const isWanted = (locale: string): boolean => findLocale(locales, locale) !== undefined;

  const undeclared = declareInSettings(site, changes, locales, plan);
  const known = (availableLocales ?? declaredLocales)?.names ?? plan.siteLocales;
  const enums = extendEnums(site, changes, locales, known);
  await draftCopies(site, changes, plan.copies);
  const nulls = await addNullEntries(site, changes, isWanted);
  const pages = await copyScopedPages(site, changes, { locales, from });
  const added = [...nulls.added, ...pages.copied];
  const toDo = [...undeclared, ...enums.toDo, ...nulls.toDo, ...pages.toDo];

  if (!changes.isEmpty) {
    if (added.length > 0) plan.added = uniqueLocales([...plan.added, ...locales]);
    toDo.push(
      ...checkProxy(site, changes, plan, force),
      ...(await finishCopies(site, changes, plan, await fixCopies(site, changes))),
      ...(await formatWithPrettier(site, changes)),
      `Translate the new ${plan.copies.length > 0 ? "files" : "content"}: with \`val-locales translate\`, with \`export\` and \`import\`, or by hand.`,
      `Commit ${RECORDS_FOLDER} with the content.`,
    );
    await recordCopies(site, changes, { from });
  } else if (plan.siteLocales.length === 0 && !availableLocales) {
    toDo.push(
      "This project has no locale modules. Run `val-locales split en_us` first, with the locale that the site is in.",
    );
  }
  return {
    ...(await changes.commit()),
    locales,
    copies: copiedFiles(site, plan),
    added,
    leftOut: [...plan.skipped, ...enums.skipped],
    toDo: [...new Set(toDo)],
  };
}
