// The formats, and how a name or a file's content picks one.
import fs from "node:fs";
import { extname } from "node:path";
import { Disk } from "../../project/disk/disk.js";
import { encodingOf, errorCode, MEBIBYTE } from "../../project/disk/text-file.js";
import { CommandError } from "../../workspace/errors.js";
import { type Format, type Proposal, Unreadable } from "../types.js";
import { csv } from "./csv.js";
import { json } from "./json.js";
import { readXliff } from "./xliff/read.js";
import { formatXliff } from "./xliff/write.js";
import { xlsx } from "./xlsx/index.js";

const xliff: Format = {
  name: "xliff",
  extensions: [".xlf", ".xliff"],
  start: /^</,
  serialize: formatXliff,
  parse: readXliff,
};

const FORMATS: readonly Format[] = [xliff, json, xlsx, csv];

export const MAX_BYTES = 64 * MEBIBYTE;
const OTHER_FORMAT =
  /^\.(?:[cm]?[jt]sx?|json[c5l]|tsv|pot?|mo|xls|ods|docx?|odt|pdf|txt|mdx?|html?|ya?ml|toml|tmx|tbx|resx|arb|strings|properties|zip|records)$/;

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
      `${out} is no name for ${named ? `the format ${named.name}` : "a format that export writes"}. Use one that ends in ${endings.join(", ")}.`,
    );
  }
  return format;
}

/** The content decides the format, since tools and people rename files. */
export function readProposals(content: string | Uint8Array): Proposal[] {
  // A string has no encoding any more, whatever it declares.
  const bytes =
    typeof content === "string"
      ? Buffer.from(content.replace(/^\uFEFF?/, "\uFEFF"))
      : Buffer.from(content.buffer, content.byteOffset, content.length);
  if (bytes.length > MAX_BYTES) throw new Unreadable("it is larger than 64 MiB");
  const start = new TextDecoder(encodingOf(bytes)).decode(bytes.subarray(0, 4000)).trimStart();
  if (start === "") throw new Unreadable("it is empty");
  return (FORMATS.find((format) => format.start.test(start)) ?? csv).parse(bytes);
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
