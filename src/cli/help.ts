export const HELP = `Usage, in the order in which a team meets the commands:

val-locales split LOCALE [FILE…] [--pages]
  Turn the modules of an untranslated site into base files and LOCALE modules.
  --pages           Split pages too, and move the routes under [locale].

val-locales add LOCALE… [--from LOCALE] [dir]
  Copy each family for new locales, with paths, imports and URLs made right,
  and extend val.modules and the app's maps.
  --from LOCALE     Copy this locale's modules instead, where they exist.

val-locales status [dir]
  Show how much of each family is translated into each locale.
  --json            Print JSON instead of a table.
  --min PERCENT     Exit with 1 if a locale's total is below PERCENT.

Each command that writes takes --dry-run, and writes all or nothing.
dir is any folder of the Val project; the default is the current one.
Settings come from the project's ESLint config, if it has one.

Exit codes: 0 fine, 1 findings, 2 the command could not be carried out.
Also: --help, --version`;
