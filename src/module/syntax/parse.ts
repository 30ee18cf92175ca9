import { dirname } from "node:path";
import { TSError, parse } from "@typescript-eslint/typescript-estree";
import { type FileFacts, readFacts } from "./facts.js";

/** Why a file cannot be read, as a clause: "it is larger than 16 MiB". */
export interface Unreadable {
  cause: string;
}

/** Reads a file that ESLint has not parsed. It skips the scope analysis, which is most of the cost. */
export function parseFacts(path: string, text: string): FileFacts | Unreadable {
  try {
    const program = parse(text, {
      filePath: path,
      // With both, the parser need not walk the tree again to remove them.
      loc: true,
      range: true,
      jsDocParsingMode: "none",
      loggerFn: false,
      // Unused, but the parser throws when it has to guess this in a monorepo.
      tsconfigRootDir: dirname(path),
    });
    return readFacts(program, path, text);
  } catch (error) {
    if (error instanceof RangeError) return { cause: "it is nested too deeply to parse" };
    const line = error instanceof TSError ? ` on line ${String(error.lineNumber)}` : "";
    const message = error instanceof Error ? error.message : String(error);
    return { cause: `it has a syntax error${line} (${message.replace(/\.?(?:\n.*)?$/s, "")})` };
  }
}
