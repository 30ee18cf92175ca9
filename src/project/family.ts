import { join } from "node:path";
import { VAL_EXTENSIONS, isLocaleSuffix, parseValName } from "../locale/file-names.js";
import { byCodePoint } from "../locale/paths.js";
import { sameLocale } from "../locale/tags.js";
import { derive } from "./disk/derive.js";
import type { Listing } from "./disk/listing.js";
import type { Project } from "./project.js";
import type { ValFile } from "./val-file.js";

/** A file of a family, by its name alone. */
export interface Member {
  name: string;
  suffix: string;
}

/** The Val files of a folder by stem, so that finding a family costs the same in any folder. */
const stemsIn = derive(({ files }: Listing) => {
  const stems = new Map<string, Member[]>();
  for (const name of [...files].sort(byCodePoint)) {
    const { stem, suffix } = parseValName(name) ?? {};
    if (stem === undefined || suffix === undefined) continue;
    const members = stems.get(stem) ?? [];
    members.push({ name, suffix });
    stems.set(stem, members);
  }
  return stems;
});

/** A base file and its locale modules. Either may be missing. */
export class Family {
  /** Every file of the stem that has a suffix, be it a locale or not. */
  readonly suffixed: readonly Member[];
  /** The locale modules, in code-point order. */
  readonly members: readonly Member[];
  readonly #listing: Listing;

  constructor(
    private readonly project: Project,
    readonly folder: string,
    readonly stem: string,
  ) {
    this.#listing = project.disk.list(folder);
    this.suffixed = stemsIn(this.#listing).get(stem) ?? [];
    const suffixes = this.suffixed.map(({ suffix }) => suffix);
    this.members = this.suffixed.filter(({ suffix }) =>
      isLocaleSuffix(suffix, suffixes, project.declaredNames),
    );
  }

  get base(): ValFile | undefined {
    const names = VAL_EXTENSIONS.map((extension) => `${this.stem}.val.${extension}`);
    const name = names.find((candidate) => this.#listing.files.has(candidate));
    return name === undefined ? undefined : this.file({ name });
  }

  /** The locales, as the file names spell them. */
  get locales(): string[] {
    return this.members.map(({ suffix }) => suffix);
  }

  file({ name }: { name: string }): ValFile {
    return this.project.file(join(this.folder, name));
  }

  /** The file named after `locale`, which may be a name that only a schema declares. */
  fileFor(locale: string): ValFile | undefined {
    const member = this.suffixed.find(({ suffix }) => sameLocale(suffix, locale));
    return member && this.file(member);
  }
}
