import { basename, dirname, join } from "node:path";
import type { ScopeManager } from "@typescript-eslint/scope-manager";
import type { TSESTree } from "@typescript-eslint/utils";
import { readFacts } from "../module/syntax/facts.js";
import { foldersUpFrom, modulePath } from "../names/paths.js";
import { createProject } from "./create.js";
import { Disk } from "./disk/disk.js";
import type { Draft } from "./project.js";
import { findRoot } from "./root.js";
import type { Settings } from "./settings.js";
import type { ReadFile } from "./val-file.js";

/** A file as ESLint has it, which may differ from the disk or not be there at all. */
export interface LintInput {
  path: string;
  text: string;
  program: TSESTree.Program;
  scopes: () => ScopeManager | undefined;
  settings: Settings;
  draft: Draft | undefined;
}

export interface LintedFile {
  file: ReadFile;
  /** The right paths for `c.define`, best first. There are two if a link leads to the file. */
  modulePaths: string[];
}

/** Undefined for a name that lies inside another file, such as `README.md/0.val.ts`. */
export function openLintedFile(input: LintInput): LintedFile | undefined {
  const { program, scopes, settings, draft } = input;
  const disk = new Disk(draft?.overlay);
  const folder = dirname(input.path);
  if (!disk.isFolder(folder) && [...foldersUpFrom(folder)].some((up) => disk.isFile(up))) {
    return undefined;
  }
  // A command's files are in its draft, and come without a tree.
  const linted = draft
    ? undefined
    : { program, scopes, facts: readFacts(program, disk.realPath(input.path), input.text, true) };

  // From the path as given, since a folder that is linked into a site belongs to that site.
  const givenRoot = findRoot(folder, disk);
  const realFolder = disk.realPath(folder);
  const root = givenRoot === undefined ? findRoot(realFolder, disk) : disk.realPath(givenRoot);
  const project = createProject({ root, settings, disk, linted, draft });
  const file = project.file(
    realFolder === folder ? input.path : join(realFolder, basename(input.path)),
  );
  if (!file.isRead()) return undefined;

  const givenPath = givenRoot === undefined ? undefined : modulePath(givenRoot, input.path);
  return { file, modulePaths: [file.modulePath, givenPath].filter((path) => path !== undefined) };
}
