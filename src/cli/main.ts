import { type ParseArgsConfig, parseArgs } from "node:util";
import { version } from "../package-info.js";
import { CommandError, EXIT } from "./outcome.js";

const HELP = `Usage:
  val-locales status [dir] [--json] [--min PERCENT]
  val-locales add LOCALE [--from LOCALE] [--dry-run] [dir]

status   Show how much of each family is translated into each locale.
  --json          Print JSON instead of a table.
  --min PERCENT   Exit with 1 if a locale's total is below PERCENT.

add      Copy each family's source module for a new locale, make its path,
         imports, locale fields and URLs right, and list it in val.modules.
  --from LOCALE   Copy this locale's modules instead, where they exist.
  --dry-run       Say what would be done, and write nothing.

dir is any folder of the Val project; the default is the current one.
Settings come from the project's ESLint config, if it has one.

Exit codes: 0 fine, 1 findings, 2 the command could not be carried out.
Also: --help, --version`;

/** Runs the command and gives its exit code. */
export async function main(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    console.error(error instanceof CommandError ? `val-locales: ${error.message}` : error);
    return EXIT.badCall;
  }
}

// The commands load TypeScript and ESLint, which help and a bad call need not wait for.
async function dispatch(args: string[]): Promise<number> {
  const [command, ...rest] = args;
  if (args.includes("--help") || args.includes("-h")) return print(HELP);
  if (command === "--version") return print(version);

  if (command === "status") {
    const { values, positionals } = parse(rest, 1, {
      json: { type: "boolean" },
      min: { type: "string" },
    });
    const options = {
      dir: positionals[0] ?? ".",
      json: values.json === true,
      min: parsePercent(values.min),
    };
    return (await import("./status/command.js")).status(options);
  }
  if (command === "add") {
    const { values, positionals } = parse(rest, 2, {
      from: { type: "string" },
      "dry-run": { type: "boolean" },
    });
    const [locale, dir = "."] = positionals;
    if (locale === undefined) throw badCall("add needs a locale, as in `val-locales add de_de`.");
    const options = { locale, dir, from: values.from, dryRun: values["dry-run"] === true };
    return (await import("./add/command.js")).add(options);
  }
  throw badCall(
    command === undefined ? "Name a command: status or add." : `There is no command "${command}".`,
  );
}

function parse<T extends ParseArgsConfig["options"]>(
  args: string[],
  maxPositionals: number,
  options: T,
) {
  let parsed;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw badCall(`${(error as Error).message.replace(/\.(?:\s.*)?$/s, "")}.`);
  }
  const surplus = parsed.positionals[maxPositionals];
  if (surplus !== undefined) throw badCall(`"${surplus}" is one argument too many.`);
  return parsed;
}

function parsePercent(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const percent = Number.parseFloat(text);
  if (/^\d+(?:\.\d+)?%?$/.test(text) && percent <= 100) return percent;
  throw badCall(`--min takes a number from 0 to 100, not "${text}".`);
}

function badCall(message: string): CommandError {
  return new CommandError(`${message} See val-locales --help.`);
}

function print(text: string): number {
  console.log(text);
  return EXIT.fine;
}
