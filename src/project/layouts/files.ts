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
import type { LocaleList } from "../project.js";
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

/**
 * Getters, so that a lint reads no file that it has no need of. They must be a class's: V8 keeps those
 * of an object literal until a full garbage collection, and with them the lint's syntax tree.
 */
class FileEditions implements Editions {
  constructor(private readonly file: ValFile) {}

  get all(): Edition[] {
    return modulesOf(this.file.family).map(wholeOf);
  }

  get source(): Edition | undefined {
    const module = sourceModule(this.file);
    return module && wholeOf(module);
  }

  get locales(): string[] {
    return this.file.family.locales;
  }

  get required(): LocaleList | undefined {
    return requiredLocales(this.file);
  }

  in(module: ValFile): Edition[] {
    return module.isModule() ? [wholeOf(module)] : [];
  }

  for(locale: string): Edition | undefined {
    const module = moduleFor(this.file, locale);
    return module && wholeOf(module);
  }
}

export function editionsInFiles(file: ValFile): Editions | undefined {
  return file.family.members.length > 0 ? new FileEditions(file) : undefined;
}
