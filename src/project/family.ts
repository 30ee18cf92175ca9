import { sameLocale } from "../names/locales.js";
import { childPath } from "../names/paths.js";
import type { Disk } from "./disk/disk.js";
import { type Stem, stemsIn } from "./stems.js";

/** Where a family's base file is, or would be: `content` and `posts` for `content/posts.val.ts`. */
export interface Home {
  folder: string;
  stem: string;
}

/** A base file and its locale modules. Either may be missing. */
export class FileFamily<File, Member extends { path: string; locale: string }> implements Home {
  readonly folder: string;
  readonly stem: string;
  /** The locale modules, in code-point order within each layout. */
  readonly members: readonly Member[];
  readonly #names: Stem | undefined;

  constructor(
    private readonly project: { disk: Disk; file: (path: string) => File },
    home: Home,
    findMembers: (base: File | undefined) => Member[],
  ) {
    this.folder = home.folder;
    this.stem = home.stem;
    this.#names = stemsIn(project.disk.list(home.folder)).get(home.stem.normalize());
    this.members = findMembers(this.base);
  }

  get base(): File | undefined {
    return this.#beside(this.#names?.base);
  }

  /** The files of `members`. */
  get localeModules(): File[] {
    return this.members.map(({ path }) => this.project.file(path));
  }

  get firstModule(): File | undefined {
    const [first] = this.members;
    return first && this.project.file(first.path);
  }

  /** The locales, as the paths spell them. */
  get locales(): string[] {
    return this.members.map(({ locale }) => locale);
  }

  /** The file named after `locale`, which may be a name that only a schema declares. */
  fileFor(locale: string): File | undefined {
    const member = this.members.find((other) => sameLocale(other.locale, locale));
    return member
      ? this.project.file(member.path)
      : this.#beside(this.#names?.suffixed.find(({ suffix }) => sameLocale(suffix, locale)));
  }

  #beside(file: { name: string } | undefined): File | undefined {
    return file && this.project.file(childPath(this.folder, file.name));
  }
}
