// Which files of a stem are locale modules, where their names alone cannot say.
import { isLocaleSuffix, startsWithLanguage, suffixForm } from "../names/file-names.js";
import { regionalFor } from "../names/locales.js";

/** A file of a family, by its name alone. */
export interface Member {
  name: string;
  suffix: string;
}

/** What a look inside a file shows. */
export interface Inspector {
  takesSchemaFromBase: (member: Member) => boolean;
  buildsOwnTanstackRouter: (member: Member) => boolean;
}

export function membersAmong(
  suffixed: readonly Member[],
  declared: readonly string[],
  inspector: Inspector,
): readonly Member[] {
  const suffixes = suffixed.map(({ suffix }) => suffix);
  const [named, unnamed] = [true, false].map((wanted) =>
    suffixed.filter(({ suffix }) => isLocaleSuffix(suffix, suffixes, declared) === wanted),
  ) as [Member[], Member[]];

  // `careers.it` beside `careers.hr` are two routes. Looking at two keeps this cheap for a real family.
  const mayBeRoutes = named.filter(({ suffix }) => suffixForm(suffix) !== "locale");
  const routes = mayBeRoutes.slice(0, 2).some(inspector.buildsOwnTanstackRouter)
    ? mayBeRoutes.filter(inspector.buildsOwnTanstackRouter)
    : [];
  const certain = named.filter((member) => !routes.includes(member));

  const candidates = unnamed.filter(({ suffix }) => startsWithLanguage(suffix));
  const sharing = suffixed.length > 1 ? candidates.filter(inspector.takesSchemaFromBase) : [];
  const inferred =
    sharing.length > 1 || (sharing.length > 0 && certain.some(inspector.takesSchemaFromBase))
      ? sharing
      : [];
  // `fr` where `fr_fr` is declared is a slip, whatever the file holds.
  const slips = candidates.filter(
    ({ suffix }) => certain.length > 0 && regionalFor(suffix, declared) !== undefined,
  );
  return suffixed.filter((member) =>
    [certain, inferred, slips].some((list) => list.includes(member)),
  );
}
