// The presets' parser: `@typescript-eslint/parser`, loaded at its first use, with clear words where it cannot work.
import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import type * as TypescriptParser from "@typescript-eslint/parser";

const require = createRequire(import.meta.url);

let typescriptParser: typeof TypescriptParser | undefined;

export const meta = {
  name: "typescript-eslint/parser",
  version: versionOf("@typescript-eslint/parser"),
};

export const parseForESLint: typeof TypescriptParser.parseForESLint = (code, options) => {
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
  try {
    typescriptParser ??= require("@typescript-eslint/parser") as typeof TypescriptParser;
  } catch (error) {
    const version = versionOf(
      "typescript",
      createRequire(
        options?.filePath?.startsWith("<") === false ? resolve(options.filePath) : import.meta.url,
      ),
    );
    if (/^[56]\./.test(version ?? "")) throw error;
    return endingTheRun(
      `ESLint reads Val files with typescript-eslint, which needs TypeScript 5 or 6, but this project has ${version === undefined ? "none" : `TypeScript ${version}`}. ` +
        "Install typescript@6, or lint with oxlint, where eslint-plugin-val-locales needs no TypeScript.",
    );
  }
  return typescriptParser.parseForESLint(code, options);
};

/** ESLint would repeat a parser's error for each file. One that comes from the tree ends the run. */
function endingTheRun(message: string): ReturnType<typeof parseForESLint> {
  const error = Object.assign(new Error(message), { stack: message });
  const ast = new Proxy(
    {},
    {
      get() {
        throw error;
      },
    },
  );
  return { ast } as ReturnType<typeof parseForESLint>;
}

function versionOf(name: string, load = require): string | undefined {
  try {
    return (load(`${name}/package.json`) as { version: string }).version;
  } catch {
    return undefined;
  }
}

function isInCodePage(path: string | undefined): boolean {
  try {
    return path !== undefined && !isUtf8(readFileSync(path));
  } catch {
    return false;
  }
}
