import { basename, dirname, join, sep } from "node:path";
import type { ScopeManager } from "@typescript-eslint/scope-manager";
import type { TSESTree } from "@typescript-eslint/utils";
import { JSON_PREFIX } from "../module/content/entries.js";
import { Evaluator } from "../module/schema/evaluator.js";
import type { Target } from "../module/schema/exports.js";
import { fieldOf, stringsOf } from "../module/schema/values.js";
import type { FileFacts } from "../module/syntax/facts.js";
import { parseFacts, parseProgram, type Unreadable } from "../module/syntax/parse.js";
import { Tree } from "../module/syntax/tree.js";
import { derive } from "../names/derive.js";
import { isValFile } from "../names/file-names.js";
import { childPath } from "../names/paths.js";
import type { Disk } from "./disk/disk.js";
import type { Overlay } from "./disk/overlay.js";
import type { TextFile } from "./disk/text-file.js";
import { FileFamily, type Home } from "./family.js";
import { Resolver } from "./imports/resolver.js";
import { findValModules } from "./root.js";
import { isLocaleName, type Settings } from "./settings.js";
import { loneFilesIn, stemsIn } from "./stems.js";
import { type Family, type FileLayout, type Member, type Module, ValFile } from "./val-file.js";

/** A list of locales, and where it stands, for messages. */
export interface LocaleList {
  names: readonly string[];
  origin: string;
}

/** Val's settings module. */
export interface ValSettings {
  file: Module;
  /** `locales.available`. Undefined if that cannot be known without running code. */
  tags: readonly string[] | undefined;
}

/** What a command is about to do, to be treated as if it were done. */
export interface Draft {
  /** The locales that it adds. */
  locales: readonly string[];
  overlay: Overlay;
}

export interface ProjectInput {
  /** A real path. */
  root: string | undefined;
  settings: Settings;
  disk: Disk;
  /** The file that ESLint has parsed. */
  linted?:
    | { facts: FileFacts; program: TSESTree.Program; scopes: () => ScopeManager | undefined }
    | undefined;
  draft?: Draft | undefined;
}

const IN_CODE_PAGE: Unreadable = {
  cause: "it is not saved as UTF-8, but in a legacy encoding such as Windows-1252 or GBK",
};

const parsedFiles = new WeakMap<TextFile | Unreadable, FileFacts | Unreadable>();

function factsOf(file: TextFile): FileFacts | Unreadable {
  const { path, text, isInCodePage } = file;
  if (isInCodePage) return IN_CODE_PAGE;
  const facts =
    parsedFiles.get(file) ?? parseFacts(path, path.endsWith(".json") ? JSON_PREFIX + text : text);
  parsedFiles.set(file, facts);
  return facts;
}

const mentionsSettings = derive(
  (file: TextFile | Unreadable) => "text" in file && /\bsettings\b/i.test(file.text),
);

