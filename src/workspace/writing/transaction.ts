import fs from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { foldersUpFrom } from "../../names/paths.js";
import { errorCode, type TextFile } from "../../project/disk/text-file.js";
import { listSome } from "../../text/wording.js";
import { CommandError } from "../errors.js";
import { beside, finish, hashOfBytes, type Journal, type Step, undo } from "./journal.js";
import { rename } from "./rename.js";
import type { Snapshot } from "./snapshot.js";
import type { WriteLock } from "./write-lock.js";

export interface Writes {
  /** `like` is the file whose mode and owner a new one takes. */
  files: readonly (TextFile & { isNew: boolean; like?: string | undefined })[];
  /** From the old path to the new. */
  moved: ReadonlyMap<string, string>;
  removed: ReadonlySet<string>;
}

/** Someone has saved a file since the command read it. */
class Edited extends Error {}

/** Makes all the changes, or else leaves the disk as it was. It never waits, so no signal's handler can run in between. */
export function writeAllOrNothing(
  root: string,
  { lock, snapshot }: { lock: WriteLock; snapshot: Snapshot },
  writes: Writes,
): void {
  const journal: Journal = {
    id: String(process.pid),
    steps: stepsFor(root, writes),
    isDone: false,
  };
  const files = new Map(writes.files.map((file) => [file.path, file]));
  let current = root;
  try {
    for (const { kind, path } of journal.steps)
      if (kind !== "create" && snapshot.hasChanged((current = resolve(root, path))))
        throw new Edited();
    lock.save(journal);
    for (const step of journal.steps) {
      current = resolve(root, step.path);
      lock.touch();
      if (step.kind !== "create" && snapshot.hasChanged(current)) throw new Edited();
      if (step.kind === "folder") fs.mkdirSync(current);
      else if (step.kind === "move") renameToFree(resolve(root, step.from), current);
      else if (step.kind === "remove") rename(current, beside(current, journal, "old"));
      else put(files.get(current), journal, snapshot);
    }
    lock.save({ ...journal, isDone: true });
  } catch (error) {
    const left = undo(root, journal);
    const outcome =
      left.length === 0
        ? "Nothing was changed."
        : `The changes to ${listSome(left)} could not be taken back; the old files end in .old.`;
    if (error instanceof CommandError) throw error;
    throw new CommandError(
      error instanceof Edited
        ? `${relative(root, current)} was changed while this command ran. Run it again. ${outcome}`
        : `Cannot write ${current}: ${errorCode(error)}. ${outcome}`,
    );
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
function put(
  file: Writes["files"][number] | undefined,
  journal: Journal,
  snapshot: Snapshot,
): void {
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
  const backup = beside(path, journal, "old");
  const before = fs.statSync(path);
  if (snapshot.hasChanged(path)) throw new Edited();
  try {
    // A link also gets what is saved to the old file in the moment before the rename.
    fs.linkSync(path, backup);
  } catch {
    fs.copyFileSync(path, backup);
  }
  if (fs.statSync(path).ino !== before.ino) throw new Edited();
  rename(temporary, path);
  const after = fs.statSync(backup);
  if (after.ino === before.ino && after.mtimeMs !== before.mtimeMs) throw new Edited();
}

function copyMode(from: string, to: string): void {
  const { mode, uid, gid } = fs.statSync(from);
  if (process.getuid?.() === 0) fs.chownSync(to, uid, gid);
  fs.chmodSync(to, mode);
}

function renameToFree(from: string, to: string): void {
  if (fs.lstatSync(to, { throwIfNoEntry: false }))
    throw Object.assign(new Error(), { code: "EEXIST" });
  rename(from, to);
}
