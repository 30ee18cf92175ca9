// The presets' parser: `@typescript-eslint/parser`, which also names a wrong encoding.
import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import typescriptParser from "@typescript-eslint/parser";

export const { meta } = typescriptParser;

export const parseForESLint: typeof typescriptParser.parseForESLint = (code, options) => {
  // ESLint reads every file as UTF-8. The parser would call these binary, or a fix would spoil them.
  if (typeof code === "string" && /^\uFFFD{0,2}[^\0]?\0[^\0]\0/.test(code)) {
    throw new SyntaxError(
      "This file is saved as UTF-16, which ESLint cannot read. Save it as UTF-8.",
    );
  }
  if (typeof code === "string" && code.includes("\uFFFD") && isInCodePage(options?.filePath)) {
    throw new SyntaxError(
      "This file is saved in a legacy encoding, such as Windows-1252 or GBK, which ESLint cannot read. Save it as UTF-8.",
    );
  }
  return typescriptParser.parseForESLint(code, options);
};

function isInCodePage(path: string | undefined): boolean {
  try {
    return path !== undefined && !isUtf8(readFileSync(path));
  } catch {
    return false;
  }
}
