// The files that `split` adds to a site beside its modules. They are the site's own from then on.
import { basename, join } from "node:path";
import { lineEndOf } from "../../../module/edit/layout.js";
import { namesLocale } from "../../../names/fallbacks.js";
import { isTypeScript } from "../../../names/file-names.js";
import { identifierFor } from "../../../names/identifiers.js";
import { relativeSpecifier, withExtensionLike } from "../../../names/paths.js";
import { configFileOf } from "../../../project/root.js";
import type { Module } from "../../../project/val-file.js";
import type { NewFile, SplitJob } from "../job.js";
import type { Source } from "../source.js";
import { specifierFrom } from "./specifiers.js";
import {
  STUDIO_LAYOUT,
  fillTemplate,
  helpersTemplate,
  hooksTemplate,
  routerTemplate,
} from "./templates.js";
import { Unsafe } from "../unsafe.js";

export type SupportFile = "router" | "helpers" | "hooks";

const TITLES: Record<SupportFile, string> = {
  router: "locale-router.val",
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
  if (existing && !existing.facts?.exports.has(name)) {
    throw new Unsafe(job.modules, `${existing.label} exists, and does not export ${name}`);
  }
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

export function supportFiles(job: SplitJob): NewFile[] {
  const { routes, project } = job;
  const example = job.modules.map((module) => job.sourceOf(module))[0];
  if (!example) return [];
  const isTyped = isTypeScript(example.file.path);
  const like = example.file.facts.imports[0]?.specifier.value ?? "";
  const sibling = (path: string): string =>
    withExtensionLike(relativeSpecifier(job.root, path), like, path);
  const segments = Object.entries(project.settings.segments ?? {}).filter(
    ([locale, segment]) => !namesLocale(segment, locale),
  );

  const texts: Record<SupportFile, () => string> = {
    router: () =>
      routerTemplate(
        routerImport(job, sibling),
        routes?.parameter ?? "",
        segments.filter(([, segment]) => segment === "").map(([locale]) => locale),
      ),
    helpers: () => helpersTemplate(routes?.parameter ?? "", segments),
    hooks: () => hooksTemplate(routes?.parameter ?? "", sibling(supportPath(job, "helpers"))),
  };
  const files = [
    ...[...job.needs].map((kind) => ({ path: supportPath(job, kind), text: texts[kind]() })),
    ...(routes?.studios ?? []).map((folder) => ({
      path: join(folder, isTyped ? "layout.tsx" : "layout.js"),
      text: STUDIO_LAYOUT,
    })),
  ]
    .filter(({ path }) => !project.disk.isFile(path))
    .map(({ path, text }) => ({
      path,
      text: fillTemplate(text, isTyped).replaceAll("\n", lineEndOf(example.text)),
    }));
  return [...files, ...job.modules.map((module) => mapFile(job, module))];
}

function supportPath({ root, modules: [first], project }: SplitJob, kind: SupportFile): string {
  const paths = ["ts", "js"].map((extension) => join(root, `${TITLES[kind]}.${extension}`));
  return (
    paths.find((path) => project.disk.isFile(path)) ??
    paths[isTypeScript(first?.path ?? "") ? 0 : 1] ??
    ""
  );
}

function routerImport({ project }: SplitJob, sibling: (path: string) => string): string {
  const config = project.file(configFileOf(project) ?? "");
  if (config.facts?.exports.has("nextAppRouter"))
    return `import { nextAppRouter } from "${sibling(config.path)}";`;
  return 'import { Internal } from "@valbuild/core";\n\nconst { nextAppRouter } = Internal;';
}

function mapFile(job: SplitJob, module: Module): NewFile {
  const source = job.sourceOf(module);
  const path = job.mapPath(module);
  if (job.project.disk.isFile(path) || [...(job.routes?.moves.values() ?? [])].includes(path)) {
    throw new Unsafe([module], `${basename(path)} is in the way of its map`);
  }
  const entries = [
    { locale: job.locale, path: job.localePath(module) },
    ...module.family.localeModules.map((other) => ({
      locale: other.locale ?? "",
      path: other.path,
    })),
  ].map((entry) => ({ ...entry, name: identifierFor(entry.locale) }));
  const map = identifierFor(`${module.family.stem}-locales`);
  const list = entries.map(({ locale, name }) =>
    name === locale ? name : `${source.quote(locale)}: ${name}`,
  );
  const lines = [
    ...entries.map((entry) =>
      source.importLine(entry.name, specifierFrom(job, source, entry.path)),
    ),
    "",
    `const ${map} = { ${list.join(", ")} }${source.semicolon}`,
    "",
    `export default ${map}${source.semicolon}`,
    "",
  ];
  return { path, text: lines.join(lineEndOf(source.text)) };
}
