import { dirname, join } from "node:path";
import { isValFile } from "../names/file-names.js";
import { groupBy } from "../names/lists.js";
import { sameLocale } from "../names/locales.js";
import { byCodePoint, childPath, pathBelow, withoutExtension } from "../names/paths.js";
import { createProject } from "../project/create.js";
import { Disk } from "../project/disk/disk.js";
import type { Edition } from "../project/edition.js";
import { editionsIn, editionsOf } from "../project/editions.js";
import { wholeOf } from "../project/layouts/files.js";
import type { Draft, Project } from "../project/project.js";
import { recordsPathOf } from "../project/records.js";
import { entryFor } from "../project/registry.js";
import type { Settings } from "../project/settings.js";
import { familyStemsIn } from "../project/stems.js";
import type { Family, ValFile } from "../project/val-file.js";
import type { ConfigLookup, FileConfig } from "./config/lookup.js";
import type { SiteOptions } from "./options.js";
import { pause } from "./pause.js";
import type { Snapshot } from "./writing/snapshot.js";
import type { WriteLock } from "./writing/write-lock.js";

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

interface SiteConfig {
  lookup: ConfigLookup;
  /** For the files that the config ignores. */
  fallback: FileConfig;
  coversValFiles: boolean;
}

/** A whole Val project, for commands. Unlike a lint, it covers every file, but keeps no content in memory. */
export class Site {
  constructor(
    readonly root: string,
    private readonly folders: string[],
    private readonly config: SiteConfig,
    /** Undefined where nothing is to be written. */
    readonly writing: { lock: WriteLock; snapshot: Snapshot } | undefined,
    private readonly onProgress: SiteOptions["onProgress"],
  ) {}

  /** Yields the items, and tells the caller of the operation how far it is. */
  *withProgress<T>(doing: string, items: readonly T[]): Generator<T> {
    for (const [index, item] of items.entries()) {
      this.onProgress?.({ doing, number: index + 1, total: items.length });
      yield item;
    }
  }

  get settings(): Settings {
    return this.config.fallback.settings;
  }

  async configFor(path: string): Promise<FileConfig> {
    return (await this.config.lookup(path)) ?? this.config.fallback;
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
    await pause();
    return this.project(draft, (await this.configFor(path)).settings).file(path);
  }

  /** For each family: its source, else its first edition. `names` picks some. */
  async *leads(doing: string, draft?: Draft, names?: ReadonlySet<string>): AsyncGenerator<Edition> {
    const disk = new Disk();
    const stems = this.folders.flatMap((folder) =>
      familyStemsIn(disk.list(folder)).map((entry) => ({ folder, ...entry })),
    );
    const seen = new Set<string>();
    for (const { folder, stem, name } of this.withProgress(doing, stems)) {
      const { project } = await this.file(join(folder, name), draft);
      const family = project.familyIn(folder, stem);
      const home = childPath(family.folder, family.stem);
      if (seen.has(home) || names?.has(this.label(home).normalize()) === false) continue;
      const lead = leadOf(family);
      seen.add(home);
      if (lead && !(await this.isLeftOut(family.firstModule ?? lead.file))) yield lead;
      for (const { path } of family.members) project.release(path);
      project.release((lead && recordsPathOf(lead.file)) ?? "");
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
    if (!this.config.coversValFiles || (await this.config.lookup(file.path))) return false;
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
