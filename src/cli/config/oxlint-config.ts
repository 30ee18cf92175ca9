// For a project that lints with oxlint, says what `.oxlintrc.json` has as an ESLint config.
import { dirname, join, resolve } from "node:path";
import type { Linter } from "eslint";
import { SCRIPT_EXTENSIONS } from "../../names/file-names.js";
import { foldersUpFrom } from "../../names/paths.js";
import { NAMESPACE } from "../../package-info.js";
import { Disk } from "../../project/disk/disk.js";
import { type JsonObject, objectIn, parseJsonc, stringsIn } from "../../project/imports/json.js";
import { CommandError } from "../outcome.js";

const NAMES = [".oxlintrc.json", ".oxlintrc.jsonc"];
const SEVERITIES: Partial<Record<string, string>> = { allow: "off", deny: "error" };

/** The nearest config at or above `root`, if it speaks of this plugin. */
export function readOxlintConfig(
  root: string,
): { folder: string; configs: Linter.Config[] } | undefined {
  const disk = new Disk();
  const path = [...foldersUpFrom(root)]
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find((file) => disk.isFile(file));
  if (path === undefined) return undefined;
  const read = (file: string): JsonObject => {
    const saved = disk.read(file);
    const { value, isBroken } = parseJsonc("text" in saved ? saved.text : "{}");
    if (isBroken)
      throw new CommandError(`Cannot take settings from ${file}: it is not valid JSON.`);
    return value;
  };
  const blocksOf = (file: string, chain: string[]): Linter.Config[] => {
    const {
      extends: bases,
      rules,
      overrides,
    } = chain.includes(file) ? ({} as JsonObject) : read(file);
    return [
      ...stringsIn(bases).flatMap((base) =>
        blocksOf(resolve(dirname(file), base), [...chain, file]),
      ),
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

  const config = read(path);
  const configs = [
    {
      files: SCRIPT_EXTENSIONS.map((extension) => `**/*.${extension}`),
      settings: objectIn(config.settings),
    },
    ...blocksOf(path, []),
    { ignores: stringsIn(config.ignorePatterns).map(anywhere) },
  ];
  return JSON.stringify(configs).includes(NAMESPACE)
    ? { folder: dirname(path), configs }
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
