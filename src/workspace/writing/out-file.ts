// The file that `export --out` writes.
import fs from "node:fs";
import { dirname } from "node:path";
import { Disk } from "../../project/disk/disk.js";
import { errorCode } from "../../project/disk/text-file.js";
import { Delivery } from "../../exchange/delivery.js";
import { CommandError } from "../errors.js";
import type { Site } from "../site.js";

const OTHER_FORMAT =
  /\.(?:[cm]?[jt]sx?|json[c5l]?|[ct]sv|pot?|mo|xlsx?|ods|docx?|odt|pdf|txt|mdx?|html?|ya?ml|toml|tmx|tbx|resx|arb|strings|properties|zip|records)$/i;

export function failIfOtherFormat(out: string, locale: string): void {
  if (OTHER_FORMAT.test(out))
    throw new CommandError(
      `${out} is no name for an XLIFF file, the one format that export writes. Use one such as ${locale}.xlf.`,
    );
}

export async function failIfHoldsWork(site: Site, out: string): Promise<void> {
  const stats = new Disk().stat(out);
  if (!stats?.isFile() || stats.size === 0) return;
  const advice = "Give another name, or overwrite it with --force. Nothing was changed.";
  let isImportable: boolean;
  let hasSkipped: boolean;
  try {
    const delivery = new Delivery(out, false);
    isImportable = (await delivery.check(site)).length > 0;
    hasSkipped = delivery.skipped.length > 0;
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    throw new CommandError(
      `${out} exists, and may hold someone's work. ${error.message.replace("Nothing was changed.", advice)}`,
    );
  }
  if (hasSkipped && !isImportable)
    throw new CommandError(
      `${out} holds translations that import would skip, because of a conflict or a changed source. If you have imported it before, they are not needed. ${advice}`,
    );
  if (isImportable)
    throw new CommandError(
      `${out} holds translations that are not in the site. Import it first, give another name, or overwrite it with --force. Nothing was changed.`,
    );
}

export function writeOutFile(out: string, text: string): void {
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
    fs.renameSync(temporary, path);
  } catch (error) {
    if (fs.existsSync(temporary)) fs.rmSync(temporary);
    throw new CommandError(`Cannot write ${out}: ${errorCode(error)}. Nothing was changed.`);
  }
}
