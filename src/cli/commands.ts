// The commands, in the order in which a team meets them. Each loads its operation only when it runs.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { toJson } from "../exchange/formats/json.js";
import { isRealLocale } from "../names/locales.js";
import { reportExport, reportImport } from "../report/exchange.js";
import {
  reportAdd,
  reportAlternates,
  reportRemove,
  reportSplit,
  reportSync,
} from "../report/locales.js";
import { reportAccept, reportLock } from "../report/records.js";
import { hasChanges } from "../report/sections.js";
import { reportStatus } from "../report/status.js";
import { reportTranslate } from "../report/translate.js";
import type { SiteOptions } from "../workspace/options.js";
import { badCall, type Call, type Command, command } from "./command.js";

const dryRun = { help: "Show what would change, and write nothing." };
const despiteProxy = { help: "Go on though the proxy does not know the new URLs." };

export const COMMANDS: Record<string, Command> = {
  split: command({
    usage: "LOCALE [FILE…]",
    summary: ["Turn the modules of an untranslated site into base files and LOCALE modules."],
    options: {
      pages: { help: "Move the routes under [locale], and the pages into locale folders." },
      force: despiteProxy,
      dryRun,
    },
    async run([locale, ...files], flags, call) {
      if (locale === undefined)
        throw badCall(
          "split needs the locale that the site is in, as in `val-locales split en_us`.",
        );
      const { split } = await import("../split/split.js");
      return split({ ...flags, ...siteIn(call), locale, files });
    },
    report: reportSplit,
  }),

  add: command({
    usage: "LOCALE… [dir]",
    summary: [
      "Copy each family for new locales, with paths, imports and URLs made right,",
      "and extend val.modules, the app's maps, and Val's settings and locale records.",
    ],
    options: {
      from: { takes: "LOCALE", help: "Copy this locale's modules instead, where they exist." },
      force: despiteProxy,
      dryRun,
    },
    async run([first, ...others], flags, call) {
      if (first === undefined) throw badCall("add needs a locale, as in `val-locales add de_de`.");
      const { locales, ...site } = localesAndSite(others, call);
      const { add } = await import("../operations/add/add.js");
      return add({ ...flags, ...site, locales: [first, ...locales] });
    },
    report: reportAdd,
  }),

  translate: command({
    usage: "[LOCALE…] [dir]",
    summary: [
      "Have a model or a program translate what is left. Each answer must pass your lint.",
      "A key goes in the variable VAL_LOCALES_API_KEY.",
    ],
    options: {
      url: { takes: "URL", help: "A chat endpoint, such as http://localhost:11434/v1." },
      model: { takes: "NAME", help: "The model to ask there." },
      command: { takes: "CODE", help: "A program that reads JSON, and answers in JSON." },
      outdated: { help: "Also revise the outdated texts that a person has written." },
      limit: { takes: "WORDS", help: "Send at most this many words." },
      concurrency: { takes: "N", help: "Run this many requests at once. The default is 4." },
      dryRun: { help: "Count the texts and words, and send nothing." },
    },
    async run(args, flags, call) {
      const limit = parseCount("--limit", flags.limit);
      const concurrency = parseCount("--concurrency", flags.concurrency);
      const { translate } = await import("../operations/translate/translate.js");
      const signal = call.catchInterrupt();
      return translate({ ...flags, ...localesAndSite(args, call), limit, concurrency, signal });
    },
    report: reportTranslate,
    hasFindings: ({ skipped }) => skipped.some(({ reason }) => reason !== "conflict"),
  }),

  alternates: command({
    usage: "[dir]",
    maxArguments: 1,
    summary: ["Link each page to its source, for a language switcher, hreflang and a sitemap."],
    options: {
      url: { takes: "URL", help: "Where the site is served, such as https://example.com." },
      dryRun,
    },
    async run([dir], flags, call) {
      const { alternates } = await import("../operations/alternates/alternates.js");
      return alternates({ ...flags, ...siteIn(call, dir) });
    },
    report: reportAlternates,
  }),

  status: command({
    usage: "[dir]",
    maxArguments: 1,
    summary: ["Show how much of each family is translated into each locale."],
    options: {
      list: { help: "List each text that is missing, untranslated or outdated." },
      all: { help: "Count the texts of modules in no family as missing." },
      reviewed: { help: "Count only the texts that a person has written or read." },
      locale: { takes: "LOCALE", help: "Show this locale alone." },
      min: { takes: "PERCENT", help: "Exit with 1 if a locale's total is below PERCENT." },
      markdown: { help: "Print a table for a CI job's summary." },
    },
    async run([dir], flags, call) {
      if (flags.json && flags.markdown) throw badCall("Give --json or --markdown, not both.");
      const min = parsePercent(flags.min);
      const { status } = await import("../operations/status/status.js");
      return status({ ...flags, ...siteIn(call, dir), min });
    },
    report: reportStatus,
    hasFindings: ({ failures }) => failures.length > 0,
  }),

  lock: command({
    usage: "[dir]",
    maxArguments: 1,
    summary: ["Record which source text each translation was made from."],
    options: {
      check: { help: "Write nothing, and exit with 1 if the records would change." },
      dryRun,
    },
    async run([dir], flags, call) {
      const { lock } = await import("../operations/lock/lock.js");
      return lock({ ...flags, ...siteIn(call, dir) });
    },
    report: reportLock,
    hasFindings: (result, { check }) => check && hasChanges(result),
  }),

  sync: command({
    usage: "[LOCALE…] [dir]",
    summary: ["Copy the files, keys, pages and plural forms that locales lack."],
    options: {
      values: { help: "Also copy the shared prices, links and images that have changed." },
      prune: { help: "Also remove what the source has dropped." },
      force: { help: "With --prune, also remove texts that git does not have." },
      dryRun,
    },
    async run(args, flags, call) {
      const { sync } = await import("../operations/sync/sync.js");
      return sync({ ...flags, ...localesAndSite(args, call) });
    },
    report: reportSync,
  }),

  export: command({
    usage: "LOCALE [dir]",
    maxArguments: 2,
    summary: ["Write what is left to translate, to a file or to standard output."],
    options: {
      out: { takes: "FILE", help: "Write to this file. Its ending picks the format." },
      format: { takes: "FORMAT", help: "xliff, which is the default, json, xlsx or csv." },
      all: { help: "Include the texts that are done." },
      unreviewed: { help: "Export the machine's texts that no person has read instead." },
      copySource: { help: "Fill each open target with the source, as OmegaT needs." },
      force: { help: "Overwrite FILE though it holds translations." },
      dryRun,
    },
    async run([locale, dir], flags, call) {
      if (locale === undefined)
        throw badCall("export needs a locale, as in `val-locales export fr_fr --out fr.xlf`.");
      if (flags.out === "-") throw badCall("Leave out --out, to write to standard output.");
      if (flags.json && flags.out === undefined && (flags.format ?? "json") !== "json")
        throw badCall("Give --json or --format, not both.");
      if (flags.format === "xlsx" && flags.out === undefined)
        throw badCall("A workbook needs --out.");
      const out = flags.out === undefined ? undefined : pathFrom(call, dir, flags.out);
      const { exportDocument } = await import("../operations/export.js");
      return exportDocument({ ...flags, ...siteIn(call, dir), locale, out });
    },
    report: reportExport,
    json: ({ document }) => toJson(document),
  }),

  import: command({
    usage: "FILE [dir]",
    maxArguments: 2,
    summary: [
      "Write the translations of an exported file into the modules, and record them.",
      "With - for FILE, read standard input.",
    ],
    options: {
      machine: { help: "Record the texts as unreviewed, since a machine has written them." },
      approve: { help: "Say that a person has read the whole file." },
      force: { help: "In a conflict, take the file's text over the module's." },
      dryRun,
    },
    async run([file, dir], flags, call) {
      if (file === undefined)
        throw badCall("import needs a file, as in `val-locales import fr.xlf`.");
      const input =
        file === "-" ? { content: await call.readInput() } : { file: pathFrom(call, dir, file) };
      const { importUnits } = await import("../operations/import.js");
      return importUnits({ ...flags, ...siteIn(call, dir), ...input });
    },
    report: reportImport,
    hasFindings: ({ skipped }) => skipped.length > 0,
  }),

  accept: command({
    usage: "FILE [KEY…]",
    summary: [
      "Record texts as right: outdated or dropped ones, those equal to the source,",
      "and those with other links, numbers or length. Without KEY, all in FILE.",
      "With the source's FILE, accept the change of a KEY for all locales.",
    ],
    options: {
      locale: {
        takes: "LOCALE",
        help: "In a file that holds several locales, accept this one alone.",
      },
      only: {
        takes: "WHICH",
        help: "Where a key names two items: `dropped` or `kept` by the source.",
      },
      force: { help: "Without KEY, also take the sentences that equal their source." },
      dryRun,
    },
    async run([file, ...keys], { only, ...flags }, call) {
      if (file === undefined)
        throw badCall(
          "accept needs a file, as in `val-locales accept content/posts.fr_fr.val.ts title`.",
        );
      if (only !== undefined && only !== "dropped" && only !== "kept")
        throw badCall(`--only takes dropped or kept, not "${only}".`);
      const { accept } = await import("../operations/accept.js");
      return accept({ ...flags, ...siteIn(call), file, keys, only });
    },
    report: reportAccept,
  }),

  remove: command({
    usage: "LOCALE [dir]",
    maxArguments: 2,
    summary: ["Undo add: delete a locale's content and records, and what names them."],
    options: { force: { help: "Also delete texts that git does not have." }, dryRun },
    async run([locale, dir], flags, call) {
      if (locale === undefined)
        throw badCall("remove needs a locale, as in `val-locales remove de_de`.");
      const { remove } = await import("../operations/remove/remove.js");
      return remove({ ...flags, ...siteIn(call, dir), locale });
    },
    report: reportRemove,
  }),
};

