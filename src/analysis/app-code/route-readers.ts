// Finds calls of `fetchValRoute` and similar functions, which work only for files named `page.val.ts`.
import type { TSESTree } from "@typescript-eslint/utils";
import { calleeOf } from "../../module/syntax/callee.js";
import type { FileFacts } from "../../module/syntax/facts.js";
import { type Node, spanOf, unwrap } from "../../module/syntax/nodes.js";
import type { Tree } from "../../module/syntax/tree.js";
import type { ReadFile, ValFile } from "../../project/val-file.js";

const READER = /^(?:fetch|use)ValRoute(?:Url|Stega)?$/;

export interface ReaderCall {
  call: TSESTree.CallExpression;
  /** Val's name for the function. */
  reader: string;
}

export function mayCallRouteReader(text: string): boolean {
  return text.includes("ValRoute");
}

export function routeReaderCalls(facts: FileFacts, tree: Tree): ReaderCall[] {
  return tree.nodes.flatMap((call) => {
    if (call.type !== "CallExpression") return [];
    const reader = readerName(facts, call);
    return READER.test(reader) ? { call, reader } : [];
  });
}

/** What a call calls, by its exported name. Empty for a function of the file's own, which may know about locales. */
export function readerName(facts: FileFacts, call: TSESTree.CallExpression): string {
  const { name, isOwn } = calleeOf(facts, call);
  return isOwn ? "" : name;
}

/** The suffixed locale module that an argument is, or may be by a choice or a look-up in a map. */
export function localeModuleIn(argument: Node, file: ReadFile, tree: Tree): ValFile | undefined {
  const { project, facts } = file;
  const pending = new Set([argument]);
  for (const wrapped of pending) {
    const node = unwrap(wrapped);
    if (node.type === "ConditionalExpression") pending.add(node.consequent).add(node.alternate);
    else if (node.type === "LogicalExpression") pending.add(node.left).add(node.right);
    else if (node.type === "MemberExpression") pending.add(node.object);
    if (node.type !== "Identifier") continue;

    if (!tree.referencesTo(node.name).some((reference) => reference.node === node)) {
      const init = localInitializer(node, tree);
      if (init) pending.add(init);
      continue;
    }
    const value = project.evaluator.valueOf(
      { kind: "name", name: node.name, ...spanOf(node) },
      facts,
    );
    const values =
      value.kind === "fields" ? [...value.fields.values()].map((field) => field()) : [value];
    const modules = values.map((part) =>
      part.kind === "module" ? project.file(part.file.path) : undefined,
    );
    // A page in a locale folder is named `page.val.ts`, so only a suffixed one is a problem.
    if (modules.length > 0 && modules.every((module) => module?.locale !== undefined))
      return modules.find((module) => module?.valName?.suffix !== undefined);
  }
  return undefined;
}

function localInitializer(node: TSESTree.Identifier, tree: Tree): Node | undefined {
  const declarator = tree.localDeclaration(node, node.name);
  if (declarator?.type !== "VariableDeclarator" || declarator.id.type !== "Identifier")
    return undefined;
  const statement = tree.parentOf(declarator);
  const isConstant = statement?.type === "VariableDeclaration" && statement.kind === "const";
  return isConstant ? (declarator.init ?? undefined) : undefined;
}
