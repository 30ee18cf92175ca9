import { hasIntlData, isLanguage, isRegion, isScript } from "./codes.js";
import { findLocale, languageOf, parseTag, sameLocale } from "./locales.js";

/** In the order in which TypeScript prefers them. */
export const VAL_EXTENSIONS = ["ts", "tsx", "js", "jsx"];
export const SCRIPT_EXTENSIONS = [...VAL_EXTENSIONS, "mts", "mjs", "cts", "cjs"];

/** `posts.fr_fr.val.ts` has the title `posts.fr_fr`, the stem `posts` and the suffix `fr_fr`. */
export interface ValName {
  title: string;
  stem: string;
  /** The last dotted part of the title, which may or may not be a locale. */
  suffix: string | undefined;
  extension: string;
}

export function parseValName(fileName: string): ValName | undefined {
  const end = fileName.lastIndexOf(".val.");
  const extension = fileName.slice(end + ".val.".length);
  if (end < 1 || !VAL_EXTENSIONS.includes(extension)) return undefined;
  const title = fileName.slice(0, end);
  const dot = title.lastIndexOf(".");
  return dot > 0 && dot < title.length - 1
    ? { title, stem: title.slice(0, dot), suffix: title.slice(dot + 1), extension }
    : { title, stem: title, suffix: undefined, extension };
}

export function valFileName(stem: string, locale: string | undefined, extension: string): string {
  return `${stem}${locale === undefined ? "" : `.${locale}`}.val.${extension}`;
}

export function isValFile(path: string): boolean {
  // Each rule asks this of each file, and a pattern would search the whole path.
  return /[^/\\]\.val\.[jt]sx?$/.test(path.slice(-".val.tsx".length - 1));
}

/** The name in an import specifier or a `c.define` path, either of which may lack the extension. */
export function parseValSpecifier(specifier: string): ValName | undefined {
  return parseValName(specifier.endsWith(".val") ? `${specifier}.ts` : specifier);
}

export function isValConfig(pathOrSpecifier: string): boolean {
  return /(?:^|[/\\#@~])val\.config(?:\.[cm]?[jt]sx?)?$/.test(pathOrSpecifier);
}

export function isValModules(path: string): boolean {
  return /(?:^|[/\\])val\.modules\.(?:[jt]sx?|[cm][jt]s)$/.test(path);
}

export function isValPackage(specifier: string): boolean {
  return specifier.startsWith("@valbuild/");
}

/** Whether a suffix can only be a locale (`en_us`), or could also be a word (`id`, `to-do`). */
export function suffixForm(suffix: string): "locale" | "localeOrWord" | "word" {
  if (/^[a-z]{2}_[a-z]{2}$/i.test(suffix)) return "locale";
  const tag = parseTag(suffix);
  if (!tag || tag.variant !== undefined) return "word";
  const { language, script, region } = tag;
  if (script === undefined && region === undefined) {
    return language.length === 2 && isLanguage(language) ? "localeOrWord" : "word";
  }
  if (!isLanguage(language) || (script !== undefined && !isScript(script))) return "word";
  // Two letters pass as a region, so that `en-UK` is reported. `no-404` is a word.
  if (region?.length === 3 && !isRegion(region)) return "word";
  if (/[_A-Z\d]/.test(suffix)) return "locale";
  return language.length === 2 ? "localeOrWord" : "word";
}

/** Whether `suffix` is a locale, given all suffixes of its stem and the declared names. */
export function isLocaleSuffix(
  suffix: string,
  siblings: readonly string[],
  declared: readonly string[],
): boolean {
  const form = suffixForm(suffix);
  if (form === "locale" || findLocale(declared, suffix) !== undefined) return true;
  return (
    form === "localeOrWord" &&
    siblings.some(
      (other) =>
        separatorOf(other) === separatorOf(suffix) &&
        !sameLocale(other, suffix) &&
        suffixForm(other) !== "word",
    )
  );
}

function separatorOf(suffix: string): string | undefined {
  return /[-_]/.exec(suffix)?.[0];
}

export function isTypeScript(path: string): boolean {
  return /\.[cm]?tsx?$/.test(path);
}

/** As `en`, `fil`, `ca-valencia` and `de-formal` do, and `new` does not. */
export function startsWithLanguage(suffix: string): boolean {
  const language = languageOf(suffix);
  return (
    /^[a-z]{2,3}$/.test(language) && !/^[a-z]+[-_]\d{3}$/.test(suffix) && hasIntlData(language)
  );
}
