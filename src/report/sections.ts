// The form in which a command says what it did, and what is left.
import type { FileChanges } from "../workspace/draft/changes.js";
import type { Note } from "../workspace/problems.js";

export interface Terminal {
  width: number;
  hasColor: boolean;
}

/** What goes to standard output, and what to standard error. */
export interface Output {
  out: string | Uint8Array;
  err?: string;
}

/** A title over indented lines; nothing if there are no lines. */
export function section(title: string, lines: readonly string[]): string[] {
  const indented = [...new Set(lines)].map((line) => `  ${line.replaceAll("\n", "\n  ")}`);
  return indented.length === 0 ? [] : [[title, ...indented].join("\n")];
}

/** The parts with a blank line between them. */
export function paragraphs(...parts: (string | string[])[]): string {
  return `${parts.flat().join("\n\n")}\n`;
}

export function lines(texts: readonly string[]): string {
  return texts.map((text) => `${text}\n`).join("");
}

export function noteLines(notes: readonly Note[]): string[] {
  return notes.map(({ file, cause }) => `${file}: ${cause}.`);
}

export function filesIn({ created, changed }: FileChanges): string[] {
  return [...created, ...changed];
}

export function hasChanges(result: FileChanges): boolean {
  return filesIn(result).length + result.removed.length + result.moved.length > 0;
}
