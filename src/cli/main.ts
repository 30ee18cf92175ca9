import { buffer } from "node:stream/consumers";
import { inspect } from "node:util";
import { SetUpError } from "../names/set-up-error.js";
import { version } from "../package-info.js";
import { type Output, paragraphs } from "../report/sections.js";
import { CommandError } from "../workspace/errors.js";
import { badCall, type Call } from "./command.js";
import { COMMANDS } from "./commands.js";
import { StatusLine } from "./status-line.js";

const EXIT = { fine: 0, findings: 1, failed: 2 };

const HELP_ENDING = `Each command that writes does all of its work or none.
dir is any folder of the Val project; the default is the current one.
Settings come from the project's ESLint or oxlint config, if it has one.

Exit codes: 0 fine, 1 findings, 2 the command could not be carried out.
Also: --help, --version`;

type Host = Pick<NodeJS.Process, "cwd" | "env" | "stdin" | "stdout" | "stderr">;

/** Runs the command and gives its exit code. */
export async function main(
  args: string[],
  host: Host,
  catchInterrupt: Call["catchInterrupt"] = () => undefined,
): Promise<number> {
  const { stdout, env } = host;
  const line = new StatusLine(host.stderr);
  const call: Call = {
    cwd: host.cwd(),
    readInput: () => buffer(host.stdin),
    terminal: {
      width: (stdout.isTTY && stdout.columns) || 80,
      hasColor: stdout.isTTY && !env.NO_COLOR && env.TERM !== "dumb",
    },
    catchInterrupt,
    onProgress: line.show,
    onNotice: (message) => {
      line.replace(`${message}\n`);
    },
  };
  try {
    const { out, err = "", hasFindings } = await dispatch(args, call);
    line.replace("");
    stdout.write(out);
    line.replace(err);
    return hasFindings ? EXIT.findings : EXIT.fine;
  } catch (error) {
    const isExplained = error instanceof CommandError || error instanceof SetUpError;
    line.replace(`${isExplained ? `val-locales: ${error.message}` : inspect(error)}\n`);
    return EXIT.failed;
  }
}

async function dispatch(args: string[], call: Call): Promise<Output & { hasFindings?: boolean }> {
  const [name = "", ...rest] = args;
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (args.includes("--help") || args.includes("-h")) {
    const all = Object.entries(COMMANDS).map(([key, { help }]) => help(key));
    const title = "Usage, in the order in which a team meets the commands:";
    return { out: paragraphs(command?.help(name) ?? [title, ...all], HELP_ENDING) };
  }
  if (name === "--version") return { out: `${version}\n` };
  if (args.length === 0) throw badCall(`Name a command: ${Object.keys(COMMANDS).join(", ")}.`);
  if (!command) throw badCall(`There is no command "${name}".`);
  return command.run(rest, call);
}
