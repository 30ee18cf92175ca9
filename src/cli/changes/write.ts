import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import { type TextFile, errorCode } from "../../project/disk/text-file.js";
import type { ValFile } from "../../project/val-file.js";
import { CommandError } from "../outcome.js";

/** A file's byte-order mark, if it has one. Only UTF-8 can be written back without loss. */
export function byteOrderMarkOf({ path, label }: ValFile): string {
  const bytes = fs.readFileSync(path);
  if (!isUtf8(bytes) || bytes.subarray(0, 2).includes(0)) {
    throw new CommandError(
      `${label} is not saved as UTF-8. Save it so, and try again. Nothing was changed.`,
    );
  }
  return bytes.toString("utf8", 0, 3) === "\uFEFF" ? "\uFEFF" : "";
}

/** Creates the new files and then replaces one, or else leaves the disk as it was. */
export function writeAllOrNothing(created: TextFile[], replaced: TextFile | undefined): void {
  const written: string[] = [];
  const create = (path: string, text: string): void => {
    // "wx" never overwrites, and follows no link.
    const descriptor = fs.openSync(path, "wx");
    written.push(path);
    try {
      fs.writeFileSync(descriptor, text);
    } finally {
      fs.closeSync(descriptor);
    }
  };

  let current = "";
  try {
    for (const { path, text } of created) create((current = path), text);
    if (!replaced) return;
    current = replaced.path;
    fs.accessSync(current, fs.constants.W_OK);
    // A rename is the one step that cannot be left half done.
    const temporary = `${current}.${String(process.pid)}.tmp`;
    create(temporary, replaced.text);
    fs.chmodSync(temporary, fs.statSync(current).mode);
    fs.renameSync(temporary, current);
  } catch (error) {
    for (const path of written) fs.rmSync(path, { force: true });
    throw new CommandError(`Cannot write ${current}: ${errorCode(error)}. Nothing was changed.`);
  }
}
