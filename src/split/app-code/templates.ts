import { isIdentifier } from "../../names/identifiers.js";
import type { Routes } from "../routes/routes.js";

// The code that `split` writes. It goes through `fillTemplate`.

export const STATIC_PARAMS = "generateStaticParams";

export interface HelperOptions {
  parameter: string;
  /** The locales whose prefix is not their language. */
  segments: [string, string][];
  /** The code of the table of locales. */
  locales: string;
  /** The site had the parameter before, and decides itself which locales it serves. */
  isLenient: boolean;
}

export function helpersTemplate({
  parameter,
  segments,
  locales,
  isLenient,
}: HelperOptions): string {
  const table = segments
    .map(
      ([locale, segment]) =>
        ` ${isIdentifier(locale) ? locale : JSON.stringify(locale)}: ${JSON.stringify(segment)}`,
    )
    .join(",");
  const later = laterHelpers(parameter);
  const localeFor = isLenient
    ? `/** A locale that has no module yet gets the first, which is the source's. */
function localeFor(modules«: object», { ${parameter}: segment }«: Params») {
  const locales = Object.keys(modules);
  const wanted = String(segment).toLowerCase().replace(/-/g, "_");
  return (
    locales.find((name) => name.toLowerCase().replace(/-/g, "_") === wanted) ??
    locales.find((name) => segmentOf(name) === segment) ??
    locales.find((name) => segmentOf(name) === wanted.split("_")[0]) ??
    locales[0] ??
    ""
  );
}`
    : `/** An unknown prefix is a 404. Outside the locale's route, it is the source locale. */
function localeFor(modules«: object», { ${parameter}: segment }«: Params») {
  const locales = Object.keys(modules);
  return locales.find((name) => segment === undefined || segmentOf(name) === segment) ?? notFound();
}`;
  // The 404 page is drawn with the unknown prefix still in its params, and would be blank if it threw again.
  const pick = isLenient
    ? `/** The module for the locale in \`params\`. */
export function pick«<Module>»(modules«: Record<string, Module>», params«: Params») {
  return modules[localeFor(modules, params)]« as Module»;
}`
    : `/** For client components. They also draw the 404 page, so an unknown prefix gets the source's module. */
export function pick«<Module>»(modules«: Record<string, Module>», params«: Params») {
  const isKnown = Object.keys(modules).some((name) => segmentOf(name) === params.${parameter});
  return modules[localeFor(modules, isKnown ? params : {})]« as Module»;
}`;
  const languageOf = `
/** The value for <html lang>. */
export async function languageOf(modules«: object», params«: unknown») {
  const locale = localeFor(modules, (await params)« as Params»);
  return (SEGMENTS[locale] ? locale : segmentOf(locale)).replace(/_/g, "-");
}

/** The value for <html dir>. */
export async function directionOf(modules«: object», params«: unknown») {
  const name = localeFor(modules, (await params)« as Params»);
  return LOCALES.find(({ locale }) => locale === name)?.dir;
}
`;
  return `// Picks content by the [${parameter}] in the URL.
${isLenient ? "" : 'import { notFound } from "next/navigation";\n'}
«export type Params = Record<string, string | string[] | undefined>;

»${locales}
/** What a locale has in URLs, where that is not its language. "" is no prefix. */
const SEGMENTS«: Record<string, string>» = {${table && `${table} `}};

function segmentOf(locale«: string») {
  return SEGMENTS[locale] || locale.replace(/[-_].*/, "");
}

${localeFor}

${pick}

export async function forLocale«<Module>»(modules«: Record<string, Module>», params«: unknown») {
  return modules[localeFor(modules, ((await params) ?? {})« as Params»)]« as Module»;
}

${later.withoutLocale}${isLenient ? "" : `\n${later.localeParams}${languageOf}`}`;
}

