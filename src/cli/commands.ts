// Reads each command's arguments. A command's code loads only when its call is right.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { type ParseArgsConfig, parseArgs } from "node:util";
import { isRealLocale, uniqueLocales } from "../names/locales.js";
import { CommandError } from "../workspace/errors.js";

const FLAG = { type: "boolean", default: false } as const;
const TEXT = { type: "string" } as const;

export const COMMANDS: Record<string, (args: string[]) => Promise<number>> = {
  async split(args) {
    const { values, positionals } = parse(args, Infinity, {
      pages: FLAG,
      force: FLAG,
      "dry-run": FLAG,
    });
    const [locale, ...files] = positionals;
    if (locale === undefined)
      throw badCall("split needs the locale that the site is in, as in `val-locales split en_us`.");
    return (await import("../split/split.js")).split({
      locale,
      files,
      pages: values.pages,
      force: values.force,
      dryRun: values["dry-run"],
    });
  },

  async add(args) {
    const { values, positionals } = parse(args, Infinity, {
      from: TEXT,
      force: FLAG,
      "dry-run": FLAG,
    });
    const [first, ...others] = positionals;
    if (first === undefined) throw badCall("add needs a locale, as in `val-locales add de_de`.");
    const { locales, dir } = localesAndFolder(others);
    const options = {
      locales: uniqueLocales([first, ...locales]),
      dir,
      from: values.from,
      force: values.force,
      dryRun: values["dry-run"],
    };
    return (await import("../operations/add/add.js")).add(options);
  },

  async status(args) {
    const { values, positionals } = parse(args, 1, {
      all: FLAG,
      json: FLAG,
      list: FLAG,
      markdown: FLAG,
      locale: TEXT,
      min: TEXT,
    });
    if (values.json && values.markdown) throw badCall("Give --json or --markdown, not both.");
    const options = { ...values, dir: positionals[0] ?? ".", min: parsePercent(values.min) };
    return (await import("../operations/status/status.js")).status(options);
  },

  async lock(args) {
    const { values, positionals } = parse(args, 1, { check: FLAG, "dry-run": FLAG });
    return (await import("../operations/lock/lock.js")).lock({
      dir: positionals[0] ?? ".",
      check: values.check,
      dryRun: values["dry-run"],
    });
  },

  async sync(args) {
    const { values, positionals } = parse(args, Infinity, { "dry-run": FLAG });
    return (await import("../operations/sync/sync.js")).sync({
      ...localesAndFolder(positionals),
      dryRun: values["dry-run"],
    });
  },

  async export(args) {
    const { values, positionals } = parse(args, 2, {
      all: FLAG,
      "copy-source": FLAG,
      force: FLAG,
      out: TEXT,
      "dry-run": FLAG,
    });
    const [locale, dir = "."] = positionals;
    if (locale === undefined)
      throw badCall("export needs a locale, as in `val-locales export fr_fr --out fr.xlf`.");
    const options = {
      locale,
      dir,
      all: values.all,
      copySource: values["copy-source"],
      force: values.force,
      out: values.out,
      dryRun: values["dry-run"],
    };
    return (await import("../operations/export.js")).exportXliff(options);
  },

  async import(args) {
    const { values, positionals } = parse(args, 2, { force: FLAG, "dry-run": FLAG });
    const [file, dir = "."] = positionals;
    if (file === undefined)
      throw badCall("import needs a file, as in `val-locales import fr.xlf`.");
    return (await import("../operations/import.js")).importXliff({
      file,
      dir,
      force: values.force,
      dryRun: values["dry-run"],
    });
  },

  async accept(args) {
    const { values, positionals } = parse(args, Infinity, {
      locale: TEXT,
      only: TEXT,
      "dry-run": FLAG,
    });
    const [file, ...keys] = positionals;
    if (file === undefined)
      throw badCall(
        "accept needs a file, as in `val-locales accept content/posts.fr_fr.val.ts title`.",
      );
    const { only } = values;
    if (only !== undefined && only !== "dropped" && only !== "kept")
      throw badCall(`--only takes dropped or kept, not "${only}".`);
    return (await import("../operations/accept.js")).accept({
      file,
      keys,
      locale: values.locale,
      only,
      dryRun: values["dry-run"],
    });
  },
};

export function badCall(message: string): CommandError {
  return new CommandError(`${message} See val-locales --help.`);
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

/** The last argument is the folder if no locale can have that name, or if it is a project. */
function localesAndFolder(args: string[]): { locales: string[]; dir: string } {
  const last = args.at(-1) ?? ".";
  const isProject = existsSync(join(last, "package.json"));
  const isFolder = /[./\\]/.test(last) || (isRealLocale(last) ? isProject : existsSync(last));
  return isFolder ? { locales: args.slice(0, -1), dir: last } : { locales: args, dir: "." };
}

function parsePercent(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const percent = Number.parseFloat(text);
  if (/^\d+(?:\.\d+)?%?$/.test(text) && percent <= 100) return percent;
  throw badCall(`--min takes a number from 0 to 100, not "${text}".`);
}
