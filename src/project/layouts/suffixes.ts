// One file a locale, beside the base file: `posts.fr_fr.val.ts`.
import { basename, dirname } from "node:path";
import { originOf } from "../../module/schema/origin.js";
import {
  isLocaleSuffix,
  startsWithLanguage,
  suffixForm,
  valFileName,
} from "../../names/file-names.js";
import { regionalFor } from "../../names/locales.js";
import { childPath } from "../../names/paths.js";
import type { FileLayout, ValFile } from "../val-file.js";
import { type Suffixed, stemsIn } from "../stems.js";

export const SUFFIXES: FileLayout = {
  homeOf: ({ path, valName }) =>
    valName?.suffix === undefined ? undefined : { folder: dirname(path), stem: valName.stem },

  membersAt(project, { folder, stem }, base) {
    const { suffixed = [], isClear = true } =
      stemsIn(project.disk.list(folder)).get(stem.normalize()) ?? {};
    const fileNamed = (name: string): ValFile => project.file(childPath(folder, name));
    const members = isClear
      ? suffixed
      : membersAmong(suffixed, base, project.declaredNames, fileNamed);
    return members.map(({ name, suffix }) => ({
      path: childPath(folder, name),
      locale: suffix,
      layout: SUFFIXES,
    }));
  },

  pathFor: ({ family, valName }, locale) =>
    childPath(family.folder, valFileName(family.stem, locale, valName?.extension ?? "ts")),

  titleOf: (path) => basename(path),
};

/** Which files of a stem are locale modules, where their names alone cannot say. */
function membersAmong(
  suffixed: readonly Suffixed[],
  base: ValFile | undefined,
  declared: readonly string[],
  fileNamed: (name: string) => ValFile,
): readonly Suffixed[] {
  const isRoute = ({ name }: Suffixed): boolean => hasTanstackRouter(fileNamed(name));
  const sharesSchema = ({ name }: Suffixed): boolean =>
    base !== undefined && takesSchemaFrom(base, fileNamed(name));
  const suffixes = suffixed.map(({ suffix }) => suffix);
  const [named, unnamed] = [true, false].map((wanted) =>
    suffixed.filter(({ suffix }) => isLocaleSuffix(suffix, suffixes, declared) === wanted),
  ) as [Suffixed[], Suffixed[]];

  // `careers.it` and `careers.hr` may be routes. Check only two files first, to keep real families fast.
  const mayBeRoutes = named.filter(({ suffix }) => suffixForm(suffix) !== "locale");
  const routes = mayBeRoutes.slice(0, 2).some(isRoute) ? mayBeRoutes.filter(isRoute) : [];
  const certain = named.filter((member) => !routes.includes(member));

  const candidates = unnamed.filter(({ suffix }) => startsWithLanguage(suffix));
  const sharing = suffixed.length > 1 ? candidates.filter(sharesSchema) : [];
  const inferred =
    sharing.length > 1 || (sharing.length > 0 && certain.some(sharesSchema)) ? sharing : [];
  // A file named `fr` when `fr_fr` is declared is a misnamed locale module, whatever it contains.
  const slips = candidates.filter(
    ({ suffix }) => certain.length > 0 && regionalFor(suffix, declared) !== undefined,
  );
  return suffixed.filter((member) =>
    [certain, inferred, slips].some((list) => list.includes(member)),
  );
}

function hasTanstackRouter(file: ValFile): boolean {
  const read = file.project.disk.read(file.path);
  if (!("text" in read) || !read.text.includes("tanstackRouter")) return false;
  const { schema } = file;
  return schema.kind === "record" && schema.router?.name === "tanstack";
}

function takesSchemaFrom(base: ValFile, { definition, facts, project }: ValFile): boolean {
  if (!facts || !definition?.schema) return false;
  const roleOf = (path: string): "base" | "other" =>
    base.is(project.file(path)) ? "base" : "other";
  return (
    originOf(definition.schema, facts, { evaluator: project.evaluator, roleOf }).kind === "base"
  );
}
