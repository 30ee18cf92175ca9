// How a command is declared. Its parsing and its help both come from that one declaration.
import { parseArgs } from "node:util";
import type { Output, Terminal } from "../report/sections.js";
import { CommandError } from "../workspace/errors.js";
import type { SiteOptions } from "../workspace/options.js";

/** With `takes`, which names its value, an option is no mere flag. */
interface Option {
  help: string;
  takes?: string;
}

type Flags<O> = { [K in keyof O]: O[K] extends { takes: string } ? string | undefined : boolean };

export interface Call extends Pick<SiteOptions, "onNotice" | "onProgress"> {
  cwd: string;
  readInput: () => Promise<Uint8Array>;
  terminal: Terminal;
  /** For a command that has work to save: Ctrl-C then aborts this signal, and only a second one ends the process. */
  catchInterrupt: () => AbortSignal | undefined;
}

interface Declaration<O, R> {
  /** Its arguments, as the help shows them. */
  usage: string;
  maxArguments?: number;
  summary: string[];
  /** By the names that the API gives them: `dryRun` is `--dry-run`. */
  options: O;
  run: (args: string[], flags: Flags<O> & { json: boolean }, call: Call) => Promise<R>;
  report: (result: R, flags: Flags<O>, terminal: Terminal) => Output;
  /** What `--json` prints, if that is not the whole result. */
  json?: (result: R) => unknown;
  /** Why it exits with 1. These go to standard error also with `--json`. */
  hasFindings?: (result: R, flags: Flags<O>) => boolean;
}

export interface Command {
  help: (name: string) => string;
  run: (args: string[], call: Call) => Promise<Output & { hasFindings: boolean }>;
}

export function command<const O extends Record<string, Option>, R>(
  declared: Declaration<O, R>,
): Command {
  const options = Object.entries<Option>({
    ...declared.options,
    json: { help: "Print the result as JSON." },
  }).map(([key, option]) => ({ ...option, key, flag: key.replace(/[A-Z]/g, "-$&").toLowerCase() }));

  return {
    help: (name) =>
      [
        `val-locales ${name} ${declared.usage}`,
        ...declared.summary,
        ...options.map(({ flag, takes = "", help }) => `--${flag} ${takes}`.padEnd(18) + help),
      ].join("\n  "),

    async run(args, call) {
      const { values, positionals } = parse(args, options);
      const surplus = positionals[declared.maxArguments ?? Infinity];
      if (surplus !== undefined) throw badCall(`"${surplus}" is one argument too many.`);
      const flags = Object.fromEntries(
        options.map(({ key, flag, takes }) => [key, takes ? values[flag] : values[flag] === true]),
      ) as Flags<O> & { json: boolean };

      const result = await declared.run(positionals, flags, call);
      const hasFindings = declared.hasFindings?.(result, flags) ?? false;
      const output = declared.report(result, flags, call.terminal);
      if (!flags.json) return { ...output, hasFindings };
      const out = `${JSON.stringify(declared.json?.(result) ?? result, undefined, 2)}\n`;
      return { out, err: hasFindings ? (output.err ?? "") : "", hasFindings };
    },
  };
}

export function badCall(message: string): CommandError {
  return new CommandError(`${message} See val-locales --help.`);
}

function parse(args: string[], options: (Option & { flag: string })[]) {
  const types = options.map(
    ({ flag, takes }) => [flag, { type: takes ? "string" : "boolean" }] as const,
  );
  try {
    return parseArgs({ args, options: Object.fromEntries(types), allowPositionals: true });
  } catch (error) {
    throw badCall(`${(error as Error).message.replace(/\.(?:\s.*)?$/s, "")}.`);
  }
}
