// The hooks of Next.js whose answer no longer fits the URLs that code compares it with.
import { calleeOf } from "../../module/syntax/callee.js";
import type { ReadFile } from "../../project/val-file.js";
import type { SplitJob } from "../job.js";
import type { Routes } from "../routes/routes.js";

/** Each call as `[offset, advice]`. */
export function pathHooksIn(
  { project, facts }: ReadFile,
  { locale, withNewUrls }: SplitJob,
  { prefix, segment }: Routes,
): [number, string][] {
  if (!/usePathname|useSelectedLayoutSegment/.test(facts.text)) return [];
  const adviceFor = (hook: string): string | undefined => {
    if (hook === "usePathname" && prefix === "")
      return `A static page of ${locale} is rendered with /${segment} in this path, and served without it. Remove a leading /${segment} from the result.`;
    return hook.startsWith("useSelectedLayoutSegment") && withNewUrls.size > 0
      ? "Segments leave out the locale, and links from content now have it. If this compares the two, allow for that."
      : undefined;
  };
  return project.treeOf(facts).nodes.flatMap((node): [number, string][] => {
    if (node.type !== "CallExpression") return [];
    const advice = adviceFor(calleeOf(facts, node).name);
    return advice === undefined ? [] : [[node.range[0], advice]];
  });
}
