// An Excel workbook: a zip of XML files.
import { createRequire } from "node:module";
import type * as Fflate from "fflate";
import { MEBIBYTE } from "../../../project/disk/text-file.js";
import { CommandError } from "../../../workspace/errors.js";
import { type Format, Unreadable } from "../../types.js";
import { readWorkbook } from "./read.js";
import { workbookFiles } from "./write.js";

const fflate = (): typeof Fflate => createRequire(import.meta.url)("fflate") as typeof Fflate;

const MAX_UNPACKED = 64 * MEBIBYTE;
const NEEDED = /^xl\/(?:worksheets\/[^/]+|sharedStrings)\.xml$/i;

export const xlsx: Format = {
  name: "xlsx",
  extensions: [".xlsx"],
  start: /^PK\p{Cc}\p{Cc}/u,

  serialize(document) {
    const files = Object.entries(workbookFiles(document)).map(
      ([name, xml]) => [name, Buffer.from(xml)] as const,
    );
    if (files.reduce((sum, [, bytes]) => sum + bytes.length, 0) > MAX_UNPACKED)
      throw new CommandError(
        "The workbook would unpack to more than the 64 MiB that import reads. Use CSV. Nothing was changed.",
      );
    // A fixed time gives the same bytes for the same texts.
    return fflate().zipSync(Object.fromEntries(files), { mtime: new Date(2000, 0) });
  },

  parse(bytes) {
    let size = 0;
    let files: Fflate.Unzipped;
    try {
      // No file is unpacked beyond the size that it states.
      files = fflate().unzipSync(bytes, {
        filter: ({ name, originalSize, size: packed }) =>
          NEEDED.test(name) && (size += Math.max(originalSize, packed)) <= MAX_UNPACKED,
      });
    } catch {
      throw new Unreadable("it is a damaged workbook, and may be cut off");
    }
    if (size > MAX_UNPACKED) throw new Unreadable("it unpacks to more than 64 MiB");
    return readWorkbook(files);
  },
};
