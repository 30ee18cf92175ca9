import { dirname } from "node:path";
import { compare } from "../../analysis/translations/translation.js";
import { isIgnored } from "../../names/key-paths.js";
import { editionsIn } from "../../project/editions.js";
import { Changes } from "../changes/changes.js";
import { updateRecords } from "../changes/record.js";
import { printSections, section } from "../changes/summary.js";
import { CommandError, EXIT, count } from "../outcome.js";
import { failIfUnreadable, pathOfModule } from "../problems.js";
import { Site } from "../site.js";

export interface AcceptOptions {
  file: string;
  keys: string[];
  dryRun: boolean;
}

export async function accept({ file, keys, dryRun }: AcceptOptions): Promise<number> {
  const path = pathOfModule(
    file,
    "accept takes a translation's file, such as content/posts.fr_fr.val.ts.",
  );
  const site = await Site.open(dirname(path));
  const module = await site.file(path);
  const [own] = editionsIn(module);
  const source = own?.source;
  for (const needed of [module, source?.file, module.family.base]) failIfUnreadable(needed);
  if (!own || !source?.file.isModule()) {
    throw new CommandError(
      `${module.label} is no translation of another module, so it has nothing to accept.`,
    );
  }

  const paths = compare(source, own, own.locale).texts.map(({ place }) => place.path);
  const unknown = keys.find((key) => !paths.some((candidate) => isIgnored(candidate, [key])));
  if (unknown !== undefined) {
    throw new CommandError(
      `${module.label} has no text at "${unknown}". \`val-locales status --list\` shows the keys. Nothing was changed.`,
    );
  }

  const changes = new Changes(site);
  const [accepted, left] = [new Array<string>(), new Array<string>()];
  await updateRecords(site, changes, source, {
    locale: own.locale,
    treat({ pair: { place }, verdict }) {
      if (verdict.state === "done" || (keys.length > 0 && !place.isIn(keys))) return "leave";
      const isAcceptable =
        verdict.state === "outdated" ||
        (verdict.state === "untranslated" && verdict.reason !== "empty");
      (isAcceptable ? accepted : left).push(place.path.join("."));
      return isAcceptable ? "accept" : "leave";
    },
  });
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
