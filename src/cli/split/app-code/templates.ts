// The code that `split` writes. What stands between « and » is left out of JavaScript.

export function fillTemplate(template: string, isTyped: boolean): string {
  return template.replace(/«([^»]*)»/g, isTyped ? "$1" : "");
}

export function routerTemplate(
  importLines: string,
  parameter: string,
  withoutPrefix: string[],
): string {
  const path =
    withoutPrefix.length === 0
      ? "path"
      : `(${JSON.stringify(withoutPrefix)}.some((locale) => path.includes(\`/page.\${locale}.\`))
        ? path.replace("/[${parameter}]", "")
        : path
      )`;
  return `${importLines}

/** Val's nextAppRouter knows only the name page.val.ts. This one also takes page.fr_fr.val.ts. */
export const localeRouter«: typeof nextAppRouter» = {
  getRouterId: () => nextAppRouter.getRouterId(),
  validate: (path, urls) =>
    nextAppRouter.validate(
      ${path}.replace(/page\\.[^./]+\\.val\\.\\w+$/, "page.val.ts")« as typeof path»,
      urls,
    ),
};
`;
}

export function helpersTemplate(parameter: string, segments: [string, string][]): string {
  const table = segments
    .map(([locale, segment]) => ` ${JSON.stringify(locale)}: ${JSON.stringify(segment)}`)
    .join(",");
  return `// Picks content by the [${parameter}] in the URL. Val's fetchValRoute cannot: it needs the name page.val.ts.
import { notFound } from "next/navigation";

«export type Params = Record<string, string | string[] | undefined>;

»/** What a locale has in URLs, where that is neither its name nor its language. "" is no prefix. */
const SEGMENTS«: Record<string, string>» = {${table && `${table} `}};

function localeFor(locales«: string[]», { ${parameter}: segment }«: Params») {
  if (segment === undefined) return locales[0];
  return (
    locales.find((name) => name === segment || SEGMENTS[name] === segment) ??
    locales.find((name) => name.split(/[-_]/)[0] === segment)
  );
}

async function merge(all«: unknown[]»)«: Promise<Params>» {
  return Object.assign({}, ...(await Promise.all(all)));
}

/** The module for the locale in \`params\`. An unknown locale is a 404. */
export function pick«<Module>»(modules«: Record<string, Module>», params«: Params») {
  return modules[localeFor(Object.keys(modules), params) ?? ""] ?? notFound();
}

/** A route such as "/[${parameter}]/blog/[slug]", with its parameters filled in. */
export function urlOf(route«: string», params«: Params») {
  const withoutPrefix = Object.keys(SEGMENTS).filter((name) => SEGMENTS[name] === "");
  const parts = route.split("/").flatMap((part) => {
    const name = /^\\[+(?:\\.\\.\\.)?([^\\]]+)\\]+$/.exec(part)?.[1];
    if (name === "${parameter}" && localeFor(withoutPrefix, params)) return [];
    return name ? (params[name] ?? []) : part;
  });
  return parts.join("/") || "/";
}

export function pageIn«<Pages>»(pages«: Pages», route«: string», params«: Params») {
  const url = urlOf(route, params);
  const byUrl = pages« as Record<string, Pages[keyof Pages] | undefined>»;
  return byUrl[url] ?? byUrl[decodeURI(url)] ?? null;
}

export async function forLocale«<Module>»(modules«: Record<string, Module>», params«: unknown») {
  return pick(modules, await merge([params]));
}

/** The page at a route, from the module of the reader's locale; null if it has none. */
export async function fetchPage«<Module, Pages>»(
  modules«: Record<string, Module>»,
  read«: (module: Module) => Pages»,
  route«: string»,
  ...params«: unknown[]»
) {
  return pageAt(read(pick(modules, await merge(params))), route, ...params);
}

export async function pageAt«<Pages>»(pages«: Pages», route«: string», ...params«: unknown[]») {
  return pageIn(await pages, route, await merge(params));
}

export async function fetchPageUrl(route«: string», ...params«: unknown[]») {
  return urlOf(route, await merge(params));
}

/** The value for <html lang>. */
export async function languageOf(params«: unknown») {
  const segment = String((await merge([params])).${parameter});
  const locale = Object.keys(SEGMENTS).find((name) => SEGMENTS[name] === segment) ?? segment;
  return locale.replace(/_/g, "-");
}
`;
}

export function hooksTemplate(parameter: string, helpers: string): string {
  return `// Picks content by the [${parameter}] in the URL, in client components.
import { useParams } from "next/navigation";
import { «type Params, »pageIn, pick, urlOf } from "${helpers}";

/** A page's own \`params\` are a promise of what useParams gives at once. */
function useAllParams(given«?: unknown»)«: Params» {
  const isPromise = typeof given === "object" && given !== null && "then" in given;
  return Object.assign({}, useParams(), isPromise ? {} : given);
}

export function useLocaleModule«<Module>»(modules«: Record<string, Module>») {
  return pick(modules, useAllParams());
}

export function usePage«<Pages>»(pages«: Pages», route«: string», params«?: unknown») {
  return pageIn(pages, route, useAllParams(params));
}

export function usePageUrl(route«: string», params«?: unknown») {
  return urlOf(route, useAllParams(params));
}
`;
}

export const STUDIO_LAYOUT = `// Val's Studio has no locale, so it needs a root layout of its own.
export default function StudioLayout({ children }«: { children: React.ReactNode }») {
  return (
    <html lang="en">
      <body style={{ margin: 0 }}>{children}</body>
    </html>
  );
}
`;
