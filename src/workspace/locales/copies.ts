// Works out the text of each new locale module, and of the files that must know about it.
import { basename } from "node:path";
import { applyEdits } from "../../module/edit/strings.js";
import { Disk } from "../../project/disk/disk.js";
import type { Draft } from "../../project/project.js";
import { moduleListIn } from "../../project/registry.js";
import { CommandError } from "../errors.js";
import { failIfUnreadable } from "../problems.js";
import type { Site } from "../site.js";
import { type Changes, WHOLE_FILE } from "../draft/changes.js";
import { lintDraft, type Report, reportLines } from "../draft/lint-draft.js";
import { extendAppCode } from "./app-code.js";
import { importInsteadOfDeclare } from "./from-base.js";
import type { Copy, Plan } from "./plan.js";
import { extendPrefixes, hostRulesDue } from "./prefixes.js";
import { register } from "./register.js";
import { redirectImports, renameOwnLocale } from "./relocalize.js";
import { copySelfFile } from "./self-file.js";
import { extendTable } from "./table.js";

export async function draftCopies(site: Site, changes: Changes, copies: Copy[]): Promise<void> {
  const { draft } = changes;
  // Each copy must see the others, to import them.
  for (const { source, path } of copies) {
    const original = new Disk().read(source);
    changes.create(path, "text" in original ? original.text : "", source);
  }
  for (const { source: original, path, suffix } of site.withProgress("Copying", copies)) {
    const source = await site.file(original, draft);
    if (!source.isModule())
      throw new CommandError(`${source.label} changed while it was being copied.`);
    const edits = [
      ...(source === source.family.base ? importInsteadOfDeclare(source, path) : []),
      ...redirectImports(source, suffix, path, copySelfFile(changes, source, path)),
      ...renameOwnLocale(source, suffix),
    ];
    changes.replace(path, applyEdits(source.facts.text, edits));
    changes.fresh.set(path, WHOLE_FILE);
  }
  registerAll(
    site,
    changes,
    copies.map(({ path }) => path),
  );
}

/** Extends the app's maps. `reports` are those that `fixCopies` has left. Gives what is left to do. */
export async function finishCopies(
  site: Site,
  changes: Changes,
  plan: Plan,
  reports: Report[],
): Promise<string[]> {
  const hasCopies = plan.copies.length > 0;
  if (hasCopies) extendPrefixes(site, changes, plan);
  return [
    ...plan.toDo,
    ...(plan.added.length > 0 ? extendTable(site, changes, plan) : []),
    ...(hasCopies ? [...listingDue(site), ...hostRulesDue(site.project(), plan)] : []),
    ...reportLines(
      site,
      reports.filter(
        ({ rule, message }) => rule !== "locale-suffix" && message.messageId !== "sharedEntry",
      ),
    ),
    ...reportLines(site, await reportsInOtherPages(site, changes.draft, plan.copies)),
    ...(plan.added.length > 0 ? await extendAppCode(site, changes, plan) : []),
  ];
}

/** A new locale module, and the one that it is a copy of. */
export interface CopiedFile {
  file: string;
  from: string;
}

export function copiedFiles(site: Site, { copies }: Plan): CopiedFile[] {
  return copies.map(({ path, source }) => ({ file: site.label(path), from: site.label(source) }));
}

/** Lint the family's other pages too: adding a second English locale makes `/en/…` ambiguous. */
async function reportsInOtherPages(site: Site, draft: Draft, copies: Copy[]): Promise<Report[]> {
  const reports: Report[] = [];
  for (const { source } of copies.filter((copy) => basename(copy.source).startsWith("page."))) {
    const { family } = await site.file(source);
    for (const { path } of family.localeModules)
      reports.push(...(await lintDraft(site, draft, path)));
  }
  return reports.filter(({ rule }) => rule === "route-locale");
}

function registerAll(site: Site, changes: Changes, paths: string[]): void {
  if (paths.length === 0) return;
  const project = site.project(changes.draft);
  const { valModules } = project;
  failIfUnreadable(valModules);
  if (!valModules?.isRead()) return;
  const text = register(
    valModules,
    paths.map((path) => project.file(path)),
  );
  if (text !== undefined && text !== valModules.facts.text)
    changes.replace(valModules.facts.path, text);
}

function listingDue(site: Site): string[] {
  const { valModules } = site.project();
  if (!valModules?.facts) return ["List the new files in val.modules, which this project lacks."];
  return moduleListIn(valModules.facts)
    ? []
    : [`Make sure that the computed list in ${valModules.name} has the new files.`];
}
