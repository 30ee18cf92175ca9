// The editions of a family that has one file a locale.
import { type Part, WHOLE } from "../../module/content/parts.js";
import { once } from "../../names/derive.js";
import type { LocaleRoutes } from "../../names/routes.js";
import type { Edition, Editions } from "../edition.js";
import {
  localeOf,
  moduleFor,
  modulesOf,
  requiredLocales,
  sourceModule,
} from "../family-locales.js";
import type { ValFile } from "../val-file.js";

class FileEdition implements Edition {
  readonly results = new Map<unknown, unknown>();
  #parts: Part[] | undefined;

  constructor(readonly file: ValFile) {}

  get locale(): string {
    return localeOf(this.file) ?? "";
  }

  get title(): string {
    return this.file.title;
  }

  get parts(): Part[] | undefined {
    const { file } = this;
    const content = file.definition?.content;
    return (this.#parts ??= content && [{ slot: WHOLE, schema: file.schema, content }]);
  }

  get routes(): LocaleRoutes | undefined {
    return this.file.member?.routes;
  }

  get source(): Edition | undefined {
    const source = this.file.locale === undefined ? undefined : sourceModule(this.file);
    return source && !source.is(this.file) ? wholeOf(source) : undefined;
  }
}

/** All of a file's content as one edition, whether or not the file is in a family. */
export const wholeOf = once((file: ValFile): Edition => new FileEdition(file));

export function editionsInFiles(file: ValFile): Editions | undefined {
  const { family } = file;
  if (family.members.length === 0) return undefined;
  const editionOf = (module: ValFile | undefined): Edition | undefined => module && wholeOf(module);
  // Getters, so that a lint reads no file that it has no need of.
  return {
    get all() {
      return modulesOf(family).map(wholeOf);
    },
    get source() {
      return editionOf(sourceModule(file));
    },
    get locales() {
      return family.locales;
    },
    get required() {
      return requiredLocales(file);
    },
    in: (module) => (module.isModule() ? [wholeOf(module)] : []),
    for: (locale) => editionOf(moduleFor(file, locale)),
  };
}
