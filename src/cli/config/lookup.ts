import { dirname, join } from "node:path";
import { type ESLint, type Linter, loadESLint } from "eslint";
import { NAMESPACE } from "../../package-info.js";
import { Disk } from "../../project/disk/disk.js";
import { readSettings, type Settings } from "../../project/settings.js";
import { CommandError } from "../outcome.js";
import { type OxlintConfig, oxlintConfigIn, readOxlintConfig } from "./oxlint-config.js";

/** What a project's ESLint config says to this plugin about one file. */
export interface FileConfig {
  settings: Settings;
  /** By the rule's short name, each as `[severity, options]`. */
  rules: Partial<Record<string, Linter.RuleSeverityAndOptions<unknown[]>>>;
}

/** Undefined for a file that ESLint ignores, and in a project without a config. */
export type ConfigLookup = (path: string) => Promise<FileConfig | undefined>;

export const NO_CONFIG: FileConfig = { settings: {}, rules: {} };

/** The signature in ESLint 8 and 9. ESLint 10 ignores the options. */
const load: (options: { cwd: string; useFlatConfig?: boolean }) => Promise<unknown> = loadESLint;

/** From the ESLint config, unless only oxlint's speaks of this plugin. */
export async function createConfigLookup(root: string): Promise<ConfigLookup> {
  const inEslint = await createEslintLookup(root);
  const sample = await inEslint(join(root, "any.val.ts")).catch(() => undefined);
  if (sample && Object.keys(sample.rules).length > 0) return inEslint;

  const disk = new Disk();
  const byFolder = new Map<string, Promise<ConfigLookup>>();
  const lookupFor = (folder: string): Promise<ConfigLookup> => {
    const lookup = byFolder.get(folder) ?? nearestTo(folder);
    byFolder.set(folder, lookup);
    return lookup;
  };
  const nearestTo = async (folder: string): Promise<ConfigLookup> => {
    const path = oxlintConfigIn(folder, disk);
    const config = path === undefined ? undefined : readOxlintConfig(path);
    if (config) return createOxlintLookup(config);
    // The project's own config hides those above it.
    const isLast =
      dirname(folder) === folder || (path !== undefined && folder.length <= root.length);
    return isLast ? inEslint : lookupFor(dirname(folder));
  };
  return async (path) => (await lookupFor(dirname(path)))(path);
}

async function createOxlintLookup({
  folder,
  configs,
  warning,
}: OxlintConfig): Promise<ConfigLookup> {
  if (warning !== undefined) console.error(warning);
  const Class = (await load({ cwd: folder, useFlatConfig: true })) as typeof ESLint;
  const plugins = { [NAMESPACE]: (await import("../../index.js")).default as ESLint.Plugin };
  const overrideConfig = [{ plugins }, ...configs];
  return lookUpIn([new Class({ cwd: folder, overrideConfigFile: true, overrideConfig })], "oxlint");
}

async function createEslintLookup(root: string): Promise<ConfigLookup> {
  // ESLint 9 reads an eslintrc file only when it is told to, as `next lint` does.
  const classes = new Set([
    await load({ cwd: root }),
    await load({ cwd: root, useFlatConfig: false }),
  ]);
  return lookUpIn(
    [...classes].map((Class) => new (Class as typeof ESLint)({ cwd: root })),
    "ESLint",
  );
}

function lookUpIn(instances: ESLint[], linter: string): ConfigLookup {
  return async (path) => {
    for (const eslint of instances) {
      try {
        const config = (await eslint.calculateConfigForFile(path)) as Linter.Config | undefined;
        return config && ourPartOf(config);
      } catch (error) {
        if (isMissingConfig(error)) continue;
        const cause = error instanceof Error ? error.message : String(error);
        throw new CommandError(
          `Cannot take settings from the project's ${linter} config. ${cause}`,
        );
      }
    }
    return undefined;
  };
}

function ourPartOf({ settings, rules = {} }: Linter.Config): FileConfig {
  const prefix = `${NAMESPACE}/`;
  const ours = Object.entries(rules)
    .filter(([id]) => id.startsWith(prefix))
    .map(([id, entry]) => [id.slice(prefix.length), [entry].flat()]);
  return {
    settings: readSettings(settings),
    rules: Object.fromEntries(ours) as FileConfig["rules"],
  };
}

function isMissingConfig(error: unknown): boolean {
  return (
    error instanceof Error &&
    /^(?:Could not find config file|No ESLint configuration found)/.test(error.message)
  );
}
