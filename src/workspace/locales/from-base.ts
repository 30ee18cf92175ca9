// Turns a base file with content into a locale module: what the base exports is imported, not copied.
import { dirname } from "node:path";
import { lineEndOf, removeWithBlankLine, withLeadingComments } from "../../module/edit/layout.js";
import { type Edit, quote, quoteMarkOf } from "../../module/edit/strings.js";
import { type Import, contains } from "../../module/syntax/expr.js";
import type { FileFacts, Statement } from "../../module/syntax/facts.js";
import { isRelative, relativeSpecifier } from "../../names/paths.js";
import type { Module } from "../../project/val-file.js";

export function importInsteadOfDeclare(base: Module, copy: string): Edit[] {
  const { facts } = base;
  const { text, statements } = facts;
  const { kept, needed, imported } = whatTheContentNeeds(base);
  const keptImports = statements.filter(
    (statement) => kept.has(statement) && isImport(statement, facts),
  );
  return [
    ...facts.imports
      .filter(({ specifier }) => keptImports.some((statement) => contains(statement, specifier)))
      .flatMap((from) => dropUnusedNames(text, from, needed)),
    ...statements.flatMap((statement, index) =>
      // The comments above the first statement are about the whole file.
      kept.has(statement)
        ? []
        : removeWithBlankLine(
            text,
            withLeadingComments(text, statement, statements[index - 1]?.end ?? statement.start),
          ),
    ),
    ...(imported.length > 0 ? [importFromBase(base, copy, imported, keptImports.at(-1))] : []),
  ];
}

/** From `c.define` on: the statements to keep, the names that they use, and those to import. */
function whatTheContentNeeds({ facts, definition }: Module) {
  const { statements } = facts;
  const exportNames = new Map([...facts.exports].map(([name, local]) => [local, name]));
  const kept = new Set(
    statements.filter(
      (statement) => contains(statement, definition.call) || statement.exports.includes("default"),
    ),
  );
  const needed = new Set<string>();
  const imported: string[] = [];

  for (const statement of kept) {
    for (const name of namesUsedIn(statement, facts).filter((used) => !needed.has(used))) {
      needed.add(name);
      const declaration = statements.find(({ declares }) => declares.includes(name));
      const exported = exportNames.get(name);
      if (!declaration || kept.has(declaration)) continue;
      if (exported === undefined || isImport(declaration, facts)) {
        kept.add(declaration);
      } else {
        const clause = exported === name ? name : `${exported} as ${name}`;
        imported.push(facts.bindings.has(name) ? clause : `type ${clause}`);
      }
    }
  }
  return { kept, needed, imported };
}

function namesUsedIn(statement: Statement, { uses }: FileFacts): string[] {
  return [...uses]
    .filter(([, places]) => places.some((use) => contains(statement, use)))
    .map(([name]) => name);
}

function isImport(statement: Statement, { imports }: FileFacts): boolean {
  return imports.some(({ specifier }) => contains(statement, specifier));
}

function dropUnusedNames(text: string, { names }: Import, needed: ReadonlySet<string>): Edit[] {
  const inBraces = names.filter(({ imported }) => imported !== "default" && imported !== "*");
  const used = inBraces.filter(({ local = "" }) => needed.has(local));
  const [first, last] = [inBraces[0], inBraces.at(-1)];
  if (!first || !last || used.length === 0 || used.length === inBraces.length) return [];
  const written = used.map(({ start, end }) => text.slice(start, end));
  return [{ start: first.start, end: last.end, text: written.join(", ") }];
}

function importFromBase(
  base: Module,
  copy: string,
  names: string[],
  lastImport: Statement | undefined,
): Edit {
  const { facts, family, project } = base;
  // Spelled as the family's locale modules spell it.
  const specifier = family.localeModules
    .flatMap(
      ({ facts: sibling }) =>
        sibling?.imports.filter((from) =>
          base.is(project.imported(from.specifier.value, sibling)),
        ) ?? [],
    )
    .at(0)?.specifier.value;
  const isUsable =
    specifier !== undefined && (dirname(copy) === family.folder || !isRelative(specifier));
  const from = quote(
    isUsable ? specifier : relativeSpecifier(dirname(copy), base.path),
    quoteMarkOf(facts),
  );
  const semicolon = !lastImport || facts.text[lastImport.end - 1] === ";" ? ";" : "";
  const line = `import { ${names.join(", ")} } from ${from}${semicolon}${lineEndOf(facts.text)}`;
  const at = lastImport ? facts.text.indexOf("\n", lastImport.end) + 1 : 0;
  return { start: at, end: at, text: line };
}
