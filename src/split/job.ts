import { dirname, join } from "node:path";
import { pageOf } from "../analysis/pages/pages.js";
import type { Edit } from "../module/edit/strings.js";
import type { FileFacts } from "../module/syntax/facts.js";
import { isTypeScript, valFileName } from "../names/file-names.js";
import { sameLocale } from "../names/locales.js";
import { createProject } from "../project/create.js";
import { Disk } from "../project/disk/disk.js";
import { Overlay } from "../project/disk/overlay.js";
import type { TextFile } from "../project/disk/text-file.js";
import type { Project } from "../project/project.js";
import type { Module, ReadFile, ValFile } from "../project/val-file.js";
import { pathInLocaleFolder, type Routes } from "./routes/routes.js";
import { Source } from "./source.js";
import { Unsafe } from "./unsafe.js";

/** A file that `split` creates. */
export interface NewFile extends TextFile {
  /** The file that it is cut from. */
  original?: string;
}

/** What the steps of one split share. Files are known by the paths that they have today. */
export class SplitJob {
  readonly root: string;
  /** Every file of code that can be read. */
  readonly sources = new Map<string, Source>();
  /** The source locale's modules from an earlier split. Code that it left on them can now be given a locale. */
  readonly earlier: Module[];
  /** Edits in the JSON files of `c.json` entries. */
  readonly entryEdits = new Map<FileFacts, Edit[]>();
  /** The modules whose content has URLs that get the locale's prefix. */
  readonly withNewUrls = new Set<ValFile>();
  /** The support files that the edits import. */
  readonly needs = new Set<SupportFile>();
  /** Places that a person must see to, as `[path, text to find the line by, advice]`. */
  readonly notes: [string, string, string][] = [];

  /** From today's path to the new one: the routes, and the suffixed pages that go into folders. */
  readonly moves: ReadonlyMap<string, string>;
  /** The site with its files at their new paths, for trying out imports. */
  readonly future: Project;
  /** Files to create beside the modules. */
  readonly extraFiles: NewFile[] = [];

  constructor(
    readonly project: Project,
    readonly locale: string,
    readonly modules: Module[],
    /** Undefined while the site has no locale in its URLs. */
    readonly routes: Routes | undefined,
    /** The suffixed pages of an earlier split, with their new paths. */
    readonly upgrades: ReadonlyMap<Module, string>,
    files: ValFile[],
  ) {
    this.root = project.root ?? "";
    this.moves = new Map([
      ...(routes?.moves ?? []),
      ...[...upgrades].map(([{ path }, to]) => [path, to] as const),
    ]);
    this.earlier = files.filter(
      (file): file is Module => sameLocale(file.locale, locale) && file.isModule(),
    );
    for (const file of files) {
      if (file.isRead()) this.sources.set(file.facts.path, new Source(file));
      else this.#failIfAffected(file);
    }
    const overlay = new Overlay();
    for (const path of this.moves.keys()) overlay.remove(path);
    const created = modules.flatMap((module) => [this.localePath(module), this.mapPath(module)]);
    for (const path of [...this.moves.values(), ...created]) overlay.add(path, undefined);
    this.future = createProject({
      root: project.root,
      settings: project.settings,
      disk: new Disk(overlay),
    });
  }

  /** Whether this split moves the routes under `[locale]`. */
  get isMovingRoutes(): boolean {
    return Boolean(this.routes?.moves.size);
  }

  get pages(): Module[] {
    return this.modules.filter((module) => pageOf(module));
  }

  isSplit(file: ValFile | undefined): file is Module {
    return this.modules.some((module) => module === file);
  }

  /** Whether `importer` has this module of an earlier split, and no other of its family to choose from. */
  isFixedIn(importer: ReadFile, file: ValFile | undefined): file is Module {
    if (importer.locale !== undefined || !this.earlier.some((module) => module === file))
      return false;
    return importer.facts.imports.every(({ specifier }) => {
      const other = this.project.imported(specifier.value, importer.facts);
      return other === file || other?.locale === undefined || other.family !== file?.family;
    });
  }

  sourceOf(module: Module): Source {
    const source = this.sources.get(module.facts.path);
    if (!source) throw new Unsafe([module], "it lies outside the project");
    return source;
  }

  newPath(path: string): string {
    return this.moves.get(path) ?? path;
  }

  /** Where the source locale's content of a module is after the split. */
  localePath(module: ValFile): string {
    const { routes, locale } = this;
    if (module.locale !== undefined) return this.newPath(module.path);
    if (routes && pageOf(module))
      return pathInLocaleFolder(routes.folder, this.newPath(module.path), locale, routes.prefix);
    return this.#beside(
      module,
      valFileName(module.family.stem, this.locale, module.valName?.extension ?? "ts"),
    );
  }

  /** The file with a family's map from locales to modules. */
  mapPath(module: ValFile): string {
    const name = `${module.family.stem}.locales.${isTypeScript(module.path) ? "ts" : "js"}`;
    return join(dirname(this.newPath(module.family.base?.path ?? module.path)), name);
  }

  #beside({ path }: ValFile, name: string): string {
    return join(dirname(this.newPath(path)), name);
  }

  /** A file that cannot be read cannot be given its new imports. */
  #failIfAffected(file: ValFile): void {
    const read = this.project.disk.read(file.path);
    const text = "text" in read ? read.text : "";
    const isMoved =
      this.moves.has(file.path) || (this.upgrades.size > 0 && /\/page\.[\w-]+\.val/.test(text));
    const affected = isMoved
      ? this.pages
      : this.modules.filter(({ family }) => text.includes(`/${family.stem}.val`));
    if (isMoved || affected.length > 0)
      throw new Unsafe(affected, `${file.label} needs an edit, but ${file.problem?.cause ?? ""}`);
  }
}

export type SupportFile = "helpers" | "hooks";
