// Works out the text of every file that `add` writes, without touching the disk.
import { applyEdits } from "../../module/edit/strings.js";
import type { TextFile } from "../../project/disk/text-file.js";
import type { Draft } from "../../project/project.js";
import { CommandError } from "../outcome.js";
import { type Site, openProject } from "../site.js";
import { importInsteadOfDeclare } from "./from-base.js";
import { type Report, lint, mend } from "../changes/mend.js";
import { type Copy, failIfUnreadable } from "./plan.js";
import { register } from "./register.js";
import { redirectImports, renameOwnLocale } from "./relocalize.js";
import { byteOrderMarkOf } from "../changes/write.js";

export interface Changes {
  created: TextFile[];
  /** The new `val.modules`, unless it stays as it is. */
  valModules: TextFile | undefined;
  /** What the rules will report, and no fix can mend. */
  reports: Report[];
}

export async function draftChanges(site: Site, copies: Copy[], locale: string): Promise<Changes> {
  const marks = new Map(copies.map(({ source, path }) => [path, byteOrderMarkOf(source)]));
  const verbatim: Draft = {
    locale,
    files: copies.map(({ source, path }) => ({ path, text: source.facts.text })),
  };
  const files = copies.map((copy) => relocalize(copy, site, verbatim));
  const valModules = draftValModules(site, copies, verbatim, marks);
  if (valModules) files.push(valModules);

  const { draft, reports } = await mend(
    site,
    { locale, files },
    new Set(copies.map(({ path }) => path)),
  );
  reports.push(...(await reportsInOtherPages(site, copies, draft)));

  const written = draft.files.map(({ path, text }) => ({
    path,
    text: (marks.get(path) ?? "") + text,
  }));
  return { created: written.slice(0, copies.length), valModules: written[copies.length], reports };
}

/** A second English locale takes `/en/…` away from the first. */
async function reportsInOtherPages(site: Site, copies: Copy[], draft: Draft): Promise<Report[]> {
  const pages = copies.flatMap(({ source: { family } }) =>
    family.stem === "page" ? family.localeModules : [],
  );
  const reports: Report[] = [];
  for (const { facts } of pages) if (facts) reports.push(...(await lint(site, draft, facts)));
  return reports.filter(({ rule }) => rule === "route-locale");
}

function relocalize(
  { source: { path: sourcePath, project }, path, suffix }: Copy,
  { root }: Site,
  draft: Draft,
): TextFile {
  const source = openProject(root, project.settings, draft).file(sourcePath);
  if (!source.isModule())
    throw new CommandError(`${source.label} changed while it was being copied.`);
  const edits = [
    ...(source === source.family.base ? importInsteadOfDeclare(source) : []),
    ...redirectImports(source, suffix),
    ...renameOwnLocale(source, suffix),
  ];
  return { path, text: applyEdits(source.facts.text, edits) };
}

function draftValModules(
  { root }: Site,
  copies: Copy[],
  draft: Draft,
  marks: Map<string, string>,
): TextFile | undefined {
  const project = openProject(root, {}, draft);
  const { valModules } = project;
  failIfUnreadable(valModules);
  if (!valModules?.isRead()) return undefined;
  const text = register(
    valModules,
    copies.map(({ path }) => project.file(path)),
  );
  if (text === undefined || text === valModules.facts.text) return undefined;
  marks.set(valModules.facts.path, byteOrderMarkOf(valModules));
  return { path: valModules.facts.path, text };
}
