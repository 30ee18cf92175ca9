import { type CallExpr, contains } from "../syntax/expr.js";
import { type FileFacts, type Statement, defaultExportStatement } from "../syntax/facts.js";
import { matchAt, removeSpan } from "./layout.js";
import type { Edit } from "./strings.js";

const EXPORT_DEFAULT = "export default ";

/** Makes a lone call, or that of an otherwise unused `const`, the default export itself. */
export function exportAsDefault(file: FileFacts, call: CallExpr): Edit[] | undefined {
  const { text, statements } = file;
  const statement = statements.find((candidate) => contains(candidate, call));
  const exporter = defaultExportStatement(file);
  if (!statement || statement.exports.length > 0) return undefined;
  const { start, expression, declares } = statement;
  if (expression === call)
    return exporter ? undefined : [{ start, end: start, text: EXPORT_DEFAULT }];

  const [name] = declares;
  if (name === undefined || declares.length > 1 || file.bindings.get(name) !== call)
    return undefined;
  // Nothing but `const name =` may be dropped: no type, and no comment.
  const head = matchAt(/const\s+[^\s=:/]+\s*=[ \t]*/y, text, start);
  const otherUses = file.uses
    .get(name)
    ?.filter((use) => use.start > call.start || use.start < start);
  if (head === undefined || otherUses?.some((use) => !exporter || !contains(exporter, use))) {
    return undefined;
  }
  const edit = { start, end: start + head.length, text: EXPORT_DEFAULT };
  if (!exporter) return [edit];
  return onlyExports(file, exporter, name) ? [edit, removeSpan(text, exporter)] : undefined;
}

function onlyExports({ text }: FileFacts, { start, end }: Statement, name: string): boolean {
  const written = text.slice(start, end).replace(/[\s;]/g, "");
  return written === `exportdefault${name}` || written === `export{${name}asdefault}`;
}
