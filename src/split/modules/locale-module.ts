// Cuts the `c.define` out of a module. The schema stays behind, as an export of the base file.
import {
  endWithComment,
  lineEndOf,
  removeWithBlankLine,
  withLeadingComments,
} from "../../module/edit/layout.js";
import { itemAt, reindent } from "../../module/edit/lists.js";
import { editString } from "../../module/edit/strings.js";
import { contains, type Span } from "../../module/syntax/expr.js";
import { defaultExportStatement } from "../../module/syntax/facts.js";
import { type Node, spanOf } from "../../module/syntax/nodes.js";
import { isInside, type Reference } from "../../module/syntax/tree.js";
import { modulePath } from "../../names/paths.js";
import { entryFilesOf } from "../../project/entries.js";
import type { Module } from "../../project/val-file.js";
import { afterMoves, specifierBeside, specifierFrom } from "../app-code/specifiers.js";
import type { NewFile, SplitJob } from "../job.js";
import type { Source } from "../source.js";
import { Unsafe } from "../unsafe.js";
import type { Declaration } from "./declarations.js";
import { type Factories, schemaConstantOf } from "./factories.js";
import { addSelfFile } from "./self-reference.js";

export function writeLocaleModule(job: SplitJob, module: Module, factories: Factories): NewFile {
  const source = job.sourceOf(module);
  const { facts, definition } = module;
  const { names, graph } = factories;
  const [schema, statement] = [graph.schemas.get(module), defaultExportStatement(facts)];
  if (!schema || !statement || !definition.path)
    throw new Unsafe([module], "its c.define cannot be found");
  const path = job.localePath(module);
  const lineEnd = lineEndOf(source.text);
  const previous = facts.statements[facts.statements.indexOf(statement) - 1];
  const { start } = withLeadingComments(source.text, statement, previous?.end ?? statement.start);
  const span = { start, end: endWithComment(source.text, statement) };

  const imports = importsOfContent(job, source, statement, schema.node, path);
  const { name, declaration } = exportSchema(source, schema, factories);
  const modules = graph.modulesOf(schema);
  const types = new Set<string>();
  const self = modules.includes(module) ? source.nameFor("self", "self") : undefined;
  const args = modules.map((other) =>
    self !== undefined && other === module
      ? self
      : names.argument(source, other, () => {
          types.add(names.anyModuleLine(source, "AnyModule", false, path));
          return "AnyModule";
        }),
  );
  source.replace(schema.node, args.length > 0 ? `${name}(${args.join(", ")})` : name);
  source.edits.push(editString(facts, definition.path, modulePath(job.root, path) ?? ""));
  for (const { specifier } of entryFilesOf(module)) {
    source.edits = source.edits.filter((edit) => !contains(specifier, edit));
    source.edits.push(
      editString(facts, specifier, afterMoves(job, module.path, specifier.value, path)),
    );
  }
  const content = source.cut(span);
  source.edits.push(
    declaration === undefined
      ? removeWithBlankLine(source.text, span)
      : { ...span, text: declaration },
  );

  const lines = [
    ...imports,
    ...modules.map((other) =>
      self !== undefined && other === module
        ? source.importLine(`{ ${self} }`, addSelfFile(job, source, path, self))
        : source.importLine(
            names.variable(source, other),
            specifierBeside(job, source, other, job.localePath(other), path),
          ),
    ),
    source.importLine(`{ ${name} }`, specifierFrom(job, source, job.newPath(module.path), path)),
    ...[...types].flatMap((line) => ["", line]),
    "",
    content,
  ];
  return { path, text: lines.join(lineEnd) + lineEnd, original: module.path };
}

/** Makes the base file export the schema. `declaration` is a new one, for a schema without a name. */
function exportSchema(
  source: Source,
  schema: Declaration,
  { graph, names }: Factories,
): { name: string; declaration?: string } {
  const { facts } = source.file;
  const constant = schemaConstantOf(schema);
  if (constant && schema.node.type === "Identifier") {
    const { name } = schema.node;
    const statement = source.tree.parentOf(constant.node);
    if (facts.exports.get(name) === name) return { name };
    const isAlone =
      statement?.type === "VariableDeclaration" && statement.declarations.length === 1;
    if (facts.exports.has(name))
      throw new Unsafe([source.file], `it exports something else as ${name}`);
    if (!isAlone) return { name, declaration: `export { ${name} }${source.semicolon}` };
    source.insert(statement.range[0], "export ");
    return { name };
  }

  const isFree = (wanted: string): boolean =>
    !facts.bindings.has(wanted) && !facts.exports.has(wanted);
  const name = isFree("schema") ? "schema" : source.nameFor("schema", "moduleSchema");
  const modules = graph.modulesOf(schema);
  const head = modules.length > 0 ? `(${names.parameterList(source, modules)}) => ` : "";
  const item = {
    ...itemAt(source.text, spanOf(schema.node)),
    code: source.cut(spanOf(schema.node)),
  };
  return {
    name,
    declaration: `export const ${name} = ${head}${reindent(item, "", lineEndOf(source.text))}${source.semicolon}`,
  };
}

/** The imports that the call needs beside its schema, which is nearly always `c` alone. */
function importsOfContent(
  job: SplitJob,
  source: Source,
  statement: Span,
  schema: Node,
  path: string,
): string[] {
  const { tree, file } = source;
  const isMoved = ({ node }: Reference): boolean =>
    contains(statement, spanOf(node)) && !isInside(node, schema);
  const needed = file.facts.statements
    .flatMap(({ declares }) => declares)
    .filter((name) => tree.referencesTo(name).some(isMoved));
  const imported = file.facts.imports.flatMap(({ specifier, names }) =>
    names.map((name) => ({ specifier, ...name })),
  );

  return needed.map((local) => {
    const name = imported.find((candidate) => candidate.local === local);
    if (!name || job.isSplit(job.project.imported(name.specifier.value, file.facts))) {
      throw new Unsafe([file], `its c.define needs ${local}, which would stay in the base file`);
    }
    for (const { node } of tree.referencesTo(local).filter(isMoved)) source.gone.add(node);
    const written = source.text.slice(name.start, name.end).replace(/^type\s+/, "");
    const clause =
      name.imported === "*" || (name.imported === "default" && written === local)
        ? written
        : `{ ${written} }`;
    return source.importLine(
      (name.isType ? "type " : "") + clause,
      afterMoves(job, file.path, name.specifier.value, path),
    );
  });
}
