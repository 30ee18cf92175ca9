// The code that calls a page's or a layout's exports itself, and so gives them no `params`.
import { derive } from "../../names/derive.js";
import { addTo } from "../../names/lists.js";
import type { SplitJob } from "../job.js";
import type { Source } from "../source.js";

export interface Caller {
  source: Source;
  exported: string;
  local: string;
}

/** By the path of the route's file. */
export const callersOfRoutes = derive((job: SplitJob) => {
  const callers = new Map<string, Caller[]>();
  for (const source of job.sources.values()) {
    const { facts } = source.file;
    for (const { specifier, names } of facts.imports) {
      if (!/\/(?:page|layout|default)(?:\.[jt]sx?)?$/.test(specifier.value)) continue;
      const path = job.project.imported(specifier.value, facts)?.path ?? "";
      for (const { imported, local } of names) {
        if (local === undefined) continue;
        const isCalled = source.tree
          .referencesTo(local)
          .some(
            ({ node, isType }) => !isType && !source.tree.parentOf(node)?.type.startsWith("Export"),
          );
        if (isCalled) addTo(callers, path, { source, exported: imported, local });
      }
    }
  }
  return callers;
});
