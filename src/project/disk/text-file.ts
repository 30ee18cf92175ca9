import { isUtf8 } from "node:buffer";
import { type Stats, readFileSync } from "node:fs";
import type { Unreadable } from "../../module/syntax/parse.js";

/** A file's text without its byte-order mark, as ESLint gives it to rules. */
export interface TextFile {
  path: string;
  text: string;
  /** It is in a legacy code page, so `text` has lost its letters beyond ASCII. */
  isInCodePage?: true;
}

export const MEBIBYTE = 1024 * 1024;

/** The records of a family have a line for each text in each locale, so they may be larger than code. */
export function whyTooLarge(path: string, bytes: number): string | undefined {
  const limit = path.endsWith(".records") ? 32 : 16;
  return bytes > limit * MEBIBYTE ? `it is larger than ${String(limit)} MiB` : undefined;
}

export function readTextFile(path: string, stats: Stats): TextFile | Unreadable {
  // Reading a pipe would never end.
  if (!stats.isFile()) return { cause: "it is not a file" };
  const cause = whyTooLarge(path, stats.size);
  if (cause !== undefined) return { cause };
  try {
    const bytes = readFileSync(path);
    const encoding = encodingOf(bytes);
    const text = new TextDecoder(encoding).decode(bytes);
    return encoding === "utf-8" && !isUtf8(bytes)
      ? { path, text, isInCodePage: true }
      : { path, text };
  } catch (error) {
    return { cause: `reading it failed with ${errorCode(error)}` };
  }
}

export function errorCode(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : String(error);
}

/** UTF-8, or UTF-16 as TypeScript also reads it. Code begins with ASCII, so a zero byte tells. */
export function encodingOf([first, second]: Buffer): "utf-8" | "utf-16le" | "utf-16be" {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}
