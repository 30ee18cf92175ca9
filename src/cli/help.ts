export const HELP = `Usage, in the order in which a team meets the commands:

val-locales split LOCALE [FILE…] [--pages] [--force]
  WriteLock the modules of an untranslated site into base files and LOCALE modules.
  --pages           Move the routes under [locale], and the pages into locale folders.
  --force           Go on though the proxy does not know the new URLs.

val-locales add LOCALE… [--from LOCALE] [--force] [dir]
  Copy each family for new locales, with paths, imports and URLs made right,
  and extend val.modules, the app's maps, and Val's settings and locale records.
  --from LOCALE     Copy this locale's modules instead, where they exist.
  --force           Go on though the proxy does not know the new URLs.

val-locales status [--list] [--all] [--locale LOCALE] [--markdown | --json]
                   [--min PERCENT] [dir]
  Show how much of each family is translated into each locale.
  --list            List each text that is missing, untranslated or outdated.
  --all             Count the texts of modules in no family as missing.
  --locale LOCALE   Show this locale alone.
  --markdown        Print a table for a CI job's summary.
  --json            Print JSON instead of a table.
  --min PERCENT     Exit with 1 if a locale's total is below PERCENT.

val-locales lock [--check] [dir]
  Record which source text each translation was made from.
  --check           Write nothing, and exit with 1 if the records would change.

val-locales sync [LOCALE…] [dir]
  Copy the files, keys, pages and plural forms that locales lack.

val-locales export LOCALE [--out FILE] [--all] [--copy-source] [--force] [dir]
  Write what is left to translate as XLIFF 1.2, to FILE or standard output.
  --all             Include the texts that are done.
  --copy-source     Fill each open target with the source, as OmegaT needs.
  --force           Overwrite FILE though it holds translations.

val-locales import FILE [--force] [dir]
  Write the translations of an XLIFF file into the modules, and record them.
  --force           In a conflict, take the file's text over the module's.

val-locales accept FILE [KEY…] [--locale LOCALE] [--only dropped|kept]
  Record texts as right: outdated or dropped ones, those equal to the source,
  and those with other links, numbers or length. Without KEY, all in FILE.
  With the source's FILE, accept the change of a KEY for all locales.
  --locale LOCALE   In a file that holds several locales, accept this one alone.
  --only WHICH      Accept only what the source has dropped, or has kept.

Each command that writes takes --dry-run, and writes all or nothing.
dir is any folder of the Val project; the default is the current one.
Settings come from the project's ESLint or oxlint config, if it has one.

Exit codes: 0 fine, 1 findings, 2 the command could not be carried out.
Also: --help, --version`;
