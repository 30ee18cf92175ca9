import { dirname, join, resolve } from "node:path";
import { isValFile } from "../names/file-names.js";
import { groupBy } from "../names/lists.js";
import { isRealLocale, sameLocale } from "../names/locales.js";
import { byCodePoint, childPath, pathBelow, withoutExtension } from "../names/paths.js";
import { createProject } from "../project/create.js";
import { Disk } from "../project/disk/disk.js";
import { foldersBelow } from "../project/disk/walk.js";
import type { Edition } from "../project/edition.js";
import { editionsIn, editionsOf } from "../project/editions.js";
import { wholeOf } from "../project/layouts/files.js";
import type { Draft, Project } from "../project/project.js";
import { RECORDS_FOLDER } from "../project/records.js";
import { entryFor } from "../project/registry.js";
import { findRoot, isValRoot } from "../project/root.js";
import type { Settings } from "../project/settings.js";
import { familyStemsIn } from "../project/stems.js";
import type { Family, ValFile } from "../project/val-file.js";
import {
  type ConfigLookup,
  createConfigLookup,
  type FileConfig,
  NO_CONFIG,
  type UnreadConfig,
} from "./config/lookup.js";
import { CommandError } from "./errors.js";
import { letSignalsIn, withProgress } from "../cli/progress.js";
import { Snapshot } from "./writing/snapshot.js";
import { WriteLock } from "./writing/write-lock.js";

/** Build output, which holds copies of the app's code. */
const OUTPUT_FOLDER = /^(?:out|dist|build|coverage|public|storybook-static)(?:\/|$)/;

/** Identifies an edition so that it can be reloaded, without keeping its content in memory. */
export interface EditionKey {
  path: string;
  locale: string;
}

export function keyOfEdition({ file, locale }: Edition): EditionKey {
  return { path: file.path, locale };
}

interface OpenOptions {
  writes?: boolean;
  /** By default, it is printed as a warning. */
  onUnread?: (unread: UnreadConfig) => void;
}

/** A whole Val project, for commands. Unlike a lint, it covers every file, but keeps no content in memory. */
export class Site {
  private constructor(
    readonly root: string,
    private readonly lookup: ConfigLookup,
    private readonly rootConfig: FileConfig | undefined,
    /** For the files that the config ignores. */
    private readonly fallback: FileConfig,
    private readonly folders: string[],
    /** Set for a command that writes. */
    readonly writing: { turn: WriteLock; snapshot: Snapshot } | undefined,
  ) {}

  static async open(dir: string, { writes = false, onUnread }: OpenOptions = {}): Promise<Site> {
    const disk = new Disk();
    const start = resolve(dir);
    if (!disk.isFolder(start)) {
      const hint = isRealLocale(dir)
        ? ", but the name of a locale. This command takes the project's folder there"
        : "";
      throw new CommandError(`${dir} is not a folder${hint}.`);
    }
    const root = findRoot(disk.realPath(start), disk);
    if (root === undefined || !isValRoot(root, disk)) {
      throw new CommandError(
        `${start} is not in a Val project: there is no val.modules or val.config in it or above it.`,
      );
    }
    const turn = await WriteLock.take(root, writes);
    // Another command may have changed the project meanwhile.
    const now = new Disk();
    const folders = [...foldersBelow([root], now)].filter(
      (folder) => findRoot(folder, now) === root,
    );
    const snapshot =
      turn && new Snapshot([...folders, ...foldersBelow([join(root, RECORDS_FOLDER)], now)]);
    const lookup = await createConfigLookup(
      root,
      onUnread ??
        (({ path, cause }) => {
          console.error(`Not read: ${pathBelow(root, path) ?? path}: ${cause}.`);
        }),
    );
    const rootConfig = await lookup(join(root, "any.val.ts"));
    return new Site(
      root,
      lookup,
      rootConfig,
      // A config without the preset may hold settings, and yet not apply to TypeScript files.
      rootConfig ?? {
        ...NO_CONFIG,
        settings: (await lookup(join(root, "any.js")))?.settings ?? {},
      },
      folders.sort(byCodePoint),
      snapshot && { turn, snapshot },
    );
  }

  get settings(): Settings {
    return this.fallback.settings;
  }

  async configFor(path: string): Promise<FileConfig> {
    return (await this.lookup(path)) ?? this.fallback;
  }

  /** How the output names a path. */
  label(path: string): string {
    return pathBelow(this.root, path) ?? path;
  }

  project(draft?: Draft, settings = this.settings): Project {
    return createProject({ root: this.root, settings, disk: new Disk(draft?.overlay), draft });
  }

  /** A file in a project of its own, since each folder can have its own settings. */
  async file(path: string, draft?: Draft): Promise<ValFile> {
    if (this.writing) await letSignalsIn();
    return this.project(draft, (await this.configFor(path)).settings).file(path);
  }

  /** For each family: its source, else its first edition. */
  async *leads(doing: string, draft?: Draft): AsyncGenerator<Edition> {
    const disk = new Disk();
    const stems = this.folders.flatMap((folder) =>
      familyStemsIn(disk.list(folder)).map((entry) => ({ folder, ...entry })),
    );
    const seen = new Set<string>();
    for (const { folder, stem, name } of withProgress(doing, stems)) {
      const { project } = await this.file(join(folder, name), draft);
      const family = project.familyIn(folder, stem);
      const home = childPath(family.folder, family.stem);
      const lead = seen.has(home) ? undefined : leadOf(family);
      seen.add(home);
      if (lead && !(await this.isLeftOut(family.firstModule ?? lead.file))) yield lead;
    }
  }

  /** An edition as the draft has it now. */
  async edition({ path, locale }: EditionKey, draft?: Draft): Promise<Edition> {
    const file = await this.file(path, draft);
    return editionsIn(file).find((other) => sameLocale(other.locale, locale)) ?? wholeOf(file);
  }

  /** The Val files that belong to no family. */
  async *loneFiles(): AsyncGenerator<ValFile> {
    for (const [folder, paths] of groupBy(this.scripts().filter(isValFile), dirname)) {
      const { project } = await this.file(join(folder, "any.val.ts"));
      for (const { path } of paths
        .map((path) => project.file(path))
        .filter(({ family }) => family.members.length === 0)) {
        const file = await this.file(path);
        if (file.family.members.length === 0 && !(await this.isLeftOut(file))) yield file;
      }
    }
  }

  /** The paths of the project's code, Val files too. */
  scripts(): string[] {
    const disk = new Disk();
    return this.folders
      .filter((folder) => !OUTPUT_FOLDER.test(this.label(folder)))
      .flatMap((folder) =>
        [...disk.list(folder).files]
          .filter((name) => withoutExtension(name) !== name)
          .sort(byCodePoint)
          .map((name) => childPath(folder, name)),
      );
  }

  /** Build output and fixtures: ESLint ignores them, and Val does not know them. */
  async isLeftOut(file: ValFile): Promise<boolean> {
    if (!this.rootConfig || (await this.lookup(file.path))) return false;
    const valModules = file.project.valModules?.facts;
    return !(valModules && entryFor(file, valModules));
  }
}

function leadOf({ localeModules, base }: Family): Edition | undefined {
  // A file that cannot be read has no schema to say which locale is the source.
  const file = localeModules.find((other) => other.isModule()) ?? localeModules[0] ?? base;
  const editions = file && editionsOf(file);
  if (!editions?.locales.length) return undefined;
  return editions.source ?? editions.for(editions.locales[0] ?? "");
}
