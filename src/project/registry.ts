import { posix } from "node:path";
import { isLocaleSuffix, parseValSpecifier } from "../locale/file-names.js";
import { isRealLocale, uniqueLocales } from "../locale/tags.js";
import type { FileFacts } from "../module/syntax/facts.js";
import { derive } from "./disk/derive.js";

/** The real locales that `val.modules` names, in their order there. Its list may be computed. */
export const localesSeenIn = derive(({ dynamicImports }: FileFacts): string[] => {
  const suffixesByStem = new Map<string, string[]>();
  const names = dynamicImports.flatMap((specifier) => {
    const { stem, suffix } = parseValSpecifier(posix.basename(specifier)) ?? {};
    if (stem === undefined || suffix === undefined) return [];
    const siblings = listAt(suffixesByStem, `${posix.dirname(specifier)}/${stem}`);
    siblings.push(suffix);
    return { suffix, siblings };
  });
  const seen = new Set<string>();
  for (const { suffix, siblings } of names) {
    if (!seen.has(suffix) && isLocaleSuffix(suffix, siblings, [])) seen.add(suffix);
  }
  return uniqueLocales([...seen]).filter(isRealLocale);
});

function listAt<T>(lists: Map<string, T[]>, key: string): T[] {
  const list = lists.get(key) ?? [];
  lists.set(key, list);
  return list;
}
