// The file that `export --out` writes.
import fs from "node:fs";
import { dirname } from "node:path";
import { Disk } from "../../project/disk/disk.js";
import { errorCode } from "../../project/disk/text-file.js";
import { CommandError } from "../errors.js";
import { rename } from "./rename.js";

export function writeOutFile(out: string, text: string | Uint8Array): void {
  const disk = new Disk();
  const path = disk.realPath(out);
  const old = disk.stat(path);
  const temporary = `${path}.${String(process.pid)}.tmp`;
  try {
    // Not a regular file (a pipe, for example), so write to it directly.
    if (old && !old.isFile()) {
      fs.writeFileSync(path, text);
      return;
    }
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.writeFileSync(temporary, text, { flag: "wx" });
    if (old) fs.chmodSync(temporary, old.mode);
    rename(temporary, path);
  } catch (error) {
    if (fs.existsSync(temporary)) fs.rmSync(temporary);
    throw new CommandError(`Cannot write ${out}: ${errorCode(error)}. Nothing was changed.`);
  }
}
