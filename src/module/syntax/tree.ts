// A whole syntax tree with parents and references, for what `FileFacts` leaves out: app code.
import { createRequire } from "node:module";
import type * as ScopeAnalysis from "@typescript-eslint/scope-manager";
import type { TSESTree } from "@typescript-eslint/utils";
import { addTo } from "../../names/lists.js";
import { childrenOf, isFunction, type Node, staticName } from "./nodes.js";

/** A mention of a top-level name. */
export interface Reference {
  node: TSESTree.Identifier | TSESTree.JSXIdentifier;
  isType: boolean;
}

export class Tree {
  /** Every node, parents first. */
  readonly nodes: Node[];
  readonly #parents = new Map<Node, Node>();
  #scopes: ScopeAnalysis.ScopeManager | undefined;
  readonly #byName = new Map<string, Reference["node"][]>();

  /** `scopes` are those that ESLint has worked out, for a tree from a parser of its choice. */
  constructor(
    readonly program: TSESTree.Program,
    scopes?: ScopeAnalysis.ScopeManager,
  ) {
    this.#scopes = scopes;
    this.nodes = [program];
    for (const node of this.nodes) {
      if (node.type === "Identifier" || node.type === "JSXIdentifier") {
        addTo(this.#byName, node.name, node);
      }
      for (const child of childrenOf(node)) {
        // Some parsers use one node for both halves of a shorthand.
        if (!this.#parents.has(child)) this.nodes.push(child);
        this.#parents.set(child, node);
      }
    }
  }

  parentOf(node: Node): Node | undefined {
    return this.#parents.get(node);
  }

  /** Innermost first. */
  ancestorsOf(node: Node): Node[] {
    const ancestors: Node[] = [];
    for (let up = this.parentOf(node); up; up = this.parentOf(up)) ancestors.push(up);
    return ancestors;
  }

  /** Whether the file has this word anywhere, so that a new name must avoid it. */
  mentions(name: string): boolean {
    return this.#byName.has(name);
  }

  /** The uses of a top-level name, in the order of the text. Its declaration is none. */
  referencesTo(name: string): Reference[] {
    return (this.#byName.get(name) ?? [])
      .filter((node) => this.#isUse(node) && !this.localDeclaration(node, name))
      .sort((a, b) => a.range[0] - b.range[0])
      .map((node) => ({ node, isType: this.#isInType(node) }));
  }

  #isUse(node: Reference["node"]): boolean {
    const parent = this.parentOf(node);
    if (!parent) return false;
    switch (parent.type) {
      case "ImportSpecifier":
      case "ImportDefaultSpecifier":
      case "ImportNamespaceSpecifier":
      case "ExportAllDeclaration":
      case "JSXAttribute":
      case "TSImportType":
      case "TSFunctionType":
        return false;
      case "ExportSpecifier": {
        const statement = this.parentOf(parent);
        return parent.local === node && !(statement && "source" in statement && statement.source);
      }
      case "MemberExpression":
        return parent.object === node || parent.computed;
      case "JSXMemberExpression":
        return parent.object === node;
      case "TSQualifiedName":
        return parent.left === node;
      case "Property":
        if (parent.value === node) return this.parentOf(parent)?.type !== "ObjectPattern";
        return parent.computed;
      default:
        if (node.type === "JSXIdentifier" && /^[a-z]/.test(node.name)) return false;
        if ("key" in parent && parent.key === node) return "computed" in parent && parent.computed;
        return !("id" in parent && parent.id === node) && !("label" in parent);
    }
  }

  /** What declares `name` inside a function or block around `node`, such as a parameter or a declarator. */
  localDeclaration(node: Node, name: string): Node | undefined {
    const ancestors = this.ancestorsOf(node);
    // Most files never need their scopes worked out.
    if (
      !this.mentions(name) ||
      !ancestors.some((up) => isFunction(up) || /^(?:Block|For|Switch)/.test(up.type))
    )
      return undefined;
    this.#scopes ??= analyzeScopes(this.program);
    const scopes = this.#scopes;
    let scope = ancestors.map((up) => scopes.acquire(up, true)).find(Boolean);
    for (; scope && scope.block !== this.program; scope = scope.upper) {
      const definition = scope.set.get(name)?.defs[0];
      if (definition) return definition.node;
    }
    return undefined;
  }

  #isInType(node: Node): boolean {
    const holder = this.ancestorsOf(node).find(({ type }) => type !== "TSQualifiedName");
    return /^TS(?:TypeQuery|TypeReference|InterfaceHeritage|ClassImplements)$/.test(
      holder?.type ?? "",
    );
  }
}

function analyzeScopes(program: TSESTree.Program): ScopeAnalysis.ScopeManager {
  const { analyze } = createRequire(import.meta.url)(
    "@typescript-eslint/scope-manager",
  ) as typeof ScopeAnalysis;
  return analyze(program, { sourceType: "module", lib: [] });
}

export function isInside(inner: Node, outer: Node): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

/** The value of a string literal, or of a template without expressions. */
export function stringValueOf(node: Node | null | undefined): string | undefined {
  if (node?.type === "Literal") return typeof node.value === "string" ? node.value : undefined;
  const isPlain = node?.type === "TemplateLiteral" && node.expressions.length === 0;
  return isPlain ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
}

/** Empty for a spread or a computed key. */
export function keyNameOf(entry: Node): string {
  return entry.type === "Property" ? (staticName(entry.key, entry.computed) ?? "") : "";
}
