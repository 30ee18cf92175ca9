import { VAL_EXTENSIONS, isLocaleSuffix, parseValName } from "../names/file-names.js";
import { byCodePoint, childPath } from "../names/paths.js";
import { sameLocale } from "../names/locales.js";
import { derive } from "../names/derive.js";
import type { Listing } from "./disk/listing.js";
import type { Project } from "./project.js";
import type { ValFile } from "./val-file.js";

/** A file of a family, by its name alone. */
export interface Member {
  name: string;
  suffix: string;
}

interface Stem {
  suffixed: Member[];
  /** The locale modules when no name is declared, which most lints can use as they are. */
  undeclaredMembers?: Member[];
  base?: { name: string; extension: string };
}

/** The Val files of a folder by stem, so that finding a family costs the same in any folder. */
const stemsIn = derive(({ files }: Listing) => {
  const stems = new Map<string, Stem>();
  const stemOf = (key: string): Stem => {
    const stem = stems.get(key) ?? { suffixed: [] };
    stems.set(key, stem);
    return stem;
  };
  for (const name of [...files].sort(byCodePoint)) {
    const parsed = parseValName(name);
    if (!parsed) continue;
    const { title, stem, suffix, extension } = parsed;
    if (suffix !== undefined) stemOf(stem).suffixed.push({ name, suffix });
    // Any Val file can be a base file: `users.id.val.ts` is that of `users.id.fr_fr.val.ts`.
    const own = stemOf(title);
    const rank = VAL_EXTENSIONS.indexOf(extension);
    if (!own.base || rank < VAL_EXTENSIONS.indexOf(own.base.extension))
      own.base = { name, extension };
  }
  return stems;
});

/** Each stem in a folder that has a file with a suffix, and its first such file, by that file's name. */
export function suffixedStemsIn(listing: Listing): { stem: string; name: string }[] {
  return [...stemsIn(listing)]
    .flatMap(
      ([
        stem,
        {
          suffixed: [first],
        },
      ]) => (first ? { stem, name: first.name } : []),
    )
    .sort((a, b) => byCodePoint(a.name, b.name));
}

function membersOf({ suffixed }: Stem, declared: readonly string[]): Member[] {
  const suffixes = suffixed.map(({ suffix }) => suffix);
  return suffixed.filter(({ suffix }) => isLocaleSuffix(suffix, suffixes, declared));
}

/** A base file and its locale modules. Either may be missing. */
export class Family {
  /** Every file of the stem that has a suffix, be it a locale or not. */
  readonly suffixed: readonly Member[];
  /** The locale modules, in code-point order. */
  readonly members: readonly Member[];
  readonly #base: { name: string } | undefined;

  constructor(
    private readonly project: Project,
    readonly folder: string,
    readonly stem: string,
  ) {
    const files = stemsIn(project.disk.list(folder)).get(stem) ?? { suffixed: [] };
    const members = (files.undeclaredMembers ??= membersOf(files, []));
    this.members =
      members.length === files.suffixed.length ? members : membersOf(files, project.declaredNames);
    this.suffixed = files.suffixed;
    this.#base = files.base;
  }

  get base(): ValFile | undefined {
    return this.#base && this.file(this.#base);
  }

  /** The files of `members`. */
  get localeModules(): ValFile[] {
    return this.members.map((member) => this.file(member));
  }

  /** The locales, as the file names spell them. */
  get locales(): string[] {
    return this.members.map(({ suffix }) => suffix);
  }

  file({ name }: { name: string }): ValFile {
    return this.project.file(childPath(this.folder, name));
  }

  /** The file named after `locale`, which may be a name that only a schema declares. */
  fileFor(locale: string): ValFile | undefined {
    const member = this.suffixed.find(({ suffix }) => sameLocale(suffix, locale));
    return member && this.file(member);
  }
}
