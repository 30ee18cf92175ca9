import { dirname } from "node:path";
import { textsOf } from "../../analysis/translations/translation.js";
import { isIgnored } from "../../names/key-paths.js";
import { sameLocale } from "../../names/locales.js";
import { editionsIn, editionsOf } from "../../project/editions.js";
import { Changes } from "../changes/changes.js";
import { type Treatment, updateRecords } from "../changes/record.js";
import { printSections, section } from "../changes/summary.js";
import { CommandError, count, EXIT } from "../outcome.js";
import { failIfUnreadable, pathOfModule } from "../problems.js";
import { keyOfEdition, Site } from "../site.js";
import type { JudgedText } from "../texts.js";

export interface AcceptOptions {
  file: string;
  keys: string[];
  locale: string | undefined;
  dryRun: boolean;
}

export async function accept({ file, keys, locale, dryRun }: AcceptOptions): Promise<number> {
  const path = pathOfModule(
    file,
    "accept takes a translation's file, such as content/posts.fr_fr.val.ts.",
  );
  const site = await Site.open(dirname(path));
  const module = await site.file(path);
  for (const needed of [module, editionsOf(module)?.source?.file, module.family.base])
    failIfUnreadable(needed);
  const inFile = editionsIn(module).filter(({ source }) => source?.file.isModule());
  const editions = inFile.filter((own) => locale === undefined || sameLocale(own.locale, locale));
  if (editions.length === 0) {
    throw new CommandError(
      inFile.length > 0
        ? `${module.label} has no translation into ${locale ?? ""}. Nothing was changed.`
        : `${module.label} is no translation of another module, so it has nothing to accept.`,
    );
  }

  const paths = editions.flatMap((own) =>
    textsOf(own).texts.flatMap(({ place }) => [place.path, place.writtenPath]),
  );
  const unknown = keys.find((key) => !paths.some((candidate) => isIgnored(candidate, [key])));
  if (unknown !== undefined) {
    throw new CommandError(
      `${module.label} has no text at "${unknown}". \`val-locales status --list\` shows the keys. Nothing was changed.`,
    );
  }

  const changes = new Changes(site);
  const [accepted, left] = [new Array<string>(), new Array<string>()];
  const treat = ({ pair: { place }, verdict }: JudgedText): Treatment => {
    const isNamed = keys.length === 0 || place.isIn(keys) || isIgnored(place.writtenPath, keys);
    if (verdict.state === "done" || !isNamed) return "leave";
    const isAcceptable =
      verdict.state === "outdated" ||
      (verdict.state === "untranslated" && verdict.reason !== "empty");
    (isAcceptable ? accepted : left).push(place.writtenPath.join("."));
    return isAcceptable ? "accept" : "leave";
  };
  for (const key of editions.map(keyOfEdition)) {
    // Opened anew, to see the records of the locale before it.
    const { source } = await site.edition(key, changes.draft);
    if (source) await updateRecords(site, changes, source, { locale: key.locale, treat });
  }
  changes.commit(dryRun);
  printSections(
    accepted.length === 0
      ? "Nothing to do: no text there is outdated or equal to the source."
      : section(
          `${dryRun ? "Would accept" : "Accepted"} ${count(accepted.length, "text")} of ${module.label}:`,
          accepted,
        ),
    section("Left to do, since they are missing, empty or cannot be read:", left),
  );
  return EXIT.fine;
}
