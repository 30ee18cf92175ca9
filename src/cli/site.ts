import { join, resolve } from "node:path";
import { byCodePoint } from "../names/paths.js";
import { Disk } from "../project/disk/disk.js";
import { foldersBelow } from "../project/disk/walk.js";
import { suffixedStemsIn } from "../project/family.js";
import { sourceModule } from "../project/family-locales.js";
import { type Draft, Project } from "../project/project.js";
import { entryFor } from "../project/registry.js";
import { findRoot, isValRoot } from "../project/root.js";
import type { Settings } from "../project/settings.js";
import type { ValFile } from "../project/val-file.js";
import {
  type ConfigLookup,
  type FileConfig,
  NO_CONFIG,
  createConfigLookup,
} from "./eslint-config.js";
import { CommandError } from "./outcome.js";

/** A whole Val project, where a lint sees only what one file needs. */
export interface Site {
  root: string;
  configFor: (path: string) => Promise<FileConfig>;
  /** For each family with a locale module: its source module, else its first module by name. */
  leads: ValFile[];
}

export async function openSite(dir: string): Promise<Site> {
  const disk = new Disk();
  const start = resolve(dir);
  if (!disk.isFolder(start)) throw new CommandError(`${dir} is not a folder.`);
  const root = findRoot(disk.realPath(start), disk);
  if (root === undefined || !isValRoot(root, disk)) {
    throw new CommandError(
      `${start} is not in a Val project: there is no val.modules or val.config in it or above it.`,
    );
  }

  const lookup = await createConfigLookup(root);
  const rootConfig = await lookup(join(root, "any.val.ts"));
  const configFor = async (path: string): Promise<FileConfig> =>
    (await lookup(path)) ?? rootConfig ?? NO_CONFIG;
  const leads: ValFile[] = [];
  for (const [stem, folder, path] of stemsBelow(root, disk)) {
    const family = openProject(root, (await configFor(path)).settings).family(folder, stem);
    const files = family.localeModules;
    const [first] = files;
    if (!first || (rootConfig && (await isLeftOut(first, lookup)))) continue;
    // A file that cannot be read has no schema to say which locale is the source.
    const readable = files.find((file) => file.isModule());
    leads.push(sourceModule(readable ?? first) ?? first);
  }
  return { root, configFor, leads };
}

/** Each family gets a project of its own, since each folder can have its own settings. */
export function openProject(root: string, settings: Settings, draft?: Draft): Project {
  return new Project({ root, settings, disk: new Disk(), draft });
}

/** Each stem that has a file with a suffix, with its folder and that file. */
function* stemsBelow(root: string, disk: Disk): Generator<[string, string, string]> {
  for (const folder of [...foldersBelow([root], disk)].sort(byCodePoint)) {
    if (findRoot(folder, disk) !== root) continue;
    for (const { stem, name } of suffixedStemsIn(disk.list(folder)))
      yield [stem, folder, join(folder, name)];
  }
}

/** Build output and fixtures: ESLint ignores them, and Val does not know them. */
async function isLeftOut(file: ValFile, lookup: ConfigLookup): Promise<boolean> {
  const valModules = file.project.valModules?.facts;
  return (await lookup(file.path)) === undefined && !(valModules && entryFor(file, valModules));
}
