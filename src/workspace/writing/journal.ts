// The steps of a write, kept on disk so that another process can take them back.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { dirname, resolve } from "node:path";
import { foldersUpFrom } from "../../names/paths.js";
import { rename } from "./rename.js";

/** Paths are from the project's root. `hash` is that of what the step puts at `path`. */
export type Step =
  | { kind: "folder"; path: string }
  | { kind: "create" | "replace"; path: string; hash: string }
  | { kind: "move"; path: string; from: string }
  | { kind: "remove"; path: string };

export interface Journal {
  /** Names the files beside each path: `.tmp` for the new text, and `.old` for the old. */
  id: string;
  steps: Step[];
  /** All steps are done, and only the `.old` backups remain to be deleted. */
  isDone: boolean;
}

export function hashOfBytes(bytes: string | Buffer): string {
  return createHash("sha256").update(bytes).digest("hex");
}

export function beside(path: string, { id }: Journal, ending: "tmp" | "old"): string {
  return `${path}.${id}.${ending}`;
}

/** Takes back the steps that were made, going by what is on disk. Gives the files that it had to leave. */
export function undo(root: string, journal: Journal): string[] {
  const left: string[] = [];
  for (const step of journal.steps.toReversed()) {
    // A new file may be the only one with what a file that stays has lost.
    if (step.kind === "create" && left.length > 0) continue;
    try {
      if (!undoStep(root, journal, step)) left.push(step.path);
    } catch {
      left.push(step.path);
    }
  }
  return left;
}

function undoStep(root: string, journal: Journal, step: Step): boolean {
  const path = resolve(root, step.path);
  const backup = beside(path, journal, "old");
  const isThere = fs.existsSync(path);
  if (step.kind === "folder") {
    if (isThere && fs.statSync(path).isDirectory() && fs.readdirSync(path).length === 0)
      fs.rmdirSync(path);
    return true;
  }
  if (step.kind === "move" || step.kind === "remove") {
    const [from, to] = step.kind === "move" ? [path, resolve(root, step.from)] : [backup, path];
    if (!fs.existsSync(from)) return true;
    if (fs.existsSync(to)) return step.kind === "move";
    rename(from, to);
    return true;
  }

  const temporary = beside(path, journal, "tmp");
  const isPending = fs.existsSync(temporary);
  if (isPending) fs.rmSync(temporary);
  const isOurs = hasHash(path, step.hash);
  if (step.kind === "create") {
    if (isOurs) fs.rmSync(path);
    return isOurs || !isThere || isPending;
  }
  if (!fs.existsSync(backup)) return true;
  if (isPending) fs.rmSync(backup);
  else if (isOurs || !isThere) rename(backup, path);
  // Otherwise someone has edited the new text since.
  return isPending || isOurs || !isThere;
}

function hasHash(path: string, hash: string): boolean {
  const isFile = fs.statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  return isFile && hashOfBytes(fs.readFileSync(path)) === hash;
}

/** The files that were written, and that someone has edited since. Undoing the rest would leave half a site. */
export function editedSince(root: string, journal: Journal): string[] {
  return journal.steps.flatMap((step) => {
    const path = resolve(root, step.path);
    const has = (ending: "tmp" | "old"): boolean => fs.existsSync(beside(path, journal, ending));
    if (!fs.existsSync(path) || step.kind === "folder" || step.kind === "move") return [];
    if (step.kind === "remove") return has("old") ? step.path : [];
    const isWritten = !has("tmp") && (step.kind === "create" || has("old"));
    return isWritten && !hasHash(path, step.hash) ? step.path : [];
  });
}

/** Deletes the `.old` backups. */
export function finish(root: string, journal: Journal): void {
  for (const step of journal.steps) {
    const path = resolve(root, step.path);
    if (step.kind === "replace" || step.kind === "remove")
      fs.rmSync(beside(path, journal, "old"), { force: true });
  }
  for (const step of journal.steps) {
    if (step.kind === "remove" || step.kind === "move")
      removeEmptyFolders(dirname(resolve(root, step.kind === "move" ? step.from : step.path)));
  }
}

function removeEmptyFolders(start: string): void {
  try {
    for (const folder of foldersUpFrom(start)) fs.rmdirSync(folder);
  } catch {
    // Stop at the first folder that is not empty.
  }
}
