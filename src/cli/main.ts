import { SetUpError } from "../names/set-up-error.js";
import { version } from "../package-info.js";
import { badCall, COMMANDS } from "./commands.js";
import { HELP } from "./help.js";
import { CommandError, EXIT } from "../workspace/errors.js";
import { WriteLock } from "../workspace/writing/write-lock.js";

/** Runs the command and gives its exit code. */
export async function main(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    const isExplained = error instanceof CommandError || error instanceof SetUpError;
    console.error(isExplained ? `val-locales: ${error.message}` : error);
    return EXIT.badCall;
  } finally {
    WriteLock.end();
  }
}

function dispatch(args: string[]): Promise<number> | number {
  const [name, ...rest] = args;
  if (args.includes("--help") || args.includes("-h")) return print(HELP);
  if (name === "--version") return print(version);
  if (name === undefined) throw badCall(`Name a command: ${Object.keys(COMMANDS).join(", ")}.`);
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (!command) throw badCall(`There is no command "${name}".`);
  return command(rest);
}

function print(text: string): number {
  console.log(text);
  return EXIT.fine;
}
