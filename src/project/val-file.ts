import { basename, dirname } from "node:path";
import { type Definition, findDefinitions } from "../module/definition.js";
import { type Outline, outlineOf } from "../module/schema/outline.js";
import { type Schema, schemaOf, UNKNOWN } from "../module/schema/values.js";
import type { FileFacts } from "../module/syntax/facts.js";
import type { Unreadable } from "../module/syntax/parse.js";
import { once } from "../names/derive.js";
import { parseValName, type ValName } from "../names/file-names.js";
import { modulePath } from "../names/paths.js";
import type { LocaleRoutes } from "../names/routes.js";
import type { FileFamily, Home } from "./family.js";
import type { Project } from "./project.js";

/** A file that can be read, such as the one being linted. */
export type ReadFile = ValFile & { readonly facts: FileFacts };

/** A file with a `c.define`. */
export type Module = ReadFile & { readonly definition: Definition };

export type LocaleModule = Module & { readonly locale: string };

export type Family = FileFamily<ValFile, Member>;

/** A locale module, by its place alone. */
export interface Member {
  path: string;
  /** As its path spells it. */
  locale: string;
  layout: FileLayout;
  /** Set where its path fixes its URLs. */
  routes?: LocaleRoutes | undefined;
}

/** A way to give each locale a file of its own. */
export interface FileLayout {
  /** The home of the family that a file may be a locale module of. */
  homeOf: (file: ValFile) => Home | undefined;
  membersAt: (project: Project, home: Home, base: ValFile | undefined) => Member[];
  /** Where the module for a new locale goes, in the family of `sibling`. */
  pathFor: (sibling: ValFile, locale: string, alongWith: readonly string[]) => string;
  /** Whether a family may go without a locale that the site has. */
  mayLack?: (sibling: ValFile, locale: string) => boolean;
  /** The shortest name that tells a file from the others of its family. */
  titleOf: (path: string, project: Project) => string;
}

const read = once(({ project, path }: ValFile) => project.read(path));

const definitionsOf = once(({ facts, project }: ValFile) =>
  facts ? findDefinitions(facts, project.evaluator) : [],
);

const schemaIn = once(({ facts, definition, project }: ValFile) =>
  facts && definition?.schema
    ? schemaOf(project.evaluator.valueOf(definition.schema, facts))
    : UNKNOWN,
);

const outlineIn = once((file: ValFile) => outlineOf(file.schema));

const placeOf = once((file: ValFile): { family: Family; member?: Member } => {
  const { project, path, name, valName } = file;
  for (const layout of project.layouts) {
    const home = layout.homeOf(file);
    const family = home && project.family(home);
    const member = family?.members.find((other) => other.path === path);
    if (family && member) return { family, member };
  }
  return { family: project.family({ folder: dirname(path), stem: valName?.title ?? name }) };
});

/** A file of a project, for the length of one lint. Each fact is worked out when first needed. */
export class ValFile {
  readonly name: string;
  /** Undefined for a file that is not a Val file, such as `val.modules.ts`. */
  readonly valName: ValName | undefined;
  readonly results = new Map<unknown, unknown>();

  constructor(
    readonly project: Project,
    readonly path: string,
  ) {
    this.name = basename(path);
    this.valName = parseValName(this.name);
  }

  get facts(): FileFacts | undefined {
    const result = read(this);
    return "cause" in result ? undefined : result;
  }

  get problem(): Unreadable | undefined {
    const result = read(this);
    return "cause" in result ? result : undefined;
  }

  /** `/` and the path from the project root, if it lies below one. */
  get modulePath(): string | undefined {
    const { root } = this.project;
    return root === undefined ? undefined : modulePath(root, this.path);
  }

  /** How messages name the file. */
  get label(): string {
    return this.modulePath?.slice(1) ?? this.name;
  }

  /** The family that it is a locale module or the base file of. */
  get family(): Family {
    return placeOf(this).family;
  }

  /** Set for a locale module. */
  get member(): Member | undefined {
    return placeOf(this).member;
  }

  /** The locale in the path of a locale module. */
  get locale(): string | undefined {
    return this.member?.locale;
  }

  /** How messages tell the file from the others of its family. */
  get title(): string {
    const { layout } = this.member ?? this.family.members.at(-1) ?? {};
    return layout?.titleOf(this.path, this.project) ?? this.name;
  }

  get definitions(): Definition[] {
    return definitionsOf(this);
  }

  /** The `c.define` that the file stands for, even if it forgets to export it. */
  get definition(): Definition | undefined {
    return this.definitions[0];
  }

  get schema(): Schema {
    return schemaIn(this);
  }

  get outline(): Outline {
    return outlineIn(this);
  }

  isRead(): this is ReadFile {
    return this.facts !== undefined;
  }

  isModule(): this is Module {
    return this.valName !== undefined && this.definition !== undefined;
  }

  isLocaleModule(): this is LocaleModule {
    return this.locale !== undefined && this.definition !== undefined;
  }

  /** Whether both are one file on disk, though perhaps through a link. */
  is(other: ValFile | undefined): boolean {
    const { disk } = this.project;
    return other === this || (!!other && disk.realPath(this.path) === disk.realPath(other.path));
  }
}
