import { isLocaleSuffix } from "../../names/file-names.js";
import { pathBelow } from "../../names/paths.js";
import { findLocale } from "../../names/locales.js";
import { declaredLocales } from "../../project/family-locales.js";
import { moduleListIn } from "../../project/registry.js";
import { EXIT, count } from "../outcome.js";
import { openSite } from "../site.js";
import { draftChanges } from "./draft.js";
import { type Copy, planCopies } from "./plan.js";
import { writeAllOrNothing } from "../changes/write.js";

export interface AddOptions {
  locale: string;
  dir: string;
  from: string | undefined;
  dryRun: boolean;
}

export async function add({ locale, dir, from, dryRun }: AddOptions): Promise<number> {
  const site = await openSite(dir);
  const { copies, skipped } = planCopies(site.leads, locale, from);
  const label = (path: string): string => pathBelow(site.root, path) ?? path;
  const skippedLines = section(
    `Left out, since ${locale} is not declared for them:`,
    skipped.map((lead) => lead.label),
  );

  if (copies.length === 0) {
    const reason =
      site.leads.length === 0
        ? "this project has no locale modules. Give a module a locale first, as in posts.en_us.val.ts"
        : `no family needs a module for ${locale}`;
    console.log([`Nothing to do: ${reason}.`, ...skippedLines].join("\n\n"));
    return EXIT.fine;
  }

  const { created, valModules, reports } = await draftChanges(site, copies, locale);
  if (!dryRun) writeAllOrNothing(created, valModules);

  const toDo = [
    ...new Set(copies.flatMap(declarationsDue)),
    ...listingDue(copies),
    ...reports
      .filter(({ rule }) => rule !== "locale-suffix")
      .map(({ path, message }) => `${label(path)}:${String(message.line)}: ${message.message}`),
    "Translate the new files. `val-locales status` shows what is left.",
  ];
  const listed = valModules
    ? `, and ${dryRun ? "list" : "listed"} them in ${label(valModules.path)}`
    : "";
  const parts = [
    ...section(
      `${dryRun ? "Would create" : "Created"} ${count(copies.length, "file")}${listed}:`,
      copies.map(({ path, source }) => `${label(path)} (from ${source.name})`),
    ),
    ...skippedLines,
    ...section("Left to do:", toDo),
  ];
  console.log(parts.join("\n\n"));
  return EXIT.fine;
}

function declarationsDue({ source, suffix }: Copy): string[] {
  const { project, family } = source;
  const own = declaredLocales(source);
  const lists = [project.declaredLocales, project.availableLocales];
  const due = lists.flatMap((list) =>
    list && !findLocale(list.names, suffix) ? `Declare ${suffix} in ${list.origin}.` : [],
  );
  const isOwnList =
    own === "unknown" || (own && !lists.some((list) => list?.origin === own.origin));
  if (isOwnList && (own === "unknown" || !findLocale(own.names, suffix))) {
    due.push(`Declare ${suffix} in s.locale(…) in the schema of ${(family.base ?? source).label}.`);
  }
  if (!lists[0] && !isLocaleSuffix(suffix, family.locales, [])) {
    due.push(
      `Declare all locales in the \`locales\` setting, or ${suffix} is taken for an ordinary word.`,
    );
  }
  return due;
}

function listingDue([copy]: Copy[]): string[] {
  const valModules = copy?.source.project.valModules;
  if (!valModules?.facts) return ["List the new files in val.modules, which this project lacks."];
  return moduleListIn(valModules.facts)
    ? []
    : [`Make sure that the computed list in ${valModules.name} has the new files.`];
}

function section(title: string, lines: string[]): string[] {
  return lines.length === 0 ? [] : [[title, ...lines.map((line) => `  ${line}`)].join("\n")];
}
