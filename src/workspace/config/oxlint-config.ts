// For a project that lints with oxlint, says what its config has as an ESLint config.
import { dirname, join, resolve } from "node:path";
import type { Linter } from "eslint";
import { SCRIPT_EXTENSIONS } from "../../names/file-names.js";
import { NAMESPACE } from "../../package-info.js";
import { Disk } from "../../project/disk/disk.js";
import { type JsonObject, objectIn, parseJsonc, stringsIn } from "../../project/imports/json.js";
import { CommandError } from "../errors.js";
import { readOxlintScript } from "./oxlint-script.js";

const NAMES = [".oxlintrc.json", ".oxlintrc.jsonc", "oxlint.config.ts", "oxlint.config.mts"];
const SEVERITIES: Partial<Record<string, string>> = { allow: "off", deny: "error" };

export interface OxlintConfig {
  path: string;
  configs: Linter.Config[];
  /** The parts that only running it would show. */
  unread: string[];
}

/** The config file of a folder. oxlint uses the nearest one for each file. */
export function oxlintConfigIn(folder: string, disk: Disk): string | undefined {
  return NAMES.map((name) => join(folder, name)).find((file) => disk.isFile(file));
}

/** Undefined if the config surely does not speak of this plugin. */
export function readOxlintConfig(path: string): OxlintConfig | undefined {
  const disk = new Disk();
  const read = (file: string): JsonObject => {
    const saved = disk.read(file);
    const { value, isBroken } = parseJsonc("text" in saved ? saved.text : "{}");
    if (isBroken)
      throw new CommandError(`Cannot take settings from ${file}: it is not valid JSON.`);
    return value;
  };
  // JSON extends files by their paths, and TypeScript extends objects.
  const blocksOf = (
    { extends: bases, rules, overrides }: JsonObject,
    chain: string[],
  ): Linter.Config[] => {
    return [
      ...[bases ?? []].flat().flatMap((base: unknown) => {
        if (typeof base !== "string") return blocksOf(objectIn(base), chain);
        const file = resolve(dirname(chain.at(-1) ?? path), base);
        return chain.includes(file) ? [] : blocksOf(read(file), [...chain, file]);
      }),
      { rules: ourRules(rules) },
      ...[overrides ?? []]
        .flat()
        .map(objectIn)
        .flatMap(({ files, rules: more }) => {
          const patterns = stringsIn(files).map(anywhere);
          return patterns.length > 0 ? { files: patterns, rules: ourRules(more) } : [];
        }),
    ];
  };

  const script = path.endsWith("ts") ? readOxlintScript(path) : undefined;
  const config = script ? objectIn(script.config) : read(path);
  const configs = [
    {
      files: SCRIPT_EXTENSIONS.map((extension) => `**/*.${extension}`),
      settings: objectIn(config.settings),
    },
    ...blocksOf(config, [path]),
    { ignores: stringsIn(config.ignorePatterns).map(anywhere) },
  ];
  const unread = script?.unread ?? [];
  return unread.length > 0 || JSON.stringify(configs).includes(NAMESPACE)
    ? { path, configs, unread }
    : undefined;
}

function ourRules(rules: unknown): Linter.RulesRecord {
  const ours = Object.entries(objectIn(rules))
    .filter(([id]) => id.startsWith(`${NAMESPACE}/`))
    .map(([id, entry]) => {
      const [severity, ...options] = [entry].flat();
      return [id, [SEVERITIES[String(severity)] ?? severity, ...options]];
    });
  return Object.fromEntries(ours) as Linter.RulesRecord;
}

/** For oxlint, a pattern without a slash fits in any folder. */
function anywhere(pattern: string): string {
  return /\/./.test(pattern) ? pattern.replace(/^\.?\//, "") : `**/${pattern}`;
}
