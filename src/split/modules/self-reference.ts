// Modules whose schema refers to the module itself.
import { basename, dirname } from "node:path";
import { insertLineAfter, lineEndOf, removeWithBlankLine } from "../../module/edit/layout.js";
import { applyEdits, quote, quoteMarkOf } from "../../module/edit/strings.js";
import { contains } from "../../module/syntax/expr.js";
import { isDefaultExport } from "../../module/syntax/facts.js";
import { spanOf, staticName } from "../../module/syntax/nodes.js";
import { isTypeScript } from "../../names/file-names.js";
import { relativeSpecifier, withExtensionLike, withoutExtension } from "../../names/paths.js";
import { configFileOf } from "../../project/root.js";
import type { ValFile } from "../../project/val-file.js";
import { selfPathOf } from "../../workspace/locales/self-file.js";
import type { SplitJob } from "../job.js";
import type { Source } from "../source.js";
import { Unsafe } from "../unsafe.js";

/** Writes the second file that gives a module to its own schema, and returns the specifier for it. */
export function addSelfFile(job: SplitJob, source: Source, module: string, name: string): string {
  const path = selfPathOf(module);
  if (job.project.disk.isFile(path))
    throw new Unsafe([source.file], `${basename(path)} is in the way`);
  const config = configFileOf(job.project) ?? "";
  const like =
    source.file.facts.imports.find(({ specifier }) => /\.val\b|val\.config/.test(specifier.value))
      ?.specifier.value ?? "";
  const specifierOf = (target: string): string =>
    withExtensionLike(relativeSpecifier(dirname(module), target), like, target);
  const isTyped = isTypeScript(module);
  const lines = [
    ...(isTyped ? [source.importLine("type { s }", specifierOf(config))] : []),
    source.importLine("content", specifierOf(module)),
    "",
    "// The module cannot import itself: in a production build, that import would be empty.",
    `export function ${name}()${isTyped ? ": Parameters<typeof s.keyOf>[0]" : ""} {`,
    `  return content${source.semicolon}`,
    "}",
    "",
  ];
  job.extraFiles.push({ path, text: lines.join(lineEndOf(source.text)) });
  return specifierOf(path);
}

/** The locale modules of an earlier split that import themselves. */
export function mendSelfImports(job: SplitJob): void {
  for (const source of job.sources.values()) {
    const { file } = source;
    const own = selfImportOf(file);
    if (own === undefined) continue;
    const name = source.importName(
      "self",
      addSelfFile(job, source, job.newPath(file.path), "self"),
    );
    for (const { node } of source.tree.referencesTo(own)) {
      source.replace(node, `${name}()`);
      source.gone.add(node);
    }
  }
}

/** The name under which a locale module imports itself. */
export function selfImportOf(file: ValFile): string | undefined {
  const { facts, project } = file;
  if (!facts || file.locale === undefined) return undefined;
  const own = facts.imports.find(
    ({ specifier, isValue }) => isValue && file.is(project.imported(specifier.value, facts)),
  );
  return own?.names.find(({ imported }) => imported === "default")?.local;
}

/**
 * `const page = c.define(…); export default page;` as `export default c.define(…)` with an import of itself,
 * which is the form that the other steps know.
 */
export function withPlainExport(file: ValFile): string | undefined {
  if (
    !file.isModule() ||
    file.locale !== undefined ||
    isDefaultExport(file.facts, file.definition.call)
  )
    return undefined;
  const { facts, definition, project } = file;
  const tree = project.treeOf(facts);
  const { body } = tree.program;
  const exporter = body.find((node) => node.type === "ExportDefaultDeclaration");
  const statement = body.find((node) => contains(spanOf(node), definition.call));
  const [declarator, other] =
    statement?.type === "VariableDeclaration" ? statement.declarations : [];
  const name = declarator && staticName(declarator.id);
  if (
    !exporter ||
    !statement ||
    !declarator?.init ||
    other ||
    name === undefined ||
    staticName(exporter.declaration) !== name
  )
    return undefined;
  if (declarator.init.range[0] !== definition.call.start) return undefined;

  const lastImport = body.findLast(({ type }) => type === "ImportDeclaration");
  const isUsed = tree.referencesTo(name).length > 1;
  const semicolon = facts.text[statement.range[1] - 1] === ";" ? ";" : "";
  const line = `import ${name} from ${quote(`./${withoutExtension(file.name)}`, quoteMarkOf(facts))}${semicolon}`;
  return applyEdits(facts.text, [
    { start: statement.range[0], end: definition.call.start, text: "export default " },
    removeWithBlankLine(facts.text, spanOf(exporter)),
    ...(isUsed && lastImport ? [insertLineAfter(facts.text, spanOf(lastImport), line)] : []),
  ]);
}
