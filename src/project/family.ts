import { sameLocale } from "../names/locales.js";
import { childPath } from "../names/paths.js";
import type { LocaleRoutes } from "../names/routes.js";
import type { Project } from "./project.js";
import { type Stem, stemsIn } from "./stems.js";
import type { ValFile } from "./val-file.js";

/** Where a family's base file is, or would be: `content` and `posts` for `content/posts.val.ts`. */
export interface Home {
  folder: string;
  stem: string;
}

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

/** A base file and its locale modules. Either may be missing. */
export class Family implements Home {
  readonly folder: string;
  readonly stem: string;
  /** The locale modules, in code-point order within each layout. */
  readonly members: readonly Member[];
  readonly #names: Stem | undefined;

  constructor(
    private readonly project: Project,
    home: Home,
    layouts: readonly FileLayout[],
  ) {
    this.folder = home.folder;
    this.stem = home.stem;
    this.#names = stemsIn(project.disk.list(home.folder)).get(home.stem.normalize());
    this.members = layouts.flatMap((layout) => layout.membersAt(project, home, this.base));
  }

  get base(): ValFile | undefined {
    return this.#beside(this.#names?.base);
  }

  /** The files of `members`. */
  get localeModules(): ValFile[] {
    return this.members.map(({ path }) => this.project.file(path));
  }

  get firstModule(): ValFile | undefined {
    const [first] = this.members;
    return first && this.project.file(first.path);
  }

  /** The locales, as the paths spell them. */
  get locales(): string[] {
    return this.members.map(({ locale }) => locale);
  }

  /** The file named after `locale`, which may be a name that only a schema declares. */
  fileFor(locale: string): ValFile | undefined {
    const member = this.members.find((other) => sameLocale(other.locale, locale));
    return member
      ? this.project.file(member.path)
      : this.#beside(this.#names?.suffixed.find(({ suffix }) => sameLocale(suffix, locale)));
  }

  #beside(file: { name: string } | undefined): ValFile | undefined {
    return file && this.project.file(childPath(this.folder, file.name));
  }
}
