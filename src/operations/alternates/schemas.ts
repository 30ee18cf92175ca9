// Gives the schema of a family's pages the field `translationOf`.
import { hasLinkField } from "../../analysis/pages/page-links.js";
import { keysOf, textOf } from "../../module/content/keys.js";
import { TRANSLATION_OF } from "../../module/content/pair-keys.js";
import { insertItems } from "../../module/edit/lists.js";
import { type CallExpr, type Expr, type ObjectExpr, partsOf } from "../../module/syntax/expr.js";
import { exportedExpr, type FileFacts } from "../../module/syntax/facts.js";
import type { ValFile } from "../../project/val-file.js";
import type { Changes } from "../../workspace/draft/changes.js";
import type { Site } from "../../workspace/site.js";

const DESCRIPTION = "The page that this is a translation of";

/** `bases` are the files that have the schemas of all families of pages. Gives why it has not, as a clause. */
export async function addLinkField(
  site: Site,
  changes: Changes,
  module: ValFile,
  bases: ReadonlySet<string>,
): Promise<string | undefined> {
  const { schema, project } = module;
  if (hasLinkField(module)) return undefined;
  const item = schema.kind === "record" ? schema.item() : undefined;
  if (item?.kind === "union")
    return `the schema of its pages is a union. Add ${TRANSLATION_OF}: s.route().nullable() to each member, and run this again`;
  if (item?.kind !== "object") return "the schema of its pages is no object";
  if (item.fields.has(TRANSLATION_OF)) return `its field ${TRANSLATION_OF} is no s.route()`;
  if (schema.kind !== "record" || !schema.router)
    return "it has no router, so Val would reject a link to it";

  const isShared = (file: ValFile, name: string): boolean => {
    const uses = (other: ValFile, local: string): number =>
      other.facts
        ? project
            .treeOf(other.facts)
            .referencesTo(local)
            .filter(
              ({ node, isType }) =>
                !isType &&
                other.facts &&
                !/^(?:ExportSpecifier|TSTypeQuery)$/.test(
                  project.treeOf(other.facts).parentOf(node)?.type ?? "",
                ),
            ).length
        : 0;
    if (uses(file, name) > (bases.has(file.path) ? 1 : 0)) return true;
    return (
      file.facts?.exports.has(name) === true &&
      site.scripts().some((path) => {
        const read = project.disk.read(path);
        if (path === file.path || !("text" in read) || !read.text.includes(name)) return false;
        const other = project.file(path);
        const locals = other.facts?.imports
          .filter(
            ({ specifier }) =>
              other.facts && file.is(project.imported(specifier.value, other.facts)),
          )
          .flatMap(({ names }) => names.filter(({ imported }) => imported === name));
        return locals?.some(
          ({ local }) => local === undefined || uses(other, local) > (bases.has(path) ? 1 : 0),
        );
      })
    );
  };
  const base = module.family.base ?? module;
  const [router, other] = base.facts ? routersIn(base.facts) : [];
  const found = router && !other ? objectBehind(router, base, isShared) : undefined;
  if (!found)
    return `the object of its pages is computed, or serves other content too. Give the pages an s.object({ … }) of their own, and run this again`;

  const { facts, object, builder } = found;
  const mark = facts.text.charAt(facts.imports[0]?.specifier.start ?? -1) || '"';
  const code = `${TRANSLATION_OF}: ${builder}.route().nullable().describe(${mark}${DESCRIPTION}${mark})`;
  const undo = changes.checkpoint();
  changes.edit(
    facts,
    insertItems(facts.text, object, object.entries.at(-1), [{ code, indent: "" }]) ?? [],
  );
  if (hasLinkField(await site.file(module.path, changes.draft))) return undefined;
  undo();
  return `its schema has no clear place for ${TRANSLATION_OF}`;
}

function nameOf({ callee }: CallExpr): string | undefined {
  return callee.kind === "member" ? textOf(callee.key) : undefined;
}

/** The item of each `s.router(…, item)` and `s.record(item).router(…)`. */
function routersIn(facts: FileFacts): Expr[] {
  const items = new Map<number, Expr>();
  const pending = new Set<Expr>([...facts.bindings.values(), ...facts.defineCalls]);
  for (const expr of pending) {
    if (expr.kind === "function") pending.add(expr.body);
    else if (expr.kind === "block")
      for (const inner of [...expr.bindings.values(), expr.result]) pending.add(inner);
    else if (!("isData" in expr && expr.isData))
      for (const inner of partsOf(expr)) pending.add(inner);
    if (expr.kind !== "call" || nameOf(expr) !== "router") continue;
    let call: Expr = expr;
    while (
      expr.args.length < 2 &&
      call.kind === "call" &&
      call.callee.kind === "member" &&
      nameOf(call) !== "record"
    )
      call = call.callee.object;
    const item = call.kind === "call" ? call.args.at(-1) : undefined;
    if (item) items.set(item.start, item);
  }
  return [...items.values()];
}

/** Through names, imports, chains such as `.render()`, and a function that only returns it. */
function objectBehind(
  start: Expr,
  startFile: ValFile,
  isShared: (file: ValFile, name: string) => boolean,
): { facts: FileFacts; object: ObjectExpr; builder: string } | undefined {
  let [expr, file]: [Expr | undefined, ValFile | undefined] = [start, startFile];
  for (const seen = new Set<Expr>(); expr && file.facts && !seen.has(expr);) {
    const facts: FileFacts = file.facts;
    seen.add(expr);
    if (expr.kind === "name") {
      const bound: Expr | undefined = facts.bindings.get(expr.name);
      if (bound?.kind !== "imported" && isShared(file, expr.name)) return undefined;
      expr = bound;
    } else if (expr.kind === "imported") {
      const { name }: { name: string } = expr;
      file = file.project.imported(expr.from.specifier.value, facts);
      if (!file?.facts || file.path.includes("node_modules") || isShared(file, name))
        return undefined;
      expr = exportedExpr(file.facts, name);
    } else if (expr.kind === "function") expr = expr.body;
    else if (expr.kind === "block") expr = expr.result;
    else if (expr.kind !== "call") return undefined;
    else if (expr.callee.kind !== "member") expr = expr.callee;
    else if (nameOf(expr) !== "object") expr = expr.callee.object;
    else {
      const [object] = expr.args;
      const builder = facts.text.slice(expr.callee.object.start, expr.callee.object.end);
      return object?.kind === "object" && !keysOf(object).properties.has(TRANSLATION_OF)
        ? { facts, object, builder }
        : undefined;
    }
  }
  return undefined;
}
