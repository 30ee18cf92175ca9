import type { TSESTree } from "@typescript-eslint/utils";
import type { Bindings, CallExpr, Expr, Import, ImportedName, Span } from "./expr.js";
import { bindDeclaration } from "./lower-declaration.js";
import { createLower } from "./lower-expression.js";
import { type Lower, namesDeclaredBy, spanOf, staticName, stringAt } from "./nodes.js";
import { type Scan, scan } from "./scan.js";

/** All that is kept of a file. It follows from the file's path and text alone. */
export interface FileFacts extends Omit<Scan, "defineCalls"> {
  path: string;
  text: string;
  imports: Import[];
  bindings: Bindings;
  /** The name in `bindings` of each export. A type has an entry here but no binding. */
  exports: Map<string, string>;
  starExports: Import[];
  statements: Statement[];
  defineCalls: CallExpr[];
}

/** A top-level statement. */
export interface Statement extends Span {
  declares: string[];
  exports: string[];
  /** The expression that makes up the whole statement. */
  expression?: Expr;
}

const DEFAULT_EXPORT = "#default";
const TYPE = "#type";

/** `keepsTree` is for the linted file, whose facts live no longer than its syntax tree. */
export function readFacts(
  program: TSESTree.Program,
  path: string,
  text: string,
  keepsTree = false,
): FileFacts {
  const lower = createLower(text, keepsTree);
  const { uses, reassigned, mutated, dynamicImports, defineCalls } = scan(program, lower);
  const facts: FileFacts = {
    uses,
    reassigned,
    mutated,
    dynamicImports,
    path,
    text,
    imports: [],
    bindings: new Map(),
    exports: new Map(),
    starExports: [],
    statements: [],
    defineCalls: defineCalls.map(lower).filter((call) => call.kind === "call"),
  };
  for (const node of program.body) {
    const statement: Statement = {
      start: node.range[0],
      end: node.range[1],
      declares: [],
      exports: [],
    };
    facts.statements.push(statement);
    readStatement(node, statement, facts, lower);
  }
  return facts;
}

function readStatement(
  node: TSESTree.Node,
  statement: Statement,
  facts: FileFacts,
  lower: Lower,
): void {
  const addExport = (name: string, local: string): void => {
    statement.exports.push(name);
    // A type may share its name with a value.
    if (local !== TYPE || !facts.exports.has(name)) facts.exports.set(name, local);
  };

  switch (node.type) {
    case "ImportDeclaration": {
      const { names } = addImport(facts, node, node.specifiers.map(importedName), node.importKind);
      statement.declares = names.flatMap(({ local }) => local ?? []);
      break;
    }
    case "ExportAllDeclaration": {
      const all: ImportedName = { imported: "*", local: undefined, isType: false, ...spanOf(node) };
      const from = addImport(facts, node, [all], node.exportKind);
      const name = node.exported ? staticName(node.exported) : undefined;
      if (name !== undefined) addExport(name, bindReExport(facts, from, all));
      else facts.starExports.push(from);
      break;
    }
    case "ExportNamedDeclaration": {
      if (node.declaration) readStatement(node.declaration, statement, facts, lower);
      for (const name of statement.declares) addExport(name, name);
      const names = node.specifiers.map(importedName);
      const from = node.source && addImport(facts, node, names, node.exportKind);
      node.specifiers.forEach(({ exported }, index) => {
        const name = names[index];
        if (!name) return;
        const local = from ? bindReExport(facts, from, name) : name.imported;
        addExport(staticName(exported) ?? "", name.isType ? TYPE : local);
      });
      break;
    }
    case "ExportDefaultDeclaration":
      if (node.declaration.type === "FunctionDeclaration") {
        readStatement(node.declaration, statement, facts, lower);
      }
      facts.bindings.set(DEFAULT_EXPORT, lower(node.declaration));
      addExport("default", DEFAULT_EXPORT);
      break;
    case "ExpressionStatement":
      statement.expression = lower(node.expression);
      break;
    default:
      bindDeclaration(node, facts.bindings, lower);
      statement.declares = namesDeclaredBy(node);
  }
}

function importedName(node: TSESTree.ImportClause | TSESTree.ExportSpecifier): ImportedName {
  const [start, end] = node.range;
  if (node.type === "ExportSpecifier") {
    const imported = staticName(node.local) ?? "";
    return { imported, local: undefined, isType: node.exportKind === "type", start, end };
  }
  const local = node.local.name;
  if (node.type === "ImportSpecifier") {
    const imported = staticName(node.imported) ?? "";
    return { imported, local, isType: node.importKind === "type", start, end };
  }
  const imported = node.type === "ImportDefaultSpecifier" ? "default" : "*";
  return { imported, local, isType: false, start, end };
}

function addImport(
  facts: FileFacts,
  { source }: { source: TSESTree.StringLiteral },
  names: ImportedName[],
  kind: "type" | "value" | undefined,
): Import {
  if (kind === "type") for (const name of names) name.isType = true;
  const isValue = names.length === 0 ? kind !== "type" : names.some(({ isType }) => !isType);
  const from: Import = { specifier: stringAt(source, source.value), names, isValue };
  facts.imports.push(from);
  for (const name of names) if (name.local !== undefined) bindImport(facts, name.local, from, name);
  return from;
}

function bindReExport(facts: FileFacts, from: Import, name: ImportedName): string {
  const hidden = `#${String(name.start)}`;
  bindImport(facts, hidden, from, name);
  return hidden;
}

function bindImport(facts: FileFacts, local: string, from: Import, name: ImportedName): void {
  if (name.isType) return;
  const { imported, start, end } = name;
  facts.bindings.set(local, { kind: "imported", from, name: imported, start, end });
}

/** The expression behind a top-level name, past constants that only rename it. */
export function followNames(facts: FileFacts, start: Expr | undefined): Expr | undefined {
  const seen = new Set<string>();
  let expr = start;
  while (expr?.kind === "name") {
    const { name } = expr;
    if (seen.has(name) || facts.reassigned.has(name)) return undefined;
    seen.add(name);
    expr = facts.bindings.get(name);
  }
  return expr;
}

export function exportedExpr(facts: FileFacts, name: string): Expr | undefined {
  const local = facts.exports.get(name);
  return local === undefined ? undefined : facts.bindings.get(local);
}

export function defaultExportStatement({ statements }: FileFacts): Statement | undefined {
  return statements.find(({ exports }) => exports.includes("default"));
}

/** Whether `expr` is what stands after `export default`. */
export function isDefaultExport(facts: FileFacts, expr: Expr): boolean {
  return facts.bindings.get(DEFAULT_EXPORT) === expr;
}

/** Whether `expr` is exported under any name, directly or through constants. */
export function isExported(facts: FileFacts, expr: Expr): boolean {
  return [...facts.exports.keys()].some(
    (name) => followNames(facts, exportedExpr(facts, name)) === expr,
  );
}

/** Whether TypeScript drops an import, since the file takes only types from it. */
export function isErased({ uses }: FileFacts, { isValue, names }: Import): boolean {
  const isType = (name: ImportedName): boolean =>
    name.isType || uses.get(name.local ?? "")?.every((use) => use.isType) === true;
  return !isValue || (names.length > 0 && names.every(isType));
}
