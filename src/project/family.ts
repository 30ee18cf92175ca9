import { type Origin, originOf } from "../module/schema/origin.js";
import { derive } from "../names/derive.js";
import { VAL_EXTENSIONS, parseValName, suffixForm } from "../names/file-names.js";
import { sameLocale } from "../names/locales.js";
import { byCodePoint, childPath } from "../names/paths.js";
import type { Listing } from "./disk/listing.js";
import { type Member, membersAmong } from "./family-members.js";
import type { Project } from "./project.js";
import type { ValFile } from "./val-file.js";

interface Stem {
  suffixed: Member[];
  /** Every suffix can only be a locale, so that most lints need look no further. */
  isClear: boolean;
  base?: { name: string; extension: string };
}

/** The Val files of a folder by stem, so that finding a family costs the same in any folder. */
const stemsIn = derive(({ files }: Listing) => {
  const stems = new Map<string, Stem>();
  const stemOf = (written: string): Stem => {
    const key = written.normalize();
    const stem = stems.get(key) ?? { suffixed: [], isClear: true };
    stems.set(key, stem);
    return stem;
  };
  for (const name of [...files].sort(byCodePoint)) {
    const parsed = parseValName(name);
    if (!parsed) continue;
    const { title, stem, suffix, extension } = parsed;
    if (suffix !== undefined) {
      stemOf(stem).suffixed.push({ name, suffix });
      stemOf(stem).isClear &&= suffixForm(suffix) === "locale";
    }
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
  return [...stemsIn(listing).values()]
    .flatMap(({ suffixed: [first] }) =>
      first ? { stem: parseValName(first.name)?.stem ?? "", name: first.name } : [],
    )
    .sort((a, b) => byCodePoint(a.name, b.name));
}

/** The Val files of a folder that their names do not show to be in a family. `settings.val.*` is first. */
export const loneFilesIn = derive((listing: Listing): string[] => {
  const isLone = ({ suffixed }: Stem, title: string): boolean =>
    suffixForm(title.slice(title.lastIndexOf(".") + 1)) !== "locale" &&
    !suffixed.some(({ suffix }) => suffixForm(suffix) === "locale");
  return [...stemsIn(listing)]
    .sort(([a], [b]) => Number(b === "settings") - Number(a === "settings"))
    .flatMap(([title, stem]) => (stem.base && isLone(stem, title) ? stem.base.name : []));
});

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
    const files = stemsIn(project.disk.list(folder)).get(stem.normalize()) ?? {
      suffixed: [],
      isClear: true,
    };
    this.suffixed = files.suffixed;
    this.#base = files.base;
    this.members = files.isClear
      ? files.suffixed
      : membersAmong(files.suffixed, project.declaredNames, {
          takesSchemaFromBase: (member) => this.#originOf(this.file(member)) === "base",
          buildsOwnTanstackRouter: (member) => this.#buildsOwnTanstackRouter(this.file(member)),
        });
  }

  #buildsOwnTanstackRouter(file: ValFile): boolean {
    const read = this.project.disk.read(file.path);
    if (!("text" in read) || !read.text.includes("tanstackRouter")) return false;
    const { schema } = file;
    return schema.kind === "record" && schema.router?.name === "tanstack";
  }

  #originOf({ definition, facts }: ValFile): Origin["kind"] | undefined {
    const { base, project } = this;
    if (!base || !facts || !definition?.schema) return undefined;
    const roleOf = (path: string): "base" | "other" =>
      base.is(project.file(path)) ? "base" : "other";
    return originOf(definition.schema, facts, { evaluator: project.evaluator, roleOf }).kind;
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
