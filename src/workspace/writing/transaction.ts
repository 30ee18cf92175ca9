import fs from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { foldersUpFrom } from "../../names/paths.js";
import { errorCode, type TextFile } from "../../project/disk/text-file.js";
import { listSome } from "../../text/wording.js";
import { CommandError } from "../errors.js";
import { beside, finish, hashOfBytes, type Journal, type Step, undo } from "./journal.js";
import type { WriteLock } from "./write-lock.js";

export interface Writes {
  /** `like` is the file whose mode and owner a new one takes. */
  files: readonly (TextFile & { isNew: boolean; like?: string | undefined })[];
  /** From the old path to the new. */
  moved: ReadonlyMap<string, string>;
  removed: ReadonlySet<string>;
}

/** Makes all the changes, or else leaves the disk as it was. It never waits, so no signal's handler can run in between. */
export function writeAllOrNothing(root: string, lock: WriteLock, writes: Writes): void {
  const journal: Journal = {
    id: String(process.pid),
    steps: stepsFor(root, writes),
    isDone: false,
  };
  const files = new Map(writes.files.map((file) => [file.path, file]));
  let current = root;
  try {
    lock.save(journal);
    for (const step of journal.steps) {
      current = resolve(root, step.path);
      if (step.kind === "folder") fs.mkdirSync(current);
      else if (step.kind === "move") renameToFree(resolve(root, step.from), current);
      else if (step.kind === "remove") fs.renameSync(current, beside(current, journal, "old"));
      else put(files.get(current), journal);
    }
    lock.save({ ...journal, isDone: true });
  } catch (error) {
    const left = undo(root, journal);
    const outcome =
      left.length === 0
        ? "Nothing was changed."
        : `The changes to ${listSome(left)} could not be taken back; the old files end in .old.`;
    throw new CommandError(`Cannot write ${current}: ${errorCode(error)}. ${outcome}`);
  }
  finish(root, journal);
}

function stepsFor(root: string, { files, moved, removed }: Writes): Step[] {
  const named = (path: string): string => relative(root, path);
  const created = files.filter(({ isNew }) => isNew);
  const folders = new Set<string>();
  for (const path of [...created.map((file) => file.path), ...moved.values()]) {
    const missing = [...foldersUpFrom(dirname(path))].filter((folder) => !fs.existsSync(folder));
    for (const folder of missing.reverse()) folders.add(folder);
  }
  return [
    ...[...folders].map((path): Step => ({ kind: "folder", path: named(path) })),
    ...[...created, ...files.filter(({ isNew }) => !isNew)].map(({ path, text, isNew }): Step => ({
      kind: isNew ? "create" : "replace",
      path: named(path),
      hash: hashOfBytes(text),
    })),
    ...[...moved].map(([from, to]): Step => ({ kind: "move", path: named(to), from: named(from) })),
    ...[...removed].map((path): Step => ({ kind: "remove", path: named(path) })),
  ];
}

/** Writes to a temporary file and renames it, because a rename is atomic. */
function put(file: Writes["files"][number] | undefined, journal: Journal): void {
  if (!file) return;
  const { path, text, isNew } = file;
  const temporary = beside(path, journal, "tmp");
  if (!isNew) fs.accessSync(path, fs.constants.W_OK);
  // "wx" never overwrites, and follows no link.
  fs.writeFileSync(temporary, text, { flag: "wx" });
  const like = isNew ? file.like : path;
  if (like !== undefined) copyMode(like, temporary);
  if (isNew) {
    renameToFree(temporary, path);
    return;
  }
  fs.copyFileSync(path, beside(path, journal, "old"));
  fs.renameSync(temporary, path);
}

function copyMode(from: string, to: string): void {
  const { mode, uid, gid } = fs.statSync(from);
  if (process.getuid?.() === 0) fs.chownSync(to, uid, gid);
  fs.chmodSync(to, mode);
}

function renameToFree(from: string, to: string): void {
  if (fs.lstatSync(to, { throwIfNoEntry: false }))
    throw Object.assign(new Error(), { code: "EEXIST" });
  fs.renameSync(from, to);
}
