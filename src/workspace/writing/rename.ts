import fs from "node:fs";
import { errorCode } from "../../project/disk/text-file.js";

const WAITS_MS = [10, 20, 50, 100, 200, 400, 800];

/** On Windows, a virus scanner or an editor may hold a file for a moment. */
export function rename(from: string, to: string): void {
  for (const wait of WAITS_MS) {
    try {
      fs.renameSync(from, to);
      return;
    } catch (error) {
      if (!["EPERM", "EBUSY", "EACCES"].includes(errorCode(error))) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
  }
  fs.renameSync(from, to);
}
