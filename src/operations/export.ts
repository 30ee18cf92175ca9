import { resolve } from "node:path";
import { collect } from "../exchange/collect.js";
import { formatToWrite, MAX_BYTES, readBytes, readProposals } from "../exchange/formats/index.js";
import { receive } from "../exchange/receive.js";
import { type Document, type Outcomes, Unreadable } from "../exchange/types.js";
import { Disk } from "../project/disk/disk.js";
import { CommandError } from "../workspace/errors.js";
import { readSite } from "../workspace/open.js";
import type { WriteOptions } from "../workspace/options.js";
import type { Site } from "../workspace/site.js";
import { writeOutFile } from "../workspace/writing/out-file.js";

export interface ExportOptions extends WriteOptions {
  locale: string;
  /** Also the texts that are done. */
  all?: boolean | undefined;
  /** The texts that a machine has written and no person has read, in place of what is left. */
  unreviewed?: boolean | undefined;
  format?: string | undefined;
  copySource?: boolean | undefined;
  /** The file to write, from `dir`. */
  out?: string | undefined;
  /** Overwrite `out` even if it holds translations that the site lacks. */
  force?: boolean | undefined;
}

export interface Exported {
  document: Document;
  content: string | Uint8Array;
}

export async function exportDocument(options: ExportOptions): Promise<Exported> {
  const { locale, dir = ".", out, all = false, copySource = false } = options;
  const format = formatToWrite(options.format, out);
  if (copySource && format.name !== "xliff")
    throw new CommandError(
      `--copy-source works with XLIFF only. In ${format.name}, a copy would come back as a finished translation.`,
    );
  const site = await readSite(options);
  const { document } = await collect(site, locale, options);
  const content = format.serialize(document, { copySource });
  if (Buffer.byteLength(content) > MAX_BYTES)
    throw new CommandError(
      `The export would be larger than the 64 MiB that import reads. ${all ? "Leave out --all, or use" : "Use"} JSON, which is smaller, or the API's exportUnits. Nothing was changed.`,
    );
  if (out !== undefined) {
    const path = resolve(dir, out);
    const work = options.force ? undefined : await workIn(site, path);
    if (work !== undefined)
      throw new CommandError(
        `${out} ${work} Give another name, or overwrite it with --force. Nothing was changed.`,
      );
    if (!options.dryRun) writeOutFile(path, content);
  }
  return { document, content };
}

/** What would be lost with the file. */
async function workIn(site: Site, path: string): Promise<string | undefined> {
  const stats = new Disk().stat(path);
  if (!stats?.isFile() || stats.size === 0) return undefined;
  let outcomes: Outcomes;
  try {
    ({ outcomes } = await receive(site, readProposals(readBytes(path)), {}));
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return `exists, and may hold someone's work. It cannot be imported: ${error.message}.`;
  }
  if (outcomes.written.length > 0)
    return "holds translations that are not in the site. Import it first.";
  return outcomes.skipped.length > 0
    ? "holds translations that import would skip, as for a conflict or a changed source. If you have imported it before, they are not needed."
    : undefined;
}