function siteIn({ cwd, onNotice, onProgress }: Call, dir = "."): SiteOptions {
  return { dir: resolve(cwd, dir), onNotice, onProgress };
}

/** A path on the command line is from the working folder, and an operation takes it from `dir`. */
function pathFrom({ cwd }: Call, dir: string | undefined, path: string): string {
  return dir === undefined ? path : resolve(cwd, path);
}

/** The last argument is the folder if no locale can have that name, or if it is a project. */
function localesAndSite(args: string[], call: Call): SiteOptions & { locales: string[] } {
  const last = args.at(-1) ?? ".";
  const marker = resolve(call.cwd, last, isRealLocale(last) ? "package.json" : "");
  const isFolder = /[./\\]/.test(last) || existsSync(marker);
  return isFolder
    ? { ...siteIn(call, last), locales: args.slice(0, -1) }
    : { ...siteIn(call), locales: args };
}

function parseCount(flag: string, text: string | undefined): number | undefined {
  if (text === undefined || /^[1-9]\d*$/.test(text))
    return text === undefined ? text : Number(text);
  throw badCall(`${flag} takes a whole number above 0, not "${text}".`);
}

function parsePercent(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const percent = Number.parseFloat(text);
  if (/^\d+(?:\.\d+)?%?$/.test(text) && percent <= 100) return percent;
  throw badCall(`--min takes a number from 0 to 100, not "${text}".`);
}
