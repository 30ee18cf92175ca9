// What `val.modules` lists. It is indexed once, so that no lint pays for the size of the project.
import { posix } from "node:path";
import { type ModuleEntry, readModuleList } from "../module/module-list.js";
import type { FileFacts } from "../module/syntax/facts.js";
import { derive, once } from "../names/derive.js";
import { parseValSpecifier, suffixForm } from "../names/file-names.js";
import { addTo, groupBy } from "../names/lists.js";
import { isRealLocale, sameLocale, uniqueLocales } from "../names/locales.js";
import { isRelative, withoutExtension } from "../names/paths.js";
import type { ValFile } from "./val-file.js";

export const moduleListIn = derive(readModuleList);

interface Named {
  specifier: string;
  suffix: string;
  /** Undefined for a route group. */
  family: string | undefined;
}

/** The suffixes and route groups in `val.modules` that may be locales, in their order there. */
const suffixesIn = derive(
  ({ dynamicImports }: FileFacts): { suffix: string; toCheck: string[] | undefined }[] => {
    const names = dynamicImports.flatMap((specifier): Named[] => {
      const { stem, suffix } = parseValSpecifier(posix.basename(specifier)) ?? {};
      const family = `${posix.dirname(specifier)}/${stem ?? ""}`;
      if (suffix !== undefined) return [{ specifier, suffix, family }];
      const groups = stem === "page" ? [...specifier.matchAll(/\/\(([\w-]+)\)(?=\/)/g)] : [];
      return groups.map(([, group = ""]) => ({ specifier, suffix: group, family: undefined }));
    });
    const families = groupBy(names, ({ family }) => family);
    return [...groupBy(names, ({ suffix }) => suffix)]
      .filter(([suffix]) => isRealLocale(suffix))
      .map(([suffix, entries]) => {
        const withSiblings = entries.filter(
          ({ family }) => family === undefined || (families.get(family)?.length ?? 0) > 1,
        );
        return {
          suffix,
          toCheck:
            suffixForm(suffix) === "locale"
              ? undefined
              : withSiblings.map(({ specifier }) => specifier),
        };
      });
  },
);

/** The locales that `val.modules` shows by its names alone, so that no family need be known yet. */
export const localesNamedIn = derive((valModules: FileFacts): string[] =>
  suffixesIn(valModules)
    .filter(
      ({ suffix, toCheck }) => toCheck?.some((path) => path.includes(`.${suffix}.val`)) ?? true,
    )
    .map(({ suffix }) => suffix),
);

/** The real locales that `val.modules` names. One that could be a word must be the locale of some file. */
export const localesSeenIn = once(({ facts, project }: ValFile): string[] => {
  if (!facts) return [];
  const isOf = (locale: string, specifier: string): boolean =>
    sameLocale(project.imported(specifier, facts)?.locale, locale);
  return uniqueLocales(
    suffixesIn(facts)
      .filter(({ suffix, toCheck }) => toCheck?.some((path) => isOf(suffix, path)) ?? true)
      .map(({ suffix }) => suffix),
  );
});

/** The entries by what follows their `./` or alias, and by file name. */
const indexOf = derive((valModules: FileFacts) => {
  const byTail = new Map<string, ModuleEntry[]>();
  const byName = new Map<string, ModuleEntry[]>();
  for (const entry of moduleListIn(valModules)?.entries ?? []) {
    const path = withoutExtension(entry.specifier.value).normalize();
    addTo(byTail, path.slice(path.indexOf("/") + 1), entry);
    // An alias such as `#home` says nothing of the file's name.
    addTo(byName, path.includes("/") && path.endsWith(".val") ? posix.basename(path) : "", entry);
  }
  return { byTail, byName };
});

/** The entry that leads to `file`. Only entries that look like its path are resolved. */
export function entryFor(file: ValFile, valModules: FileFacts): ModuleEntry | undefined {
  const { byTail, byName } = indexOf(valModules);
  const targetOf = ({ specifier }: ModuleEntry): ValFile | undefined =>
    file.project.imported(specifier.value, valModules);

  const parts = withoutExtension(file.label).normalize().split("/");
  for (const first of parts.keys()) {
    const entry = byTail.get(parts.slice(first).join("/"))?.find((candidate) => {
      const target = targetOf(candidate);
      // An alias that leads nowhere is reported on its entry, and is most likely meant for this file.
      return target ? file.is(target) : !isRelative(candidate.specifier.value);
    });
    if (entry) return entry;
  }
  const namesakes = [parts.at(-1) ?? "", ""].flatMap((name) => byName.get(name) ?? []);
  return namesakes.find((entry) => file.is(targetOf(entry)));
}
