import { createRequire } from "node:module";
import type { TSESTree } from "@typescript-eslint/utils";
import type * as Oxc from "oxc-parser";
import { isTypeScript } from "../../names/file-names.js";
import { SetUpError } from "../../names/set-up-error.js";
import { isTooDeep } from "./depth.js";
import { type FileFacts, readFacts } from "./facts.js";
import { lineAt } from "./lines.js";
import { findPlainContent } from "./plain-data.js";

/** Why a file cannot be read, as a clause: "it is larger than 16 MiB". */
export interface Unreadable {
  cause: string;
}

export interface Parsed {
  program: TSESTree.Program;
  comments: Oxc.Comment[];
}

const TOO_DEEP: Unreadable = { cause: "it is nested too deeply to parse" };

let oxc: typeof Oxc | undefined;

/** Parses a file that ESLint has not parsed, into the tree that typescript-eslint would give. */
export function parseProgram(path: string, text: string): Parsed | Unreadable {
  return isTooDeep(text) ? TOO_DEEP : parseWithOxc(path, text);
}

function parseWithOxc(path: string, text: string): Parsed | Unreadable {
  // Loaded late, since most of an app's files never need it.
  oxc ??= loadOxc();
  const result = oxc.parseSync(path, text, {
    lang: isTypeScript(path) && !path.endsWith("x") ? "ts" : "tsx",
    sourceType: "module",
    range: true,
    preserveParens: false,
  });
  const [error] = result.errors;
  if (error) {
    const line = lineAt(text, error.labels[0]?.start ?? 0);
    const message = error.message.replace(/\.?(?:\n.*)?$/s, "");
    return { cause: `it has a syntax error on line ${String(line)} (${message})` };
  }
  return { program: result.program as unknown as TSESTree.Program, comments: result.comments };
}

function loadOxc(): typeof Oxc {
  try {
    return createRequire(import.meta.url)("oxc-parser") as typeof Oxc;
  } catch (error) {
    if (!(error instanceof Error) || !/native binding/i.test(error.message)) throw error;
    throw new SetUpError(
      `eslint-plugin-val-locales parses files with oxc-parser, whose binary for ${process.platform}-${process.arch} is not installed. ` +
        "Delete node_modules and install again on this machine, without --omit=optional or --no-optional. " +
        "If that does not help, delete the lock file too.",
    );
  }
}

export function parseFacts(path: string, text: string): FileFacts | Unreadable {
  try {
    const quickly = withPlainContent(path, text);
    if (quickly) return quickly;
    const parsed = parseProgram(path, text);
    return "cause" in parsed ? parsed : readFacts(parsed.program, path, text);
  } catch (error) {
    if (error instanceof RangeError) return TOO_DEEP;
    throw error;
  }
}

/** Parses a module with its content blanked out, for speed. Valid only if that content was a call's argument. */
function withPlainContent(path: string, text: string): FileFacts | undefined {
  const content = findPlainContent(text);
  if (!content) return undefined;
  const { start, end } = content;
  const [before, after] = [text.slice(0, start + 1), text.slice(end - 1)];
  if (isTooDeep(before + after)) return undefined;
  const parsed = parseWithOxc(path, before + " ".repeat(end - start - 2) + after);
  const facts = "cause" in parsed ? undefined : readFacts(parsed.program, path, text);
  for (const { args } of facts?.defineCalls ?? []) {
    const index = args.findIndex(
      (arg) => arg.kind === "object" && arg.start === start && arg.end === end,
    );
    if (index < 0) continue;
    args[index] = content;
    return facts;
  }
  return undefined;
}
