// Lists the parts of a module that could not be analysed, so that commands can say what they skipped.
import { hasUnknownChoices } from "../../module/schema/locales.js";
import { isGallery, isMedia } from "../../module/schema/navigate.js";
import { isErased } from "../../module/syntax/facts.js";
import { isValConfig, isValPackage } from "../../names/file-names.js";
import { editionsOf } from "../../project/editions.js";
import { entryFilesOf, readEntry } from "../../project/entries.js";
import { scopedPagesOf } from "../../project/layouts/scoped-pages.js";
import type { Module, ValFile } from "../../project/val-file.js";
import { listSome } from "../../text/wording.js";
import { textsOfModule } from "./translation.js";

const MAX_CODE = 40;

/** Each as a clause that follows the module's name. */
export function blindSpotsOf(module: ValFile): string[] {
  if (!module.isModule() || !module.definition.content) return [];
  const { schema, outline, definition } = module;
  const { content } = definition;
  const unreadable = entryFilesOf(module).flatMap(({ path, specifier }) => {
    const entry = readEntry(module, path);
    return "cause" in entry
      ? `its entry ${specifier.value} was passed over, since ${entry.cause}`
      : [];
  });
  if (schema.kind === "unknown")
    return [`${whyUnknown(module)}, so its texts, links and references were not checked`];

  const field = outline.hasUnknownParts
    ? textsOfModule(module).texts.find((pair) => pair.schema.kind === "unknown")
    : undefined;
  const isWrittenOut = content?.kind !== "call" || isMedia(schema);
  return [
    ...(isWrittenOut
      ? []
      : ["its content is not written out in the file, so its texts were not checked"]),
    ...(field
      ? [
          `the schema of \`${field.place.path.join(".")}\` cannot be known without running code, so each string there is taken for text`,
        ]
      : []),
    ...outline.unknownBuilders.map(
      (name) => `s.${name}() is not known to this version, so what it holds was passed over`,
    ),
    ...outline.unknownChains.map(
      (name) => `.${name}() is not known to this version, and is taken to change nothing`,
    ),
    ...unreadable,
    ...scopeSpotsOf(module),
  ];
}

function scopeSpotsOf(module: Module): string[] {
  if (module.family.firstModule) return [];
  if (module.outline.localeKeys.some(hasUnknownChoices))
    return [
      "its list of locales cannot be known without running code, so its translations were not checked",
    ];
  const strays = scopedPagesOf(module)?.pages.filter(({ locale }) => locale === undefined) ?? [];
  const urls = listSome(strays.map(({ property }) => `"${property.key.value}"`));
  return strays.length > 0
    ? [`the locale of ${urls} cannot be told from the route, so that was passed over`]
    : [];
}

/** Whether it is impossible to tell which of a module's values are texts. */
export function isOpaque(module: ValFile): boolean {
  const { schema, definition } = module;
  if (editionsOf(module)?.isBlind) return true;
  const isComputed = definition?.content?.kind === "call" && !isMedia(schema) && !isGallery(schema);
  return schema.kind === "unknown" || schema.kind === "leaf" || isComputed;
}

function whyUnknown(module: Module): string {
  const { project, family } = module;
  for (const file of [module, family.base]) {
    const facts = file?.facts;
    for (const from of facts?.imports.filter((candidate) => !isErased(facts, candidate)) ?? []) {
      const specifier = from.specifier.value;
      if (!facts || isValPackage(specifier) || isValConfig(specifier)) continue;
      const target = project.evaluator.load(specifier, facts);
      if (target?.facts) continue;
      const cause = target
        ? (project.file(target.path).problem?.cause ?? "it is a package")
        : project.resolver.explainFailure(specifier, facts.path);
      return `its schema cannot be known, since "${specifier}" cannot be read (${cause})`;
    }
  }
  const { start = 0, end = 0 } = module.definition.schema ?? {};
  const code = module.facts.text.slice(start, Math.min(end, start + MAX_CODE)).replace(/\s+/g, " ");
  return `its schema \`${code}\` cannot be known without running code`;
}
