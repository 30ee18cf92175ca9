// The formats, and how a name or a file's content picks one.
import fs from "node:fs";
import { extname } from "node:path";
import { Disk } from "../../project/disk/disk.js";
import { encodingOf, errorCode, MEBIBYTE } from "../../project/disk/text-file.js";
import { CommandError } from "../../workspace/errors.js";
import { type Format, type Proposal, Unreadable } from "../types.js";
import { json } from "./json.js";
import { readXliff } from "./xliff/read.js";
import { formatXliff } from "./xliff/write.js";

const xliff: Format = {
  name: "xliff",
  extensions: [".xlf", ".xliff"],
  recognizes: (start) => start.startsWith("<"),
  serialize: formatXliff,
  parse: readXliff,
};

const FORMATS: readonly Format[] = [xliff, json];

export const MAX_BYTES = 64 * MEBIBYTE;
const OTHER_FORMAT =
  /^\.(?:[cm]?[jt]sx?|json[c5l]|[ct]sv|pot?|mo|xlsx?|ods|docx?|odt|pdf|txt|mdx?|html?|ya?ml|toml|tmx|tbx|resx|arb|strings|properties|zip|records)$/;

/** The format that was asked for, else the one that the file's name says, else XLIFF. */
export function formatToWrite(name: string | undefined, out = ""): Format {
  const extension = extname(out).toLowerCase();
  const named = FORMATS.find((format) => format.name === name);
  const ofFile = FORMATS.find(({ extensions }) => extensions.includes(extension));
  if (name !== undefined && !named)
    throw new CommandError(
      `There is no format "${name}". Use one of ${FORMATS.map((format) => format.name).join(", ")}.`,
    );
  const format = named ?? ofFile ?? xliff;
  if (ofFile ? ofFile !== format : OTHER_FORMAT.test(extension)) {
    const endings = (named ? [named] : FORMATS).map(({ extensions }) => extensions[0]);
    throw new CommandError(
      `${out} is no name for ${named ? `the format ${named.name}` : "a format that export writes"}. Use one that ends in ${endings.join(" or ")}.`,
    );
  }
  return format;
}

/** The content decides the format, since tools and people rename files. */
export function readProposals(content: string | Uint8Array): Proposal[] {
  const text =
    typeof content === "string" ? content.replace(/^\uFEFF/, "") : decode(Buffer.from(content));
  const start = text.trimStart().slice(0, 200);
  const format = FORMATS.find(({ recognizes }) => recognizes(start));
  if (format) return format.parse(text);
  const names = FORMATS.map(({ name }) => name).join(", ");
  throw new Unreadable(start === "" ? "it is empty" : `it is in none of the formats ${names}`);
}

export function readBytes(path: string): Buffer {
  const stats = new Disk().stat(path);
  if (!stats?.isFile()) throw new Unreadable(stats ? "it is not a file" : "it does not exist");
  if (stats.size > MAX_BYTES) throw new Unreadable("it is larger than 64 MiB");
  try {
    return fs.readFileSync(path);
  } catch (error) {
    throw new Unreadable(`reading it failed with ${errorCode(error)}`);
  }
}

/** By its first bytes, else as its XML declares. A tool may save UTF-8 and leave "UTF-16" standing. */
function decode(bytes: Buffer): string {
  const marked = encodingOf(bytes);
  const declared = /^<\?xml[^>]*encoding=["']([\w.-]+)/.exec(bytes.toString("latin1", 0, 200))?.[1];
  const encoding =
    marked === "utf-8" && declared !== undefined && !/^utf/i.test(declared) ? declared : marked;
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Unreadable(`it is cut off, or not in the encoding ${encoding}`);
  }
}
