// Which top-level declarations lead, through any number of files, to a module that is split.
import { findExport } from "../../module/schema/exports.js";
import type { Import } from "../../module/syntax/expr.js";
import {
  type Node,
  namesDeclaredBy,
  namesInPattern,
  staticName,
} from "../../module/syntax/nodes.js";
import { type Reference, isInside } from "../../module/syntax/tree.js";
import type { Module, ReadFile, ValFile } from "../../project/val-file.js";
import type { SplitJob } from "../job.js";
import type { Source } from "../source.js";

/** A top-level declaration, or the schema argument of a `c.define`. */
export interface Declaration {
  source: Source;
  /** A declarator, a function, a class, or an expression that has no name. */
  node: Node;
  uses: DeclarationUse[];
}

export interface DeclarationUse extends Reference {
  source: Source;
  /** The declaration that the reference stands in. */
  holder: Declaration | undefined;
  target: Declaration | Module;
}

export function isDeclaration(target: Declaration | Module): target is Declaration {
  return "node" in target;
}

export class DeclarationGraph {
  readonly uses: DeclarationUse[] = [];
  /** The schema argument of each module. */
  readonly schemas = new Map<ValFile, Declaration>();
  readonly #declarations = new Map<Node, Declaration>();

  constructor(private readonly job: SplitJob) {
    for (const source of job.sources.values()) {
      const { file } = source;
      const call = file.isModule() ? file.definition.call : undefined;
      const node =
        call &&
        source.tree.nodes.find(
          ({ type, range }) =>
            type === "CallExpression" && range[0] === call.start && range[1] === call.end,
        );
      const schema = node?.type === "CallExpression" ? node.arguments[1] : undefined;
      if (schema) this.schemas.set(file, this.#declare(source, schema));
    }
    for (const source of job.sources.values()) this.#readUses(source);
  }

  /** All that a declaration's value needs, itself too, without entering other modules. */
  reachedFrom(start: Declaration): Set<Declaration | Module> {
    const reached = new Set<Declaration | Module>([start]);
    for (const next of reached) {
      if (isDeclaration(next))
        for (const use of next.uses) if (!use.isType) reached.add(use.target);
    }
    return reached;
  }

  /** The split modules that a declaration's value needs, in the order of the job. */
  modulesOf(declaration: Declaration | undefined): Module[] {
    const reached = declaration && this.reachedFrom(declaration);
    return [...this.job.modules, ...this.job.earlier].filter((module) => reached?.has(module));
  }

  /** Whether a module's schema refers back to the module, which does not exist yet when it is built. */
  isInCycle(module: Module): boolean {
    const reached = new Set(this.modulesOf(this.schemas.get(module)));
    for (const next of reached)
      for (const other of this.modulesOf(this.schemas.get(next))) reached.add(other);
    return reached.has(module);
  }

  #readUses(source: Source): void {
    const { file } = source;
    for (const name of file.facts.bindings.keys()) {
      const bound = file.facts.bindings.get(name);
      const isNamespace = bound?.kind === "imported" && bound.name === "*";
      const whole = isNamespace ? undefined : this.#resolve(file, name);
      for (const reference of whole || isNamespace ? source.tree.referencesTo(name) : []) {
        const parent = source.tree.parentOf(reference.node);
        // These only pass a name on, whatever it stands for.
        if (parent?.type === "ExportSpecifier" || parent?.type === "ExportDefaultDeclaration")
          continue;
        const member =
          parent?.type === "MemberExpression"
            ? staticName(parent.property, parent.computed)
            : parent?.type === "TSQualifiedName"
              ? parent.right.name
              : undefined;
        const target =
          whole ?? (isNamespace ? this.#resolveExport(file, bound, member) : undefined);
        if (!target || !this.#concerns(file, target)) continue;
        const use = {
          ...reference,
          source,
          holder: this.#holderOf(source, reference.node),
          target,
        };
        use.holder?.uses.push(use);
        this.uses.push(use);
      }
    }
    for (const { specifier, names } of file.facts.imports) {
      // `import type` has no binding, and its `typeof` must follow a factory too.
      for (const { local, imported } of names.filter(({ isType }) => isType)) {
        const target = this.#resolveExport(file, { from: { specifier } }, imported);
        if (!target || !isDeclaration(target)) continue;
        for (const reference of source.tree.referencesTo(local ?? "")) {
          if (reference.isType) this.uses.push({ ...reference, source, holder: undefined, target });
        }
      }
    }
  }

  #concerns(importer: ReadFile, target: Declaration | Module): boolean {
    return (
      isDeclaration(target) ||
      this.job.modules.includes(target) ||
      this.job.isFixedIn(importer, target)
    );
  }

  #resolve(file: ValFile, name: string, depth = 0): Declaration | Module | undefined {
    const bound = file.facts?.bindings.get(name);
    const source = this.job.sources.get(file.facts?.path ?? "");
    if (!bound || !source || depth > 50) return undefined;
    if (bound.kind === "imported")
      return this.#resolveExport(source.file, bound, bound.name, depth + 1);
    if (name === file.facts?.exports.get("default") && name.startsWith("#")) {
      if (file.definition)
        return [...this.job.modules, ...this.job.earlier].find((module) => module === file);
      if (bound.kind === "name") return this.#resolve(file, bound.name, depth + 1);
      const exporter = source.tree.program.body.find(
        (node) => node.type === "ExportDefaultDeclaration",
      );
      return exporter && this.#declare(source, exporter.declaration);
    }
    const node = topLevelNodes(source).find((candidate) => namesOf(candidate).includes(name));
    return node && this.#declare(source, node);
  }

  #resolveExport(
    importer: ReadFile,
    { from }: { from: Pick<Import, "specifier"> },
    name: string | undefined,
    depth = 0,
  ): Declaration | Module | undefined {
    const { project } = this.job;
    const facts = this.job.sources.get(
      project.imported(from.specifier.value, importer.facts)?.path ?? "",
    )?.file.facts;
    const owner =
      facts && name !== undefined
        ? findExport(facts, name, project.evaluator.load)?.file
        : undefined;
    return (
      owner && this.#resolve(project.file(owner.path), owner.exports.get(name ?? "") ?? "", depth)
    );
  }

  #holderOf(source: Source, node: Node): Declaration | undefined {
    const schema = this.schemas.get(source.file);
    if (schema && isInside(node, schema.node)) return schema;
    const holder = topLevelNodes(source).find((candidate) => isInside(node, candidate));
    return holder && !(schema && isInside(schema.node, holder))
      ? this.#declare(source, holder)
      : undefined;
  }

  #declare(source: Source, node: Node): Declaration {
    const declaration = this.#declarations.get(node) ?? { source, node, uses: [] };
    this.#declarations.set(node, declaration);
    return declaration;
  }
}

function topLevelNodes({ tree }: Source): Node[] {
  return tree.program.body.flatMap((statement): Node[] => {
    if (statement.type === "ExportDefaultDeclaration") return [statement.declaration];
    const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (node?.type === "VariableDeclaration") return [...node.declarations];
    return node?.type === "FunctionDeclaration" || node?.type === "ClassDeclaration" ? [node] : [];
  });
}

function namesOf(node: Node): string[] {
  return node.type === "VariableDeclarator" ? namesInPattern(node.id) : namesDeclaredBy(node);
}