/** Each needs only what the files of earlier releases have too, so that it can be added to one of those. */
export function laterHelpers(
  parameter: string,
): Record<"withoutLocale" | "localeParams" | "useRouteParams", string> {
  const others = (
    params: string,
    type: string,
  ): string => `// Next.js leaves the values percent-encoded, and Val looks a page up as it is written.
  const decode = (value«: unknown»)«: unknown» => {
    try {
      return Array.isArray(value) ? value.map(decode) : value && decodeURIComponent(String(value));
    } catch {
      return value;
    }
  };
  const others = Object.entries(${params}).filter(([name]) => name !== "${parameter}");
  return Object.fromEntries(others.map(([name, value]) => [name, decode(value)]))« as ${type}»;`;
  return {
    withoutLocale: `/** For fetchValRoute: the folder of a locale's module has no [${parameter}]. */
export async function withoutLocale(params«: unknown») {
  const all = ((await params) ?? {})« as Params»;
  ${others("all", "Params")}
}
`,
    localeParams: `/** For generateStaticParams. */
export function localeParams(modules«: object») {
  return Object.keys(modules).map((name) => ({ ${parameter}: SEGMENTS[name] || name.replace(/[-_].*/, "") }));
}
`,
    useRouteParams: `/** For useValRoute: the folder of a locale's module has no [${parameter}]. */
export function useRouteParams(given«?: unknown») {
  // A page's own params are a promise of what useParams gives at once.
  const all = useParams();
  const own = typeof given === "object" && given !== null && !("then" in given) ? given : all;
  ${others("own ?? {}", "Record<string, string | string[]>")}
}
`,
  };
}

/** Only for a site with a `generateStaticParams` of its own. */
export function withoutPrefixTemplate({ parameter, segment }: Routes): string {
  return `
/** For generateStaticParams: content, or a promise of it, with the [${parameter}] taken out of its URLs. */
export function withoutPrefix«<Content>»(content«: Content», params«?: unknown»)«: Content» {
  const prefix = new RegExp(\`^/\${(params« as Params | undefined»)?.${parameter} ?? "${segment}"}(?:/|(?=$|[?#]))\`);
  const strip = (value«: unknown»)«: unknown» => {
    if (typeof value === "string") return value.replace(prefix, "/");
    if (typeof value !== "object" || value === null) return value;
    if (value instanceof Promise) return value.then(strip);
    if (Array.isArray(value)) return value.map(strip);
    return Object.fromEntries(Object.entries(value).map(([key, field]) => [strip(key), strip(field)]));
  };
  return strip(content)« as Content»;
}
`;
}

export function hooksTemplate(parameter: string, helpers: string): string {
  return `// Picks content by the [${parameter}] in the URL, in client components.
import { useParams } from "next/navigation";
import { pick } from "${helpers}";

export function useLocaleModule«<Module>»(modules«: Record<string, Module>») {
  return pick(modules, useParams() ?? {});
}

${laterHelpers(parameter).useRouteParams}`;
}

/** The site's layout may have props of any type. */
const AS_ANY_LAYOUT =
  "const Layout = LocaleLayout« as unknown as React.FC<{ params: unknown; children: React.ReactNode }>»;";

export const ROOT_LAYOUT = `// The 404 page needs a layout here. The layouts below it draw <html>.
// While this file is here, next/root-params has no locale.
export default function RootLayout({ children }«: { children: React.ReactNode }») {
  return children;
}
`;

/** `metadata` names the moved file that has the page's title, if one has. */
export function notFoundTemplate(
  { parameter, segment }: Routes,
  metadata: string | undefined,
): string {
  return `// For URLs that no route has, and so no locale.
import LocaleLayout from "./[${parameter}]/layout";
import LocaleNotFound from "./[${parameter}]/not-found";
${metadata === undefined ? "" : `\nexport { metadata } from "./[${parameter}]/${metadata}";\n`}
export default function NotFound() {
  ${AS_ANY_LAYOUT}
  return (
    <Layout params={Promise.resolve({ ${parameter}: "${segment}" })}>
      <LocaleNotFound />
    </Layout>
  );
}
`;
}

/** `layout` leads to the root layout that has moved, which may set up what Studio needs. */
export function studioLayoutTemplate({ parameter, segment }: Routes, layout: string): string {
  return `// Val's Studio has no locale in its URL, so it gets the layout of the source locale.
import LocaleLayout from "${layout}";

export default function StudioLayout({ children }«: { children: React.ReactNode }») {
  ${AS_ANY_LAYOUT}
  return <Layout params={Promise.resolve({ ${parameter}: "${segment}" })}>{children}</Layout>;
}
`;
}
