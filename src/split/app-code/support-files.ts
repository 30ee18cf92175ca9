// The files that `split` adds to a site beside its modules. They are the site's own from then on.
import { basename, join } from "node:path";
import { prefixOf } from "../../analysis/pages/locale-route.js";
import { lineEndOf } from "../../module/edit/layout.js";
import { isTypeScript } from "../../names/file-names.js";
import { identifierFor } from "../../names/identifiers.js";
import { languageOf, uniqueLocales } from "../../names/locales.js";
import { relativeSpecifier, withExtensionLike } from "../../names/paths.js";
import type { Module, ValFile } from "../../project/val-file.js";
import { fillTemplate } from "../../text/template.js";
import { localeTable } from "../../workspace/locales/table.js";
import type { NewFile, SplitJob, SupportFile } from "../job.js";
import type { Source } from "../source.js";
import { Unsafe } from "../unsafe.js";
import { specifierBeside, specifierFrom } from "./specifiers.js";
import {
  helpersTemplate,
  hooksTemplate,
  laterHelpers,
  STATIC_PARAMS,
  studioLayoutTemplate,
  withoutPrefixTemplate,
} from "./templates.js";

const TITLES: Record<SupportFile, string> = {
  helpers: "val.locales",
  hooks: "val.locales.client",
};

/** Makes `source` import a name from a support file, and gives what it is called there. */
export function importSupport(
  job: SplitJob,
  source: Source,
  kind: SupportFile,
  name: string,
): string {
  const path = supportPath(job, kind);
  const existing = job.project.disk.isFile(path) ? job.project.file(path) : undefined;
  if (existing && !existing.facts?.exports.has(name)) addHelper(job, existing, name);
  job.needs.add(kind);
  if (kind === "hooks") job.needs.add("helpers");
  const { facts } = source.file;
  const known = [...facts.bindings].find(
    ([, bound]) =>
      bound.kind === "imported" &&
      bound.name === name &&
      job.project.imported(bound.from.specifier.value, facts) === existing,
  );
  return (existing && known?.[0]) ?? source.importName(name, specifierFrom(job, source, path));
}

/** The file of an earlier release lacks the newer helpers. */
function addHelper(job: SplitJob, file: ValFile, name: string): void {
  const source = job.sources.get(file.path);
  const code = Object.entries(laterHelpers(job.routes?.parameter ?? "")).find(
    ([later]) => later === name,
  )?.[1];
  if (!source || code === undefined || !/\b(?:SEGMENTS|useParams)\b/.test(source.text))
    throw new Unsafe(job.modules, `${file.label} exists, and does not export ${name}`);
  const text = `\n${fillTemplate(code, isTypeScript(file.path))}`.replaceAll(
    "\n",
    lineEndOf(source.text),
  );
  if (!source.edits.some((edit) => edit.text === text)) source.insert(source.text.length, text);
}

/** Makes `source` import the map of a module's family, and gives what it is called there. */
export function importMap(job: SplitJob, source: Source, module: Module, wanted: string): string {
  const { facts } = source.file;
  const path = job.mapPath(module);
  const known = facts.imports.find(
    ({ specifier }) =>
      job.newPath(job.project.imported(specifier.value, facts)?.path ?? "") === path,
  );
  const local = known?.names.find(({ imported }) => imported === "default")?.local;
  if (local !== undefined) return local;
  const name = source.nameFor(`map ${module.path}`, wanted);
  source.importLines.add(source.importLine(name, specifierBeside(job, source, module, path)));
  return name;
}

export function supportFiles(job: SplitJob): NewFile[] {
  const { routes, project } = job;
  const example = [...job.modules, ...job.earlier].map((module) => job.sourceOf(module))[0];
  if (!example) return [];
  const isTyped = isTypeScript(example.file.path);
  const like = example.file.facts.imports[0]?.specifier.value ?? "";
  const sibling = (path: string): string =>
    withExtensionLike(relativeSpecifier(job.root, path), like, path);
  const locales = uniqueLocales([
    job.locale,
    ...job.earlier.flatMap(({ family }) => family.locales),
  ]);
  const prefixes = locales.map((locale): [string, string] => [
    locale,
    routes && locale === job.locale ? routes.prefix : prefixOf(project, locale, locales),
  ]);
  const segments = prefixes.filter(([locale, segment]) => segment !== languageOf(locale));

  const hasStaticParams = [...job.sources.values()].some(({ file }) =>
    file.facts.exports.has(STATIC_PARAMS),
  );
  const texts: Record<SupportFile, () => string> = {
    helpers: () =>
      helpersTemplate({
        parameter: routes?.parameter ?? "",
        segments,
        locales: localeTable(prefixes),
        isLenient: !job.isMovingRoutes,
      }) + (routes && job.isMovingRoutes && hasStaticParams ? withoutPrefixTemplate(routes) : ""),
    hooks: () => hooksTemplate(routes?.parameter ?? "", sibling(supportPath(job, "helpers"))),
  };
  const files = [
    ...[...job.needs].map((kind) => ({ path: supportPath(job, kind), text: texts[kind]() })),
    ...(routes?.studios.map(({ folder, layout }) => ({
      path: join(folder, isTyped ? "layout.tsx" : "layout.js"),
      text: studioLayoutTemplate(routes, relativeSpecifier(folder, job.newPath(layout))),
    })) ?? []),
  ]
    .filter(({ path }) => !project.disk.isFile(path))
    .map(({ path, text }) => ({
      path,
      text: fillTemplate(text, isTyped).replaceAll("\n", lineEndOf(example.text)),
    }));
  return [...files, ...job.modules.map((module) => mapFile(job, module))];
}

export function supportPath(
  { root, modules, earlier, project }: SplitJob,
  kind: SupportFile,
): string {
  const [first] = [...modules, ...earlier];
  const paths = ["ts", "js"].map((extension) => join(root, `${TITLES[kind]}.${extension}`));
  return (
    paths.find((path) => project.disk.isFile(path)) ??
    paths[isTypeScript(first?.path ?? "") ? 0 : 1] ??
    ""
  );
}

function mapFile(job: SplitJob, module: Module): NewFile {
  const source = job.sourceOf(module);
  const path = job.mapPath(module);
  if (job.project.disk.isFile(path) || [...job.moves.values()].includes(path)) {
    throw new Unsafe([module], `${basename(path)} is in the way of its map`);
  }
  const entries = [
    { locale: job.locale, path: job.localePath(module) },
    ...module.family.localeModules.map((other) => ({
      locale: other.locale ?? "",
      path: job.newPath(other.path),
    })),
  ].map((entry) => ({ ...entry, name: identifierFor(entry.locale) }));
  const map = identifierFor(`${module.family.stem}-locales`);
  const list = entries.map(({ locale, name }) =>
    name === locale ? name : `${source.quote(locale)}: ${name}`,
  );
  const lines = [
    ...entries.map((entry) =>
      source.importLine(entry.name, specifierFrom(job, source, entry.path, path)),
    ),
    "",
    `const ${map} = { ${list.join(", ")} }${source.semicolon}`,
    "",
    `export default ${map}${source.semicolon}`,
    "",
  ];
  return { path, text: lines.join(lineEndOf(source.text)) };
}
