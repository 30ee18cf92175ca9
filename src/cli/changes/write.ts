import fs from "node:fs";
import { dirname } from "node:path";
import { foldersUpFrom } from "../../names/paths.js";
import { type TextFile, errorCode } from "../../project/disk/text-file.js";
import { CommandError } from "../outcome.js";

export interface Writes {
  files: readonly (TextFile & { isNew: boolean })[];
  /** From the old path to the new. */
  moved: ReadonlyMap<string, string>;
  removed: ReadonlySet<string>;
}

/** Makes all the changes, or else leaves the disk as it was. */
export function writeAllOrNothing({ files, moved, removed }: Writes): void {
  const transaction = new Transaction();
  try {
    for (const { path, text, isNew } of files) if (isNew) transaction.create(path, text);
    for (const { path, text, isNew } of files) if (!isNew) transaction.replace(path, text);
    for (const [from, to] of moved) transaction.move(from, to);
    for (const path of removed) transaction.remove(path);
  } catch (error) {
    const outcome = transaction.rollBack()
      ? "Nothing was changed."
      : "Some changes could not be taken back; the old files end in .old.";
    throw new CommandError(`Cannot write ${transaction.current}: ${errorCode(error)}. ${outcome}`);
  }
  transaction.finish();
  for (const path of [...moved.keys(), ...removed]) removeEmptyFolders(dirname(path));
}

/** Each step can be taken back, since no old file is let go before the end. */
class Transaction {
  current = "";
  readonly #undo: (() => void)[] = [];
  readonly #backups: string[] = [];

  create(path: string, text: string): void {
    this.current = path;
    this.#makeFolder(dirname(path));
    this.#writeNew(path, text);
  }

  replace(path: string, text: string): void {
    this.current = path;
    fs.accessSync(path, fs.constants.W_OK);
    const [temporary, backup] = [beside(path, "tmp"), beside(path, "old")];
    this.#writeNew(temporary, text);
    fs.chmodSync(temporary, fs.statSync(path).mode);
    this.#undo.push(() => {
      fs.rmSync(backup, { force: true });
    });
    fs.copyFileSync(path, backup);
    this.#backups.push(backup);
    // A rename is the one step that cannot be left half done.
    fs.renameSync(temporary, path);
    this.#undo.push(() => {
      fs.renameSync(backup, path);
    });
  }

  move(from: string, to: string): void {
    // The empty file makes sure that nothing is overwritten.
    this.create(to, "");
    this.#rename(from, to);
  }

  remove(path: string): void {
    this.current = path;
    this.#rename(path, beside(path, "old"));
    this.#backups.push(beside(path, "old"));
  }

  /** It stops at a step that fails, since the later ones would remove the backups. */
  rollBack(): boolean {
    try {
      for (const undo of this.#undo.reverse()) undo();
      return true;
    } catch {
      return false;
    }
  }

  finish(): void {
    for (const backup of this.#backups) fs.rmSync(backup, { force: true });
  }

  #writeNew(path: string, text: string): void {
    // "wx" never overwrites, and follows no link.
    const descriptor = fs.openSync(path, "wx");
    this.#undo.push(() => {
      fs.rmSync(path, { force: true });
    });
    try {
      fs.writeFileSync(descriptor, text);
    } finally {
      fs.closeSync(descriptor);
    }
  }

  #rename(from: string, to: string): void {
    fs.renameSync(from, to);
    this.#undo.push(() => {
      fs.renameSync(to, from);
    });
  }

  #makeFolder(folder: string): void {
    if (fs.existsSync(folder)) return;
    this.#makeFolder(dirname(folder));
    fs.mkdirSync(folder);
    this.#undo.push(() => {
      fs.rmdirSync(folder);
    });
  }
}

function beside(path: string, ending: string): string {
  return `${path}.${String(process.pid)}.${ending}`;
}

function removeEmptyFolders(start: string): void {
  try {
    for (const folder of foldersUpFrom(start)) fs.rmdirSync(folder);
  } catch {
    // The first folder that holds something ends it.
  }
}
