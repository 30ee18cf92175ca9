// The locale modules that a file of the app imports, and where it uses them.
import { posix } from "node:path";
import type { TSESTree } from "@typescript-eslint/utils";
import type { StringExpr } from "../../module/syntax/expr.js";
import { type Node, staticName, stringAt } from "../../module/syntax/nodes.js";
import { type Tree, stringValueOf } from "../../module/syntax/tree.js";
import { once } from "../../names/derive.js";
import { isValFile, isValModules, parseValSpecifier } from "../../names/file-names.js";
import { sourceLocale } from "../../project/family-locales.js";
import type { Family, ReadFile, ValFile } from "../../project/val-file.js";

export interface ModuleImport {
  module: ValFile;
  locale: string;
  specifier: StringExpr;
  /** The `import` or `export … from` statement; undefined for `import()`. */
  statement: Node | undefined;
  /** What the file calls the module. */
  name: string | undefined;
  /** Where its value is used. */
  uses: Node[];
}

export interface AppCode {
  tree: Tree;
  imports: ModuleImport[];
  /** The templates of computed imports, with `*` for each expression. They may serve any locale. */
  computedImports: string[];
}

/** Rules out nearly all of an app's files without a look at their trees. */
export function mayImportValFile(text: string): boolean {
  return /\.val(?:\.[jt]sx?)?["'`]/.test(text);
}

/** Neither a Val file nor `val.modules`. */
export function isAppFile(path: string): boolean {
  return !isValFile(path) && !isValModules(path);
}

export function isTestOrStory({ label }: ValFile): boolean {
  return /\.(?:test|spec|stories|story|cy|e2e)\.\w+$|(?:^|\/)(?:__\w+__|tests?|e2e|cypress|\.storybook)\//.test(
    // Ignore route folders: `app/test/page.tsx` is a page, not a test.
    label.replace(/^(?:src\/)?app\/(?:(?!__)[^/]+\/)*/, ""),
  );
}

export const appCodeOf = once((file: ReadFile): AppCode => {
  const tree = file.project.treeOf(file.facts);
  const code: AppCode = { tree, imports: [], computedImports: [] };
  const add = (source: Node, rest: Pick<ModuleImport, "statement" | "name" | "uses">): void => {
    const value = stringValueOf(source) ?? "";
    const module = parseValSpecifier(value) && file.project.imported(value, file.facts);
    if (!module?.family.members.length || rest.uses.length === 0) return;
    const locale = module.locale ?? (module.definition && sourceLocale(module));
    if (locale !== undefined)
      code.imports.push({ module, locale, specifier: stringAt(source, value), ...rest });
  };

  for (const node of tree.nodes) {
    if (node.type === "ImportExpression") {
      const { source } = node;
      add(source, { statement: undefined, name: undefined, uses: [node] });
      if (source.type === "TemplateLiteral" && source.expressions.length > 0) {
        code.computedImports.push(source.quasis.map(({ value }) => value.raw).join("*"));
      }
    } else if (node.type === "ImportDeclaration" && node.importKind !== "type") {
      for (const specifier of node.specifiers) {
        add(node.source, {
          statement: node,
          name: specifier.local.name,
          uses: usesOfDefault(specifier, tree),
        });
      }
    } else if (
      node.type === "ExportNamedDeclaration" &&
      node.source &&
      node.exportKind !== "type"
    ) {
      for (const specifier of node.specifiers.filter(
        ({ local }) => staticName(local) === "default",
      )) {
        add(node.source, {
          statement: node,
          name: staticName(specifier.exported),
          uses: [specifier],
        });
      }
    }
  }
  code.imports.sort((a, b) => a.specifier.start - b.specifier.start);
  return code;
});

/** Whether an import by template may lead to the modules of a family. */
export function isImportedByTemplate({ computedImports }: AppCode, { stem }: Family): boolean {
  return computedImports.some((template) => {
    const found = parseValSpecifier(posix.basename(template))?.stem;
    return found !== undefined && (found === stem || found.includes("*"));
  });
}

function usesOfDefault(specifier: TSESTree.ImportClause, tree: Tree): Node[] {
  if (specifier.type === "ImportSpecifier" && staticName(specifier.imported) !== "default")
    return [];
  const uses = tree
    .referencesTo(specifier.local.name)
    .flatMap(({ node, isType }) => (isType ? [] : node));
  if (specifier.type !== "ImportNamespaceSpecifier") return uses;
  return uses.filter((node) => {
    const parent = tree.parentOf(node);
    return (
      parent?.type !== "MemberExpression" ||
      staticName(parent.property, parent.computed) === "default"
    );
  });
}
