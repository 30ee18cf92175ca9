// Rewrites a file's import statements, after all other edits are known.
import type { TSESTree } from "@typescript-eslint/utils";
import { isAppFile } from "../../analysis/app-code/module-imports.js";
import { insertLineAfter, lineEndOf, removeSpan } from "../../module/edit/layout.js";
import { editString, textWithEdits } from "../../module/edit/strings.js";
import { commentsIn } from "../../module/syntax/comments.js";
import type { Import } from "../../module/syntax/expr.js";
import { spanOf, staticName } from "../../module/syntax/nodes.js";
import type { Module } from "../../project/val-file.js";
import type { SplitJob } from "../job.js";
import type { Source } from "../source.js";
import { Unsafe } from "../unsafe.js";
import { afterMoves, specifierTo } from "./specifiers.js";

type Statement =
  TSESTree.ImportDeclaration | TSESTree.ExportNamedDeclaration | TSESTree.ExportAllDeclaration;
type Clause = TSESTree.ImportClause | TSESTree.ExportSpecifier;

export function editImports(job: SplitJob, source: Source): void {
  const { text, file } = source;
  const isAffected = ({ specifier: { value } }: Import): boolean =>
    job.isSplit(job.project.imported(value, file.facts)) ||
    afterMoves(job, file.path, value) !== value;
  if (source.edits.length === 0 && !file.facts.imports.some(isAffected)) return;

  const statements = source.tree.program.body.filter(
    (node): node is Statement & { source: TSESTree.StringLiteral } =>
      "source" in node && node.source !== null,
  );
  const rewritten = statements.map((statement) => ({
    statement,
    lines: linesFor(job, source, statement),
  }));
  const added = [
    ...[...source.namedImports].map(([specifier, names]) =>
      source.importLine(`{ ${names.join(", ")} }`, specifier),
    ),
    ...source.importLines,
    ...[...source.typeLines].flatMap((line) => ["", line]),
  ];
  const last = rewritten.findLast(({ statement }) => statement.type === "ImportDeclaration");
  const lineEnd = lineEndOf(text);
  if (!last && added.length > 0) {
    const directive = source.tree.program.body.findLast(
      (node) => "directive" in node && typeof node.directive === "string",
    );
    if (directive) source.edits.push(insertLineAfter(text, spanOf(directive), added.join(lineEnd)));
    else source.edits.unshift({ start: 0, end: 0, text: added.join(lineEnd) + lineEnd });
  }

  for (const { statement, lines } of rewritten) {
    const extra = statement === last?.statement ? added : [];
    if (lines.length === 0 && extra.length === 0)
      source.edits.push(removeSpan(text, spanOf(statement)));
    else if (lines.length === 0) source.replace(statement, extra.join(lineEnd));
    else {
      if (lines.join() !== source.textOf(statement)) source.replace(statement, lines.join(lineEnd));
      if (extra.length > 0)
        source.edits.push(insertLineAfter(text, spanOf(statement), extra.join(lineEnd)));
    }
  }
}

/** What takes the place of a statement: nothing, itself, or one for the content and one for the rest. */
function linesFor(
  job: SplitJob,
  source: Source,
  statement: Statement & { source: TSESTree.StringLiteral },
): string[] {
  const { file } = source;
  const written = statement.source.value;
  const specifier = afterMoves(job, file.path, written);
  const all: Clause[] = "specifiers" in statement ? statement.specifiers : [];
  const kept = all.filter((clause) => !isUnused(source, clause));
  const extra =
    statement.type === "ImportDeclaration" && takesNames(statement)
      ? (source.namedImports.get(specifier) ?? [])
      : [];
  if (extra.length > 0) source.namedImports.delete(specifier);

  const target = job.project.imported(written, file.facts);
  if (!job.isSplit(target)) return write(source, statement, kept, extra, specifier);
  if (statement.type === "ExportAllDeclaration" && statement.exported) {
    throw new Unsafe([target], `${source.placeOf(statement)} exports it as a namespace`);
  }
  const content = kept.filter((clause) => takesContent(source, clause, target));
  const rest = kept.filter((clause) => !content.includes(clause));
  return [
    ...(content.length > 0
      ? write(
          source,
          statement,
          content,
          [],
          specifierTo(job, job.newPath(file.path), job.localePath(target), written, target.path),
        )
      : []),
    ...write(source, statement, rest, extra, specifier),
  ];
}

function takesNames({ importKind, specifiers }: TSESTree.ImportDeclaration): boolean {
  return importKind !== "type" && specifiers.some(({ type }) => type === "ImportSpecifier");
}

function isUnused({ tree, gone, kept }: Source, clause: Clause): boolean {
  if (clause.type === "ExportSpecifier" || kept.has(clause.local.name)) return false;
  const references = tree.referencesTo(clause.local.name);
  return references.length > 0 && references.every(({ node }) => gone.has(node));
}

function takesContent(source: Source, clause: Clause, module: Module): boolean {
  if (clause.type === "ImportDefaultSpecifier") return true;
  if (clause.type !== "ImportNamespaceSpecifier") {
    return (
      staticName(clause.type === "ImportSpecifier" ? clause.imported : clause.local) === "default"
    );
  }
  const members = source.file.facts.uses.get(clause.local.name)?.map(({ member }) => member) ?? [];
  if (members.every((member) => member !== undefined && member !== "default")) return false;
  if (members.every((member) => member === "default") && isAppFile(source.file.path)) return true;
  throw new Unsafe([module], `${source.placeOf(clause)} imports it as a namespace`);
}

/** The statement with these clauses alone. If they are all of its own, only the specifier changes. */
function write(
  source: Source,
  statement: Statement & { source: TSESTree.StringLiteral },
  clauses: Clause[],
  extra: string[],
  specifier: string,
): string[] {
  const { text, file } = source;
  const all: Clause[] = "specifiers" in statement ? statement.specifiers : [];
  if (all.length > 0 && clauses.length + extra.length === 0) return [];
  const edits = [editString(file.facts, spanOf(statement.source), specifier)];
  if (clauses.length < all.length || extra.length > 0) {
    const isBraced = ({ type }: Clause): boolean =>
      type === "ImportSpecifier" || type === "ExportSpecifier";
    const braced = [...clauses.filter(isBraced).map((clause) => source.textOf(clause)), ...extra];
    const list = [
      ...clauses.filter((clause) => !isBraced(clause)).map((clause) => source.textOf(clause)),
      ...(braced.length > 0 ? [`{ ${braced.join(", ")} }`] : []),
    ];
    const [start] = statement.range;
    const head = text.slice(start, statement.source.range[0]);
    const keyword = /^\w+(?:\s+type(?=\s*[{*]|\s+(?!from\b)\w))?/.exec(head)?.[0] ?? "";
    const comments = commentsIn(head).map(([comment]) => comment + lineEndOf(text));
    edits.push({
      start,
      end: start + head.length,
      text: `${comments.join("")}${keyword} ${list.join(", ")} from `,
    });
  }
  return [textWithEdits(text, spanOf(statement), edits)];
}
