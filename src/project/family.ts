import { sameLocale } from "../names/locales.js";
import type { Listing } from "./disk/listing.js";
import { type Member, stemsIn } from "./stems.js";

/** What a family needs of the project that it is in. */
export interface FamilyFiles<File> {
  listing: Listing;
  fileNamed: (name: string) => File;
  /** Asked only where names alone cannot say which files are locale modules. */
  findMembers: (suffixed: readonly Member[], base: File | undefined) => readonly Member[];
}

/** A base file and its locale modules. Either may be missing. */
export class FamilyOf<File> {
  /** Every file of the stem that has a suffix, be it a locale or not. */
  readonly suffixed: readonly Member[];
  /** The locale modules, in code-point order. */
  readonly members: readonly Member[];
  readonly #base: { name: string } | undefined;

  constructor(
    readonly folder: string,
    readonly stem: string,
    private readonly files: FamilyFiles<File>,
  ) {
    const {
      suffixed = [],
      base,
      isClear = true,
    } = stemsIn(files.listing).get(stem.normalize()) ?? {};
    this.suffixed = suffixed;
    this.#base = base;
    this.members = isClear ? suffixed : files.findMembers(suffixed, this.base);
  }

  get base(): File | undefined {
    return this.#base && this.file(this.#base);
  }

  /** The files of `members`. */
  get localeModules(): File[] {
    return this.members.map((member) => this.file(member));
  }

  /** The locales, as the file names spell them. */
  get locales(): string[] {
    return this.members.map(({ suffix }) => suffix);
  }

  file({ name }: { name: string }): File {
    return this.files.fileNamed(name);
  }

  /** The file named after `locale`, which may be a name that only a schema declares. */
  fileFor(locale: string): File | undefined {
    const member = this.suffixed.find(({ suffix }) => sameLocale(suffix, locale));
    return member && this.file(member);
  }
}
