import { dirname, join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { type ESLint, type Linter, loadESLint } from "eslint";
import { derive } from "../../names/derive.js";
import { NAMESPACE } from "../../package-info.js";
import { Disk } from "../../project/disk/disk.js";
import { type JsonObject, objectIn } from "../../project/imports/json.js";
import { readSettings, type Settings, SETTINGS_KEY } from "../../project/settings.js";
import { CommandError } from "../errors.js";
import { type OxlintConfig, oxlintConfigIn, readOxlintConfig } from "./oxlint-config.js";

/** What a project's ESLint config says to this plugin about one file. */
export interface FileConfig {
  settings: Settings;
  /** By the rule's short name, each as `[severity, options]`. */
  rules: Partial<Record<string, Linter.RuleSeverityAndOptions<unknown[]>>>;
  noInlineConfig?: boolean | undefined;
}

/** Undefined for a file that ESLint ignores, and in a project without a config. */
export type ConfigLookup = (path: string) => Promise<FileConfig | undefined>;

export const NO_CONFIG: FileConfig = { settings: {}, rules: {} };

/** The signature in ESLint 8 and 9. ESLint 10 ignores the options. */
const load: (options: { cwd: string; useFlatConfig?: boolean }) => Promise<unknown> = loadESLint;

/** A part of a config file that the commands go without. */
export interface UnreadConfig {
  path: string;
  cause: string;
  /** It may declare locales. */
  hasSettings: boolean;
}

/** From the ESLint config, unless only oxlint's speaks of this plugin. */
export async function createConfigLookup(
  root: string,
  onUnread: (unread: UnreadConfig) => void,
): Promise<ConfigLookup> {
  const inEslint = await createEslintLookup(root);
  const sample = await inEslint(join(root, "any.val.ts")).catch(() => undefined);
  const disk = new Disk();
  if (sample && Object.keys(sample.rules).length > 0) {
    const path = oxlintConfigIn(root, disk);
    const cause = path && whyNotTaken(path, sample.settings);
    if (path && cause) onUnread({ path, cause, hasSettings: true });
    return inEslint;
  }

  const byFolder = new Map<string, Promise<ConfigLookup>>();
  const lookupFor = (folder: string): Promise<ConfigLookup> => {
    const lookup = byFolder.get(folder) ?? nearestTo(folder);
    byFolder.set(folder, lookup);
    return lookup;
  };
  const nearestTo = async (folder: string): Promise<ConfigLookup> => {
    const path = oxlintConfigIn(folder, disk);
    const config = path === undefined ? undefined : readOxlintConfig(path);
    if (config?.unread.length)
      onUnread({
        path: config.path,
        cause: `${config.unread.map((part) => (part === "config" ? "its default export" : `its \`${part}\``)).join(" and ")} cannot be known without running code. Write plain values there, or the commands go without them`,
        hasSettings: config.unread.some((part) => part === "settings" || part === "config"),
      });
    if (config) return createOxlintLookup(config);
    // The project's own config hides those above it.
    const isLast =
      dirname(folder) === folder || (path !== undefined && folder.length <= root.length);
    return isLast ? inEslint : lookupFor(dirname(folder));
  };
  return async (path) => (await lookupFor(dirname(path)))(path);
}

/** Names the settings of oxlint's config that ESLint's, which the commands follow, does not share. */
function whyNotTaken(path: string, taken: Settings): string | undefined {
  let own: JsonObject;
  try {
    own = objectIn(readOxlintConfig(path)?.configs[0]?.settings?.[SETTINGS_KEY]);
  } catch (error) {
    // A broken config that is not in use is oxlint's to report.
    if (error instanceof CommandError) return undefined;
    throw error;
  }
  const differing = Object.keys(own).filter(
    (key) => !isDeepStrictEqual(own[key], taken[key as keyof Settings]),
  );
  return differing.length > 0
    ? `the commands follow the ESLint config, which does not have the same ${differing.join(" and ")}. Give both configs the same settings`
    : undefined;
}

async function createOxlintLookup({ path, configs }: OxlintConfig): Promise<ConfigLookup> {
  const folder = dirname(path);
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
  const known = new Map<string, Promise<FileConfig | undefined>>();
  const calculate: ConfigLookup = async (path) => {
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
  return (path) => {
    const config = known.get(path) ?? calculate(path);
    known.set(path, config);
    return config;
  };
}

/** ESLint gives one object for all files that have the same config. */
const ourPartOf = derive((config: Linter.Config): FileConfig => {
  const { settings, rules = {}, plugins, linterOptions } = config;
  const isOurs = (namespace: string): boolean =>
    namespace === NAMESPACE || plugins?.[namespace]?.meta?.name === `eslint-plugin-${NAMESPACE}`;
  const ours = Object.entries(rules).flatMap(([id, entry]) => {
    const slash = id.lastIndexOf("/");
    return isOurs(id.slice(0, slash)) ? [[id.slice(slash + 1), [entry].flat()]] : [];
  });
  return {
    noInlineConfig: linterOptions?.noInlineConfig,
    settings: readSettings(settings),
    rules: Object.fromEntries(ours) as FileConfig["rules"],
  };
});

function isMissingConfig(error: unknown): boolean {
  return (
    error instanceof Error &&
    /^(?:Could not find config file|No ESLint configuration found)/.test(error.message)
  );
}
