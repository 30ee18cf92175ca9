import { encodingOf } from "../../project/disk/text-file.js";
import { Unreadable } from "../types.js";

/** By its first bytes, else as its XML declares. A tool may save UTF-8 and leave "UTF-16" standing. */
export function decode(bytes: Buffer): string {
  const marked = encodingOf(bytes);
  const declared = /^<\?xml[^>]*encoding=["']([\w.-]+)/.exec(bytes.toString("latin1", 0, 200))?.[1];
  const encoding =
    marked === "utf-8" && declared !== undefined && !/^utf/i.test(declared) ? declared : marked;
  try {
    return decodeAs(encoding, bytes);
  } catch {
    throw new Unreadable(`it is cut off, or not in the encoding ${encoding}`);
  }
}

/** As a stream, since some versions of Node otherwise read Windows-1252 as Latin-1, without € and ’. */
export function decodeAs(encoding: string, bytes: Buffer): string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  return decoder.encoding === "windows-1252"
    ? decoder.decode(bytes, { stream: true })
    : decoder.decode(bytes);
}
