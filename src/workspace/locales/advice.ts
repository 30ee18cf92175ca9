// What a new locale needs that no command does for it.
import { schemaOrigin } from "../../analysis/references/schema-origin.js";
import { blindSpotsOf } from "../../analysis/translations/blind-spots.js";
import { isLocaleSuffix, startsWithLanguage } from "../../names/file-names.js";
import {
  findLocale,
  isRealLocale,
  languageOf,
  sameLocale,
  spellLike,
  withLikelyRegion,
} from "../../names/locales.js";
import { declaredLocales, suffixFor, titleFor } from "../../project/family-locales.js";
import { FOLDERS, sharesRoute } from "../../project/layouts/folders.js";
import type { ValFile } from "../../project/val-file.js";

export function adviceFor(source: ValFile, locale: string): string[] {
  const suffix = suffixFor(source, locale);
  return [
    ...declarationsDue(source, suffix),
    ...formAdvice(source, suffix),
    ...codeAdvice(source, suffix),
    ...blindSpotsOf(source).map((cause) => `Check the copies of ${source.label}: ${cause}.`),
  ];
}

function declarationsDue(source: ValFile, suffix: string): string[] {
  const { project, family } = source;
  const own = declaredLocales(source);
  const lists = [project.declaredLocales, project.availableLocales];
  const inConfig = project.settings.locales;
  const due =
    inConfig && !findLocale(inConfig, suffix)
      ? [`Declare ${suffix} in the \`locales\` setting.`]
      : [];
  const isOwnList =
    own === "unknown" || (own && !lists.some((list) => list?.origin === own.origin));
  if (isOwnList && (own === "unknown" || !findLocale(own.names, suffix))) {
    due.push(`Declare ${suffix} in s.locale(…) in the schema of ${(family.base ?? source).label}.`);
  }
  const isInferred =
    startsWithLanguage(suffix) && source.isLocaleModule() && schemaOrigin(source).kind === "base";
  if (!lists[0] && !isInferred && !isLocaleSuffix(suffix, family.locales, [])) {
    due.push(
      `Declare all locales in the \`locales\` setting, or ${suffix} is taken for an ordinary word.`,
    );
  }
  return due;
}

function formAdvice({ family, project }: ValFile, suffix: string): string[] {
  const isBare = (locale: string): boolean => sameLocale(locale, languageOf(locale));
  const [example] = family.locales;
  const isOdd =
    isRealLocale(suffix) && family.locales.every((other) => isBare(other) !== isBare(suffix));
  if (!isOdd || example === undefined || findLocale(project.declaredNames, suffix)) return [];
  const alike = isBare(suffix)
    ? spellLike(withLikelyRegion(suffix), [example])
    : languageOf(suffix);
  return [
    `${suffix} has another form than ${example}. If you meant ${alike}, undo this and add that instead.`,
  ];
}

function codeAdvice(source: ValFile, suffix: string): string[] {
  const isInFolder = source.family.members.some(({ layout }) => layout === FOLDERS);
  return isInFolder && !sharesRoute(source)
    ? [`Give ${titleFor(source, suffix)} a page beside it, as the other locales have.`]
    : [];
}
