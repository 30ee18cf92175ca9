// The presets' parser: `@typescript-eslint/parser`, which also names a wrong encoding.
import typescriptParser from "@typescript-eslint/parser";

export const { meta } = typescriptParser;

export const parseForESLint: typeof typescriptParser.parseForESLint = (code, options) => {
  // ESLint reads every file as UTF-8, and the parser would only call this one binary.
  if (typeof code === "string" && /^\uFFFD{0,2}[^\0]?\0[^\0]\0/.test(code)) {
    throw new SyntaxError(
      "This file is saved as UTF-16, which ESLint cannot read. Save it as UTF-8.",
    );
  }
  return typescriptParser.parseForESLint(code, options);
};