/** A Val project as one lint sees it. It reads only the files that it is asked about. */
export class Project {
  readonly root: string | undefined;
  readonly settings: Settings;
  readonly disk: Disk;
  readonly resolver: Resolver;
  readonly evaluator = new Evaluator((specifier, from) => this.#load(specifier, from));
  readonly draft: Draft | undefined;
  /** The cache that `once` uses. */
  readonly results = new Map<unknown, unknown>();
  readonly #linted: ProjectInput["linted"];
  readonly #trees = new Map<FileFacts, Tree>();
  readonly #files = new Map<string, ValFile>();
  readonly #families = new Map<string, Family>();
  #valSettings: { read: ValSettings | undefined } | undefined;
  #declaredNames: string[] | undefined;

  constructor(
    { root, settings, disk, linted, draft }: ProjectInput,
    readonly layouts: readonly FileLayout[],
  ) {
    this.root = root;
    this.settings = settings;
    this.disk = disk;
    this.resolver = new Resolver(disk, root);
    this.#linted = linted;
    this.draft = draft;
    if (linted) disk.setUnsaved(linted.facts);
  }

  /** The file at a path whose folder is real. */
  file(path: string): ValFile {
    const file = this.#files.get(path) ?? new ValFile(this, path);
    this.#files.set(path, file);
    return file;
  }

  family(home: Home): Family {
    const key = home.folder + sep + home.stem.normalize();
    const family =
      this.#families.get(key) ??
      new FileFamily<ValFile, Member>(this, home, (base) =>
        this.layouts.flatMap((layout) => layout.membersAt(this, home, base)),
      );
    this.#families.set(key, family);
    return family;
  }

  /** The family of the Val file with this stem in a folder, whether that is its base or a locale module. */
  familyIn(folder: string, stem: string): Family {
    const name = stemsIn(this.disk.list(folder)).get(stem.normalize())?.base?.name;
    return name === undefined
      ? this.family({ folder, stem })
      : this.file(childPath(folder, name)).family;
  }

  /** The file that an import in `importer` leads to. */
  imported(specifier: string, importer: FileFacts): ValFile | undefined {
    const path = this.resolver.resolve(specifier, importer.path);
    return path === undefined ? undefined : this.file(path);
  }

  /** The file at a path from the root, such as `/content/legal.val.ts`. */
  fileAt(modulePath: string): ValFile {
    const path = join(this.root ?? "", modulePath);
    return this.file(join(this.disk.realPath(dirname(path)), basename(path)));
  }

  read(path: string): FileFacts | Unreadable {
    const file = this.disk.read(path);
    if ("cause" in file) return file;
    return file === this.#linted?.facts ? this.#linted.facts : factsOf(file);
  }

  /** For a command that is done with a file. Memory that is let go at once is far cheaper to collect. */
  release(path: string): void {
    const file = this.disk.uncache(path);
    if (file) parsedFiles.delete(file);
  }

  /** The syntax tree of a file that could be read. Only the linted file's comes for free. */
  programOf(facts: FileFacts): TSESTree.Program {
    const parsed =
      facts === this.#linted?.facts ? this.#linted : parseProgram(facts.path, facts.text);
    if ("cause" in parsed) throw new Error(`Cannot parse ${facts.path} again: ${parsed.cause}`);
    return parsed.program;
  }

  treeOf(facts: FileFacts): Tree {
    const linted = facts === this.#linted?.facts ? this.#linted : undefined;
    const tree = this.#trees.get(facts) ?? new Tree(this.programOf(facts), linted?.scopes());
    this.#trees.set(facts, tree);
    return tree;
  }

  get valModules(): ValFile | undefined {
    const path = this.root === undefined ? undefined : findValModules(this.root, this.disk);
    return path === undefined ? undefined : this.file(path);
  }

  get valSettings(): ValSettings | undefined {
    this.#valSettings ??= { read: this.#readValSettings() };
    return this.#valSettings.read;
  }

  /** `locales.available` in Val's settings module. */
  get availableLocales(): LocaleList | undefined {
    const { file, tags } = this.valSettings ?? {};
    return file && tags?.length ? { names: tags, origin: file.name } : undefined;
  }

  /** The locales that the project declares for all families. */
  get declaredLocales(): LocaleList | undefined {
    const names = this.settings.locales;
    return names ? { names, origin: "the `locales` setting" } : this.availableLocales;
  }

  /** The suffixes that are locales whatever they look like. */
  get declaredNames(): string[] {
    this.#declaredNames ??= [
      ...(this.settings.locales ?? []),
      ...(this.availableLocales?.names ?? []),
      ...(this.draft?.locales ?? []),
    ];
    return this.#declaredNames;
  }

  #readValSettings(): ValSettings | undefined {
    const { root, disk } = this;
    if (root === undefined) return undefined;
    const file = loneFilesIn(disk.list(root))
      .map((name) => this.file(childPath(root, name)))
      .find(
        (candidate) =>
          mentionsSettings(disk.read(candidate.path)) && candidate.schema.kind === "settings",
      );
    if (!file?.isModule() || !file.definition.content) return undefined;
    const content = this.evaluator.valueOf(file.definition.content, file.facts);
    const available = fieldOf(content, "locales", "available");
    const isAbsent = [fieldOf(content, "locales"), available].some(
      ({ kind }) => kind === "primitive",
    );
    return { file, tags: isAbsent ? [] : stringsOf(available)?.filter(isLocaleName) };
  }

  #load(specifier: string, from: FileFacts): Target | undefined {
    const file = this.imported(specifier, from);
    if (!file) return undefined;
    // Do not parse packages, except their Val files: their code is large and hard to evaluate.
    const isOurs = isValFile(file.path) || !file.path.includes(`${sep}node_modules${sep}`);
    return { path: file.path, facts: isOurs ? file.facts : undefined };
  }
}
