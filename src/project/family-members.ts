// Which files of a stem are locale modules, where their names alone cannot say.
import { originOf } from "../module/schema/origin.js";
import { isLocaleSuffix, startsWithLanguage, suffixForm } from "../names/file-names.js";
import { regionalFor } from "../names/locales.js";
import type { Member } from "./stems.js";
import type { ValFile } from "./val-file.js";

export function membersAmong(
  suffixed: readonly Member[],
  base: ValFile | undefined,
  declared: readonly string[],
  fileNamed: (name: string) => ValFile,
): readonly Member[] {
  const isRoute = ({ name }: Member): boolean => hasTanstackRouter(fileNamed(name));
  const sharesSchema = ({ name }: Member): boolean =>
    base !== undefined && takesSchemaFrom(base, fileNamed(name));
  const suffixes = suffixed.map(({ suffix }) => suffix);
  const [named, unnamed] = [true, false].map((wanted) =>
    suffixed.filter(({ suffix }) => isLocaleSuffix(suffix, suffixes, declared) === wanted),
  ) as [Member[], Member[]];

  // `careers.it` beside `careers.hr` are two routes. Looking at two keeps this cheap for a real family.
  const mayBeRoutes = named.filter(({ suffix }) => suffixForm(suffix) !== "locale");
  const routes = mayBeRoutes.slice(0, 2).some(isRoute) ? mayBeRoutes.filter(isRoute) : [];
  const certain = named.filter((member) => !routes.includes(member));

  const candidates = unnamed.filter(({ suffix }) => startsWithLanguage(suffix));
  const sharing = suffixed.length > 1 ? candidates.filter(sharesSchema) : [];
  const inferred =
    sharing.length > 1 || (sharing.length > 0 && certain.some(sharesSchema)) ? sharing : [];
  // `fr` where `fr_fr` is declared is a slip, whatever the file holds.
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
