// Reads `oxlint.config.ts` without running it, since Node 20 cannot load TypeScript.
import { dirname } from "node:path";
import { Evaluator } from "../../module/schema/evaluator.js";
import type { Value } from "../../module/schema/values.js";
import { parseFacts } from "../../module/syntax/parse.js";
import { NAMESPACE } from "../../package-info.js";
import { createProject } from "../../project/create.js";
import { Disk } from "../../project/disk/disk.js";
import { CommandError } from "../errors.js";

const OXLINT = "export const defineConfig = (config) => config;";
const CONFIG_KEYS = ["extends", "files", "ignorePatterns", "overrides", "rules", "settings"];
const MAX_DEPTH = 20;

/** What the config says to this plugin, as JSON. `unread` names the parts that only running it would show. */
export function readOxlintScript(path: string): { config: unknown; unread: string[] } {
  const project = createProject({ root: dirname(path), settings: {}, disk: new Disk() });
  const { facts, problem } = project.file(path);
  if (!facts) throw new CommandError(`Cannot take settings from ${path}: ${problem?.cause ?? ""}.`);
  const oxlint = parseFacts("oxlint.ts", OXLINT);
  const evaluator = new Evaluator((specifier, from) => {
    if (specifier === "oxlint" && !("cause" in oxlint)) return { path: oxlint.path, facts: oxlint };
    const file = project.imported(specifier, from);
    return file && { path: file.path, facts: file.facts };
  });

  const unread = new Set<string>();
  const toJson = (value: Value, keys: string[]): unknown => {
    if (value.kind === "primitive") return value.value;
    if (value.kind === "list" && keys.length < MAX_DEPTH)
      return value.items.map((item) => toJson(item(), [...keys, "[]"]));
    const isObject = value.kind === "fields" && keys.length < MAX_DEPTH;
    if (!isObject || value.rest) unread.add(keys[0] ?? "config");
    if (!isObject) return undefined;
    const fields = [...value.fields].filter(([key]) => isForUs(keys, key));
    return Object.fromEntries(fields.map(([key, field]) => [key, toJson(field(), [...keys, key])]));
  };
  return { config: toJson(evaluator.exportOf(facts, "default"), []), unread: [...unread] };
}

/** Other plugins' rules and settings may be computed, and that is no loss. */
function isForUs(keys: readonly string[], key: string): boolean {
  if (keys.some((outer) => outer.startsWith(NAMESPACE))) return true;
  const isOptions = keys.at(-1) === "rules" || keys.at(-1) === "settings";
  return isOptions ? key.startsWith(NAMESPACE) : CONFIG_KEYS.includes(key);
}
